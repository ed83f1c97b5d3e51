#include "count_text.h"

#include "ui/text/place_names.h"

#include <QLocale>

namespace wayfront {
namespace {

constexpr std::size_t fewSites = 20;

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

/// Those whose flow is so far from their count that the match is likelier at fault than the trips.
QStringList doubtfulSites(const DemandStudy& study)
{
    const CountCheck& check = *study.check;
    QStringList ids;
    for (std::size_t row = 0; row < check.sites.size(); ++row) {
        const auto [least, most] = std::minmax(study.modelled()[row], check.observations[row].count);
        if (most > 10 * least && geh(least, most) > 2 * goodGeh)
            ids << toQString(study.demand.counts->sites[check.sites[row]].id);
    }
    ids.removeDuplicates();
    return ids;
}

QString firstFew(const QStringList& items, const QString& between)
{
    constexpr qsizetype most = 4;
    return items.size() > most
               ? Tr::tr("%1 and %n more", "sites", items.size() - most).arg(items.mid(0, most).join(between))
               : items.join(between);
}

/// Empty unless the trips are of a named period that may not be the morning, which counts are read for.
QString otherPeriodOf(const DemandStudy& study)
{
    const std::vector<DemandFile> files = study.demand.files();
    const QString period = files.empty() ? QString() : files.front().valueOf(Choice::period);
    const bool morning =
        period.startsWith("am", Qt::CaseInsensitive) || period.startsWith("morning", Qt::CaseInsensitive);
    return morning || !study.demand.counts->file.askedFor(Choice::hour).isEmpty() ? QString() : period;
}

} // namespace

QString formatR2(const Agreement& agreement)
{
    return agreement.r2 ? QLocale().toString(*agreement.r2, 'f', 2) : QStringLiteral("–");
}

QString wholePercent(double share)
{
    return formatPercent(std::round(share * 100) / 100);
}

bool isPoorFit(const DemandStudy& study)
{
    constexpr double leastUsefulR2 = 0.3;
    if (!study.isFitted())
        return false;
    const Agreement heldOut = agreementOf(study.check->heldOut, study.check->observations);
    return heldOut.inverse ||
           (study.check->sites.size() >= fewSites && heldOut.r2.value_or(0) < leastUsefulR2);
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
    if (study.cameFitted())
        notes << Tr::tr("These trips had been fitted before. If that was to these counts, no figure here is "
                        "held out, and all of them flatter");
    if (const QString period = otherPeriodOf(study); !period.isEmpty())
        notes << Tr::tr(
                     "The trips are those of the period %1; check that the counts (%2) are of the same time")
                     .arg(period, countsText(*study.demand.counts));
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
    if (isPoorFit(study))
        notes << Tr::tr("The fit does not foretell the counts that it was not given, so do not quote it for "
                        "roads with no count");
    if (const auto estimated = std::ranges::count_if(
            check.sites, [&study](std::size_t site) { return study.demand.counts->sites[site].estimated; });
        estimated > 0)
        notes << Tr::tr("Their file marks %n of the counts as estimated", nullptr, estimated);
    const auto inPandemic = [&study](std::size_t site) {
        const int year = study.demand.counts->sites[site].year;
        return year == 2020 || year == 2021;
    };
    if (const auto unusual = std::ranges::count_if(check.sites, inPandemic); unusual > 0)
        notes << Tr::tr("%n of the counts (is|are) from 2020 or 2021, when the pandemic kept traffic low",
                        nullptr, unusual);
    if (const QStringList sites = sitesAtOdds(study); !sites.isEmpty())
        notes << Tr::tr("Counts on one piece of road disagree: %1").arg(firstFew(sites, "; "));
    if (const QStringList sites = doubtfulSites(study); !sites.isEmpty())
        notes << Tr::tr("Flow and count differ tenfold, so these may be on the wrong road: %1")
                     .arg(firstFew(sites, ", "));
    return notes;
}

} // namespace wayfront
