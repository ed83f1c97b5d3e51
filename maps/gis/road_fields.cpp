#include "road_fields.h"

#include "maps/text/numbers.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

std::optional<RoadClass> classMeant(std::string_view cell)
{
    static const std::map<std::string, RoadClass, std::less<>> words = [] {
        using enum RoadClass;
        std::map<std::string, RoadClass, std::less<>> all{
            {"freeway", motorway},   {"interstate", motorway}, {"expressway", trunk},
            {"ramp", motorwayLink},  {"arterial", primary},    {"major", primary},
            {"collector", tertiary}, {"minor", unclassified},  {"local", residential},
            {"street", residential}, {"alley", service}};
        for (std::size_t index = 0; index < static_cast<std::size_t>(none); ++index)
            all[folded(roadClassNames[index])] = static_cast<RoadClass>(index);
        return all;
    }();
    const auto found = words.find(folded(cell));
    return found == words.end() ? std::nullopt : std::optional(found->second);
}

/// As OpenStreetMap would write it; null if it is not understood.
const char* oneWayMeant(std::string_view cell)
{
    const std::string word = folded(cell);
    const auto among = [&word](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, word) > 0;
    };
    if (parseReal(cell) == -1 || among({"t", "tf", "reverse", "backward"}))
        return "-1";
    if (parseReal(cell) == 1 || among({"f", "ft", "yes", "y", "true", "forward", "oneway"}))
        return "yes";
    return parseReal(cell) == 0 || among({"b", "both", "no", "n", "false", "twoway"}) ? "no" : nullptr;
}

/// GDAL packs the tags that have no field of their own as "key"=>"value",…
std::string_view packedTag(std::string_view packed, std::string_view key)
{
    const std::string opening = '"' + std::string(key) + "\"=>\"";
    const std::size_t start = packed.find(opening);
    if (start == std::string_view::npos)
        return {};
    packed.remove_prefix(start + opening.size());
    return packed.substr(0, packed.find('"'));
}

std::string joinedItems(std::string_view cell, std::string_view between)
{
    std::string text;
    for (const std::string& item : itemsOf(cell))
        text.append(text.empty() ? "" : between).append(item);
    return text;
}

} // namespace

std::vector<std::string> itemsOf(std::string_view cell)
{
    if (!cell.starts_with('[') || !cell.ends_with(']'))
        return {std::string(cell)};
    std::vector<std::string> items(1);
    char quote = 0;
    for (const char letter : cell.substr(1, cell.size() - 2)) {
        if (quote != 0 ? letter == quote : letter == '\'' || letter == '"')
            quote = quote != 0 ? '\0' : letter;
        else if (quote == 0 && letter == ',')
            items.emplace_back();
        else if (quote != 0 || letter != ' ')
            items.back() += letter;
    }
    return items;
}

RoadFields::RoadFields(const Records& records, bool carsOnly, const QString& fileName,
                       const ReadContext& context)
    : records_(records), context_(context)
{
    QStringList names;
    for (std::size_t column = 0; column < records.columnCount(); ++column) {
        names << toQString(records.nameOf(column));
        tags_.emplace(folded(records.nameOf(column)), column);
    }
    const auto firstWhere = [&](const ColumnNames& candidates,
                                const auto& suits) -> std::optional<std::size_t> {
        for (const std::string_view name : candidates) {
            if (const auto column = records.find({name}); column && suits(*column))
                return column;
        }
        return std::nullopt;
    };
    const auto holdsClasses = [&](std::size_t column) {
        return records.anyCell(
            column, [](std::string_view cell) { return classMeant(itemsOf(cell).front()).has_value(); });
    };
    const auto holdsDirections = [&](std::size_t column) {
        return folded(records.nameOf(column)) == "oneway" ||
               !records.anyCell(column, [](std::string_view cell) { return !oneWayMeant(cell); });
    };
    const auto choose = [&](Role role, std::optional<std::size_t> guess) {
        columns_[role] = columnFor(role, names, guess, fileName, context);
    };
    choose(Role::name, records.find({"name", "stname", "streetname", "roadname", "fullname", "strname",
                                     "street", "label"}));
    choose(Role::speed, records.find({"speedkmh", "speedkph", "maxspeed", "speed", "speedlimit", "speedlim",
                                      "speedmph", "kmh", "kph", "mph"}));
    choose(Role::roadClass,
           firstWhere({"highway", "fclass", "class", "roadclass", "type", "roadtype", "category"},
                      holdsClasses));
    choose(Role::oneWay,
           firstWhere({"oneway", "direction", "dir", "traveldir", "dirtravel"}, holdsDirections));

    tagged_ = columns_[Role::roadClass] && columns_[Role::roadClass] == records.find({"highway", "fclass"});
    dropsWays_ = tagged_ && carsOnly;
    backwardSpeed_ = columns_[Role::speed]
                         ? records.find({folded(records.nameOf(*columns_[Role::speed])) + "backward"})
                         : std::nullopt;
    esriCodes_ =
        columns_[Role::oneWay] && records.anyCell(*columns_[Role::oneWay], [](std::string_view cell) {
            return folded(cell) == "ft" || folded(cell) == "tf";
        });
    chooseSpeedUnit();
    reportGuesses();
}

