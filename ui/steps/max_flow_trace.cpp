#include "core/congestion/link_times.h"
#include "core/textbook/max_flow.h"
#include "maps/geo/earth.h"
#include "ui/steps/textbook_trace.h"
#include "ui/text/format.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

class MaxFlowTrace : public TextbookTrace {
public:
    MaxFlowTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : TextbookTrace(open, settings, Costs::capacities), residual_(settings.residual),
          metres_(radiusFor(settings)), ends_{near(source()), near(target())},
          run_([this](auto& state,
                      const auto& tell) { findMaxFlow(graph(), costs(), ends_[0], ends_[1], state, tell); },
               task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("every flow ← 0"),
                Tr::tr("while the residual graph has a path s to t"),
                ' ' + Tr::tr("take one with the fewest arcs"),
                ' ' + Tr::tr("add its least room to the flow along it"),
                Tr::tr("S ← all that s can still reach"),
                Tr::tr("the arcs that leave S are a minimum cut")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        const textbook::MaxFlow& last = run_.last();
        if (event.kind == Kind::start && metres_ > 0)
            return {0, Tr::tr("How much can flow from within %1 of one pin to within %1 of the other?")
                           .arg(formatDistance(metres_))};
        if (event.kind == Kind::start)
            return {0, Tr::tr("Nothing flows yet. How much can, from %1 to %2?")
                           .arg(name(source()), name(target()))};
        if (event.kind == Kind::find) {
            const std::vector<textbook::ResidualArc>& path = last.paths[event.part];
            const auto back = std::ranges::find(path, true, &textbook::ResidualArc::back);
            const QString room = (network().geographic ? Tr::tr("The way along %1 has room for %2 more.")
                                                       : Tr::tr("The path %1 has room for %2 more."))
                                     .arg(pathName(path), flowText(event.value));
            return {2, back == path.end()
                           ? room
                           : room + ' ' + Tr::tr("It takes flow back from %1.").arg(arcName(back->arc))};
        }
        if (event.kind == Kind::improve)
            return {3,
                    Tr::tr("The flow grows from %1 to %2.").arg(amount(event.before), flowText(event.value))};
        if (event.kind == Kind::leave)
            return {4, Tr::tr("No path with room is left. The source still reaches %n (vertex|vertices), but "
                              "not the target.",
                              nullptr, std::ranges::count(last.sourceSide, true))};
        if (last.cut.empty())
            return {5, Tr::tr("Nothing can flow, as there is no route from %1 to %2.")
                           .arg(name(source()), name(target()))};
        if (network().geographic)
            return {5, Tr::tr("At most %1 can pass. The bottleneck, a minimum cut, is on %2.")
                           .arg(flowText(event.value), walkName(last.cut))};
        QStringList names;
        for (const ArcId arc : last.cut)
            names << arcName(arc);
        return {5, Tr::tr("The maximum flow is %1, and so is the capacity of the minimum cut: %2.")
                       .arg(flowText(event.value), listOf(names))};
    }

