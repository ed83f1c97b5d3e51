#pragma once

#include "ui/tools/common/tool.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// The rows that say how one job edits the scenario, and that do it.
class EditPanel : public QWidget {
    Q_OBJECT

public:
    explicit EditPanel(const ToolContext& context);

    /// For another network.
    virtual void reset() = 0;
    virtual void mapClicked(const Pick& pick) = 0;
    /// What a click there would do.
    virtual QString hint(const Pick& pick) const = 0;
    /// Forgets a gesture that is half made.
    virtual void dismiss() {}

protected:
    Document& document() const { return document_; }
    MapView& view() const { return view_; }
    Form& form() const { return *form_; }
    const EditedNetwork& edited() const { return *document_.scenarios().edited(); }
    const Drawing& drawing() const { return document_.scenarios().canvas()->drawing(); }

    /// Comes after the panel's own rows. An empty text hides it.
    void addProblemRow() { problem_ = form_->addNote("editProblem", "problem"); }
    void showProblem(const QString& text) { setNote(problem_, text); }

    /// A box for a street's name. `entered` may throw Failure, which is shown, and the text then stays.
    QLineEdit* nameBox(const Field& field, const QString& example,
                       const std::function<void(const QString&)>& entered);
    /// A button that begins a lasso. `drawn` gets its ring in world coordinates.
    QPushButton* lassoButton(const Field& field, const std::function<void(const std::vector<Point>&)>& drawn);
    /// A button that asks for a file of polygons.
    QPushButton* areaFileButton(const Field& field, const std::function<void(const Rings&)>& read);
    /// A row that says whom a closure, or a `filter`, lets through.
    QComboBox* addExemptions(bool filter);
    static std::set<Profile> exemptionsIn(const QComboBox& box);

    /// Closes the road that was clicked, or reopens it.
    void toggleClosure(const Pick& pick, const std::set<Profile>& except = {});
    QString closureHint(const Pick& pick) const;
    /// Makes an edit like `kind`, or takes it back. Returns whether it was made.
    bool toggle(const Edit& kind, std::vector<Carriageway> ways);

private:
    bool removeNewRoad(RoadId road);

    Document& document_;
    MapView& view_;
    Form* form_;
    QLabel* problem_ = nullptr;
};

/// For a job that has no rows of its own.
class ClickToClose : public EditPanel {
public:
    explicit ClickToClose(const ToolContext& context) : EditPanel(context) { addProblemRow(); }

    void reset() override {}
    void mapClicked(const Pick& pick) override { toggleClosure(pick); }
    QString hint(const Pick& pick) const override { return closureHint(pick); }
};

} // namespace wayfront
