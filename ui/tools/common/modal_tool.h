#pragma once

#include "ui/tools/common/side_results.h"
#include "ui/tools/common/tool.h"

namespace wayfront {

/// One of the things that a ModalTool can show, with its own controls and results.
class ToolMode : public QWidget {
    Q_OBJECT

public:
    struct Context {
        Document& document;
        MapView& view;
        JobRunner& jobs;
        SideResults& results;
        SettingFields& fields;
    };

    explicit ToolMode(const Context& context)
        : document_(context.document), view_(context.view), jobs_(context.jobs), results_(context.results)
    {
    }

    /// Forgets all results.
    virtual void reset() = 0;
    /// Works out whichever of its views is chosen, reusing what it can, and fills in the results.
    virtual void run() = 0;
    virtual void mapClicked(const Pick& /*pick*/) {}
    virtual void markerDragged(int /*handle*/, const Pick& /*pick*/) {}
    virtual void rowChosen(std::size_t /*row*/) {}
    virtual void cellChosen(Cell /*cell*/) {}
    virtual void dismiss() {}
    virtual bool outdated() const { return false; }
    virtual QString hoverDetail(const Pick& /*pick*/) const { return {}; }

Q_SIGNALS:
    void controlsChanged();
    void shown(const wayfront::Scene& scene, const wayfront::TableWriter& table);
    void shownPanes(const wayfront::Figure& figure, const wayfront::TableWriter& table);
    void exportRequested(const wayfront::TableWriter& table, const QString& subject);

protected:
    Document& document() const { return document_; }
    /// These two have the scenario's new roads.
    const std::shared_ptr<const OpenNetwork>& editedNetwork() const
    {
        return document_.scenarios().edited()->open;
    }
    const std::shared_ptr<const Canvas>& editedCanvas() const { return document_.scenarios().canvas(); }
    MapView& view() const { return view_; }
    JobRunner& jobs() const { return jobs_; }
    SideResults& results() const { return results_; }

private:
    Document& document_;
    MapView& view_;
    JobRunner& jobs_;
    SideResults& results_;
};

/// One entry of a ModalTool's list of views.
struct ModeView {
    /// The entry for one value of a setting.
    template <class Value>
    ModeView(QString text, Value& setting, Value value)
        : title(std::move(text)), choose([&setting, value] { setting = value; }),
          chosen([&setting, value] { return setting == value; })
    {
    }

    QString title;
    std::function<void()> choose;
    std::function<bool()> chosen;
    /// If set, the entry is listed only while this is true, or while it is chosen.
    std::function<bool()> offered;
};

/// A tool with a choice of views, each of which belongs to a ToolMode.
class ModalTool : public Tool {
public:
    ModalTool(const ToolContext& context, const QString& id, const QString& title, const QString& purpose);

    Figure figure() const override { return figure_.empty() ? Tool::figure() : figure_; }
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override
    {
        return showsResult() ? current().hoverDetail(pick) : QString();
    }
    QWidget* results() override { return figure_.empty() ? nullptr : results_; }
    TableWriter table() const override { return table_; }

protected:
    ToolMode::Context modeContext() { return {document(), view(), jobs(), *results_, fields()}; }
    /// `study` is the setting that chooses this mode. A mode with no `views` of its own is listed by that
    /// title.
    void addMode(ToolMode* mode, const ModeView& study, const std::vector<ModeView>& views = {});
    /// Shows the controls of the chosen view, with no result yet.
    void clearView();
    bool showsResult() const { return !figure_.empty(); }
    Form& form() const { return *form_; }
    /// For rows that come before the choice of view.
    Form& addLeadingForm();

    void reset() override;
    void run() override;
    void restyle() override { rerun(); }
    void settingsShown() override { clearView(); }
    bool outdated() const override { return current().outdated(); }

private:
    struct Entry {
        ToolMode* mode;
        ModeView study;
        ModeView view;
    };

    std::size_t chosenRow() const;
    ToolMode& current() const { return *entries_[chosenRow()].mode; }

    Form* form_;
    QWidget* lead_;
    QComboBox* choice_;
    SideResults* results_;
    std::vector<Entry> entries_;
    Figure figure_;
    TableWriter table_;
};

} // namespace wayfront
