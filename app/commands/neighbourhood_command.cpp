#include "app/arguments/report_arguments.h"
#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "maps/demand/planning_files.h"
#include "maps/geo/road_shapes.h"
#include "maps/gis/enclosure.h"
#include "ui/planning/neighbourhood_scene.h"

namespace wayfront {
namespace {

class NeighbourhoodCommand : public Command {
public:
    std::string name() const override { return "neighbourhood"; }
    QString summary() const override
    {
        return Tr::tr("Find the cells of an area between main roads, and the shortcuts through it");
    }
    Needs needs() const override { return {.fonts = report_.wanted()}; }

    void declare(Options& options) override
    {
        options.text("--area", "FILE", areaPath_, Tr::tr("The polygons of the neighbourhood"));
        options.text("--around", "PLACE", around_,
                     Tr::tr("Or the area that main roads enclose round LAT,LON or a street"));
        arguments_.declare(options, settings_.lowestMain,
                           {Tr::tr("The least class of a main road (default: tertiary)")});
        edits_.declare(options);
        edits_.declareBaseline(options);
        report_.declare(options, edits_, Tr::tr("Write a report, with a map of the cells"));
    }

    void run(Invocation& invocation) override
    {
        if (areaPath_.isEmpty() == around_.isEmpty())
            throw UsageError(Tr::tr("give either --area or --around"));
        report_.check(invocation);
        requireMap(invocation.network());
        settings_.area =
            areaPath_.isEmpty()
                ? enclosureAround(invocation.network(), pointWithin(invocation), settings_.lowestMain)
                : invocation.readBeside(
                      areaPath_, [](const QString& path, const Network& network, const ReadContext& context) {
                          return readArea({path}, network, context);
                      });
        edits_.apply(invocation, EditArguments::Unedited::savedComparison);
        const auto study = std::make_shared<const NeighbourhoodStudy>(
            studyNeighbourhood(settings_, invocation.inputs(edits_.turnRestrictions(invocation)),
                               invocation.task(Tr::tr("Finding shortcuts"))));
        invocation.json() = countsOf(study->after);
        invocation.json()["before"] = countsOf(study->before);
        const Facts before = neighbourhoodFacts(study->before);
        const Facts after = neighbourhoodFacts(study->after);
        for (std::size_t row = 0; row < after.size(); ++row)
            invocation.say(after[row].first,
                           study->edited->differs()
                               ? Tr::tr("%1, was %2").arg(after[row].second, before[row].second)
                               : after[row].second);
        for (const QString& note : neighbourhoodNotes(*study))
            invocation.warnings().add(note);
        report_.write(invocation, {.edited = study->edited, .neighbourhood = study});
        invocation.writeOutputs(
            neighbourhoodTable(study),
            [&](const auto& canvas) { return Figure{neighbourhoodScene(*canvas, *study)}; },
            Invocation::Marks::lastPane);
    }

private:
    /// The middle of a local street there, since a junction may lie on a main road and so in two areas.
    Point pointWithin(Invocation& invocation) const
    {
        const Network& network = invocation.network();
        const Place place = invocation.place(around_);
        const Point near =
            place.lonLat.value_or(place.vertex == noVertex ? Point() : network.positions[place.vertex]);
        const LocalPlane plane(near);
        Point best = near;
        double least = std::numeric_limits<double>::infinity();
        for (const RoadId road : IdRange<RoadId>(place.lonLat ? 0 : network.roads.size())) {
            if (const Point middle = middleOf(network, road);
                rankOf(network.roads[road].roadClass) > settings_.lowestMain && norm(plane(middle)) < least) {
                best = middle;
                least = norm(plane(middle));
            }
        }
        return best;
    }

    static QJsonObject countsOf(const Neighbourhood& neighbourhood)
    {
        return {{"cells", static_cast<qint64>(neighbourhood.cells.size())},
                {"cells_without_exit", static_cast<qint64>(neighbourhood.cellsWithoutExit())},
                {"cells_without_entry", static_cast<qint64>(neighbourhood.cellsWithoutEntry())},
                {"shortcuts", static_cast<qint64>(neighbourhood.shortcuts.size())},
                {"quicker_shortcuts", static_cast<qint64>(neighbourhood.quickerShortcuts())}};
    }

    NeighbourhoodSettings settings_;
    SettingArguments arguments_{settings_.list()};
    QString areaPath_;
    QString around_;
    EditArguments edits_;
    ReportArguments report_;
};

} // namespace

std::unique_ptr<Command> neighbourhoodCommand()
{
    return std::make_unique<NeighbourhoodCommand>();
}

} // namespace wayfront
