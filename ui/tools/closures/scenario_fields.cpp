#include "scenario_fields.h"

#include "maps/scenario/editing.h"
#include "ui/scene/edit_text.h"
#include "ui/text/street_text.h"

#include <QInputDialog>
#include <QListWidget>
#include <QShortcut>
#include <QStyledItemDelegate>

namespace wayfront {
namespace {

int heightOfEditRow(const QWidget& list, int width, const QString& text)
{
    constexpr int sidePadding = 14;
    constexpr int topPadding = 8;
    return list.fontMetrics()
               .boundingRect(QRect(0, 0, width - sidePadding, 0), Qt::TextWordWrap, text)
               .height() +
           topPadding;
}

/// Qt wraps a row's text without its padding when it measures, and with it when it paints, which cuts the
/// text.
class WholeRows : public QStyledItemDelegate {
public:
    explicit WholeRows(QListWidget* list) : QStyledItemDelegate(list), list_(*list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override
    {
        const int width = list_.viewport()->width();
        return {width, heightOfEditRow(list_, width, index.data().toString())};
    }

private:
    const QListWidget& list_;
};

} // namespace

ScenarioFields::ScenarioFields(const ToolContext& context, Form& form)
    : QObject(&form), document_(context.document), editor_(context.document.scenarios()), view_(context.view),
      form_(form), edits_(new QListWidget)
{
    Form::describe(edits_,
                   {"edits", Tr::tr("Edits"), Tr::tr("Click one to find it on the map; Delete removes it")});
    edits_->setFocusPolicy(Qt::StrongFocus);
    edits_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    edits_->setItemDelegate(new WholeRows(edits_));
    edits_->setWordWrap(true);
    edits_->setTextElideMode(Qt::ElideNone);
    edits_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    edits_->setResizeMode(QListView::Adjust);
    edits_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    active_ = form.addNameBox({"scenario", Tr::tr("Scenario"),
                               Tr::tr("A named set of edits. The Route and Traffic tools use it too")});
    baseline_ =
        form.addNameBox({"baseline", Tr::tr("Against"), Tr::tr("What the scenario is compared with")});

    const auto button = [this](const Field& field, const std::function<void()>& act) {
        QPushButton* made = newButton(field, "link");
        connect(made, &QPushButton::clicked, this, act);
        return made;
    };
    form.addRow(sideBySide(
        {button({"newScenario", Tr::tr("New"), Tr::tr("Start a scenario with no edits")},
                [this] { addScenario(false); }),
         button({"copyScenario", Tr::tr("Duplicate"), Tr::tr("Start a scenario from this one")},
                [this] { addScenario(true); }),
         button({"renameScenario", Tr::tr("Rename"), Tr::tr("Give this scenario another name")},
                [this] { rename(); }),
         button({"deleteScenario", Tr::tr("Delete"), Tr::tr("Delete this scenario. Undo brings it back")},
                [this] { removeScenario(); })}));

    form.addRow(edits_);
    remove_ = form.addButton({"removeEdit", Tr::tr("Remove this edit"), Tr::tr("Or press Delete")});

    for (QComboBox* box : {active_, baseline_}) {
        connect(box, &QComboBox::activated, this, [this] {
            const QVariant baseline = baseline_->currentData();
            editor_.choose(static_cast<std::size_t>(active_->currentIndex()),
                           baseline.isValid() ? std::optional<std::size_t>(baseline.toUInt()) : std::nullopt);
        });
    }
    connect(&editor_, &ScenarioEditor::changed, this, &ScenarioFields::refresh);
    connect(&editor_, &ScenarioEditor::applied, this, &ScenarioFields::listEdits);
    connect(remove_, &QPushButton::clicked, this, &ScenarioFields::removeChosenEdit);
    new QShortcut(QKeySequence::Delete, edits_, this, [this] { removeChosenEdit(); }, Qt::WidgetShortcut);
    connect(edits_, &QListWidget::currentRowChanged, this, [this](int row) {
        remove_->setVisible(row >= 0);
        Selection selection;
        for (const Carriageway way :
             row < 0 ? std::vector<Carriageway>()
                     : editor_.edited()->after.matches[static_cast<std::size_t>(row)].ways)
            selection.roads.push_back(way.road);
        if (!selection.empty())
            view_.keepInView(std::move(selection));
    });
}

void ScenarioFields::refresh()
{
    const Scenarios& scenarios = editor_.scenarios();
    active_->clear();
    baseline_->clear();
    baseline_->addItem(Tr::tr("No edits"));
    for (std::size_t index = 0; index < scenarios.all.size(); ++index) {
        active_->addItem(scenarios.all[index].name);
        if (index != scenarios.active)
            baseline_->addItem(scenarios.all[index].name, static_cast<uint>(index));
    }
    active_->setCurrentIndex(static_cast<int>(scenarios.active));
    baseline_->setCurrentIndex(
        scenarios.baseline ? baseline_->findData(static_cast<uint>(*scenarios.baseline)) : 0);
    form_.setRowVisible(baseline_, scenarios.all.size() > 1);
    listEdits();
}

void ScenarioFields::listEdits()
{
    const ResolvedScenario& resolved = editor_.edited()->after;
    const QSignalBlocker quiet(edits_);
    edits_->clear();
    for (std::size_t index = 0; index < resolved.matches.size(); ++index) {
        const Edit& edit = resolved.scenario.edits[index];
        const ResolvedScenario::Match& match = resolved.matches[index];
        const QString title =
            QStringList{editTitle(document_.network(), edit), editPlace(*editor_.edited(), edit, match)}
                .join('\n')
                .trimmed();
        auto* item = new QListWidgetItem(
            match.missing > 0 ? Tr::tr("No longer matches: %1").arg(title)
            //: %1 is such as "by car", and %2 such as "High Street closed".
            : match.ways.empty() ? Tr::tr("No effect %1: %2").arg(travellerText(document_.network()), title)
                                 : title,
            edits_);
        item->setToolTip(plainTooltip(item->text()));
    }
    // Until it has been shown, a panel is far wider than it will be.
    const int width = active_->isVisible() ? std::max(active_->parentWidget()->width(), 240) : 280;
    int height = 6;
    for (int row = 0; row < edits_->count(); ++row)
        height += heightOfEditRow(*edits_, width - 32, edits_->item(row)->text());
    edits_->setFixedHeight(std::min(height, 11 * edits_->fontMetrics().lineSpacing()));
    edits_->setVisible(edits_->count() > 0);
    edits_->scrollToBottom();
    remove_->hide();
}

void ScenarioFields::removeChosenEdit()
{
    if (edits_->currentRow() < 0)
        return;
    Scenarios scenarios = editor_.scenarios();
    removeEdit(scenarios.current(),
               editor_.edited()->after.scenario.edits[static_cast<std::size_t>(edits_->currentRow())]);
    view_.select({});
    editor_.change(Tr::tr("Remove an edit"), scenarios);
}

void ScenarioFields::addScenario(bool copy)
{
    Scenarios scenarios = editor_.scenarios();
    Scenario added = copy ? scenarios.current() : Scenarios().current();
    added.name = scenarios.freeName(added.name);
    scenarios.all.push_back(std::move(added));
    scenarios.active = scenarios.all.size() - 1;
    editor_.change(copy ? Tr::tr("Duplicate the scenario") : Tr::tr("New scenario"), scenarios);
}

void ScenarioFields::rename()
{
    auto* dialog = new QInputDialog(active_->window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Rename the scenario"));
    dialog->setLabelText(Tr::tr("Name"));
    dialog->setTextValue(editor_.scenarios().current().name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& typed) {
        Scenarios scenarios = editor_.scenarios();
        if (const QString name = typed.simplified(); !name.isEmpty() && name != scenarios.current().name)
            scenarios.current().name = scenarios.freeName(name);
        editor_.change(Tr::tr("Rename the scenario"), scenarios);
    });
    dialog->open();
}

void ScenarioFields::removeScenario()
{
    Scenarios scenarios = editor_.scenarios();
    scenarios.all.erase(scenarios.all.begin() + static_cast<std::ptrdiff_t>(scenarios.active));
    editor_.change(Tr::tr("Delete the scenario"),
                   scenarios.all.empty()
                       ? Scenarios()
                       : Scenarios{scenarios.all, std::min(scenarios.active, scenarios.all.size() - 1)});
}

} // namespace wayfront
