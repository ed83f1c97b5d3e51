#include "demand_tool.h"

#include "maps/geo/earth.h"
#include "ui/scene/demand_scene.h"
#include "ui/scene/road_picks.h"
#include "ui/studies/demand_tables.h"
#include "ui/tools/common/traveller_field.h"
#include "ui/widgets/dialogs.h"

namespace wayfront {

DemandTool::DemandTool(const ToolContext& context)
    : Tool(context, "demand", Tr::tr("Demand"),
           Tr::tr("Where trips come from, and how they compare with traffic counts")),
      form_(new Form(this)), results_(new DemandResults(this))
{
    fields().edit(settings_.list());
    form_->addHeading(Tr::tr("Demand"), Tr::tr("These are the trips that Traffic and Closures use."));
    addTravellerField(document(), *form_);
    show_ = fields().addChoice(
        *form_,
        {"demandView", Tr::tr("Show"), Tr::tr("The trips themselves, or their flows beside the counts")},
        settings_.show,
        {{Tr::tr("Trips and zones"), DemandView::trips}, {Tr::tr("Against the counts"), DemandView::counts}});
    demand_ = new DemandFields(context, *form_, DemandFields::Detail::full);
    counts_ = new CountFields(document(), *form_);
    form_->addSection(Tr::tr("Export"));
    saveTrips_ =
        form_->addButton({"exportDemand", Tr::tr("Export the trips…"),
                          Tr::tr("A table of the trips as they are used, which can be opened again")});
    savePlot_ = form_->addButton(
        {"savePlot", Tr::tr("Save the plot…"), Tr::tr("Modelled against counted traffic, as an image")});

    connect(show_, &QComboBox::activated, this, [this] {
        site_.reset();
        restyle();
        Q_EMIT changed();
    });
    const auto update = [this] {
        showRows();
        rerun();
    };
    connect(demand_, &DemandFields::changed, this, update);
    connect(&document(), &Document::turnsChanged, this, update);
    connect(counts_, &CountFields::countsWanted, this, [this] {
        settings_.show = DemandView::counts;
        fields().show(settings_.show);
    });
    connect(&jobs(), &JobRunner::failed, this, [this] {
        study_.reset();
        showRows();
        Q_EMIT changed();
    });
    connect(results_, &DemandResults::siteChosen, this, [this](std::size_t site) {
        chooseSite(site);
        const Drawing& drawing = document().canvas()->drawing();
        // Close enough to tell one road from the next.
        if (const Point place = pointOfSite(study_->demand.counts->sites[site]);
            drawing.bounds.contains(place))
            view().setCamera({place, std::max(view().camera().pixelsPerUnit, drawing.scaleAt(1.5))});
    });
    connect(results_, &DemandResults::zoneChosen, this, [this](std::size_t zone) {
        zone_ = zone;
        Q_EMIT changed();
    });
    connect(results_, &DemandResults::leaveOutRequested, this,
            [this] { mendSite(Tr::tr("Leave a count out"), std::nullopt, true); });
    connect(results_, &DemandResults::restoreRequested, this,
            [this] { mendSite(Tr::tr("Restore a count"), std::nullopt, false); });
    connect(saveTrips_, &QPushButton::clicked, this, [this] {
        Q_EMIT exportRequested(tripListTable(document().current()->network, *study_), "trips");
    });
    connect(savePlot_, &QPushButton::clicked, this, &DemandTool::savePlot);
}

void DemandTool::reset()
{
    study_.reset();
    site_.reset();
    zone_.reset();
    settings_.suit(document().suggestions());
    demand_->reset();
}

void DemandTool::showRows()
{
    form_->setRowVisible(show_, document().demand().counts != nullptr);
    counts_->refresh();
    saveTrips_->setEnabled(study_.has_value());
    form_->setRowVisible(savePlot_, study_ && study_->check && !study_->check->sites.empty());
}

void DemandTool::run()
{
    const auto work = [inputs = document().inputs()](const Task& task) {
        return studyDemand(inputs.plans(), inputs.demand, rulesWith(inputs.turnRestrictions), task,
                           CheckCounts::always);
    };
    results_->setEnabled(false);
    jobs().start(Tr::tr("Working out the trips"), work, [this](const DemandStudy& study) {
        // A site stays chosen while it is mended, but not into another reading of the file.
        if (!study_ || !study_->check || !study.check ||
            study_->demand.counts->file != study.demand.counts->file)
            site_.reset();
        zone_.reset();
        study_ = study;
        results_->setEnabled(true);
        showRows();
        restyle();
        Q_EMIT changed();
    });
}

void DemandTool::restyle()
{
    if (!study_ || document().empty())
        return;
    const OpenNetwork& open = *document().current();
    if (showsCounts()) {
        scene_ = countScene(*document().canvas(), open.title, *study_);
        results_->showCounts(open.network, *study_, document().theme());
        chooseSite(site_);
    } else {
        scene_ = demandScene(*document().canvas(), open.title, *study_);
        results_->showTrips(*study_);
    }
}

Figure DemandTool::figure() const
{
    if (!study_)
        return Tool::figure();
    Scene scene = scene_;
    const QRgb colour = scene.theme->highlight;
    if (showsCounts() && site_)
        scene.markers.push_back(
            {Marker::Shape::pin, pointOfSite(study_->demand.counts->sites[*site_]), colour});
    if (!showsCounts() && zone_ && study_->demand.zones->zones[*zone_].shape)
        scene.markers.push_back(
            {Marker::Shape::pin, toMercator(study_->demand.zones->zones[*zone_].shape->centre), colour});
    return {scene};
}

void DemandTool::chooseSite(std::optional<std::size_t> site)
{
    site_ = site;
    results_->showSite(site);
    Selection roads;
    for (const Carriageway way : site ? study_->check->matches[*site].ways : std::vector<Carriageway>())
        roads.roads.push_back(way.road);
    if (isVisible())
        view().select(std::move(roads));
    Q_EMIT changed();
}

std::optional<std::size_t> DemandTool::siteAt(const Pick& pick) const
{
    std::optional<std::size_t> nearest;
    double least = 10 / view().camera().pixelsPerUnit;
    for (std::size_t site = 0; showsCounts() && site < study_->demand.counts->sites.size(); ++site) {
        const double distance = norm(pointOfSite(study_->demand.counts->sites[site]) - pick.place);
        nearest = distance < least ? site : nearest;
        least = std::min(least, distance);
    }
    return nearest;
}

std::optional<std::size_t> DemandTool::zoneAt(const Pick& pick) const
{
    if (!study_ || showsCounts() || !study_->demand.zones)
        return std::nullopt;
    const std::vector<Zone>& zones = study_->demand.zones->zones;
    const auto found = std::ranges::find_if(zones, [place = fromMercator(pick.place)](const Zone& zone) {
        return zone.shape && zone.shape->contains(place);
    });
    return found == zones.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - zones.begin()));
}

