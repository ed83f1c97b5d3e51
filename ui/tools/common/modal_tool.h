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
    };

    explicit ToolMode(const Context& context)
        : document_(context.document), view_(context.view), jobs_(context.jobs), results_(context.results)
    {
    }

    /// Another network is open.
    virtual void reset() = 0;
    /// Works out whichever of its views is chosen, reusing what it can, and fills in the results.
    virtual void run(int view) = 0;
    virtual void mapClicked(const Pick& /*pick*/) {}
    virtual void markerDragged(int /*handle*/, const Pick& /*pick*/) {}
    virtual void rowChosen(std::size_t /*row*/) {}
    virtual void cellChosen(Cell /*cell*/) {}
    virtual void dismiss() {}
    virtual bool outdated() const { return false; }
    virtual QString hoverDetail(const Pick& /*pick*/) const { return {}; }
    virtual void saveMore(QJsonObject& /*settings*/) const {}
    virtual void restoreMore(const QJsonObject& /*settings*/) {}

Q_SIGNALS:
    void controlsChanged();
    void shown(const wayfront::Scene& scene, const wayfront::TableWriter& table);
    void shownPanes(const wayfront::Figure& figure, const wayfront::TableWriter& table);
    void exportRequested(const wayfront::TableWriter& table, const QString& subject);
    void reportRequested(const std::function<wayfront::Report()>& make);

protected:
    Document& document() const { return document_; }
    MapView& view() const { return view_; }
    JobRunner& jobs() const { return jobs_; }
    SideResults& results() const { return results_; }

private:
    Document& document_;
    MapView& view_;
    JobRunner& jobs_;
    SideResults& results_;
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
    ToolMode::Context modeContext() { return {document(), view(), jobs(), *results_}; }
    /// The mode knows its views by their places in this list. Projects store the `id`, and each view's place
    /// among all, so new views go last.
    void addMode(const char* id, ToolMode* mode, const QStringList& views);
    void chooseView(int index);
    int viewIndex() const { return choice_->currentIndex(); }
    bool showsResult() const { return !figure_.empty(); }
    Form& form() const { return *form_; }

    void reset() override;
    void run() override;
    void restyle() override { rerun(); }
    void saveMore(QJsonObject& settings) const override;
    void restoreMore(const QJsonObject& settings) override;
    bool outdated() const override { return current().outdated(); }

private:
    ToolMode& current() const { return *views_[static_cast<std::size_t>(choice_->currentIndex())].first; }

    Form* form_;
    QComboBox* choice_;
    SideResults* results_;
    std::vector<std::pair<ToolMode*, int>> views_;
    Figure figure_;
    TableWriter table_;
};

} // namespace wayfront
