#include "app/arguments/edit_arguments.h"
#include "app/arguments/memory_arguments.h"
#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"
#include "ui/scene/pair_scenes.h"

namespace wayfront {

namespace {

class ReachabilityCommand : public Command {
public:
    std::string name() const override { return "reachability"; }
    QString summary() const override
    {
        return Tr::tr("Find what reaches what: the matrix, strong components, bridges");
    }

    void declare(Options& options) override
    {
        arguments_.declare(options, settings_.algorithm,
                           {Tr::tr("By condensation (default), or by squaring rows of bits")});
        choosesView(arguments_.declare(
                        options, settings_.here,
                        {.help = Tr::tr("Write and draw what is reachable from here"), .name = "--from"}),
                    ReachView::fromHere);
        choosesView(
            arguments_.declare(options, settings_.here,
                               {.help = Tr::tr("Write and draw what can reach here"), .name = "--to"}),
            ReachView::toHere);
        choosesView(
            options.add(
                {"--components", {}, Tr::tr("Write each vertex's strong component, in place of the matrix")}),
            ReachView::components);
        choosesView(
            options.add(
                {"--weak-points", {}, Tr::tr("Count, write and draw the bridges and articulation points")}),
            ReachView::weakPoints);
        declareMemoryLimit(options, memory_);
        edits_.declare(options);
    }

    void run(Invocation& invocation) override
    {

        edits_.apply(invocation);
        const Network& network = invocation.network();
        const auto streets = streetsOf(invocation.inputs(edits_.turnRestrictions(invocation)));
        if (settings_.algorithm == ReachMethod::squaring && !streets->isPlain())
            invocation.warnings().add(squaringNote());
        const bool store = settings_.map == ReachView::matrix && invocation.wantsCsv();
        const Reachability found = studyReachability(*streets, settings_.algorithm, memory_, store,
                                                     invocation.task(Tr::tr("Finding what reaches what")));
        if (store && found.bits.empty())
            throw Failure(reachabilityRefusal(found.matrixBytes, memory_), {Tr::tr("raise --max-memory")});
        invocation.json() = {
            {"reachable_pairs", static_cast<qint64>(found.pairs)},
            {"strong_components",
             static_cast<qint64>(found.strong.count() - network.closedRoads.junctions.size())}};
        if (settings_.algorithm == ReachMethod::squaring)
            invocation.json()["rounds"] = static_cast<qint64>(found.rounds);
        invocation.say(reachabilityFacts(network, found, settings_.algorithm));

        if (settings_.map == ReachView::weakPoints) {
            reportWeakPoints(invocation, *streets);
        } else if (arguments_.given(settings_.here)) {
            reportReached(invocation, *streets);
        } else {
            invocation.writeOutputs(
                [&](RowWriter& out) {
                    if (settings_.map == ReachView::components || out.isLayer())
                        writeComponentTable(out, network, found.strong);
                    else
                        writeReachabilityMatrix(out, network, found);
                },
                [&](const auto& canvas) {
                    return Figure{namingTraveller(componentsScene(*canvas, *streets, found.strong))};
                });
        }
    }

private:
    void choosesView(Options::Option& option, ReachView view)
    {
        option.take = [this, view, take = option.take](const QString& given) {
            if (const ReachView before = std::exchange(settings_.map, view);
                before != ReachView::matrix && before != view)
                throw UsageError(Tr::tr("give only one of --from, --to, --components and --weak-points"));
            if (take)
                take(given);
        };
    }

    static void reportWeakPoints(Invocation& invocation, const SearchGraph& streets)
    {
        const WeakPoints points = findWeakPoints(invocation.network(), streets.junctionGraph());
        invocation.json()["bridges"] = static_cast<qint64>(points.bridges.size());
        invocation.json()["articulation_points"] = static_cast<qint64>(points.articulations.size());
        invocation.say({{Tr::tr("Bridges"), formatCount(points.bridges.size())},
                        {Tr::tr("Articulation points"), formatCount(points.articulations.size())}});
        invocation.writeOutputs(
            [&](RowWriter& out) { writeWeakPointTable(out, invocation.network(), points); },
            [&](const auto& canvas) { return Figure{namingTraveller(weakPointsScene(*canvas, points))}; });
    }

    void reportReached(Invocation& invocation, const SearchGraph& streets) const
    {
        arguments_.findVertices(invocation);
        const bool forward = settings_.map == ReachView::fromHere;
        const auto reached = studyReach(streets, settings_);
        const qint64 count = std::ranges::count(reached, true);
        invocation.json()["reached"] = count;
        invocation.say(forward ? Tr::tr("Reachable from it") : Tr::tr("Can reach it"), formatCount(count));
        invocation.writeOutputs(
            [&](RowWriter& out) { writeReachedTable(out, invocation.network(), reached); },
            [&](const auto& canvas) {
                return Figure{namingTraveller(reachedScene(*canvas, settings_.here, reached, forward))};
            });
    }

    ReachabilitySettings settings_;
    SettingArguments arguments_{settings_.list()};
    EditArguments edits_;
    std::size_t memory_ = 0;
};

} // namespace

std::unique_ptr<Command> reachabilityCommand()
{
    return std::make_unique<ReachabilityCommand>();
}

} // namespace wayfront
