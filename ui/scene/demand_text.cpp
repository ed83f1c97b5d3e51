#include "demand_text.h"

#include "ui/text/place_names.h"

#include <QLocale>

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

QString formatR2(const Agreement& agreement)
{
    return agreement.r2 ? QLocale().toString(*agreement.r2, 'f', 2) : QStringLiteral("–");
}

QString wholePercent(double share)
{
    return formatPercent(std::round(share * 100) / 100);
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

/// No fit can match both of such a pair.
QStringList sitesAtOdds(const DemandStudy& study)
{
    const CountCheck& check = *study.check;
    const auto idOf = [&](std::size_t row) {
        return toQString(study.demand.counts->sites[check.sites[row]].id);
    };
    std::map<std::vector<ArcId>, std::size_t> firstRows;
    QStringList pairs;
    for (std::size_t row = 0; row < check.sites.size(); ++row) {
        std::vector<ArcId> arcs = check.observations[row].arcs;
        std::ranges::sort(arcs);
        const std::size_t first = firstRows.try_emplace(arcs, row).first->second;
        if (geh(check.observations[first].count, check.observations[row].count) > 2 * goodGeh)
            pairs << Tr::tr("%1 and %2").arg(idOf(first), idOf(row));
    }
    pairs.removeDuplicates();
    return pairs;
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
         study.isFitted()    ? Tr::tr("fitted to %n count(s)", nullptr, study.check->sites.size())
         : study.wasFitted() ? Tr::tr("fitted to counts")
                             : QString(),
         lacking});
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
    if (const std::uint64_t stranded = study.stranded(); stranded > 0)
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
        const std::vector<CountSite>& sites = demand.counts->sites;
        points << Tr::tr("Of %1 counts, %2 were used. Moved by hand: %3. Left out by hand: %4.")
                      .arg(formatCount(sites.size()), formatCount(study.check->sites.size()),
                           formatCount(std::ranges::count_if(
                               sites, [](const CountSite& site) { return site.movedTo.has_value(); })),
                           formatCount(std::ranges::count(sites, true, &CountSite::leftOut)));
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

QString countsText(const Counts& counts)
{
    std::vector<int> years;
    for (const CountSite& site : counts.sites) {
        if (site.year > 0)
            years.push_back(site.year);
    }
    const auto [first, last] = std::ranges::minmax(years.empty() ? std::vector{0} : years);
    const QString hour = counts.file.valueOf(Choice::hour);
    const bool hours =
        counts.file.decided.contains(Choice::hour) && !counts.file.decided.at(Choice::hour).offered.isEmpty();
    QString period = Tr::tr("an hour's traffic");
    if (counts.daily)
        period = Tr::tr("%1 of a day's traffic").arg(formatPercent(counts.peakShare));
    else if (hours)
        period = hour.isEmpty() ? Tr::tr("from 08:00, or else the busiest hour")
                                : Tr::tr("the hour from %1").arg(formatClock(hour.toInt() * 3600));
    const QString column = counts.file.valueOf(Choice::count);
    return joined(
        {column.isEmpty() ? counts.file.name() : Tr::tr("\"%1\" of %2").arg(column, counts.file.name()),
         first == 0      ? QString()
         : first == last ? QString::number(first)
                         : QStringLiteral("%1–%2").arg(first).arg(last),
         period});
}

QString siteTitle(const Network& network, const CountSite& site, const SiteMatch& match)
{
    const QString road = match.ways.empty() || network.roads[match.ways.front().road].name == 0
                             ? toQString(site.road)
                             : roadTitle(network, match.ways.front().road);
    const QString title = road.isEmpty() ? toQString(site.id) : joined({toQString(site.id), road});
    return site.bearing && !match.ways.empty() ? title + ", " + headingText(network, match.ways.front())
                                               : title;
}

QString matchText(const Network& network, const SiteMatch& match)
{
    if (match.ways.empty())
        return std::array{
            Tr::tr("you left it out"),
            Tr::tr("no road nearby"),
            Tr::tr("its road is not on the map"),
            Tr::tr("its road is closed to this traveller"),
            Tr::tr("no road in its direction"),
            Tr::tr("it counts another kind of traveller")}[static_cast<std::size_t>(match.unmatched) - 1];
    const QString road = roadTitle(network, match.ways.front().road);
    if (match.ways.size() == 1)
        return Tr::tr("%1, only %2").arg(road, headingText(network, match.ways.front()));
    return (match.ways.front().road == match.ways.back().road ? Tr::tr("%1, both directions")
                                                              : Tr::tr("%1, both carriageways"))
        .arg(road);
}

