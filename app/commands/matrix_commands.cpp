#include "app/arguments/invocation.h"
#include "command.h"
#include "core/matrices/memory_limit.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"

// The two analyses of all pairs, which share their limit on memory.

namespace wayfront {
namespace {

void declareMemoryLimit(Options& options, std::size_t& bytes)
{
    bytes = defaultMatrixBytes();
    options.add({"--max-memory", "MIB",
                 Tr::tr("The most that a stored matrix may take (default: half of the memory, up to 4096)"),
                 [&bytes](const QString& given) {
                     bytes = static_cast<std::size_t>(Options::integerIn("--max-memory", given, 0, 1 << 30))
                             << 20U;
                 }});
}

class DistancesCommand : public Command {
public:
    std::string name() const override { return "distances"; }
    QString summary() const override
    {
        return Tr::tr("Find the distances between all pairs, with the centre and the diameter");
    }

    void declare(Options& options) override
    {
        options.choice("--algorithm", request_.dijkstra, {{"assembly", false}, {"dijkstra", true}},
                       Tr::tr("Disassembly and assembly (default), or a search from every vertex"));
        options.integer("--max-degree", request_.limits.maxDegree, 0, maxVertices,
                        Tr::tr("Remove no vertex with more neighbours (default: unlimited)"));
        options.integer("--max-growth", request_.limits.maxGrowth, -1'000'000'000, 1'000'000'000,
                        Tr::tr("Remove no vertex that would add more edges (default: unlimited)"));
        options.integer("--min-vertices", request_.limits.minVertices, 1, maxVertices,
                        Tr::tr("Leave so many vertices for the micro-solution (default: 1)"));
        options
            .add({"--between", "VERTEX", Tr::tr("Write the matrix of only these; may be repeated"),
                  [this](const QString& given) { between_ << given; }})
            .repeatable = true;
        options.text("--predecessors", "CSV", predecessorsPath_, Tr::tr("Write the predecessor matrix"));
        options.text("--vertices-out", "CSV", verticesPath_,
                     Tr::tr("Write each vertex's closeness and eccentricity"));
        options.choice("--map", map_,
                       {{"closeness", Centrality::closeness}, {"eccentricity", Centrality::eccentricity}},
                       Tr::tr("What an image shows (default: closeness)"));
        declareMemoryLimit(options, memory_);
    }

    void run(Invocation& invocation) override
    {
        for (const QString& path : {predecessorsPath_, verticesPath_}) {
            if (!path.isEmpty())
                invocation.checkOutput(path);
        }
        const Network& network = invocation.network();
        std::vector<VertexId> points;
        for (const QString& text : std::as_const(between_))
            points.push_back(invocation.vertex(text));
        const bool store = !predecessorsPath_.isEmpty() || (invocation.wantsCsv() && points.empty());
        const auto refuse = [](const QString& why) {
            return Failure(Tr::tr("%1; choose points with --between, or raise --max-memory").arg(why));
        };
        if (const std::size_t least = DistanceMatrices::bytesFor(network.vertexCount(), false);
            store && least > memory_)
            throw refuse(toQString(refusalToStore("the matrices", least, memory_)));
        request_.cost = network.costAttribute;
        request_.storeWithinBytes = store ? memory_ : 0;
        const DistanceStudy study =
            studyDistances(*invocation.open(), request_, invocation.task(Tr::tr("Finding distances")));
        if (store && !study.pairs.matrices)
            throw refuse(study.refusal());
        report(invocation, study);

        const auto between = distancesBetween(invocation.graph(), study.metric.costs, points,
                                              invocation.task(Tr::tr("Finding distances")));
        reportBetween(invocation, study.metric, points, between);
        if (!predecessorsPath_.isEmpty())
            invocation.writeTable(predecessorsPath_, [&](RowWriter& out) {
                writePredecessorMatrix(out, network, *study.pairs.matrices);
            });
        if (!verticesPath_.isEmpty())
            invocation.writeTable(verticesPath_, [&](RowWriter& out) {
                writeCentralityTable(out, network, study.metric, study.pairs);
            });
        invocation.writeOutputs(
            [&](RowWriter& out) {
                points.empty() && out.isLayer()
                    ? writeCentralityTable(out, network, study.metric, study.pairs)
                : points.empty() ? writeDistanceMatrix(out, network, study.metric, *study.pairs.matrices)
                                 : writeDistancesBetween(out, network, study.metric, points, between);
            },
            [&](const auto& canvas) {
                return Figure{centralityScene(*canvas, invocation.graph(), study, map_)};
            });
    }

private:
    static void report(Invocation& invocation, const DistanceStudy& study)
    {
        const AllPairs& pairs = study.pairs;
        const bool fits = pairs.sum < 0x1p63L;
        invocation.json() = {
            {"reachable_pairs", static_cast<qint64>(pairs.reachablePairs)},
            {"sum", fits ? jsonCost(study.metric, static_cast<Cost>(pairs.sum))
                         : QJsonValue(static_cast<double>(pairs.sum) / study.metric.ticksPerUnit)},
            {"diameter", jsonCost(study.metric, pairs.diameter)},
            {"diameter_ends",
             invocation.labelsOf(std::array{pairs.diameterEnds.first, pairs.diameterEnds.second})},
            {"centre", toQString(invocation.network().labels[pairs.centre])},
            {"radius", jsonCost(study.metric, pairs.rows[pairs.centre].farthest)},
            {"seconds", QJsonObject{{"load", invocation.loadSeconds()}, {"compute", study.seconds}}}};
        invocation.say(distanceFacts(invocation.network(), study));
    }