void RoadFields::chooseSpeedUnit()
{
    const std::optional<std::size_t> column = columns_[Role::speed];
    const std::string name = column ? folded(records_.nameOf(*column)) : "";
    const SpeedUnit given = context_.options.speedUnit;
    mph_ = given == SpeedUnit::detect ? name.ends_with("mph") : given == SpeedUnit::mph;
    if (column && given == SpeedUnit::detect && !mph_ && !tagged_ && !name.ends_with("kmh") &&
        !name.ends_with("kph")) {
        std::size_t numbers = 0;
        std::size_t oddFives = 0;
        records_.anyCell(*column, [&](std::string_view cell) {
            const double speed = parseReal(cell).value_or(0);
            numbers += speed > 0 && speed <= 300;
            oddFives += speed > 20 && speed < 80 && std::fmod(speed, 10) == 5;
            return false;
        });
        // Limits in km/h are nearly all whole tens.
        mph_ = 3 * oddFives > numbers;
        if (mph_)
            context_.warnings.doubt(Tr::tr("%1 was read in mph, as many of its speeds end in 5")
                                        .arg(excerpt(records_.nameOf(*column))),
                                    importAdvice(Tr::tr("--speed-unit changes that")),
                                    Tr::tr("The speeds look like miles an hour. Are they?"));
    }
    if (context_.outline && column)
        context_.outline->speedUnit = mph_ ? SpeedUnit::mph : SpeedUnit::kmh;
}

void RoadFields::reportGuesses() const
{
    QStringList guesses;
    for (const auto& [role, column] : columns_) {
        const QString keyword = roleKeywords[static_cast<std::size_t>(role)];
        if (column && !context_.options.columns.contains(role) &&
            toQString(folded(records_.nameOf(*column))) != keyword)
            //: %1 is what a column means, such as "speed", and %2 is the name of the column.
            guesses << (role != Role::speed ? Tr::tr("%1 from %2", "a role from a column")
                        : mph_              ? Tr::tr("%1 from %2 (mph)")
                                            : Tr::tr("%1 from %2 (km/h)"))
                           .arg(keyword, excerpt(records_.nameOf(*column)));
    }
    if (!tagged_ && !guesses.isEmpty())
        context_.warnings.add(Tr::tr("Fields guessed: %1").arg(guesses.join(", ")),
                              importAdvice(Tr::tr("--column changes them")));
    if (!tagged_ && !columns_.at(Role::speed))
        context_.warnings.add(columns_.at(Role::roadClass)
                                  ? Tr::tr("No field gives speeds, so each road has that of its class")
                                  : Tr::tr("No field gives speeds or classes, so every road has 30 km/h"));
}

bool RoadFields::hasRole(std::size_t column) const
{
    return column == backwardSpeed_ ||
           std::ranges::any_of(columns_, [column](const auto& entry) { return entry.second == column; });
}

