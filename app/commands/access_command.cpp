#include "app/arguments/report_arguments.h"
#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "maps/demand/planning_files.h"
#include "ui/planning/access_scene.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

class AccessCommand : public Command {
public:
    std::string name() const override { return "access"; }
    QString summary() const override
    {
        return Tr::tr("Compare travel times from facilities, before and after edits");
    }
    Needs needs() const override { return {.fonts = report_.wanted()}; }

    void declare(Options& options) override
    {
        options
            .add({"--from", "VERTEX",
                  Tr::tr("A facility: a label; on a map also LAT,LON or a street. May be repeated"),
                  [this](const QString& given) { sources_ << given; }})
            .repeatable = true;
        options.text("--facilities", "FILE", facilitiesPath_,
                     Tr::tr("Facilities from a layer, or a table with coordinates"));
        arguments_.declare(options, settings_.amenity, {Tr::tr("The map's own facilities of this kind")});
        arguments_.declare(
            options, settings_.within,
            {Tr::tr("The limit; off a map, a cost (default: %1)").arg(settings_.within), "SECONDS"});
        arguments_.declare(options, settings_.towards,
                           {Tr::tr("Travel to the facilities, and not from them")});
        edits_.declare(options);
        edits_.declareBaseline(options);
        report_.declare(options, edits_, Tr::tr("Write a report, with a map of the difference"));
    }

    void run(Invocation& invocation) override
    {
        if (sources_.isEmpty() && facilitiesPath_.isEmpty() && !settings_.amenity)
            throw UsageError(Tr::tr("give --from, --facilities or --amenity"));
        report_.check(invocation);
        findFacilities(invocation);
        edits_.apply(invocation, EditArguments::Unedited::savedComparison);
        const auto study = std::make_shared<const AccessStudy>(
            studyAccess(settings_, invocation.inputs(edits_.turnRestrictions(invocation)),
                        invocation.task(Tr::tr("Finding travel times"))));
        const AccessChange& change = study->change;
        for (const auto& [key, totals] :
             {std::pair("before", change.before), std::pair("after", change.after)})
            invocation.json()[key] = QJsonObject{{"reached", static_cast<qint64>(totals.reached)},
                                                 {"mean", totals.mean},
                                                 {"worst", totals.worst}};
        invocation.json()["facilities"] = static_cast<qint64>(study->stops.size());
        invocation.json()["past_limit"] = invocation.labelsOf(change.pastLimit);
        invocation.json()["cut_off"] = invocation.labelsOf(change.cutOff);

        invocation.say(Tr::tr("Times"), accessSubject(*study));
        const Facts before = accessFacts(*study, false);
        const Facts after = accessFacts(*study, true);
        for (std::size_t row = 0; row < after.size(); ++row)
            invocation.say(after[row].first,
                           study->edited->differs()
                               ? Tr::tr("%1, was %2").arg(after[row].second, before[row].second)
                               : after[row].second);
        for (const VertexId& place :
             std::span(study->places).first(std::min<std::size_t>(study->places.size(), 5)))
            invocation.say(&place == study->places.data() ? accessListTitle(*study) : QString(),
                           joined({placeTitle(study->network(), study->graph(), place),
                                   accessText(*study, study->after[place])}));
        for (const QString& note : accessNotes(*study))
            invocation.warnings().add(note);
        invocation.say({}, accessMeaning(*study));
        report_.write(invocation, {.edited = study->edited, .access = study});
        invocation.writeOutputs(
            accessTable(study), [&](const auto& canvas) { return Figure{accessScene(*canvas, *study)}; },
            Invocation::Marks::lastPane);
    }

private:
    void findFacilities(Invocation& invocation)
    {
        for (const QString& source : std::as_const(sources_))
            settings_.places.push_back({{}, invocation.place(source)});
        if (!facilitiesPath_.isEmpty()) {
            for (const Facility& facility :
                 invocation.readBeside(facilitiesPath_, [](const QString& path, const Network& network,
                                                           const ReadContext& context) {
                     return readFacilities({path}, network, context);
                 }))
                settings_.places.push_back({toQString(facility.name), Place(facility.place)});
        }
        if (settings_.amenity &&
            std::ranges::count(invocation.network().facilities, *settings_.amenity, &Facility::kind) == 0)
            throw Failure(
                Tr::tr("the map has no facility of the kind %1; give --from or --facilities")
                    .arg(toQString(facilityKeywords[static_cast<std::size_t>(*settings_.amenity)])));
    }

    AccessSettings settings_;
    SettingArguments arguments_{settings_.list()};
    QStringList sources_;
    QString facilitiesPath_;
    EditArguments edits_;
    ReportArguments report_;
};

} // namespace

std::unique_ptr<Command> accessCommand()
{
    return std::make_unique<AccessCommand>();
}

} // namespace wayfront
