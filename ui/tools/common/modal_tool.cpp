#include "modal_tool.h"

#include "ui/widgets/field_values.h"

namespace wayfront {

ModalTool::ModalTool(const ToolContext& context, const QString& id, const QString& title,
                     const QString& purpose)
    : Tool(context, id, title, purpose), form_(new Form(this)), results_(new SideResults("sideResults", this))
{
    form_->addHeading(title, {});
    choice_ = form_->addComboBox({"show", Tr::tr("Show"), purpose});
    choice_->setMaxVisibleItems(20);
    connect(choice_, &QComboBox::activated, this, [this](int index) {
        chooseView(index);
        rerun();
        Q_EMIT changed();
    });
    connect(&results_->list(), &ResultTable::rowChosen, this,
            [this](std::size_t row) { current().rowChosen(row); });
    connect(&results_->matrix(), &MatrixView::cellChosen, this,
            [this](Cell cell) { current().cellChosen(cell); });
}

void ModalTool::addMode(const char* id, ToolMode* mode, const QStringList& views)
{
    setFieldGroup(*mode, id);
    for (int view = 0; view < views.size(); ++view)
        views_.emplace_back(mode, view);
    choice_->addItems(views);
    mode->layout()->setContentsMargins(0, 0, 0, 0);
    form_->addRow(mode);
    connect(mode, &ToolMode::controlsChanged, this, &ModalTool::rerun);
    connect(mode, &ToolMode::exportRequested, this, &Tool::exportRequested);
    connect(mode, &ToolMode::reportRequested, this, &Tool::reportRequested);
    connect(mode, &ToolMode::shown, this, [mode](const Scene& scene, const TableWriter& table) {
        Q_EMIT mode->shownPanes({scene}, table);
    });
    connect(mode, &ToolMode::shownPanes, this, [this](const Figure& figure, const TableWriter& table) {
        figure_ = figure;
        table_ = table;
        Q_EMIT changed();
    });
}

void ModalTool::chooseView(int index)
{
    choice_->setCurrentIndex(index);
    for (const auto& [mode, view] : views_)
        form_->setRowVisible(mode, mode == &current());
    // Until the new view is worked out, the old one's list and matrix must not take clicks.
    figure_.clear();
    table_ = nullptr;
    results_->setList(0, {});
    results_->setMatrix({}, {});
    if (isVisible())
        view().select({});
}

void ModalTool::reset()
{
    for (const auto& [mode, view] : views_) {
        if (view == 0)
            mode->reset();
    }
    chooseView(choice_->currentIndex());
}

void ModalTool::saveMore(QJsonObject& settings) const
{
    for (const auto& [mode, view] : views_)
        mode->saveMore(settings);
}

void ModalTool::restoreMore(const QJsonObject& settings)
{
    for (const auto& [mode, view] : views_)
        mode->restoreMore(settings);
}

void ModalTool::run()
{
    current().run(views_[static_cast<std::size_t>(choice_->currentIndex())].second);
}

void ModalTool::mapClicked(const Pick& pick)
{
    if (!figure_.empty())
        current().mapClicked(pick);
}

void ModalTool::markerDragged(int handle, const Pick& pick)
{
    if (!figure_.empty())
        current().markerDragged(handle, pick);
}

void ModalTool::dismiss()
{
    if (!figure_.empty())
        current().dismiss();
}

} // namespace wayfront