std::string RoadFields::tagOf(std::size_t row, std::string_view key) const
{
    // A Shapefile cuts names at ten letters.
    for (const std::string& name :
         {folded(key), folded(key.substr(0, key.starts_with("motor_") ? 10 : key.size()))}) {
        if (const auto own = tags_.find(name); own != tags_.end() && !records_.cell(row, own->second).empty())
            return itemsOf(records_.cell(row, own->second)).front();
    }
    const auto packed = tags_.find("othertags");
    return packed == tags_.end() ? std::string()
                                 : std::string(packedTag(records_.cell(row, packed->second), key));
}

std::string RoadFields::classOf(std::size_t row) const
{
    const std::string_view cell = records_.cell(row, columns_.at(Role::roadClass));
    for (const std::string& item : itemsOf(cell)) {
        if (const std::optional<RoadClass> meant = dropsWays_ ? roadClassNamed(item) : classMeant(item))
            return std::string(nameOf(*meant));
    }
    if (!dropsWays_ && !cell.empty())
        context_.warnings.count(Tr::tr("Lines of no class for cars, kept as roads all the same"),
                                excerpt(cell));
    return dropsWays_ ? "" : "road";
}

std::string RoadFields::oneWayOf(std::size_t row) const
{
    const std::optional<std::size_t> column = columns_.at(Role::oneWay);
    std::string cell =
        column || !dropsWays_ ? itemsOf(records_.cell(row, column)).front() : tagOf(row, "oneway");
    if (const char* meant = oneWayMeant(cell))
        return meant;
    if (cell.empty() && !dropsWays_)
        return !column && context_.options.direction == Direction::directed ? "yes" : "no";
    return cell;
}

std::string RoadFields::speedOf(std::size_t row, std::optional<std::size_t> column) const
{
    std::string speeds;
    for (const std::string& item : itemsOf(records_.cell(row, column))) {
        const std::optional<double> number = parseReal(item) ? parseReal(item) : parseNumber(item, ',');
        // 0 is how most layers say that they do not know.
        if (!item.empty() && number != 0.0)
            speeds.append(speeds.empty() ? "" : ";")
                .append(number ? QByteArray::number(*number, 'g', 15).toStdString() + (mph_ ? " mph" : "")
                               : item);
    }
    return speeds;
}

std::optional<CarRoad> RoadFields::roadOf(std::size_t row) const
{
    if (esriCodes_ && folded(records_.cell(row, columns_.at(Role::oneWay))) == "n") {
        context_.warnings.count(Tr::tr("Lines that are closed both ways, by the code N, left out"));
        return std::nullopt;
    }
    // The rules for OpenStreetMap's ways serve here too, once the fields speak their language.
    std::map<std::string_view, std::string> tags{{"highway", classOf(row)}};
    const TagLookup lookUp = [&](const char* name) -> std::string_view {
        const std::string_view key = name;
        const auto [entry, added] = tags.try_emplace(key);
        if (!added)
            return entry->second;
        if (key == "oneway")
            entry->second = oneWayOf(row);
        else if (key == "name")
            entry->second = joinedItems(records_.cell(row, columns_.at(Role::name)), " / ");
        else if (key == "maxspeed" && columns_.at(Role::speed))
            entry->second = speedOf(row, columns_.at(Role::speed));
        else if (key == "maxspeed:backward" && backwardSpeed_)
            entry->second = speedOf(row, backwardSpeed_);
        else if (dropsWays_ || key == "lanes" || (tagged_ && key == "ref"))
            entry->second = tagOf(row, key);
        return entry->second;
    };
    std::optional<CarRoad> road =
        carRoadFrom(lookUp, !dropsWays_ || context_.options.serviceRoads, context_.warnings);
    if (!road)
        context_.warnings.count(Tr::tr("Lines left out by their tags, as no roads for cars"),
                                excerpt(records_.cell(row, columns_.at(Role::roadClass))));
    return road;
}

bool RoadFields::isOffTheGround(std::size_t row) const
{
    return std::ranges::any_of(std::array{"bridge", "tunnel"}, [&](const char* key) {
        const std::string word = folded(tagOf(row, key));
        return !word.empty() && word != "no" && word != "f" && word != "false" && word != "n" && word != "0";
    });
}

std::string RoadFields::wayOf(std::size_t row) const
{
    return tagOf(row, "osmid");
}

} // namespace wayfront
