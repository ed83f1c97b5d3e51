#pragma once

#include "core/textbook/parents.h"
#include "ui/steps/recording.h"
#include "ui/steps/step_picture.h"

namespace wayfront {

/// What the traces of the core's textbook algorithms share: the graph in vertex order, its costs, and the
/// words, tables and JSON for its parts.
class TextbookTrace : public Trace {
protected:
    using Event = textbook::Event;
    using Kind = Event::Kind;
    using Role = StepPicture::Role;
    enum class Costs {
        /// Every arc counts 1.
        none,
        nonNegative,
        any,
        /// Any, and directions are ignored.
        ofEdges,
        capacities
    };

    TextbookTrace(OpenPointer open, const StepSettings& settings, Costs costs);

    const Network& network() const { return *open_->network; }
    const Graph& graph() const { return graph_; }
    const Metric& metric() const { return metric_; }
    const ArcCosts& costs() const { return metric_.costs; }
    VertexId source() const { return source_; }
    /// `noVertex` if there is none.
    VertexId target() const { return target_; }

    /// On a map, that is by street.
    QString name(VertexId vertex) const;
    /// As in "A → B".
    QString arcName(ArcId arc) const;
    /// As in "A – B".
    QString edgeName(ArcId arc) const;
    /// As in "A → B → C", or on a map by its chief streets.
    QString walkName(std::span<const ArcId> arcs) const;
    QString amount(Cost ticks) const;
    /// As in "2 + 3 = 5".
    QString sum(Cost first, Cost second) const;
    QString parentName(const textbook::Parents& parents, VertexId vertex) const;

    /// A row for each vertex, which so far has only its name.
    StepData vertexTable(const QString& heading, VertexId current) const;
    static ResultColumn vertexColumn(const QString& heading, const std::function<QString(VertexId)>& text);
    Question askAmount(const QString& prompt, Cost right, std::vector<Cost> mistakes) const;
    /// Asks what an offer along an arc leaves of the value that is called `symbol`.
    Question askAboutOffer(const Event& event, const QString& symbol) const;

    /// The vertices of a walk from `start`.
    std::vector<VertexId> verticesAlong(VertexId start, std::span<const ArcId> arcs) const;
    static std::vector<ArcId> arcsInto(const textbook::Parents& parents, std::span<const VertexId> vertices);

    /// By label. Vertices whose value is null are left out.
    QJsonObject jsonByVertex(const std::function<QJsonValue(VertexId)>& value) const;
    QJsonValue parentJson(const textbook::Parents& parents, VertexId vertex) const;
    QJsonArray pairsJson(std::span<const ArcId> arcs) const;
    /// Its vertices, each once. Null if there is none.
    QJsonValue cycleJson(std::span<const ArcId> cycle) const;
    /// The keys `cost` and `path`, for vertices that are empty if there is no route.
    QJsonObject routeJson(Cost cost, std::span<const VertexId> vertices) const;

private:
    OpenPointer open_;
    Graph graph_;
    Metric metric_;
    VertexId source_;
    VertexId target_;
};

/// The `record` of a StepAlgorithm, for a trace that is made from just those three arguments.
template <class Made>
std::shared_ptr<const Trace> recordAs(const OpenPointer& open, const StepSettings& settings, const Task& task)
{
    return std::make_shared<Made>(open, settings, task);
}

} // namespace wayfront
