#include "command.h"
#include "core/traffic/demand.h"
#include "enumeration_report.h"
#include "ui/scene/structure_scene.h"

namespace wayfront {

namespace {

class BicliquesCommand : public Command {
public:
    std::string name() const override { return "bicliques"; }
    QString summary() const override
    {
        return Tr::tr("Find the maximal induced bicliques: on a map, its blocks and junctions");
    }

    void declare(Options& options) override
    {
        arguments_.declare(
            options, settings_.shapes,
            {.help = Tr::tr("Only those of this shape, such as 2x2; may be repeated"), .name = "--shape"});
        options.flag(
            "--simplify", settings_.simplify,
            Tr::tr(
                "On the graph of real junctions, passing over points that only join two pieces of a road"));
        options.flag("--merge-carriageways", settings_.mergeCarriageways,
                     Tr::tr("The same, with one junction for those of a dual carriageway or a roundabout"));
        declareListing(options, arguments_, list_, settings_.maxResults);
        options.integer(
            "--trips", trips_, 1, maxTrips,
            Tr::tr("Rank them by the traffic of so many random trips, and draw them over its heatmap"));
        options.add({"--density", {}, Tr::tr("Draw their density in an image"), [this](const QString&) {
                         settings_.map = BicliqueView::density;
                     }});
    }

    void run(Invocation& invocation) override
    {
        const Network& network = invocation.network();
        if (settings_.mergeCarriageways && !network.geographic)
            throw Failure(Tr::tr("%1 has no effect on this file; leave it out").arg("--merge-carriageways"));
        settings_.simplify = settings_.simplify || settings_.mergeCarriageways;
        const auto found = std::make_shared<const BicliqueStudy>(
            studyBicliques(*invocation.open(), settings_, invocation.task(Tr::tr("Finding bicliques"))));
        const BicliqueStudy& study = *found;
        std::optional<TrafficStudy> traffic;
        if (PlanCache plans(invocation.open()); trips_ > 0)
            traffic =
                studyTraffic(plans, {.demand = {.count = trips_}, .options = {.seed = invocation.seed()}},
                             invocation.task(Tr::tr("Routing")));

        const BicliqueChoice choice =
            chooseBicliques(*invocation.open(), study, settings_,
                            traffic ? &traffic->runs.front().traffic.flow : nullptr, {});

        reportCount(invocation, Tr::tr("Bicliques"), choice.places.size(), study.outcome);
        QJsonObject bySize;
        for (const auto& [shape, count] : study.countByShape) {
            if (!settings_.shows(shape))
                continue;
            bySize[toQString(shape.name())] = static_cast<qint64>(count);
            invocation.say(toQString(shape.name()) + ' ' + structureTitle(network, shape.kind()).toLower(),
                           formatCount(count));
        }
        invocation.json()["by_size"] = bySize;
        if (list_) {
            QJsonArray list;
            for (const std::uint32_t place : choice.places) {
                if (network.geographic && !invocation.wantsJson())
                    invocation.say(toQString(study.shapeOf(place).name()),
                                   bicliqueTitle(*invocation.open(), study, place));
                else
                    addToList(invocation, list, network.labels, study.bicliques.first(place), network.labels,
                              study.bicliques.second(place));
            }
            invocation.json()["bicliques"] = list;
        }

        invocation.writeOutputs(
            bicliqueTable(invocation.open(), found, std::make_shared<BicliqueChoice>(choice)),
            [&](const auto& canvas) {
                return Figure{settings_.map == BicliqueView::density
                                  ? densityScene(*canvas, study, choice)
                                  : bicliqueScene(*canvas, study, choice, traffic ? &*traffic : nullptr)};
            });
    }

private:
    BicliqueSettings settings_;
    SettingArguments arguments_{settings_.list()};
    bool list_ = false;
    std::size_t trips_ = 0;
};

} // namespace

std::unique_ptr<Command> bicliquesCommand()
{
    return std::make_unique<BicliquesCommand>();
}

} // namespace wayfront
