#include "modal_tool.h"

#include "ui/tools/common/traveller_field.h"

namespace wayfront {

ModalTool::ModalTool(const ToolContext& context, const QString& id, const QString& title,
                     const QString& purpose)
    : Tool(context, id, title, purpose), form_(new Form(this)), lead_(new QWidget),
      results_(new SideResults("sideResults", this))
{
    form_->addHeading(title, {});
    addTravellerField(document(), *form_);
    form_->addRow(lead_);
    lead_->hide();
    choice_ = form_->addComboBox({"show", Tr::tr("Show"), purpose});
    choice_->setMaxVisibleItems(20);
    connect(choice_, &QComboBox::activated, this, [this](int row) {
        const Entry& entry = entries_[choice_->itemData(row).toUInt()];
        entry.study.choose();
        entry.view.choose();
        clearView();
        rerun();
        Q_EMIT changed();
    });
    connect(&results_->list(), &ResultTable::rowChosen, this,
            [this](std::size_t row) { current().rowChosen(row); });
    connect(&results_->matrix(), &MatrixView::cellChosen, this,
            [this](Cell cell) { current().cellChosen(cell); });
}

Form& ModalTool::addLeadingForm()
{
    auto* form = new Form(lead_);
    form->setContentsMargins(0, 0, 0, 0);
    lead_->show();
    return *form;
}

void ModalTool::addMode(ToolMode* mode, const ModeView& study, const std::vector<ModeView>& views)
{
    for (const ModeView& view : views.empty() ? std::vector{study} : views)
        entries_.push_back({mode, study, view});
    mode->layout()->setContentsMargins(0, 0, 0, 0);
    form_->addRow(mode);
    connect(mode, &ToolMode::controlsChanged, this, &ModalTool::rerun);
    connect(mode, &ToolMode::exportRequested, this, &Tool::exportRequested);
    connect(mode, &ToolMode::shown, this, [mode](const Scene& scene, const TableWriter& table) {
        Q_EMIT mode->shownPanes({scene}, table);
    });
    connect(mode, &ToolMode::shownPanes, this, [this](const Figure& figure, const TableWriter& table) {
        figure_ = figure;
        table_ = table;
        Q_EMIT changed();
    });
}

std::size_t ModalTool::chosenRow() const
{
    const auto found = std::ranges::find_if(
        entries_, [](const Entry& entry) { return entry.study.chosen() && entry.view.chosen(); });
    if (found == entries_.end())
        throw std::logic_error("a tool does not list every view that its settings have");
    return static_cast<std::size_t>(found - entries_.begin());
}

void ModalTool::clearView()
{
    choice_->clear();
    for (uint index = 0; index < entries_.size(); ++index) {
        if (const ModeView& study = entries_[index].study;
            !study.offered || study.offered() || study.chosen())
            choice_->addItem(entries_[index].view.title, index);
    }
    choice_->setCurrentIndex(choice_->findData(static_cast<uint>(chosenRow())));
    form_->setRowVisible(choice_, choice_->count() > 1);
    for (const Entry& entry : entries_)
        form_->setRowVisible(entry.mode, entry.mode == &current());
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
    for (const Entry& entry : entries_)
        entry.mode->reset();
}

void ModalTool::run()
{
    current().run();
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
