#include "traffic_report.h"

#include "maps/writers/tables.h"

namespace wayfront {
namespace {

QJsonArray unroutableJson(const Network& network, const DemandStudy& demand, const TrafficRun& run)
{
    QJsonArray list;
    for (const std::size_t index : run.traffic.unrouted()) {
        const Trip& trip = (*run.trips)[index];
        const TripOutcome& outcome = run.traffic.outcomes[index];
        QJsonObject entry{{"source", toQString(network.labels[trip.source])},
                          {"target", toQString(network.labels[trip.target])},
                          {"count", static_cast<qint64>(trip.count)},
                          {"reason", toQString(keywordOf(outcome.status))}};
        if (trip.line > 0)
            entry["line"] = static_cast<qint64>(trip.line);
        if (outcome.status == RouteStatus::overLimit)
            entry["least_resource"] = jsonCost(run.plan->resources().front().metric, outcome.resource);
        list.append(entry);
    }
    for (const OdRow& flow : demand.basis->leftOut) {
        const Zone& from = demand.demand.zones->zones[flow.from];
        const Zone& to = demand.demand.zones->zones[flow.to];
        list.append(QJsonObject{{"source", toQString(from.id)},
                                {"target", toQString(to.id)},
                                {"count", flow.trip.travellers()},
                                {"reason", keywordOf(from.shape && to.shape ? ZoneTotals::State::noRoad
                                                                            : ZoneTotals::State::noShape)}});
    }
    return list;
}

} // namespace

QJsonObject runJson(Invocation& invocation, const DemandStudy& demand, const TrafficRun& run,
                    double prepareSeconds)
{
    const Traffic& traffic = run.traffic;
    const Algorithm algorithm = run.plan->options().algorithm;
    QJsonObject json{{"algorithm", toQString(keywordOf(algorithm))},
                     {"trips", static_cast<qint64>(traffic.trips) + std::llround(demand.leftOutOfTotal())},
                     {"routed", static_cast<qint64>(traffic.routed)},
                     {"total_cost", traffic.totalCost},
                     {"settled", static_cast<qint64>(traffic.settled)},
                     {"unroutable", unroutableJson(invocation.network(), demand, run)},
                     {"seconds", QJsonObject{{"load", invocation.loadSeconds()},
                                             {"prepare", prepareSeconds},
                                             {"compute", traffic.seconds}}}};
    if (takesLimits(algorithm)) {
        json["epsilon"] = orNull(run.plan->epsilon());
        json["mean_gap"] = traffic.meanGap;
        json["worst_gap"] = traffic.worstGap;
    }
    if (algorithm == Algorithm::adaptiveAlt)
        json["landmark_moves"] = static_cast<qint64>(traffic.landmarkMoves());
    return json;
}

QJsonObject impactJson(Invocation& invocation, const ImpactStudy& study)
{
    const Impact& impact = study.impact;
    QJsonObject json{
        {"before",
         runJson(invocation, study.baseline->demand, study.before(), study.baseline->prepareSeconds.front())},
        {"after", runJson(invocation, study.baseline->demand, impact.after, study.prepareSeconds)},
        {"trips", static_cast<qint64>(study.before().traffic.trips) +
                      std::llround(study.baseline->demand.leftOutOfTotal())},
        {"rerouted", static_cast<qint64>(impact.rerouted)},
        {"cut_off", static_cast<qint64>(impact.cutOff)},
        {"connected", static_cast<qint64>(impact.connected)},
        {"extra_cost", impact.extraCost},
        {"places_cut_off", invocation.labelsOf(study.placesCutOff)},
        {"seconds", QJsonObject{{"update", study.updateSeconds()}}}};
    if (invocation.network().geographic) {
        json["extra_time_s"] = impact.extraSeconds;
        json["extra_length_m"] = impact.extraMetres;
    }
    return json;
}

QJsonObject arcJson(const Network& network, const Arc& arc)
{
    return {{"road", toQString(network.roadLabels[arc.road])},
            {"name", toQString(network.nameOf(arc.road))},
            {"source", toQString(network.labels[arc.tail])},
            {"target", toQString(network.labels[arc.head])}};
}

} // namespace wayfront
