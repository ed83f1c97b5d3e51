#include "access_scene.h"

#include "ui/scene/closure_text.h"
#include "ui/scene/colour_scale.h"
#include "ui/scene/edit_marks.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"

namespace wayfront {
namespace {

/// Nothing for a road that is left out.
using RoadValues = std::function<std::optional<double>(const Road&)>;

/// The greatest on top, on a scale from 0 to `most`.
void addRoadValues(Scene& scene, const Canvas& canvas, const AccessStudy& study, const RoadValues& valueOf,
                   double most, const QString& title)
{
    const Network& network = study.network();
    // The last colours of the palette would hide the dots.
    constexpr double deepest = 0.62;
    std::vector<std::pair<double, RoadId>> roads;
    for (const RoadId road : canvas.drawing().roadsByPlace) {
        if (const std::optional<double> value = valueOf(network.roads[road]); value && !network.isAdded(road))
            roads.emplace_back(std::min(1.0, *value / most), road);
    }
    // In a few steps only, so that neighbours stay together and can be culled.
    std::ranges::stable_sort(roads, {}, [](const auto& entry) { return std::floor(entry.first * 8); });
    std::vector<Stroke> strokes;
    strokes.reserve(roads.size());
    for (const auto& [position, road] : roads)
        strokes.push_back({toIndex(road), colourAt(Palette::heat, canvas.theme(), position * deepest),
                           static_cast<float>(1 + 0.9 * position)});
    scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    if (roads.empty())
        return;
    scene.ramp = {title, {}, {{0, "0"}, {0.5, accessText(study, most / 2)}, {1, accessText(study, most)}}};
    for (int step = 0; step <= 20; ++step)
        scene.ramp->colours.push_back(colourAt(Palette::heat, canvas.theme(), deepest * step / 20));
}

void addAccessChange(Scene& scene, const Canvas& canvas, const AccessStudy& study)
{
    const Theme& theme = canvas.theme();
    const auto changeAt = [&](VertexId junction) {
        const double change = study.after[junction] - study.before[junction];
        return std::isfinite(change) ? change : 0;
    };
    double most = 0;
    for (const VertexId junction : study.after.ids()) {
        most = std::max(most, changeAt(junction));
        if (study.after[junction] != study.before[junction])
            scene.focus.include(canvas.drawing().vertices[junction]);
    }
    std::vector<RoadId> quicker;
    for (const RoadId road : canvas.drawing().roadsByPlace) {
        if (changeAt(study.network().roads[road].from) + changeAt(study.network().roads[road].to) < 0)
            quicker.push_back(road);
    }
    scene.strokes.push_back(canvas.roadLayer(quicker, theme.green, 1.4F));
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("No change"), theme.quiet, 2});
    if (!quicker.empty())
        scene.legend.insert(scene.legend.begin(),
                            {LegendEntry::Swatch::line, Tr::tr("Quicker"), theme.green, 3});
    addRoadValues(
        scene, canvas, study,
        [&](const Road& road) {
            const double change = (changeAt(road.from) + changeAt(road.to)) / 2;
            return change > 0 ? std::optional(change) : std::nullopt;
        },
        most, study.network().geographic ? Tr::tr("Extra time") : Tr::tr("Extra cost"));
    canvas.addVertices(scene);
    std::vector<VertexId> slow;
    std::ranges::set_difference(study.change.pastLimit, study.change.cutOff, std::back_inserter(slow));
    canvas.markVertices(scene, slow,
                        {LegendEntry::Swatch::dot, accessListTitle(study), theme.blue, 1, theme.paper}, 5.5);
    canvas.markVertices(scene, withOpenRoads(*study.edited, study.change.cutOff),
                        {LegendEntry::Swatch::dot, Tr::tr("Cut off"), theme.purple, 1, theme.paper}, 5.5);
    if (!scene.focus.empty())
        scene.focus.include(boundsOfEdits(canvas.drawing(), study.edited->after));
}

} // namespace

Scene accessScene(const Canvas& canvas, const AccessStudy& study)
{
    const Network& network = study.network();
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    if (study.edited->differs()) {
        addAccessChange(scene, canvas, study);
    } else {
        const double limit = study.settings.within;
        addRoadValues(
            scene, canvas, study,
            [&](const Road& road) {
                const double cost = std::max(study.after[road.from], study.after[road.to]);
                return cost <= limit ? std::optional(cost) : std::nullopt;
            },
            std::max(limit, 1e-9), network.geographic ? Tr::tr("Travel time") : Tr::tr("Cost"));
        scene.legend.insert(
            scene.legend.begin(),
            {LegendEntry::Swatch::line, Tr::tr("Beyond %1").arg(accessText(study, limit)), theme.quiet, 2});
        canvas.addVertices(scene);
    }
    const bool pins = study.stops.size() <= mostFacilityPins;
    for (std::size_t index = 0; index < study.stops.size(); ++index) {
        const Point place = canvas.drawing().pointOf(study.stops[index]);
        scene.markers.push_back(
            {pins ? Marker::Shape::pin : Marker::Shape::diamond, place, theme.ink,
             pins ? QString::number(index + 1) : QString(),
             index < study.settings.places.size() ? std::optional(static_cast<int>(index)) : std::nullopt});
        scene.tips.push_back({place, place, facilityTitle(study, index), {}});
    }
    if (!study.stops.empty())
        scene.legend.insert(scene.legend.begin(),
                            {pins ? LegendEntry::Swatch::pin : LegendEntry::Swatch::diamond,
                             study.settings.amenity && study.settings.places.empty()
                                 ? facilitiesTitle(*study.settings.amenity)
                                 : Tr::tr("Facilities"),
                             theme.ink});
    const Scenario& scenario = study.edited->after.scenario;
    scene.title = scenario.edits.empty() ? joined({study.edited->open->title, Tr::tr("travel times")})
                                         : scenarioTitle(network, scenario);
    scene.subtitle = study.stops.empty() ? accessHeadline(study)
                                         : joined({accessHeadline(study), baselineText(*study.edited)}) +
                                               '\n' + accessSubject(study);
    return scene;
}