QString siteText(const Network& network, const DemandStudy& study, std::size_t site)
{
    const Counts& counts = *study.demand.counts;
    const CountSite& own = counts.sites[site];
    const std::optional<std::size_t> row = study.check->rowOf(site);
    const QString name = joined(
        {toQString(own.id), toQString(own.road), own.year > 0 ? QString::number(own.year) : QString()});
    const QString match = matchText(network, study.check->matches[site]);
    const auto whole = [](double amount) { return formatNumber(std::round(amount)); };
    QStringList figures{
        counts.daily
            ? Tr::tr("Counted %1 a day, so %2 an hour").arg(whole(own.count), whole(counts.perHour(own)))
            : Tr::tr("Counted %1 an hour").arg(whole(own.count))};
    if (row)
        figures << Tr::tr("model %1").arg(whole(study.modelled()[*row]));
    if (row && study.demand.calibrated)
        figures << Tr::tr("held out %1").arg(whole(study.check->heldOut[*row]));
    return (row ? Tr::tr("Site %1: %2") : Tr::tr("Site %1 is not used: %2")).arg(name, match) + '\n' +
           joined(figures);
}

Facts agreementFacts(const Agreement& agreement)
{
    return {{Tr::tr("R²"), formatR2(agreement)},
            {Tr::tr("GEH under 5"), wholePercent(agreement.goodShare)},
            {Tr::tr("Model ÷ count"), QLocale().toString(agreement.ratio, 'f', 2)}};
}

QString agreementText(const Agreement& agreement)
{
    return Tr::tr("R² %1, GEH under 5 at %2").arg(formatR2(agreement), wholePercent(agreement.goodShare));
}

std::vector<std::pair<QString, Agreement>> agreementsOf(const DemandStudy& study)
{
    const CountCheck& check = *study.check;
    const auto of = [&check](const std::vector<double>& flows) {
        return agreementOf(flows, check.observations);
    };
    if (!study.demand.calibrated)
        return {{Tr::tr("Not fitted"), of(check.before)}};
    return {{Tr::tr("Before"), of(check.before)},
            {Tr::tr("Fitted"), of(check.after)},
            {Tr::tr("Held out"), of(check.heldOut)}};
}

QStringList checkNotes(const DemandStudy& study)
{
    const CountCheck& check = *study.check;
    if (check.sites.empty() && check.matches.front().unmatched == Unmatched::otherTraffic)
        return {Tr::tr("These counts were read for another kind of traveller, so they are not used. If the "
                       "file counts this one too, open it again")};
    if (check.sites.empty())
        return {Tr::tr("No count lies on a road of this map")};
    QStringList notes;
    constexpr std::size_t fewSites = 20;
    if (check.sites.size() < fewSites)
        notes << Tr::tr("With only %n count(s), R² and the held-out figures say little", nullptr,
                        check.sites.size());
    const Agreement before = agreementOf(check.before, check.observations);
    if (before.inverse)
        notes << Tr::tr("Before any fit, the flows are lowest where the counts are highest, so their R² "
                        "shows no agreement");
    const double ratio = before.ratio;
    if (ratio < 0.25 || ratio > 4)
        notes << Tr::tr("Before any fit, the trips come to %1 of the counts. Check that both are of one "
                        "hour, and not of a day")
                     .arg(wholePercent(ratio));
    constexpr double leastUsefulR2 = 0.3;
    if (study.demand.calibrated) {
        const Agreement heldOut = agreementOf(check.heldOut, check.observations);
        if (heldOut.inverse || (check.sites.size() >= fewSites && heldOut.r2.value_or(0) < leastUsefulR2))
            notes << Tr::tr("The fit does not foretell the counts that it was not given, so do not quote it "
                            "for roads with no count");
    }
    const auto inPandemic = [&study](std::size_t site) {
        const int year = study.demand.counts->sites[site].year;
        return year == 2020 || year == 2021;
    };
    if (const auto unusual = std::ranges::count_if(check.sites, inPandemic); unusual > 0)
        notes << Tr::tr("%n of the counts (is|are) from 2020 or 2021, when the pandemic kept traffic low",
                        nullptr, unusual);
    if (const QStringList sites = sitesAtOdds(study); !sites.isEmpty())
        notes << Tr::tr("Counts on one piece of road disagree, so move or leave out one of each: %1")
                     .arg(sites.mid(0, 3).join("; ") + (sites.size() > 3 ? "; …" : ""));
    if (const auto empty = std::ranges::count(study.modelled(), 0.0); empty > 0)
        notes << Tr::tr("No trip passes %n of the counts", nullptr, empty);
    return notes;
}

} // namespace wayfront
