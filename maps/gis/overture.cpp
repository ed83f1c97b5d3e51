#include "overture.h"

#include "maps/text/json_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wayfront {

namespace {

using TagMap = std::map<std::string, std::string>;

QJsonDocument jsonIn(std::string_view cell)
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(std::string(cell)));
}

/// Whether a rule holds for a part of the segment, some hours or some vehicles only.
bool isPartial(const QJsonValue& rule)
{
    return rule["between"].isArray() ||
           std::ranges::any_of(std::array{"during", "vehicle"},
                               [&](const char* key) { return !textOfJson(rule["when"][key]).empty(); });
}

std::string headingSuffix(const QJsonValue& rule)
{
    const std::string heading = textOfJson(rule["when"]["heading"]);
    return heading.empty() ? "" : ':' + heading;
}

void addRestriction(const QJsonValue& rule, TagMap& tags)
{
    const QJsonValue when = rule["when"];
    const bool denied = rule["access_type"] == "denied";
    std::string value = denied ? "no" : "yes";
    if (!when["using"].toArray().isEmpty())
        value = when["using"].toArray().contains("at_destination") ||
                        when["using"].toArray().contains("as_customer")
                    ? "destination"
                    : "private";
    else if (!when["recognized"].toArray().isEmpty())
        value = "private";

    const QJsonArray modes = when["mode"].toArray();
    // As with a one-way street anywhere, walkers are free.
    if (modes.isEmpty() && denied && !headingSuffix(rule).empty())
        tags["oneway"] = when["heading"] == "backward" ? "yes" : "-1";
    else if (modes.isEmpty())
        tags["access" + headingSuffix(rule)] = value;
    for (const QJsonValue mode : modes)
        tags[(mode == "car" ? "motorcar" : textOfJson(mode)) + headingSuffix(rule)] = value;
}

} // namespace

bool isOverture(const Records& fields)
{
    return fields.find({"subtype"}) && fields.find({"connectors", "connectorids", "accessrestrictions"}) &&
           fields.find({"class"});
}

void addOvertureTags(Features& features, const ReadContext& context)
{
    Records& fields = features.fields;
    const auto kind = fields.find({"class"});
    const auto subtypes = fields.find({"subtype"});
    const auto names = fields.find({"names"});
    const auto restrictions = fields.find({"accessrestrictions"});
    const auto limits = fields.find({"speedlimits"});
    const auto skip = [&](std::size_t row) {
        context.warnings.count(Tr::tr("Rules for some hours, some vehicles or a part of a line, not used"),
                               Tr::tr("feature %1").arg(features.numbers[row]));
    };
    for (std::size_t row = 0; row < features.numbers.size(); ++row) {
        context.task.throwIfStopped();
        const std::string_view highway = fields.cell(row, kind);
        TagMap tags{{"highway", std::string(highway == "unknown" ? "road" : highway)},
                    {"name", textOfJson(jsonIn(fields.cell(row, names))["primary"])}};
        if (const std::string_view subtype = fields.cell(row, subtypes); subtype != "road")
            tags["highway"] = subtype;
        for (const QJsonValue rule : jsonIn(fields.cell(row, restrictions)).array()) {
            if (isPartial(rule))
                skip(row);
            else
                addRestriction(rule, tags);
        }
        for (const QJsonValue rule : jsonIn(fields.cell(row, limits)).array()) {
            if (isPartial(rule) || !rule["when"]["mode"].toArray().isEmpty())
                skip(row);
            else if (const QJsonValue limit = rule["max_speed"]; limit.isObject())
                tags["maxspeed" + headingSuffix(rule)] =
                    textOfJson(limit["value"]) + (limit["unit"] == "mph" ? " mph" : "");
        }
        for (const auto& [key, value] : tags)
            fields.set(row, key, value);
    }
    if (fields.find({"prohibitedtransitions"}))
        context.warnings.add(Tr::tr("The layer's banned turns are not read, so every turn is allowed"));
    features.attribution = "© OpenStreetMap contributors, Overture Maps Foundation";
}

} // namespace wayfront
