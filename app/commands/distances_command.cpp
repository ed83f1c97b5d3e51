#include "app/arguments/edit_arguments.h"
#include "app/arguments/memory_arguments.h"
#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"
#include "ui/scene/pair_scenes.h"
#include "ui/text/place_names.h"

namespace wayfront {

namespace {

class DistancesCommand : public Command {
public:
    std::string name() const override { return "distances"; }
    QString summary() const override
    {
        return Tr::tr("Find the distances between all pairs, with the centre and the diameter");
    }

    void declare(Options& options) override
    {
        arguments_.declare(options, settings_.algorithm,
                           {Tr::tr("Disassembly and assembly (default), or a search from every vertex")});
        arguments_.declare(options, settings_.maxDegree,
                           {Tr::tr("Remove no vertex with more neighbours (default: unlimited)")});
        arguments_.declare(options, settings_.maxGrowth,
                           {Tr::tr("Remove no vertex that would add more edges (default: unlimited)")});
        arguments_.declare(options, settings_.minVertices,
                           {Tr::tr("Leave so many vertices for the micro-solution (default: %1)")
                                .arg(settings_.minVertices)});
        arguments_.declare(options, settings_.between,
                           {Tr::tr("Write the matrix of only these; may be repeated")});
        options.text("--predecessors", "CSV", predecessorsPath_, Tr::tr("Write the predecessor matrix"));
        options.text("--vertices-out", "CSV", verticesPath_,
                     Tr::tr("Write each vertex's closeness and eccentricity"));
        arguments_.declare(options, settings_.map,
                           {.help = Tr::tr("What an image shows (default: closeness)"),
                            .only = {"closeness", "eccentricity"}});
        declareMemoryLimit(options, memory_);
        edits_.declare(options);
    }

    void run(Invocation& invocation) override
    {
        for (const QString& path : {predecessorsPath_, verticesPath_}) {
            if (!path.isEmpty())
                invocation.checkOutput(path);
        }
        edits_.apply(invocation);
        const StudyInputs inputs = invocation.inputs(edits_.turnRestrictions(invocation));
        const Network& network = invocation.network();
        arguments_.findVertices(invocation);
        const BetweenStudy between =
            settings_.between.empty()
                ? BetweenStudy()
                : studyBetween(inputs, settings_, invocation.task(Tr::tr("Finding distances")));
        const std::vector<Stop>& points = between.points;
        for (std::size_t index = 0; index < between.found.size(); ++index)
            warnOfPlacing(settings_.between[index], between.found[index], invocation.warnings());
        const bool store = !predecessorsPath_.isEmpty() || (invocation.wantsCsv() && points.empty());
        const auto refuse = [](const QString& why) {
            return Failure(why, {Tr::tr("choose points with --between, or raise --max-memory")});
        };
        if (const std::size_t least = DistanceMatrices::bytesFor(network.vertexCount(), false);
            store && least > memory_)
            throw refuse(distancesRefusal(least, memory_));

        const DistanceStudy study =
            studyDistances(inputs, distanceRequest(settings_, network, store ? memory_ : 0),
                           invocation.task(Tr::tr("Finding distances")));
        if (store && !study.pairs.matrices)
            throw refuse(distancesRefusal(study.pairs.matrixBytes, memory_));
        report(invocation, study);

        reportBetween(invocation, study.metric, points, between.rows);
        if (!study.streets->isPlain() && study.request.limits != ContractionLimits())
            invocation.warnings().add(
                Tr::tr("The limits of disassembly were not used, as this map has rules at its junctions"));
        if (!study.streets->isPlain() && !predecessorsPath_.isEmpty())
            invocation.warnings().add(Tr::tr("Each predecessor is right, but as this map has rules at its "
                                             "junctions, a chain of them may not be a route"));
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
                if (!points.empty())
                    writeDistancesBetween(out, network, study.metric, points, between.rows);
                else if (out.isLayer())
                    writeCentralityTable(out, network, study.metric, study.pairs);
                else
                    writeDistanceMatrix(out, network, study.metric, *study.pairs.matrices);
            },
            [&](const auto& canvas) {
                return Figure{
                    namingTraveller(centralityScene(*canvas, invocation.graph(), study, settings_.map))};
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

    static void reportBetween(Invocation& invocation, const Metric& metric, const std::vector<Stop>& points,
                              const std::vector<std::vector<Cost>>& rows)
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
            invocation.say(
                Tr::tr("From %1").arg(placeTitle(invocation.network(), invocation.graph(), points[row])),
                joined(texts));
        }
        if (!rows.empty())
            invocation.json()["between"] = matrix;
    }

    DistanceSettings settings_;
    SettingArguments arguments_{settings_.list()};
    EditArguments edits_;
    QString predecessorsPath_;
    QString verticesPath_;

    std::size_t memory_ = 0;
};

} // namespace

std::unique_ptr<Command> distancesCommand()
{
    return std::make_unique<DistancesCommand>();
}

} // namespace wayfront