QString facilitiesTitle(FacilityKind kind)
{
    return std::array{Tr::tr("Fire stations"), Tr::tr("Ambulance stations"), Tr::tr("Police stations"),
                      Tr::tr("Hospitals"), Tr::tr("Schools")}[static_cast<std::size_t>(kind)];
}

QString facilityTitle(const AccessStudy& study, std::size_t facility)
{
    const QString& name = study.facilities[facility].name;
    return name.isEmpty() ? placeTitle(study.network(), study.graph(), study.stops[facility]) : name;
}

QString accessSubject(const AccessStudy& study)
{
    const std::size_t count = study.stops.size();
    const bool towards = study.settings.towards;
    const QString ends = count == 1 ? (towards ? Tr::tr("To %1", "a place") : Tr::tr("From %1", "a place"))
                                          .arg(facilityTitle(study, 0))
                         : towards ? Tr::tr("To the nearest of %n place(s)", nullptr, count)
                                   : Tr::tr("From the nearest of %n place(s)", nullptr, count);
    return joined({study.settings.amenity && study.settings.places.empty()
                       ? facilitiesTitle(*study.settings.amenity)
                       : QString(),
                   ends, travellerText(study.network()),
                   study.network().geographic ? Tr::tr("with no queues") : QString()});
}

QString accessHeadline(const AccessStudy& study)
{
    const AccessChange& change = study.change;
    const QString limit = accessText(study, study.settings.within);
    if (study.stops.empty())
        return Tr::tr("No facility is chosen yet");
    if (!study.edited->differs())
        return Tr::tr("%1 of %n junction(s) within %2", nullptr, study.network().verticesInUse())
            .arg(formatCount(change.after.reached), limit);
    if (study.before == study.after)
        return Tr::tr("No junction is affected");
    return joined(
        {change.cutOff.empty() ? QString() : Tr::tr("%n junction(s) cut off", nullptr, change.cutOff.size()),
         Tr::tr("%n junction(s) no longer within %1", nullptr, change.pastLimit.size()).arg(limit),
         Tr::tr("%n (takes|take) longer", "junctions", change.slower)});
}

QString accessListTitle(const AccessStudy& study)
{
    return (study.edited->differs() ? Tr::tr("Now beyond %1") : Tr::tr("Beyond %1"))
        .arg(accessText(study, study.settings.within));
}

QString accessText(const AccessStudy& study, double cost)
{
    return std::isinf(cost) ? Tr::tr("no way")
                            : formatAmount(study.network(), study.network().timeAttributeName(), cost);
}

Facts accessFacts(const AccessStudy& study, bool after)
{
    const AccessTotals& totals = after ? study.change.after : study.change.before;
    Facts facts{
        {Tr::tr("Within %1").arg(accessText(study, study.settings.within)), formatCount(totals.reached)},
        {Tr::tr("Mean"), accessText(study, totals.mean)},
        {Tr::tr("Worst"), accessText(study, totals.worst)}};
    if (!study.change.cutOff.empty())
        facts.emplace_back(Tr::tr("Cut off"), formatCount(after ? study.change.cutOff.size() : 0));
    return facts;
}

QStringList accessNotes(const AccessStudy& study)
{
    QStringList notes;
    QStringList names;
    for (const std::size_t facility : study.facilitiesCutOff)
        names << facilityTitle(study, facility);
    if (!names.isEmpty())
        notes << Tr::tr("The edits cut off %n (facility|facilities) (itself|themselves): %1", nullptr,
                        names.size())
                     .arg(names.mid(0, 5).join("; "));
    const auto spares = [](const Edit& edit) { return edit.except.contains(Profile::emergency); };
    if (study.settings.amenity && study.settings.amenity < FacilityKind::hospital &&
        profileNamed(study.network().traveller.profile) != Profile::emergency &&
        std::ranges::any_of(study.edited->after.scenario.edits, spares))
        notes << Tr::tr("Some edits are open to emergency vehicles, but these times are not those of one");
    return notes;
}

QString accessMeaning(const AccessStudy& study)
{
    QStringList sentences{Tr::tr("The figures count junctions, not people.")};
    if (study.edited->differs())
        sentences << Tr::tr("The mean and the worst are of those that have a way both times.");
    if (study.network().geographic)
        sentences << Tr::tr("Times are of travel alone, and facilities beyond the map are not known.");
    if (profileNamed(study.network().traveller.profile) == Profile::emergency)
        sentences << Tr::tr("They are at a car's speed, without blue lights.");
    return sentences.join(' ');
}

} // namespace wayfront
