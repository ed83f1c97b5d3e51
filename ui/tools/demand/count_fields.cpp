#include "count_fields.h"

#include "ui/scene/count_text.h"
#include "ui/widgets/dialogs.h"

namespace wayfront {

CountFields::CountFields(Document& document, Form& form)
    : QObject(&form), document_(document), form_(form), heading_(form.addSection(Tr::tr("Counts"))),
      note_(form.addNote("countsNote", "hint")), choices_(new ChoiceRows(form))
{
    // These come first, so that a small screen shows them.
    calibrate_ = form.addButton(
        {"calibrate", Tr::tr("Calibrate"), Tr::tr("Fit the trips to the counts, in every tool")}, "primary");
    unfit_ = form.addButton(
        {"uncalibrate", Tr::tr("Undo the calibration"), Tr::tr("Go back to the trips as they were")});
    choices_->add(Choice::count,
                  {"countColumn", Tr::tr("Column"), Tr::tr("The column that holds the counts")});
    choices_->add(
        Choice::year,
        {"countYear", Tr::tr("Year"), Tr::tr("One year leaves out the sites that have no count for it")},
        Tr::tr("Each site's latest"));
    choices_->add(
        Choice::hour,
        {"countHour", Tr::tr("Hour"), Tr::tr("A site with no count from 08:00 gives its busiest hour")},
        Tr::tr("Morning peak"));
    choices_->add(Choice::period, {"countPeriod", Tr::tr("Each covers"),
                                   Tr::tr("Trips are fitted to one hour, so a day's count is scaled down")});
    peakShare_ = form.addField({"peakShare", Tr::tr("Peak hour"),
                                Tr::tr("The share of a day's traffic that passes in the peak hour")},
                               amountBox());
    peakShare_->setRange(1, 100);
    setAffixes(*peakShare_, Tr::tr("%1% of the day"));
    open_ = form.addButton(
        {"openCounts", Tr::tr("Open counts…"),
         Tr::tr("Points with counts: a layer, or a table with lat and lon, or easting and northing")});
    remove_ =
        form.addButton({"removeCounts", Tr::tr("Remove the counts"), Tr::tr("The file stays as it is")});

    connect(choices_, &ChoiceRows::chosen, this, &CountFields::read);
    connect(open_, &QPushButton::clicked, this, [this] {
        askToOpen(open_, Tr::tr("Open counts"), placesFileFilter(),
                  [this](const QString& path) { read({path}); });
    });
    connect(remove_, &QPushButton::clicked, this,
            [this] { document_.changeCounts(Tr::tr("Remove the counts"), nullptr); });
    connect(peakShare_, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        auto counts = std::make_shared<Counts>(*document_.demand().counts);
        counts->peakShare = percent / 100;
        document_.changeCounts(Tr::tr("Change the peak hour's share"), counts);
    });
    for (QPushButton* button : {calibrate_, unfit_}) {
        connect(button, &QPushButton::clicked, this, [this, button] {
            Q_EMIT countsWanted();
            document_.changeCounts(button->text(), document_.demand().counts, button == calibrate_);
        });
    }
}

void CountFields::read(const DemandFile& file)
{
    const auto work = [old = document_.demand().counts](const DemandFile& chosenFile, const Network& network,
                                                        const ReadContext& context) {
        auto counts = std::make_shared<Counts>(readCounts(chosenFile, network, context));
        if (old && old->file.path == chosenFile.path)
            counts->keepMendsOf(*old);
        return Demand{.counts = counts};
    };
    readDemandFile(document_, open_, file, work, [this](const Demand& demand) {
        Q_EMIT countsWanted();
        document_.changeCounts(Tr::tr("Read counts"), demand.counts);
    });
}

void CountFields::refresh()
{
    const Demand& demand = document_.demand();
    const Counts* counts = demand.counts.get();
    const bool map = document_.network().geographic;
    form_.setRowVisible(heading_, map);
    form_.setRowVisible(open_, map);
    open_->setText(counts ? Tr::tr("Open other counts…") : Tr::tr("Open counts…"));
    setNote(note_,
            counts ? countsText(*counts)
            : map  ? Tr::tr("Traffic counts show how far these trips can be trusted, and can correct them.")
                   : QString());
    choices_->show(counts ? &counts->file : nullptr);
    form_.setRowVisible(peakShare_, counts && counts->daily);
    form_.setRowVisible(calibrate_, counts && !demand.calibrated);
    form_.setRowVisible(unfit_, counts && demand.calibrated);
    form_.setRowVisible(remove_, counts != nullptr);
    const QSignalBlocker quiet(peakShare_);
    peakShare_->setValue(100 * (counts ? counts->peakShare : Counts().peakShare));
}

} // namespace wayfront