void DemandTool::mapClicked(const Pick& pick)
{
    if (!showsCounts())
        Tool::mapClicked(pick);
    else if (!results_->moving())
        chooseSite(siteAt(pick));
    else if (pick.road != noRoad)
        mendSite(Tr::tr("Move a count"), fromMercator(pointOnRoad(document().canvas()->drawing(), pick)),
                 false);
    else if (pick.vertex != noVertex)
        mendSite(Tr::tr("Move a count"), fromMercator(pick.place), false);
}

void DemandTool::dismiss()
{
    zone_.reset();
    chooseSite(std::nullopt);
}

QString DemandTool::hoverDetail(const Pick& pick) const
{
    if (results_->moving())
        return pick.road == noRoad ? Tr::tr("Click to count the road that is nearest to the pointer")
                                   : Tr::tr("Click to count this road");
    const std::optional<std::size_t> zone = zoneAt(pick);
    return zone ? Tr::tr("In zone %1").arg(toQString(study_->demand.zones->zones[*zone].id)) : QString();
}

void DemandTool::mendSite(const QString& what, std::optional<Point> movedTo, bool leftOut)
{
    // The site is one of the study's, which is behind the document while a job runs.
    if (!site_ || study_->demand.counts != document().demand().counts)
        return;
    auto counts = std::make_shared<Counts>(*study_->demand.counts);
    counts->sites[*site_].movedTo = movedTo;
    counts->sites[*site_].leftOut = leftOut;
    document().changeCounts(what, counts);
}

TableWriter DemandTool::table() const
{
    if (!study_)
        return {};
    return showsCounts() ? countTable(document().current()->network, *study_)
                         : demandTable(document().current()->network, *study_);
}

void DemandTool::savePlot()
{
    askToSave(this, Tr::tr("Save the plot"), Tr::tr("Chart (*.png *.jpg *.svg *.pdf)"),
              document().current()->title + "-counts.png",
              [this, plot = CountPlot(*study_, document().theme())](const QString& path) {
                  // It is small, and so needs no job.
                  try {
                      Warnings warnings;
                      writeArtwork(path, plot.artwork({}, {}), warnings);
                      Q_EMIT document().noticed({Tr::tr("Saved %1").arg(path)});
                  } catch (const Failure& failure) {
                      Q_EMIT document().noticed({failure.text(Audience::window)});
                  }
              });
}

} // namespace wayfront
