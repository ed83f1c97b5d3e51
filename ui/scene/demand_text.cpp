#include "demand_text.h"

#include "ui/scene/count_text.h"

#include <numeric>

namespace wayfront {

namespace {

QString sourceText(const Demand& demand, const QString& amount)
{
    const auto fromFile = [&amount](const QString& name, const DemandFile& file) {
        const bool choice =
            file.decided.contains(Choice::count) && file.decided.at(Choice::count).offered.size() > 1;
        const QString column =
            joined({choice ? file.valueOf(Choice::count) : QString(), file.valueOf(Choice::period)});
        //: %1 is an amount, such as "500 trips", and %2 the name of a file.
        return Tr::tr("%1 from %2", "trips from a file")
            .arg(amount, column.isEmpty() ? name : name + " (" + column + ')');
    };
    switch (demand.source()) {
    case DemandSource::listed:
        return fromFile(demand.fileName, demand.listedFile);
    case DemandSource::zones:
        return fromFile(demand.zones->table.name(), demand.zones->table);
    case DemandSource::places:
        //: %2 and %3 are the names of columns, such as "population" and "jobs".
        return Tr::tr("%1 from %2 to %3, by a gravity model (synthetic demand)")
            .arg(amount, demand.weighted->file.valueOf(Choice::origins),
                 demand.weighted->file.valueOf(Choice::destinations));
    case DemandSource::estimated:
        return Tr::tr("%1, estimated from the map (synthetic demand)").arg(amount);
    case DemandSource::areas:
        return Tr::tr("%1 between areas (synthetic demand)").arg(amount);
    case DemandSource::random:
        break;
    }
    return Tr::tr("%1 at random (synthetic demand)").arg(amount);
}

QString placesLeftOutNote(const DemandStudy& study)
{
    const WeightedPlaces& places = *study.demand.weighted;
    std::size_t count = 0;
    Point lost;
    Point all;
    for (std::size_t index = 0; index < places.shapes.size(); ++index) {
        const Point weights{places.origins[index], places.destinations[index]};
        all = all + weights;
        if (!study.basis->placed[index] && weights != Point()) {
            ++count;
            lost = lost + weights;
        }
    }
    if (count == 0)
        return {};
    return Tr::tr("%n (place has|places have) no road on this map, and (is|are) left out with %1 of the "
                  "origins and %2 of the destinations",
                  nullptr, count)
        .arg(formatPercent(lost.x / all.x), formatPercent(lost.y / all.y));
}

} // namespace

QString demandText(const DemandStudy& study, const QString& amount)
{
    const std::uint64_t travellers = study.travellers();
    const bool anHour = study.isFitted() || (study.demand.estimated && study.demand.peakHour);
    const QString trips =
        anHour ? Tr::tr("%n trip(s) in a peak hour", nullptr, travellers) : formatTrips(travellers);
    const std::int64_t leftOut = std::llround(study.leftOut());
    QString lacking;
    // The fit changes the scale, so the table's own number would not compare.
    if (leftOut > 0 && study.isFitted()) {
        double all = study.leftOut();
        for (const Trip& trip : study.basis->trips)
            all += trip.travellers();
        lacking = Tr::tr("%1 of the table left out, as a zone is not on the map")
                      .arg(formatPercent(study.leftOut() / all));
    } else if (leftOut > 0) {
        lacking = Tr::tr("%n more left out, as a zone is not on the map", nullptr, leftOut);
    }
    const QString source = sourceText(study.demand, amount.isEmpty() ? trips : amount);
    return joined(
        {study.demand.listed && study.isSynthetic() ? Tr::tr("%1 (synthetic demand)").arg(source) : source,
         study.demand.weighted && !study.isFitted() ? Tr::tr("their number is assumed") : QString(),
         isPoorFit(study)    ? Tr::tr("fitted to %n count(s), but too poorly to be quoted", nullptr,
                                      study.check->sites.size())
         : study.isFitted()  ? Tr::tr("fitted to %n count(s)", nullptr, study.check->sites.size())
         : study.wasFitted() ? Tr::tr("fitted to counts")
                             : QString(),
         lacking});
}

QString demandCaveat(const DemandStudy& study)
{
    return study.isSynthetic() ? Tr::tr("Synthetic demand") : QString();
}

Facts demandFacts(const DemandStudy& study)
{
    Facts facts{{Tr::tr("Trips on the map"), formatCount(study.travellers())}};
    if (study.demand.zones)
        facts.emplace_back(Tr::tr("Trips left out"), formatNumber(std::round(study.leftOut())));
    if (const std::vector<bool>& placed = study.basis->placed; !placed.empty())
        facts.emplace_back(study.demand.zones ? Tr::tr("Zones with a road") : Tr::tr("Places with a road"),
                           Tr::tr("%1 of %2")
                               .arg(formatCount(std::count(placed.begin(), placed.end(), true)),
                                    formatCount(placed.size())));
    if (const auto& places = study.demand.weighted) {
        for (const auto& [choice, weights] :
             {std::pair(Choice::origins, &places->origins), {Choice::destinations, &places->destinations}})
            facts.emplace_back(Tr::tr("Sum of %1").arg(places->file.valueOf(choice)),
                               formatNumber(std::round(std::reduce(weights->begin(), weights->end()))));
    }
    const std::vector<Gate>& gates = study.basis->gates;
    if (gates.empty())
        return facts;
    std::array<double, 3> byGates{};
    for (const Trip& trip : *study.trips)
        byGates[std::size_t{study.basis->isGate(trip.source)} +
                std::size_t{study.basis->isGate(trip.target)}] += trip.count;
    const auto share = [&](std::size_t ends) {
        return wholePercent(byGates[ends] / static_cast<double>(study.travellers()));
    };
    facts.insert(facts.end(), {{Tr::tr("Within the map"), share(0)},
                               {Tr::tr("Entering or leaving"), share(1)},
                               {Tr::tr("Passing through"), share(2)},
                               {Tr::tr("Gates"), formatCount(gates.size())}});
    return facts;
}

QString readingText(const Demand& demand)
{
    const std::vector<DemandFile> files = demand.files();
    if (files.empty() || demand.weighted)
        return files.empty() ? demand.fileName : files.front().name();
    const DemandFile& table = files.front();
    const QString from = table.valueOf(Choice::from);
    const QString count = table.valueOf(Choice::count);
    return joined(
        {table.name(), table.valueOf(Choice::sheet),
         from.isEmpty() ? QString() : Tr::tr("from \"%1\" to \"%2\"").arg(from, table.valueOf(Choice::to)),
         count.isEmpty() ? QString() : Tr::tr("trips in \"%1\"").arg(count),
         demand.zones
             ? Tr::tr("zones by \"%1\" of %2").arg(files.back().valueOf(Choice::id), files.back().name())
             : QString()});
}

QStringList leftOutNotes(const DemandStudy& study)
{
    QStringList notes;
    if (const QString note = study.demand.weighted ? placesLeftOutNote(study) : QString(); !note.isEmpty())
        notes << note;
    const std::vector<ZoneTotals> totals = zoneTotals(study);
    for (const ZoneTotals::State state : {ZoneTotals::State::noShape, ZoneTotals::State::noRoad}) {
        QStringList names;
        for (const std::size_t zone : zonesLeftOut(totals)) {
            if (totals[zone].state == state)
                names << toQString(study.demand.zones->zones[zone].id);
        }
        double held = 0;
        for (const OdRow& flow : study.basis->leftOut)
            held += totals[flow.from].state == state || totals[flow.to].state == state
                        ? flow.trip.travellers()
                        : 0;
        if (!names.isEmpty())
            notes
                << (state == ZoneTotals::State::noShape
                        ? Tr::tr(
                              "%n (zone has|zones have) no shape (%1). Trips to or from there, left out: %2",
                              nullptr, names.size())
                        : Tr::tr("%n (zone has|zones have) no road on this map (%1). Trips to or from there, "
                                 "left out: %2",
                                 nullptr, names.size()))
                       .arg(names.mid(0, 3).join(", ") + (names.size() > 3 ? ", …" : ""),
                            formatNumber(std::round(held)));
    }
    if (study.demand.zones && notes.size() > 1)
        notes << Tr::tr("A trip between two such zones is in both figures, so in all there are %1")
                     .arg(formatNumber(std::round(study.leftOut())));
    if (study.isFitted() && study.check->unrouted > 0)
        notes << Tr::tr("%n trip(s) of the table had no route, and (is|are) left out of the fitted trips",
                        nullptr, study.check->unrouted);
    else if (const std::uint64_t stranded = study.stranded(); stranded > 0)
        notes << Tr::tr("%n (trip begins or ends|trips begin or end) on roads that are cut off from the rest "
                        "of the map, and may have no route",
                        nullptr, stranded);
    return notes;
}

QString zoneStateText(ZoneTotals::State state)
{
    return state == ZoneTotals::State::noShape ? Tr::tr("no shape") : Tr::tr("no road");
}

QStringList demandAssumptions(const DemandStudy& study)
{
    const Demand& demand = study.demand;
    QStringList points{demand.listed ? Tr::tr("Demand: %1, the same before and after.").arg(demandText(study))
                                     : Tr::tr("Demand: %1, with the seed %2, the same before and after.")
                                           .arg(demandText(study))
                                           .arg(demand.seed)};
    if (!demand.listed)
        points << Tr::tr("Another seed gives other trips. Large totals then change little, but a figure of a "
                         "few dozen trips may halve or double.");
    for (const QString& note : leftOutNotes(study))
        points << note + '.';
    if (study.isFitted()) {
        const auto stages = agreementsOf(study);
        points << Tr::tr("Against the counts (%1): %2 after the fit; %3 at sites left out of it, which is "
                         "the better guide to roads with no count.")
                      .arg(countsText(*demand.counts), agreementText(stages[1].second),
                           agreementText(stages[2].second));
        std::array<QStringList, 2> mended;
        for (const CountSite& site : demand.counts->sites) {
            if (site.leftOut || site.movedTo)
                mended[site.leftOut] << toQString(site.id);
        }
        points << Tr::tr("Of %1 counts, %2 were used. The fit multiplied the trips by %3 in all.")
                      .arg(formatCount(demand.counts->sites.size()), formatCount(study.check->sites.size()),
                           formatNumber(std::round(study.check->scale * 100) / 100));
        if (!mended[0].isEmpty())
            points << Tr::tr("Counts that were moved to another road by hand: %1.").arg(mended[0].join(", "));
        if (!mended[1].isEmpty())
            points << Tr::tr("Counts that were left out by hand: %1.").arg(mended[1].join(", "));
        for (const QString& note : checkNotes(study))
            points << note + '.';
    } else if (study.wasFitted()) {
        points << Tr::tr("The trips were fitted to counts before they were saved. Their file does not say "
                         "how well they agree; a report from the calibrated project does.");
    } else if (demand.estimated || demand.weighted || (demand.listed && study.isSynthetic())) {
        points << Tr::tr("The trips are an estimate, and were not fitted to counts. The traffic on any one "
                         "road may be half or twice what is shown.");
    } else if (!demand.isFromTable()) {
        points << Tr::tr(
            "Random trips show the structure of the network, and are no measure of its real traffic.");
    }
    return points;
}

QString demandTrustText(const DemandStudy& study)
{
    const QString trips = Tr::tr("The traffic is %1.").arg(demandText(study));
    if (!study.check || study.check->sites.empty())
        return trips + ' ' +
               (study.wasFitted() ? Tr::tr("How well it agrees with those counts is not recorded here.")
                                  : Tr::tr("It has not been checked against any traffic counts."));
    const Agreement agreement = agreementsOf(study).back().second;
    const QString check =
        study.isFitted() && !study.cameFitted()
            ? Tr::tr("At counts that were held out of the fit, it is a good match at %1 of sites (R² %2).")
            : Tr::tr("Against %n count(s), it is a good match at %1 of sites (R² %2).", nullptr,
                     study.check->sites.size());
    return QStringList{trips, check.arg(wholePercent(agreement.goodShare), formatR2(agreement)),
                       Tr::tr("A good match is a GEH under 5, such as 1,150 vehicles for a count of 1,000; a "
                              "formal model is asked for that at 85% of sites."),
                       study.cameFitted()
                           ? Tr::tr("The trips had been fitted before, so this check may flatter them.")
                           : QString()}
        .join(' ')
        .trimmed();
}

} // namespace wayfront
