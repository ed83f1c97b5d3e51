#include "core/routing/plan.h"
#include "maps/layout/arrange.h"
#include "ui/scene/route_scene.h"
#include "ui/steps/label_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

enum class Guide { none, straightLine, landmarks };

/// The length of the straight line between two vertices, in any unit.
std::function<double(VertexId, VertexId)> straightLines(const Network& network, const Task& task)
{
    if (network.geographic)
        return [&network, plane = LocalPlane(network.positions.front())](VertexId from, VertexId to) {
            return norm(plane(network.positions[to]) - plane(network.positions[from]));
        };
    return [places = network.positions.empty() ? automaticPositions(network, task) : network.positions](
               VertexId from, VertexId to) { return norm(places[to] - places[from]); };
}

/// Dijkstra's algorithm, and A* with either kind of bound.
template <Guide Guidance>
class SearchTrace : public LabelTrace {
public:
    SearchTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : LabelTrace(open, settings, Costs::nonNegative), skipSettled_(settings.skipSettled),
          bound_(prepareBound(settings, task)),
          run_(
              [this](auto& state, const auto& tell) {
                  searchBestFirst(graph(), costs(), source(), target(), bound_, state, tell);
              },
              task, [this](const Event& event) { return !skipSettled_ || event.part == 0; })
    {
    }

    QStringList pseudocode() const override
    {
        const QString settle = guided ? Tr::tr("settle the u with the least d(u) + h(u)")
                                      : Tr::tr("settle the u with the least d(u)");
        QStringList lines{Tr::tr("every d ← ∞; d(s) ← 0; queue s"), Tr::tr("while the queue is not empty"),
                          ' ' + settle};
        if (target() != noVertex)
            lines << ' ' + Tr::tr("if u is the target, stop");
        return lines << ' ' + (skipSettled_ ? Tr::tr("for each arc to an unsettled v")
                                            : Tr::tr("for each arc u → v"))
                     << "  " + Tr::tr("if d(u) + w(u, v) < d(v)") << "   " + Tr::tr("d(v) ← d(u) + w(u, v)")
                     << "   " + Tr::tr("parent(v) ← u; queue v");
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        const int test = target() == noVertex ? 4 : 5;
        if (event.kind == Kind::end && target() == noVertex)
            return {
                1,
                Tr::tr("The queue is empty. The search settled %1 of %n (vertex|vertices), and their parents "
                       "give the shortest routes.",
                       nullptr, graph().vertexCount())
                    .arg(formatCount(run_.last().settlingOrder.size()))};
        if (event.kind == Kind::end)
            return {found() ? 3 : 1, routeSentence(found() ? run_.last().value[target()] : unreachable,
                                                   run_.last().settlingOrder.size())};
        const QString vertex = name(event.vertex);
        if (guided && bound_(event.vertex) == unreachable)
            return {event.kind == Kind::start ? 0 : test,
                    Tr::tr("Landmark %1 proves that the target cannot be reached from %2.")
                        .arg(name(winner(event.vertex)), vertex)};
        if (event.kind == Kind::start)
            return {
                0,
                Tr::tr("Every distance is ∞ but that of the source, %1, which joins the queue.").arg(vertex) +
                    boundSentence(event)};
        if (event.kind == Kind::take && guided)
            return {2, Tr::tr("%1 promises the shortest trip in the queue, %2, so it is settled.")
                           .arg(vertex, sum(event.value, bound_(event.vertex)))};
        if (event.kind == Kind::take)
            return {2, Tr::tr("%1 is the nearest in the queue, so its distance of %2 is final.")
                           .arg(vertex, amount(event.value))};
        const QString offer = offerSentence(event, arcName(event.arc), costs()[event.arc]);
        return event.kind == Kind::improve ? StepText{test + 1, offer + boundSentence(event)}
                                           : StepText{test, offer};
    }

    QJsonObject result() const override
    {
        const textbook::Labels& state = run_.last();
        QJsonObject json = target() == noVertex ? QJsonObject()
                           : found() ? routeJson(state.value[target()], verticesAlong(source(), route()))
                                     : routeJson(0, {});
        json["distance"] = jsonByVertex(
            [&](VertexId v) { return state.settled[v] ? jsonCost(metric(), state.value[v]) : QJsonValue(); });
        json["parent"] = jsonByVertex(
            [&](VertexId v) { return state.settled[v] ? parentJson(state.parent, v) : QJsonValue(); });
        return json;
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::take)
            return askForNext(Tr::tr("Which vertex is settled next?"), *run_.stateAfter(step - 1));
        if (event.kind == Kind::improve || (event.kind == Kind::refuse && event.part == 0))
            return askAboutOffer(event, "d");
        return std::nullopt;
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const std::vector<VertexId> queue = queueOf(*state);
        StepPicture picture(canvas, graph(), title());
        picture.arcs(arcsInto(state->parent, state->settlingOrder), Role::done);
        picture.arcs(arcsInto(state->parent, queue), Role::waiting);
        if (event.kind == Kind::end && found())
            picture.arcs(route(), Role::answer, Tr::tr("The route"));
        else
            picture.arcs({event.arc}, Role::current, Tr::tr("Being tried"));
        picture.vertices(state->settlingOrder, Role::done, Tr::tr("Settled"));
        picture.vertices(queue, Role::waiting, Tr::tr("In the queue"));
        picture.current(event.kind == Kind::take ? event.vertex : event.from, "u");
        picture.pins(source(), target());
        addQueue(picture, Tr::tr("Queue"), *state);
        picture.strip(Tr::tr("Settled"), state->settlingOrder, true);
        if (plan_)
            markLandmarks(picture.scene, event);
        const auto distance = [this, state](VertexId v) { return amount(state->value[v]); };
        picture.scene.vertexNote = [this, state, distance](VertexId v) {
            if (!guided)
                return distance(v);
            return state->value[v] == unreachable ? QString() : distance(v) + '+' + amount(bound_(v));
        };

