#include "closure_modes.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/routing_text.h"
#include "ui/text/place_names.h"

namespace wayfront {

ImpactMode::ImpactMode(const ClosureContext& context) : ToolMode(context.mode), context_(context)
{
    new Form(this);
}

void ImpactMode::run()
{
    const auto work = [edited = document().scenarios().edited(), request = context_.request(),
                       last = study_](const Task& task) {
        return std::make_shared<const ImpactStudy>(studyImpact(edited, request, last.get(), task));
    };
    jobs().start(Tr::tr("Routing trips"), work, [this](std::shared_ptr<const ImpactStudy> study) {
        study_ = std::move(study);
        showResults();
        draw();
    });
}

void ImpactMode::draw(std::optional<std::size_t> trip)
{
    const Canvas& canvas = *document().scenarios().canvas();
    if (!study_ || &canvas.network() != &study_->edited->network())
        return;
    Q_EMIT shownPanes(trip ? Figure{tripChangeScene(canvas, *study_, *trip)}
                           : impactFigure(canvas, *study_, context_.settings.impact.map),
                      trip ? tripChangeTable(study_) : impactTable(study_));
}

void ImpactMode::dismiss()
{
    context_.results.clearSelection();
    draw();
}

void ImpactMode::showResults()
{
    const Network& network = study_->edited->network();
    const RoutingPlan& plan = *study_->before().plan;
    ClosureResults& results = context_.results;
    results.setNotices({ignoredHoursNote(*study_->edited, plan.options().speeds != nullptr),
                        gateNote(*study_), closedLanesNote(*study_->edited),
                        worksHoursNote(study_->edited->after.scenario)});
    Facts facts =
        study_->edited->differs() ? impactFacts(*study_) : trafficFacts(network, *study_->baseline, 0);
    // The last two are about the search, which is the Traffic tool's subject.
    facts.resize(facts.size() - (study_->edited->differs() ? 0 : 2));
    results.facts().setFacts(facts);

    const bool times = network.geographic && plan.cost().name == timeAttribute;
    const bool minutes = times && std::ranges::any_of(study_->impact.changes, [](const TripChange& change) {
                             return std::abs(change.delay.value_or(0)) > 120;
                         });
    const std::vector<DelayBin> bins = binDelays(study_->impact, minutes ? 60 : 1);
    QList<double> heights;
    QStringList edges;
    for (const DelayBin& bin : bins) {
        heights << static_cast<double>(bin.travellers);
        edges << formatNumber(bin.from / (minutes ? 60 : 1));
    }
    if (bins.empty())
        results.hideCharts();
    else
        results.showHistogram(
            minutes ? Tr::tr("Trips by delay, in minutes")
            : times ? Tr::tr("Trips by delay, in seconds")
                    :
                    //: %1 is the name of the cost, such as "length" or "weight".
                Tr::tr("Trips by extra %1").arg(attributeWord(document().network(), plan.cost().name)),
            heights, edges << formatNumber(bins.back().to / (minutes ? 60 : 1)));

    if (!study_->edited->differs()) {
        std::vector<ArcId> busiest;
        std::ranges::transform(study_->baseline->ranking.streets, std::back_inserter(busiest),
                               &BusyStreet::arc);
        results.setLists({roadList(Tr::tr("Busiest roads"), busiest)});
        return;
    }
    std::vector lists{roadList(Tr::tr("Gain"), study_->gains), roadList(Tr::tr("Loss"), study_->losses),
                      tripList()};
    if (!study_->placesCutOff.empty())
        lists.push_back({Tr::tr("Cut off"),
                         study_->placesCutOff.size(),
                         {{Tr::tr("Place"),
                           [study = study_](std::size_t row) {
                               return placeTitle(study->edited->network(), study->edited->open->graph,
                                                 study->placesCutOff[row]);
                           },
                           {}}},
                         [this, study = study_](std::size_t row) {
                             draw();
                             view().reveal({.vertices = {study->placesCutOff[row]}});
                         }});
    results.setLists(std::move(lists));
}

ClosureResults::List ImpactMode::roadList(const QString& title, const std::vector<ArcId>& arcs)
{
    const auto listed = std::make_shared<const std::vector<ArcId>>(arcs);
    const auto arcAt = [study = study_, listed](std::size_t row) {
        return study->edited->open->graph.arc((*listed)[row]);
    };
    const bool differs = study_->edited->differs();
    std::vector<ResultColumn> columns{
        {Tr::tr("Road"),
         [study = study_, listed](std::size_t row) {
             return directedTitle(study->edited->network(), study->edited->open->graph, (*listed)[row]);
         },
         {}},
        ResultColumn::numbers(
            differs ? Tr::tr("Change") : Tr::tr("Trips"),
            [study = study_, listed, differs](std::size_t row) {
                return differs ? study->changeOn((*listed)[row])
                               : static_cast<double>(study->before().traffic.flow[(*listed)[row]]);
            },
            differs ? formatChange : formatNumber)};
    return {title, arcs.size(), columns,
            [this, arcAt](std::size_t row) {
                draw();
                view().keepInView({.roads = {arcAt(row).road}});
            },
            differs ? Tr::tr("Trips in one direction, where each road changes most.")
                    : Tr::tr("Trips in one direction, where each road is busiest.")};
}

ClosureResults::List ImpactMode::tripList()
{
    const auto delayOf = [study = study_](std::size_t trip) {
        const TripChange* change = study->impact.changeOf(trip);
        return !change ? 0 : change->delay.value_or(change->cutOff ? INFINITY : -INFINITY);
    };
    std::vector<const TripChange*> changed;
    changed.reserve(study_->impact.changes.size());
    for (const TripChange& change : study_->impact.changes)
        changed.push_back(&change);
    // By the size of the delay, then those with a route only before or after, then all the rest.
    std::ranges::stable_sort(changed, std::greater(), [](const TripChange* change) {
        return change->delay ? std::abs(*change->delay) : -1;
    });
    auto order = std::make_shared<std::vector<std::size_t>>();
    std::ranges::transform(changed, std::back_inserter(*order), &TripChange::trip);
    for (std::size_t trip = 0; trip < study_->before().trips->size(); ++trip) {
        if (!study_->impact.changeOf(trip))
            order->push_back(trip);
    }

    const auto title = [study = study_, order](std::size_t row) {
        const Trip& trip = (*study->before().trips)[(*order)[row]];
        const OpenNetwork& open = *study->edited->open;
        return tripTitle(*open.network, open.graph, trip);
    };
    const auto format = [study = study_](double delay) {
        return !std::isinf(delay)
                   ? formatExtra(study->edited->network(), study->before().plan->cost().name, delay)
               : delay > 0 ? Tr::tr("cut off")
                           : Tr::tr("connected");
    };
    return {
        Tr::tr("Trips"),
        order->size(),
        {{Tr::tr("Trip"), title, {}},
         ResultColumn::numbers(
             Tr::tr("Delay"), [delayOf, order](std::size_t row) { return delayOf((*order)[row]); }, format)},
        [this, order](std::size_t row) {
            view().select({});
            draw((*order)[row]);
        }};
}

QString ImpactMode::hoverDetail(const Pick& pick) const
{
    if (!study_ || pick.road == noRoad || study_->edited->open != document().scenarios().edited()->open)
        return {};
    const auto textOf = [this](std::span<const ArcId> arcs) {
        std::uint64_t before = 0;
        std::uint64_t after = 0;
        for (const ArcId arc : arcs) {
            before += study_->before().traffic.flow[arc];
            after += study_->impact.after.traffic.flow[arc];
        }
        return before == after
                   ? formatTrips(after)
                   : Tr::tr("%n trip(s), was %1 (%2)", nullptr, after)
                         .arg(formatCount(before),
                              formatChange(static_cast<double>(after) - static_cast<double>(before)));
    };
    return eachDirectionText(study_->edited->network(), study_->edited->open->graph, pick.road, textOf);
}

} // namespace wayfront
