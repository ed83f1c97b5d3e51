#include "format.h"

#include "maps/messages.h"
#include "maps/text/time_of_day.h"

namespace wayfront {
namespace {

/// The lesser roads are not told apart, but a slip road or a footway is.
QString unnamedRoadTitle(RoadClass roadClass)
{
    const std::array titles{Tr::tr("Unnamed motorway"),  Tr::tr("Unnamed motorway link"),
                            Tr::tr("Unnamed trunk"),     Tr::tr("Unnamed trunk link"),
                            Tr::tr("Unnamed primary"),   Tr::tr("Unnamed primary link"),
                            Tr::tr("Unnamed secondary"), Tr::tr("Unnamed secondary link"),
                            Tr::tr("Unnamed tertiary"),  Tr::tr("Unnamed tertiary link"),
                            Tr::tr("Unnamed road")};
    const std::array others{Tr::tr("Unnamed busway"),
                            Tr::tr("Unnamed track"),
                            Tr::tr("Unnamed cycleway"),
                            Tr::tr("Unnamed path"),
                            Tr::tr("Unnamed pedestrian street"),
                            Tr::tr("Unnamed footway"),
                            Tr::tr("Unnamed steps"),
                            Tr::tr("Unnamed ferry")};
    if (!isForCars(roadClass) && roadClass != RoadClass::none)
        return others[static_cast<std::size_t>(roadClass) - static_cast<std::size_t>(RoadClass::busway)];
    return titles[static_cast<std::size_t>(std::min(roadClass, RoadClass::unclassified))];
}

} // namespace

QString joined(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString formatNumber(double value)
{
    const double size = std::abs(value);
    if (size >= 1e5 && size < 1e18)
        return readersLocale().toString(value, 'f', 0);
    return readersLocale().toString(value, 'g', size >= 100 ? 6 : 4);
}

QString formatPercent(double share)
{
    // Rounding must not turn "nearly all" into 100%, nor "a few" into none.
    if (share > 0 && share < 0.0005)
        return Tr::tr("<%1%").arg(formatNumber(0.1));
    if (share > 0.9995 && share < 1)
        return Tr::tr(">%1%").arg(formatNumber(99.9));
    const double percent = share * 100;
    return Tr::tr("%1%").arg(formatNumber(std::round(percent * 10) / 10));
}

QString formatDuration(double seconds)
{
    if (seconds < 0.9995)
        return Tr::tr("%1 ms").arg(readersLocale().toString(seconds * 1000, 'g', 3));
    if (seconds < 59.95)
        return Tr::tr("%1 s").arg(formatNumber(std::round(seconds * 10) / 10));
    if (const qint64 whole = std::llround(seconds); whole < 3600)
        return whole % 60 == 0 ? Tr::tr("%1 min").arg(whole / 60)
                               : Tr::tr("%1 min %2 s").arg(whole / 60).arg(whole % 60);
    const qint64 minutes = std::llround(seconds / 60);
    return Tr::tr("%1 h %2 min").arg(formatCount(minutes / 60)).arg(minutes % 60);
}

QString formatDistance(double metres)
{
    if (metres < 999.5)
        return Tr::tr("%1 m").arg(
            formatNumber(metres < 10 ? std::round(metres * 10) / 10 : std::round(metres)));
    return Tr::tr("%1 km").arg(
        formatNumber(metres < 1e5 ? std::round(metres / 10) / 100 : std::round(metres / 1000)));
}

QString formatClock(double secondsAfterMidnight)
{
    return toQString(formatTimeOfDay(secondsAfterMidnight));
}

QString formatAmount(const Network& network, std::string_view attribute, double value)
{
    if (network.geographic && attribute == timeAttribute)
        return formatDuration(value);
    return network.geographic && attribute == lengthAttribute ? formatDistance(value) : formatNumber(value);
}

QString attributeWord(const Network& network, std::string_view attribute)
{
    if (network.geographic && attribute == timeAttribute)
        return Tr::tr("time");
    if (network.geographic && attribute == lengthAttribute)
        return Tr::tr("length");
    return attribute == hopsAttribute ? Tr::tr("hops") : toQString(attribute);
}

QString formatSize(const Network& network)
{
    if (network.geographic)
        return joined({Tr::tr("%n junction(s)", nullptr, network.verticesInUse()),
                       Tr::tr("%n road(s)", nullptr, network.roads.size())});
    return joined({Tr::tr("%n (vertex|vertices)", nullptr, network.vertexCount()),
                   Tr::tr("%n edge(s)", nullptr, network.roads.size())});
}

QString formatTrips(std::size_t count)
{
    return Tr::tr("%n trip(s)", nullptr, count);
}

QString formatIterations(std::size_t count)
{
    return Tr::tr("%n iteration(s)", nullptr, count);
}

QString asSentence(QString message)
{
    // A file's name keeps its case.
    const QString firstWord = message.section(' ', 0, 0);
    if (!firstWord.isEmpty() &&
        std::ranges::all_of(firstWord, [](QChar letter) { return letter.isLetter(); }))
        message[0] = message[0].toUpper();
    return asSentences({message});
}

QString asSentences(const QStringList& messages, const QString& between)
{
    QStringList sentences;
    for (const QString& message : messages)
        //: Ends a message as a sentence.
        sentences << (message.endsWith('?') ? message : Tr::tr("%1.").arg(message));
    return sentences.join(between);
}

QString roadClassTitle(RoadClass roadClass)
{
    const std::array titles{
        Tr::tr("motorway"),      Tr::tr("motorway link"), Tr::tr("trunk"),        Tr::tr("trunk link"),
        Tr::tr("primary"),       Tr::tr("primary link"),  Tr::tr("secondary"),    Tr::tr("secondary link"),
        Tr::tr("tertiary"),      Tr::tr("tertiary link"), Tr::tr("unclassified"), Tr::tr("residential"),
        Tr::tr("living street"), Tr::tr("road"),          Tr::tr("service"),      Tr::tr("busway"),
        Tr::tr("track"),         Tr::tr("cycleway"),      Tr::tr("path"),         Tr::tr("pedestrian street"),
        Tr::tr("footway"),       Tr::tr("steps"),         Tr::tr("ferry"),        QString()};
    static_assert(std::tuple_size_v<decltype(titles)> == roadClassNames.size());
    return titles[static_cast<std::size_t>(roadClass)];
}

QString roadTitle(const Network& network, RoadId road)
{
    const Road& facts = network.roads[road];
    if (facts.name != 0)
        return toQString(network.nameOf(road));
    if (network.geographic && network.isModel)
        return Tr::tr("Link %1").arg(toQString(network.roadLabels[road]));
    if (network.geographic)
        return unnamedRoadTitle(facts.roadClass);
    return toQString(network.labels[facts.from]) + (facts.oneWay ? " → " : " – ") +
           toQString(network.labels[facts.to]);
}

QString arcTitle(const Network& network, const Arc& arc)
{
    if (network.geographic || !network.nameOf(arc.road).empty())
        return roadTitle(network, arc.road);
    return toQString(network.labels[arc.tail]) + " → " + toQString(network.labels[arc.head]);
}

QStringList roadNamesOf(const Network& network)
{
    QStringList names;
    for (const std::string& name : std::span(network.names).subspan(1))
        names << toQString(name);
    names.sort(Qt::CaseInsensitive);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
}

QString roadFacts(const Network& network, RoadId road)
{
    QStringList facts;
    if (network.geographic) {
        const double metres = network.findAttribute(lengthAttribute)->forward[road];
        const double seconds = network.findAttribute(timeAttribute)->forward[road];
        facts << roadClassTitle(network.roads[road].roadClass) << formatDistance(metres);
        if (seconds > 0)
            facts << (network.traveller.shareOfLimit == 1 || network.roads[road].roadClass == RoadClass::ferry
                          ? Tr::tr("%1 km/h")
                          : Tr::tr("driven at %1 km/h"))
                         .arg(std::lround(metres / seconds * 3.6));
        if (network.roads[road].oneWay)
            facts << Tr::tr("one-way");
        return joined(facts);
    }
    for (const Attribute& attribute : network.attributes) {
        if (attribute.defect.empty() && facts.size() < 4)
            facts << toQString(attribute.name) + ' ' + formatNumber(attribute.forward[road]);
    }
    return joined(facts);
}

} // namespace wayfront