    static void reportBetween(Invocation& invocation, const Metric& metric,
                              const std::vector<VertexId>& points, const std::vector<std::vector<Cost>>& rows)
    {
        QJsonArray matrix;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            QJsonArray cells;
            QStringList texts;
            for (const Cost ticks : rows[row]) {
                cells.append(ticks == unreachable ? QJsonValue() : jsonCost(metric, ticks));
                texts << (ticks == unreachable
                              ? Tr::tr("no path")
                              : formatAmount(invocation.network(), metric.name, metric.toUnits(ticks)));
            }
            matrix.append(cells);
            invocation.say(Tr::tr("From %1").arg(toQString(invocation.network().labels[points[row]])),
                           joined(texts));
        }
        if (!rows.empty())
            invocation.json()["between"] = matrix;
    }

    DistanceRequest request_;
    QStringList between_;
    QString predecessorsPath_;
    QString verticesPath_;
    Centrality map_ = Centrality::closeness;
    std::size_t memory_ = 0;
};

class ReachabilityCommand : public Command {
public:
    std::string name() const override { return "reachability"; }
    QString summary() const override
    {
        return Tr::tr("Find what reaches what: the matrix, strong components, bridges");
    }

    void declare(Options& options) override
    {
        options.choice("--algorithm", method_,
                       {{"auto", ReachMethod::automatic}, {"squaring", ReachMethod::squaring}},
                       Tr::tr("By condensation (default), or by squaring rows of bits"));
        options.text("--from", "VERTEX", from_, Tr::tr("Write and draw what is reachable from here"));
        options.text("--to", "VERTEX", to_, Tr::tr("Write and draw what can reach here"));
        options.flag("--components", components_,
                     Tr::tr("Write each vertex's strong component, in place of the matrix"));
        options.flag("--weak-points", weakPoints_,
                     Tr::tr("Count, write and draw the bridges and articulation points"));
        declareMemoryLimit(options, memory_);
    }

    void run(Invocation& invocation) override
    {
        const auto subjects =
            std::ranges::count(std::array{!from_.isEmpty(), !to_.isEmpty(), components_, weakPoints_}, true);
        if (subjects > 1)
            throw UsageError(Tr::tr("give only one of --from, --to, --components and --weak-points"));
        const Network& network = invocation.network();
        const Graph& graph = invocation.graph();
        const bool store = subjects == 0 && invocation.wantsCsv();
        const Reachability found = studyReachability(graph, method_, memory_, store,
                                                     invocation.task(Tr::tr("Finding what reaches what")));
        if (store && found.bits.empty())
            throw Failure(Tr::tr("%1; raise --max-memory")
                              .arg(toQString(refusalToStore("the matrix", found.matrixBytes, memory_))));
        invocation.json() = {{"reachable_pairs", static_cast<qint64>(found.pairs)},
                             {"strong_components", static_cast<qint64>(found.strong.count())}};
        if (method_ == ReachMethod::squaring)
            invocation.json()["rounds"] = static_cast<qint64>(found.rounds);
        invocation.say(reachabilityFacts(found, method_));

        if (weakPoints_) {
            reportWeakPoints(invocation);
        } else if (!from_.isEmpty() || !to_.isEmpty()) {
            reportReached(invocation);
        } else {
            invocation.writeOutputs(
                [&](RowWriter& out) {
                    components_ || out.isLayer() ? writeComponentTable(out, network, found.strong)
                                                 : writeReachabilityMatrix(out, network, found);
                },
                [&](const auto& canvas) { return Figure{componentsScene(*canvas, graph, found.strong)}; });
        }
    }

private:
    static void reportWeakPoints(Invocation& invocation)
    {
        const WeakPoints points = findWeakPoints(invocation.network(), invocation.graph());
        invocation.json()["bridges"] = static_cast<qint64>(points.bridges.size());
        invocation.json()["articulation_points"] = static_cast<qint64>(points.articulations.size());
        invocation.say({{Tr::tr("Bridges"), formatCount(points.bridges.size())},
                        {Tr::tr("Articulation points"), formatCount(points.articulations.size())}});
        invocation.writeOutputs(
            [&](RowWriter& out) { writeWeakPointTable(out, invocation.network(), points); },
            [&](const auto& canvas) { return Figure{weakPointsScene(*canvas, points)}; });
    }

    void reportReached(Invocation& invocation) const
    {
        const bool forward = to_.isEmpty();
        const VertexId start = invocation.vertex(forward ? from_ : to_);
        const auto reached =
            reachedFrom(forward ? invocation.graph().outgoing() : invocation.graph().incoming(), start);
        const qint64 count = std::ranges::count(reached, true);
        invocation.json()["reached"] = count;
        invocation.say(forward ? Tr::tr("Reachable from it") : Tr::tr("Can reach it"), formatCount(count));
        invocation.writeOutputs(
            [&](RowWriter& out) { writeReachedTable(out, invocation.network(), reached); },
            [&](const auto& canvas) { return Figure{reachedScene(*canvas, start, reached, forward)}; });
    }

    ReachMethod method_ = ReachMethod::automatic;
    QString from_;
    QString to_;
    bool components_ = false;
    bool weakPoints_ = false;
    std::size_t memory_ = 0;
};

} // namespace

std::unique_ptr<Command> distancesCommand()
{
    return std::make_unique<DistancesCommand>();
}

std::unique_ptr<Command> reachabilityCommand()
{
    return std::make_unique<ReachabilityCommand>();
}

} // namespace wayfront