    QJsonObject result() const override
    {
        QJsonObject json{{"value", jsonCost(metric(), run_.last().value)},
                         {"cut", pairsJson(run_.last().cut)}};
        if (network().geographic)
            json["around_m"] = metres_;
        return json;
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::find) {
            const auto before = run_.stateAfter(step - 1);
            std::vector<Cost> mistakes;
            for (const auto [arc, back] : run_.last().paths[event.part])
                mistakes.insert(mistakes.end(),
                                {costs()[arc], back ? before->flow[arc] : costs()[arc] - before->flow[arc]});
            return askAmount(Tr::tr("The next path is %1. How much more can it carry?")
                                 .arg(pathName(run_.last().paths[event.part])),
                             event.value, mistakes);
        }
        if (event.kind != Kind::leave)
            return std::nullopt;
        Question asked = vertexQuestion(
            network(), Tr::tr("No path is left. Find all that the source still reaches, itself included."),
            sourceSideOf(run_.last()));
        asked.wantsAll = true;
        return asked;
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const bool onPath = event.kind == Kind::find || event.kind == Kind::improve;
        const auto path = onPath ? state->paths.back() : std::vector<textbook::ResidualArc>();
        std::vector<ArcId> used;
        std::vector<ArcId> full;
        for (const ArcId arc : graph().arcIds()) {
            if (state->flow[arc] > 0)
                (state->flow[arc] == costs()[arc] ? full : used).push_back(arc);
        }
        StepPicture picture(
            canvas, graph(),
            joined({Tr::tr("Maximum flow"),
                    estimated() ? Tr::tr("capacities estimated from road class and lanes") : QString()}));
        if (network().geographic)
            shadeEnds(picture.scene);
        picture.arcs(used, Role::done, Tr::tr("Carries flow"));
        picture.arcs(full, Role::waiting, Tr::tr("Full"));
        if (event.kind == Kind::end)
            picture.arcs(state->cut, Role::answer, Tr::tr("Minimum cut"));
        else
            picture.arcs(arcsOf(path), Role::current, Tr::tr("The path"));
        picture.vertices(sourceSideOf(*state), Role::doneToo, Tr::tr("The source's side"));
        if (!canvas.drawing().textbookSized)
            markCutFromAfar(picture.scene, state->cut);
        picture.pins(source(), target());
        picture.strip(
            Tr::tr("Paths"), state->paths.size(),
            [&](std::size_t index) { return pathName(state->paths[index]).replace(" → ", "→"); }, true);
        picture.scene.edgeText = [this, state](RoadId road) { return flowOn(road, state->flow); };
        StepView shown{picture.scene, flowTable(state, event)};
        if (residual_ && canvas.drawing().textbookSized)
            shown.companion =
                residualScene(canvas, *state, event.kind == Kind::find ? path : decltype(path)());
        return shown;
    }

