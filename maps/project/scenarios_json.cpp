#include "maps/text/time_of_day.h"
#include "parts.h"

namespace wayfront {

namespace {

QStringList editKindWords()
{
    return {"close", "speed", "one-way", "add"};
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
        json["hours"] = QJsonObject{{"from", toQString(formatTimeOfDay(edit.hours->from))},
                                    {"until", toQString(formatTimeOfDay(edit.hours->until))}};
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

Edit editFrom(const JsonValue& json)
{
    Edit edit{.kind = static_cast<EditKind>(json["kind"].oneOf(editKindWords())),
              .oneDirection = json["one_direction"].flagOr(false),
              .wholeStreet = json["whole_street"].flagOr(false)};
    for (const JsonValue& road : json["roads"].list())
        edit.roads.push_back(keyFrom(road));
    if (edit.roads.empty())
        throw json["roads"].damage(Tr::tr("%1 must be a list of at least one road"));
    if (json["hours"])
        edit.hours = {timeFrom(json["hours"]["from"]), timeFrom(json["hours"]["until"])};
    if (edit.kind == EditKind::speed || edit.kind == EditKind::add)
        edit.value = json["value"].number(
            edit.kind == EditKind::speed && !edit.roads[0].course.empty() ? 0.1 : 0, maxEditValue);
    return edit;
}

} // namespace

QJsonObject scenariosToJson(const Scenarios& scenarios)
{
    QJsonArray all;
    for (const Scenario& scenario : scenarios.all) {
        QJsonArray edits;
        for (const Edit& edit : scenario.edits)
            edits.append(editToJson(edit));
        all.append(QJsonObject{{"name", scenario.name}, {"edits", edits}});
    }
    return {{"all", all},
            {"active", scenarios.current().name},
            {"baseline", scenarios.baseline ? scenarios.before().name : QJsonValue()}};
}

Scenarios scenariosFrom(const JsonValue& json)
{
    Scenarios scenarios{.all = {}};
    QStringList names;
    for (const JsonValue& item : json["all"].list()) {
        Scenario& scenario = scenarios.all.emplace_back(Scenario{item["name"].text(), {}});
        if (scenario.name.isEmpty() || names.contains(scenario.name))
            throw item["name"].damage(Tr::tr("%1 must be a name of its own"));
        names << scenario.name;
        for (const JsonValue& edit : item["edits"].list())
            scenario.edits.push_back(editFrom(edit));
    }
    if (json["active"])
        scenarios.active = json["active"].oneOf(names);
    if (json["baseline"])
        scenarios.baseline = json["baseline"].oneOf(names);
    return scenarios.all.empty() ? Scenarios() : scenarios;
}

} // namespace wayfront
