#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"

#include <QStringList>

// Numbers and things as people read them, in the user's locale.

namespace wayfront {

/// Names and values, for a panel or a summary.
using Facts = std::vector<std::pair<QString, QString>>;

/// The parts that are not empty, with dots between.
QString joined(QStringList parts);

/// Grouped in thousands, and with no more decimals than are telling.
QString formatNumber(double value);

template <std::integral Count>
QString formatCount(Count count)
{
    return formatNumber(static_cast<double>(count));
}

QString formatPercent(double share);
QString formatDuration(double seconds);
QString formatDistance(double metres);
QString formatClock(double secondsAfterMidnight);

/// An amount of an attribute, with its unit where the network has one.
QString formatAmount(const Network& network, std::string_view attribute, double value);

/// An attribute within a sentence. Those that the program adds are translated, and a file's own are not.
QString attributeWord(const Network& network, std::string_view attribute);

/// As in "5,000 junctions · 7,000 roads".
QString formatSize(const Network& network);
QString formatTrips(std::size_t count);
QString formatIterations(std::size_t count);

/// An error's text, which is worded to follow "wayfront: ", as a sentence of its own.
QString asSentence(QString message);
/// Messages, which have no full stops of their own, as one text.
QString asSentences(const QStringList& messages, const QString& between = QStringLiteral(" "));

QString roadClassTitle(RoadClass roadClass);
/// A road's name, or else its class or its ends.
QString roadTitle(const Network& network, RoadId road);
/// The same, but with the ends in the order of travel.
QString arcTitle(const Network& network, const Arc& arc);
/// Sorted, each once.
QStringList roadNamesOf(const Network& network);
/// One line of facts about a road.
QString roadFacts(const Network& network, RoadId road);

} // namespace wayfront