private:
    double radiusFor(const StepSettings& settings) const
    {
        if (source() == target())
            throw Failure(Tr::tr("a flow needs a source and a target that differ"));
        if (!network().geographic)
            return 0;
        const double apart = metresBetween(network().positions[source()], network().positions[target()]);
        if (settings.around > 0 && *settings.around >= apart / 2)
            throw Failure(
                Tr::tr("the two places overlap, as their pins are only %1 apart").arg(formatDistance(apart)),
                {Tr::tr("lower --around"), Tr::tr("lower Around each pin")});
        return settings.around.value_or(std::floor(apart / 40) * 10);
    }

    std::vector<VertexId> near(VertexId pin) const
    {
        std::vector vertices{pin};
        for (const VertexId v : IdRange<VertexId>(metres_ > 0 ? graph().vertexCount() : 0)) {
            if (v != pin && metresBetween(network().positions[pin], network().positions[v]) <= metres_)
                vertices.push_back(v);
        }
        return vertices;
    }

    bool estimated() const
    {
        return metric().name == capacityAttribute && !network().findAttribute(capacityAttribute);
    }
    QString flowText(Cost flow) const
    {
        return estimated() ? Tr::tr("%1 vehicles an hour").arg(amount(flow)) : amount(flow);
    }

    static std::vector<ArcId> arcsOf(std::span<const textbook::ResidualArc> path)
    {
        std::vector<ArcId> arcs;
        for (const textbook::ResidualArc move : path)
            arcs.push_back(move.arc);
        return arcs;
    }

    static std::vector<VertexId> sourceSideOf(const textbook::MaxFlow& state)
    {
        std::vector<VertexId> side;
        for (const VertexId v : state.sourceSide.ids()) {
            if (state.sourceSide[v])
                side.push_back(v);
        }
        return side;
    }

    QString pathName(std::span<const textbook::ResidualArc> path) const
    {
        if (network().geographic)
            return walkName(arcsOf(path));
        QStringList names{name(source())};
        for (const auto [arc, back] : path)
            names << name(back ? graph().arc(arc).tail : graph().arc(arc).head);
        return (names.size() > 12 ? names.first(10) << QStringLiteral("…") << names.back() : names)
            .join(" → ");
    }

    /// As in "3/5". A two-way edge also says where its flow goes.
    QString flowOn(RoadId road, const ArcCosts& flow) const
    {
        const ArcId arc =
            std::ranges::max(graph().arcsOf(network(), road), {}, [&](ArcId each) { return flow[each]; });
        const QString text = amount(flow[arc]) + '/' + amount(costs()[arc]);
        return network().roads[road].oneWay || flow[arc] == 0 ? text
                                                              : text + " →" + name(graph().arc(arc).head);
    }

    void shadeEnds(Scene& scene) const
    {
        Polylines rings;
        for (const VertexId pin : {source(), target()}) {
            const Point centre = scene.drawing->vertices[pin];
            std::vector<Point> ring;
            for (int degrees = 0; degrees <= 360; degrees += 4) {
                const double angle = degrees * std::numbers::pi / 180;
                ring.push_back(centre +
                               Point{std::cos(angle), std::sin(angle)} * (metres_ / groundScaleAt(centre)));
            }
            rings.add(ring);
        }
        const QRgb green = scene.theme->green;
        scene.areas.push_back(
            {std::make_shared<LineSet>(std::move(rings)), (green & 0xffffffU) | 0x38000000U});
        scene.legend.push_back(
            {LegendEntry::Swatch::area, Tr::tr("The two places"), mix(scene.theme->paper, green, 0.22)});
    }

    /// The roads of a cut are often too short to be seen, and the source's side is too large for dots.
    void markCutFromAfar(Scene& scene, std::span<const ArcId> cut) const
    {
        scene.legend.back() = {.swatch = LegendEntry::Swatch::sign,
                               .text = Tr::tr("Bottleneck"),
                               .colour = scene.theme->purple,
                               .glyph = "1"};
        // Numbered as in the table. Where signs overlap, the lower number is on top.
        for (std::size_t index = cut.size(); index-- > 0;)
            scene.markers.push_back({Marker::Shape::sign,
                                     scene.drawing->pointAlong(graph().arc(cut[index]).road, 0.5),
                                     scene.theme->purple, QString::number(index + 1)});
    }

    /// A map lists only what is full, and at the end its cut.
    StepData flowTable(const std::shared_ptr<const textbook::MaxFlow>& state, const Event& event) const
    {
        const auto arcs = std::make_shared<std::vector<ArcId>>();
        const bool onlyCut = network().geographic && event.kind == Kind::end;
        for (const ArcId arc : graph().arcIds()) {
            if (!network().geographic || (!onlyCut && state->flow[arc] == costs()[arc]))
                arcs->push_back(arc);
        }
        if (onlyCut)
            *arcs = state->cut;
        const auto column = [arcs](const QString& heading, const std::function<QString(ArcId)>& text) {
            return ResultColumn{heading, [arcs, text](std::size_t row) { return text((*arcs)[row]); }, {}};
        };
        StepData data{.heading = Tr::tr("Flow so far: %1").arg(flowText(state->value)),
                      .rows = arcs->size(),
                      .givenColumns = 2};
        data.columns = {column(!network().geographic ? Tr::tr("Arc")
                               : onlyCut             ? Tr::tr("Bottleneck")
                                                     : Tr::tr("Full road"),
                               [this](ArcId arc) {
                                   return network().geographic ? directedTitle(network(), graph(), arc)
                                                               : arcName(arc);
                               }),
                        column(Tr::tr("Capacity"), [this](ArcId arc) { return amount(costs()[arc]); })};
        if (onlyCut)
            data.columns.insert(data.columns.begin(),
                                {"#", [](std::size_t row) { return QString::number(row + 1); }, {}});
        if (!network().geographic) {
            data.columns.push_back(
                column(Tr::tr("Flow"), [this, state](ArcId arc) { return amount(state->flow[arc]); }));
            data.columns.push_back(column(Tr::tr("Room"), [this, state](ArcId arc) {
                return amount(costs()[arc] - state->flow[arc]);
            }));
        }
        if (const auto row = std::ranges::find(*arcs, event.arc); row != arcs->end())
            data.currentRow = static_cast<std::size_t>(row - arcs->begin());
        data.verticesOfRow = [this, arcs](std::size_t row) {
            return std::vector{graph().arc((*arcs)[row]).tail, graph().arc((*arcs)[row]).head};
        };
        return data;
    }

    /// A graph of its own on the same vertices, with one arc for each direction of an edge that has room.
    Scene residualScene(const Canvas& canvas, const textbook::MaxFlow& state,
                        std::span<const textbook::ResidualArc> path) const
    {
        const Drawing& base = canvas.drawing();
        Network residual{
            .labels = network().labels, .positions = base.vertices, .vertexSize = base.vertexRoom};
        residual.costAttribute =
            residual.attributes.emplace_back(Attribute{std::string(weightAttribute)}).name;
        std::vector<ArcId> onPath;
        for (const RoadId road : network().roads.ids()) {
            for (const bool reversed : {false, true}) {
                const ArcId along = graph().arcOf(network(), {road, reversed});
                const ArcId against = graph().arcOf(network(), {road, !reversed});
                const Cost room = (along == noArc ? 0 : costs()[along] - state.flow[along]) +
                                  (against == noArc ? 0 : state.flow[against]);
                if (room == 0)
                    continue;
                if (std::ranges::any_of(path, [&](textbook::ResidualArc move) {
                        return move.arc == (move.back ? against : along);
                    }))
                    onPath.push_back(toId<ArcId>(residual.roads.size()));
                residual.roads.push_back(
                    {network().tailOf({road, reversed}), network().headOf({road, reversed}), true});
                residual.roadLabels.emplace_back();
                residual.attributes[0].forward.push_back(metric().toUnits(room));
            }
        }
        const std::vector<Arc> arcs = allArcsOf(residual);
        const Graph residualGraph(graph().vertexCount(), IdVector<ArcId, Arc>(arcs.begin(), arcs.end()), {});
        const Canvas own(std::make_shared<Drawing>(std::make_shared<Network>(std::move(residual)), Task()),
                         canvas.theme());
        StepPicture picture(own, residualGraph, Tr::tr("The residual graph"));
        picture.arcs(onPath, Role::current, Tr::tr("The path"));
        picture.vertices(sourceSideOf(state), Role::doneToo, Tr::tr("The source's side"));
        picture.pins(source(), target());
        own.writeOnEdges(picture.scene, {std::string(weightAttribute)});
        picture.scene.subtitle =
            Tr::tr("Each arc has the room that is left, or the flow that can be taken back.");
        picture.scene.narrated = true;
        return picture.scene;
    }

    bool residual_;
    double metres_;
    /// The sources, and the sinks.
    std::array<std::vector<VertexId>, 2> ends_;
    Recording<textbook::MaxFlow> run_;
};

} // namespace

StepAlgorithm maxFlowSteps()
{
    return {
        .keyword = "max-flow",
        .name = Tr::tr("Maximum flow"),
        .about =
            [](const Network& network) {
                return network.geographic
                           ? Tr::tr("How much traffic can pass between two places, if no one else drives? "
                                    "The minimum cut is the bottleneck between them.")
                           : Tr::tr("Edmonds and Karp's algorithm keeps adding flow along a path with room. "
                                    "A weight is a capacity, and each arc shows flow/capacity.");
            },
        .takes = {.from = true, .to = StepAlgorithm::Target::required, .flow = true},
        .practice = Practice::capacities,
        .practiceVertices = 6,
        .record = recordAs<MaxFlowTrace>};
}

} // namespace wayfront
