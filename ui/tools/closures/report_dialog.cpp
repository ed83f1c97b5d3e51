#include "report_dialog.h"

#include "ui/scene/edit_text.h"
#include "ui/widgets/form.h"

#include <QDialogButtonBox>
#include <QPlainTextEdit>

namespace wayfront {

ReportDialog::ReportDialog(const Network& network, const Scenarios& stored, const ClosureSettings& settings,
                           QWidget* parent)
    : QDialog(parent), title_(new QLineEdit(stored.current().title)),
      notes_(new QPlainTextEdit(stored.current().notes))
{
    setObjectName("reportDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Save a report"));
    auto* form = new Form(this);
    const Scenario& scenario = stored.current();
    form->addField({"reportTitle", Tr::tr("Title"), Tr::tr("The project keeps it, with this scenario")},
                   title_);
    title_->setPlaceholderText(scenarioTitle(network, scenario));
    form->addField({"reportNotes", Tr::tr("Notes"), Tr::tr("Your own words, for the first page")}, notes_);
    notes_->setFocusPolicy(Qt::StrongFocus);
    notes_->setTabChangesFocus(true);
    notes_->setMinimumWidth(380);
    notes_->setFixedHeight(6 * fontMetrics().lineSpacing() + 12);
    QLabel* heading = form->addSection(Tr::tr("Beside the change in traffic, include"));

    using enum ClosureStudyKind;
    const auto offer = [&](ClosureStudyKind kind, const Field& field, bool possible, bool wanted) {
        if (!possible)
            return;
        chapters_[kind] = form->addCheckBox(field);
        chapters_[kind]->setChecked(wanted);
    };
    const auto has = [&scenario](EditKind kind) {
        return std::ranges::count(scenario.edits, kind, &Edit::kind) > 0;
    };
    offer(congestion,
          {"reportCongestion", Tr::tr("Congestion"), Tr::tr("On a large city this takes a minute or more")},
          canCongest(network), true);
    offer(diversions,
          {"reportDiversions", Tr::tr("Signed diversions, and the delay of the works"),
           Tr::tr("A page with the map and the turns of each")},
          network.geographic && (has(EditKind::close) || has(EditKind::lane)),
          settings.job == ClosureJob::roadworks || scenario.works.first.isValid());
    offer(neighbourhood,
          {"reportNeighbourhood", Tr::tr("The neighbourhood's cells and shortcuts"),
           Tr::tr("Of the area that you chose last")},
          network.geographic && !settings.neighbourhood.area.empty(),
          has(EditKind::filter) || settings.job == ClosureJob::neighbourhood);
    offer(access,
          {"reportAccess", Tr::tr("Travel times of facilities"),
           Tr::tr("As they are set under Who is affected")},
          settings.access.amenity || !settings.access.places.empty(),
          settings.study == access || !settings.access.places.empty());
    offer(buses, {"reportBuses", Tr::tr("Bus routes"), Tr::tr("Those that are blocked, with their detours")},
          !network.busRoutes.empty() && network.traveller.motorised, true);
    offer(scenarios,
          {"reportScenarios", Tr::tr("All the scenarios, side by side"),
           Tr::tr("One table, and the edits of each")},
          stored.all.size() > 1, settings.study == scenarios);
    heading->setVisible(!chapters_.empty());

    auto* buttons = new QDialogButtonBox;
    QPushButton* save = buttons->addButton(Tr::tr("Save…"), QDialogButtonBox::AcceptRole);
    save->setObjectName("saveReport");
    save->setProperty("role", "primary");
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QString ReportDialog::title() const
{
    return title_->text().simplified();
}

QString ReportDialog::notes() const
{
    return notes_->toPlainText().trimmed();
}

std::set<ClosureStudyKind> ReportDialog::chapters() const
{
    std::set<ClosureStudyKind> kinds;
    for (const auto& [kind, box] : chapters_) {
        if (box->isChecked())
            kinds.insert(kind);
    }
    return kinds;
}

} // namespace wayfront
