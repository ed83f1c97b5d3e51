#pragma once

#include "ui/steps/step_algorithms.h"
#include "ui/steps/trace.h"
#include "ui/text/json_cost.h"

#include <QJsonArray>

namespace wayfront {

// The parts that the traces share.

using OpenPointer = std::shared_ptr<const OpenNetwork>;

inline constexpr std::size_t mostEvents = 2'000'000;

/// Throws Failure past `mostEvents`.
void checkEventCount(std::size_t count);
/// Throws Failure, which names the tool that has no such limit.
void checkVertexCount(const Network& network, std::size_t most);

QString labelOf(const Network& network, VertexId vertex);
/// With commas between, and cut short if they are many.
QString listOf(const QStringList& items);
QString listOf(const Network& network, std::span<const VertexId> vertices);
/// With rows and columns named for the vertices.
MatrixPicture vertexMatrix(const std::shared_ptr<const Network>& network, const Theme& theme);

/// Marks vertices as a legend's entry looks, and lists the entry even if there are none, so that the legend
/// holds still.
void markAlways(Scene& scene, const Canvas& canvas, std::vector<VertexId> vertices, const LegendEntry& style,
                double leastDiameter = 6);

/// An edge that stands for the way through `middle`.
struct DrawnShortcut {
    VertexId from;
    VertexId to;
    VertexId middle;
    QString cost;
    QRgb colour = 0;
    bool bold = false;
};

void drawShortcuts(Scene& scene, const Canvas& canvas, std::span<const DrawnShortcut> shortcuts);

/// For results: the labels exactly as the file has them.
QJsonArray labelsJson(const Network& network, std::span<const VertexId> vertices);

/// Offers the vertices that are `right`, and some of the `others`, in vertex order.
Question vertexQuestion(const Network& network, const QString& prompt, std::span<const VertexId> right,
                        std::span<const VertexId> others);
/// The same among all vertices.
Question vertexQuestion(const Network& network, const QString& prompt, std::span<const VertexId> right);
/// Offers the right amount among likely mistakes, in rising order. Those that repeat are left out.
Question amountQuestion(const QString& prompt, Cost right, std::vector<Cost> mistakes,
                        const std::function<QString(Cost)>& format);
Question optionQuestion(const QString& prompt, const QStringList& options, qsizetype right);

} // namespace wayfront
