#include "maps/text/time_of_day.h"
#include "parts.h"

namespace wayfront {

namespace {

QStringList editKindWords()
{
    return {"close", "speed", "one-way", "add", "lane", "filter"};
}

QJsonObject keyToJson(const RoadKey& key)
{
    QJsonObject json{{"from", toQString(key.from)}, {"to", toQString(key.to)}};
    if (!key.id.empty())
        json["id"] = toQString(key.id);
    if (!key.name.empty())
        json["name"] = toQString(key.name);
    if (!key.course.empty()) {
        json["course"] = toJson(key.course);
        json["length_m"] = key.metres;
    }
    return json;
}

RoadKey keyFrom(const JsonValue& json)
{
    RoadKey key{json["id"].textOr().toStdString(),
                json["from"].utf8(),
                json["to"].utf8(),
                json["name"].textOr().toStdString(),
                json["course"].points(true),
                json["length_m"].numberOr(0, 0, 1e9)};
    if (!key.course.empty() && key.course.size() != 3)
        throw json["course"].damage(Tr::tr("%1 must be three points"));
    return key;
}

QJsonObject hoursToJson(Hours hours)
{
    return {{"from", toQString(formatTimeOfDay(hours.from))},
            {"until", toQString(formatTimeOfDay(hours.until))}};
}

QJsonObject areaToJson(const ClosedArea& area)
{
    QJsonArray rings;
    for (const std::vector<Point>& ring : area.rings)
        rings.append(toJson(ring));
    QJsonArray spared;
    for (const std::string& id : area.spared)
        spared.append(toQString(id));
    return {{"rings", rings},
            {"keep_bridges", area.keepBridges},
            {"keep_motorways", area.keepMotorways},
            {"spared", spared}};
}

ClosedArea areaFrom(const JsonValue& json)
{
    ClosedArea area{{}, json["keep_bridges"].flagOr(false), json["keep_motorways"].flagOr(false)};
    for (const JsonValue& ring : json["rings"].list()) {
        if (area.rings.emplace_back(ring.points(true)).size() < 3)
            throw ring.damage(Tr::tr("%1 must be at least three points"));
    }
    for (const JsonValue& id : json["spared"].list())
        area.spared.insert(id.utf8());
    return area;
}

QJsonObject editToJson(const Edit& edit)
{
    QJsonArray roads;
    for (const RoadKey& key : edit.roads)
        roads.append(keyToJson(key));
    QJsonObject json{{"kind", editKindWords()[static_cast<int>(edit.kind)]}, {"roads", roads}};
    if (edit.oneDirection)
        json["one_direction"] = true;
    if (edit.wholeStreet)
        json["whole_street"] = true;
    if (edit.hours)
        json["hours"] = hoursToJson(*edit.hours);
    if (edit.area)
        json["area"] = areaToJson(*edit.area);
    if (edit.kind == EditKind::filter)
        json["at"] = toJson(edit.at);
    QJsonArray except;
    for (const Profile profile : edit.except)
        except.append(keywordOf(profile));
    if (!except.isEmpty())
        json["except"] = except;
    if (edit.kind == EditKind::speed || edit.kind == EditKind::add)
        json["value"] = edit.value;
    return json;
}

int timeFrom(const JsonValue& json)
{
    const std::optional<int> time = parseTimeOfDay(json.utf8());
    if (!time)
        throw json.damage(Tr::tr("%1 must be a time of day"));
    return *time;
}

std::optional<Hours> hoursFrom(const JsonValue& json)
{
    return json ? std::optional(Hours{timeFrom(json["from"]), timeFrom(json["until"])}) : std::nullopt;
}

Edit editFrom(const JsonValue& json)
{
    Edit edit{.kind = static_cast<EditKind>(json["kind"].oneOf(editKindWords())),
              .oneDirection = json["one_direction"].flagOr(false),
              .wholeStreet = json["whole_street"].flagOr(false)};
    for (const JsonValue& road : json["roads"].list())
        edit.roads.push_back(keyFrom(road));
    if (edit.roads.empty())
        throw json["roads"].damage(Tr::tr("%1 must be a list of at least one road"));
    edit.hours = hoursFrom(json["hours"]);
    if (json["area"] && edit.kind == EditKind::close)
        edit.area = areaFrom(json["area"]);
    if (edit.kind == EditKind::filter)
        edit.at = json["at"].point(true);
    for (const JsonValue& profile : json["except"].list())
        edit.except.insert(
            static_cast<Profile>(profile.oneOf({profileKeywords.begin(), profileKeywords.end()})));
    if (edit.kind == EditKind::speed || edit.kind == EditKind::add)
        edit.value = json["value"].number(
            edit.kind == EditKind::speed && !edit.roads[0].course.empty() ? 0.1 : 0, maxEditValue);
    return edit;
}

QJsonObject scenarioToJson(const Scenario& scenario)
{
    QJsonArray edits;
    for (const Edit& edit : scenario.edits)
        edits.append(editToJson(edit));
    QJsonObject json{{"name", scenario.name}, {"edits", edits}};
    if (const WorksPeriod& works = scenario.works; works != WorksPeriod())
        json["works"] =
            QJsonObject{{"first", works.first.isValid() ? works.first.toString(Qt::ISODate) : QJsonValue()},
                        {"last", works.last.isValid() ? works.last.toString(Qt::ISODate) : QJsonValue()},
                        {"hours", works.hours ? hoursToJson(*works.hours) : QJsonValue()},
                        {"weekends", works.weekends}};
    QJsonArray diversions;
    for (const auto& [ends, vias] : scenario.vias) {
        QJsonArray points;
        for (const std::optional<Point>& via : vias)
            points.append(via ? toJson(*via) : QJsonValue());
        diversions.append(
            QJsonObject{{"from", toQString(ends.first)}, {"to", toQString(ends.second)}, {"via", points}});
    }
    if (!diversions.isEmpty())
        json["diversions"] = diversions;
    if (!scenario.title.isEmpty())
        json["title"] = scenario.title;
    if (!scenario.notes.isEmpty())
        json["notes"] = scenario.notes;
    return json;
}

QDate dateFrom(const JsonValue& json)
{
    const QDate date = QDate::fromString(json.text(), Qt::ISODate);
    if (!date.isValid())
        throw json.damage(Tr::tr("%1 must be a date, such as 2027-03-01"));
    return date;
}

Scenario scenarioFrom(const JsonValue& json)
{
    const JsonValue works = json["works"];
    Scenario scenario{
        .name = json["name"].text(),
        .works = {.hours = hoursFrom(works["hours"]), .weekends = works["weekends"].flagOr(true)},
        .title = json["title"].textOr(),
        .notes = json["notes"].textOr()};
    if (works["first"]) {
        scenario.works.first = dateFrom(works["first"]);
        scenario.works.last = std::max(scenario.works.first, dateFrom(works["last"]));
    }
    for (const JsonValue& edit : json["edits"].list())
        scenario.edits.push_back(editFrom(edit));
    for (const JsonValue& diversion : json["diversions"].list()) {
        DiversionVias& vias = scenario.vias[{diversion["from"].utf8(), diversion["to"].utf8()}];
        const std::vector<JsonValue> points = diversion["via"].list();
        for (std::size_t index = 0; index < std::min(points.size(), vias.size()); ++index)
            vias[index] = points[index] ? std::optional(points[index].point(true)) : std::nullopt;
    }
    return scenario;
}

} // namespace

QJsonObject scenariosToJson(const Scenarios& scenarios)
{
    QJsonArray all;
    for (const Scenario& scenario : scenarios.all)
        all.append(scenarioToJson(scenario));
    return {{"all", all},
            {"active", scenarios.current().name},
            {"baseline", scenarios.baseline ? scenarios.before().name : QJsonValue()}};
}

Scenarios scenariosFrom(const JsonValue& json)
{
    Scenarios scenarios{.all = {}};
    QStringList names;
    for (const JsonValue& item : json["all"].list()) {
        const Scenario& scenario = scenarios.all.emplace_back(scenarioFrom(item));
        if (scenario.name.isEmpty() || names.contains(scenario.name))
            throw item["name"].damage(Tr::tr("%1 must be a name of its own"));
        names << scenario.name;
    }
    if (json["active"])
        scenarios.active = json["active"].oneOf(names);
    if (json["baseline"])
        scenarios.baseline = json["baseline"].oneOf(names);
    return scenarios.all.empty() ? Scenarios() : scenarios;
}

} // namespace wayfront