        StepData data = vertexTable(Tr::tr("Distances"), event.vertex);
        if (guided) {
            data.columns.push_back(vertexColumn("h", [this](VertexId v) { return amount(bound_(v)); }));
            data.givenColumns = 2;
        }
        data.columns.push_back(vertexColumn("d", distance));
        if (guided)
            data.columns.push_back(
                vertexColumn("d + h", [this, state](VertexId v) { return amount(state->key[v]); }));
        data.columns.push_back(vertexColumn(
            Tr::tr("Parent"), [this, state](VertexId v) { return parentName(state->parent, v); }));
        return {picture.scene, data};
    }

private:
    static constexpr bool guided = Guidance != Guide::none;

    static QString title()
    {
        return Guidance == Guide::none        ? Tr::tr("Dijkstra")
               : Guidance == Guide::landmarks ? Tr::tr("ALT")
                                              : Tr::tr("A*");
    }

    textbook::Potential prepareBound(const StepSettings& settings, const Task& task)
    {
        if (Guidance == Guide::none)
            return {};
        if (Guidance == Guide::straightLine)
            return [bounds = textbook::straightLineBounds(graph(), costs(), target(),
                                                          straightLines(network(), task))](VertexId v) {
                return bounds[v];
            };
        plan_ = std::make_unique<RoutingPlan>(
            network(), graph(),
            RoutingOptions{.algorithm = Algorithm::alt,
                           .landmarks = settings.landmarks.value_or(graph().vertexCount() <= 200 ? 2 : 8),
                           .rules = Rules::none,
                           .asPublished = true},
            task);
        return [this](VertexId v) { return plan_->landmarks()->lowerBound(v, target()); };
    }

    bool found() const { return target() != noVertex && run_.last().settled[target()]; }
    std::vector<ArcId> route() const
    {
        return textbook::pathByParents(graph(), run_.last().parent, target());
    }

    VertexId winner(VertexId vertex) const
    {
        return plan_->landmarks()->vertices()[plan_->landmarks()->bestLandmark(vertex, target())];
    }

    /// With a space before it, unless it is empty.
    QString boundSentence(const Event& event) const
    {
        if (!guided || bound_(event.vertex) == 0)
            return {};
        const QString rest = amount(bound_(event.vertex));
        return ' ' +
               (plan_ ? Tr::tr("By landmark %1, at least %2 is left.").arg(name(winner(event.vertex)), rest)
                      : Tr::tr("By the straight line, at least %1 is left.").arg(rest));
    }

    void markLandmarks(Scene& scene, const Event& event) const
    {
        std::vector<VertexId> landmarks = plan_->landmarks()->vertices();
        std::erase(landmarks, noVertex);
        addLandmarks(scene, landmarks);
        const QRgb green = scene.theme->green;
        if (event.kind != Kind::end && bound_(event.vertex) > 0)
            scene.markers.push_back(
                {Marker::Shape::badge, scene.drawing->vertices[winner(event.vertex)], green, "h"});
        scene.legend.push_back({.swatch = LegendEntry::Swatch::sign,
                                .text = Tr::tr("Gives the bound"),
                                .colour = green,
                                .glyph = "h"});
    }

    bool skipSettled_;
    /// Only for its landmarks, which are those that a batch would have.
    std::unique_ptr<const RoutingPlan> plan_;
    textbook::Potential bound_;
    Recording<textbook::Labels> run_;
};

} // namespace

StepAlgorithm dijkstraSteps()
{
    return {.keyword = "dijkstra",
            .name = Tr::tr("Dijkstra"),
            .about =
                [](const Network&) {
                    return Tr::tr("It settles vertices from the nearest outwards. Beside each is d, the "
                                  "shortest way to it so far.");
                },
            .takes = {.from = true, .to = StepAlgorithm::Target::optional, .skipSettled = true},
            .practice = Practice::weightedArcs,
            .record = recordAs<SearchTrace<Guide::none>>};
}

StepAlgorithm aStarSteps()
{
    return {.keyword = "a-star",
            .name = Tr::tr("A*"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "Dijkstra's algorithm, led by h: the straight line to the target, at the least "
                        "that any edge costs for its length. Beside each vertex is d + h.");
                },
            .takes = {.from = true, .to = StepAlgorithm::Target::required, .skipSettled = true},
            .practice = Practice::weightedEdges,
            .record = recordAs<SearchTrace<Guide::straightLine>>};
}

StepAlgorithm altSteps()
{
    return {.keyword = "alt",
            .name = Tr::tr("ALT"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "A* with landmarks and the triangle inequality: h is a lower bound on what is "
                        "left, from distances to a few landmarks. Beside each vertex is d + h.");
                },
            .takes = {.from = true,
                      .to = StepAlgorithm::Target::required,
                      .skipSettled = true,
                      .landmarks = true},
            .practice = Practice::weightedEdges,
            .record = recordAs<SearchTrace<Guide::landmarks>>};
}

} // namespace wayfront
