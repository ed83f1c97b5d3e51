#include "road_fields.h"

#include "maps/gis/overture.h"
#include "maps/text/numbers.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

/// In place of a value of the oneway tag.
constexpr auto closedBothWays = "closed";

/// As OpenStreetMap would write it; null if it is not understood.
const char* oneWayMeant(std::string_view cell)
{
    const std::optional<Passage> passage = passageMeant(cell);
    return passage ? std::array{"no", "yes", "-1"}[static_cast<std::size_t>(*passage)] : nullptr;
}

std::string joinedItems(std::string_view cell, std::string_view between)
{
    std::string text;
    for (const std::string& item : itemsOf(cell))
        text.append(text.empty() ? "" : between).append(item);
    return text;
}

/// Of "Mill" and "Mill Ave", which a layer may have side by side, the second is the street's name.
std::optional<std::size_t> guessNames(const Records& records)
{
    const ColumnNames names{"name",     "stname",  "streetname", "roadname",
                            "fullname", "strname", "street",     "label"};
    std::optional<std::size_t> best = records.find(names);
    for (const std::string_view name : std::span(names).first(names.size() - 1)) {
        const std::optional<std::size_t> other = records.find({name});
        std::size_t named = 0;
        std::size_t fuller = 0;
        for (std::size_t row = 0; other && row < std::min<std::size_t>(records.rowCount(), 2000); ++row) {
            const std::string own = folded(records.cell(row, best));
            const std::string theirs = folded(records.cell(row, other));
            named += own.empty() ? 0U : 1U;
            fuller +=
                !own.empty() && theirs.size() > own.size() && theirs.find(own) != std::string::npos ? 1U : 0U;
        }
        best = 2 * fuller > named ? other : best;
    }
    return best;
}

} // namespace

RoadFields::RoadFields(const Records& records, bool wholeMap, const QString& fileName,
                       const ReadContext& context)
    : records_(records), context_(context), tags_(records), reading_{context.options.profileRules()}
{
    const QStringList names = records.names();
    const std::vector<ColumnPair> pairs = findColumnPairs(names);
    const auto firstWhere = [&](const ColumnNames& candidates,
                                const auto& suits) -> std::optional<std::size_t> {
        for (const std::string_view name : candidates) {
            if (const auto column = records.find({name}); column && suits(*column))
                return column;
        }
        return std::nullopt;
    };
    const auto holdsClasses = [&](std::size_t column) {
        return records.anyCell(column, [&](std::string_view cell) {
            return usableClass(classMeant(itemsOf(cell).front())).has_value();
        });
    };
    const auto holdsDirections = [&](std::size_t column) {
        return folded(records.nameOf(column)) == "oneway" ||
               !records.anyCell(
                   column, [](std::string_view cell) { return !oneWayMeant(cell) && folded(cell) != "nv"; });
    };
    const auto choose = [&](Role role, std::optional<std::size_t> guess) {
        columns_[role] = columnFor(role, names, guess, fileName, context);
    };
    choose(Role::name, guessNames(records));
    choose(Role::speed, records.find({"speedkmh", "speedkph", "maxspeed", "speed", "speedlimit", "speedlim",
                                      "speedmph", "kmh", "kph", "mph", "speedab", "abspeed", "freespeed"}));
    choose(Role::roadClass, firstWhere({"highway", "fclass", "class", "roadclass", "type", "roadtype",
                                        "category", "linktype", "facilitytype"},
                                       holdsClasses));
    for (const ColumnPair& pair : pairs) {
        if (pair.negativeCloses && !signedCosts_)
            signedCosts_ = pair;
        if (folded(pair.name) == "lanes")
            lanes_ = pair;
    }
    choose(Role::oneWay, signedCosts_ ? std::nullopt : firstWhere(directionColumnNames(), holdsDirections));
    allOneWay_ = context.wantsDirected();
    overture_ = isOverture(records);
    tagged_ = columns_[Role::roadClass] && columns_[Role::roadClass] == records.find({"highway", "fclass"});
    dropsWays_ = tagged_ && (wholeMap || reading_.rules.profile != Profile::basic);
    reading_.serviceRoads = !tagged_ || !wholeMap || context.options.serviceRoads;
    const std::string speedName = columns_[Role::speed] ? folded(records.nameOf(*columns_[Role::speed])) : "";
    reading_.speedsAreDriven =
        !tagged_ && speedName.find("max") == std::string::npos && speedName.find("lim") == std::string::npos;
    wholeMap_ = wholeMap;
    backwardSpeed_ = columns_[Role::speed]
                         ? records.find({folded(records.nameOf(*columns_[Role::speed])) + "backward"})
                         : std::nullopt;
    if (const auto pair = std::ranges::find(
            pairs, columns_[Role::speed], [](const ColumnPair& each) { return std::optional(each.forward); });
        pair != pairs.end())
        backwardSpeed_ = pair->backward;
    esriCodes_ =
        columns_[Role::oneWay] && records.anyCell(*columns_[Role::oneWay], [](std::string_view cell) {
            return folded(cell) == "ft" || folded(cell) == "tf";
        });
    chooseSpeedUnit();
    reportGuesses();
    reportDirections();
}

void RoadFields::reportDirections() const
{
    const std::optional<std::size_t> column = columns_.at(Role::oneWay);
    if (context_.outline)
        context_.outline->directionIsOpen = wholeMap_ && leavesDirectionOpen();
    if (column && !tagged_ &&
        !records_.anyCell(*column, [](std::string_view cell) { return !isAmong({"t", "f"}, cell); }))
        context_.warnings.add(
            Tr::tr("In %1, F was read as one-way along the line and T as against it, not as false and true")
                .arg(excerpt(records_.nameOf(*column))));
    for (std::size_t other = 0; other < records_.columnCount() && !tagged_; ++other) {
        const std::string& name = records_.nameOf(other);
        const bool limitsAccess = isAmong({"modes", "alloweduses"}, name);
        if ((limitsAccess || leavesDirectionOpen()) && suggestsDirection(name) &&
            records_.find({folded(name)}))
            warnOfUnusedDirection(context_.warnings, name);
    }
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
    if (!tagged_ && !columns_.at(Role::speed) && reading_.rules.motorised)
        context_.warnings.add(columns_.at(Role::roadClass)
                                  ? Tr::tr("No field gives speeds, so each road has that of its class")
                                  : Tr::tr("No field gives speeds or classes, so every road has 30 km/h"));
}

bool RoadFields::hasRole(std::size_t column) const
{
    return column == backwardSpeed_ ||
           std::ranges::any_of(columns_, [column](const auto& entry) { return entry.second == column; });
}

std::optional<RoadClass> RoadFields::usableClass(std::optional<RoadClass> meant) const
{
    return meant && (isForCars(*meant) || !reading_.rules.motorised) ? meant : std::nullopt;
}

bool RoadFields::isSomethingElse(std::size_t row) const
{
    return std::ranges::any_of(std::array{"waterway", "railway", "aerialway", "aeroway", "barrier",
                                          "man_made", "natural", "power", "boundary", "route", "landuse",
                                          "building", "leisure", "amenity", "public_transport", "other_tags"},
                               [&](const char* key) { return !tags_.valueOf(row, key).empty(); });
}

std::string RoadFields::classOf(std::size_t row) const
{
    const std::string_view cell = records_.cell(row, columns_.at(Role::roadClass));
    const std::vector<std::string> items = itemsOf(cell);
    for (const std::string& item : items) {
        if (const std::optional<RoadClass> meant =
                usableClass(dropsWays_ ? roadClassNamed(item) : classMeant(item)))
            return std::string(nameOf(*meant));
    }
    if (cell.empty() && dropsWays_ && wholeMap_ && !isSomethingElse(row)) {
        context_.warnings.count(Tr::tr("Lines with no class, kept as roads"));
        return "road";
    }
    // A graph was made for its traveller, so what it has of no known class is a road all the same.
    if (dropsWays_ && (wholeMap_ || (roadClassNamed(items.front()) && items.front() != "ferry")))
        return items.front();
    if (!cell.empty())
        context_.warnings.count(Tr::tr("Lines of no class for cars, kept as roads all the same"),
                                excerpt(cell));
    return "road";
}

std::string RoadFields::oneWayOf(std::size_t row) const
{
    const std::optional<std::size_t> column = columns_.at(Role::oneWay);
    if (signedCosts_ && !column) {
        const auto isOpen = [&](std::size_t cost) {
            return !records_.cell(row, cost).empty() && records_.number(row, cost).value_or(0) >= 0;
        };
        if (isOpen(signedCosts_->forward))
            return isOpen(signedCosts_->backward) ? "no" : "yes";
        return isOpen(signedCosts_->backward) ? "-1" : closedBothWays;
    }
    if (folded(records_.cell(row, column)) == "nv")
        return closedBothWays;
    std::string cell = column || !dropsWays_ ? itemsOf(records_.cell(row, column)).front()
                                             : std::string(tags_.valueOf(row, "oneway"));
    if (const char* meant = oneWayMeant(cell))
        return meant;
    if (cell.empty() && !dropsWays_)
        return !column && allOneWay_ ? "yes" : "no";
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

RoadFields::Way RoadFields::wayAt(std::size_t row) const
{
    if (esriCodes_ && folded(records_.cell(row, columns_.at(Role::oneWay))) == "n") {
        context_.warnings.count(Tr::tr("Lines that are closed both ways, by the code N, left out"));
        return {};
    }
    // The rules for OpenStreetMap's ways serve here too, once the fields speak their language.
    const std::string highway = classOf(row);
    const std::string oneWay = oneWayOf(row);
    if (oneWay == closedBothWays) {
        context_.warnings.count(Tr::tr("Lines with no way for vehicles in either direction, left out"));
        return {.released = true};
    }
    const std::string name = joinedItems(records_.cell(row, columns_.at(Role::name)), " / ");
    const std::array speeds{speedOf(row, columns_.at(Role::speed)), speedOf(row, backwardSpeed_)};
    const TagLookup lookUp = [&](std::string_view key) -> std::string_view {
        if (key == "highway" || key == "oneway" || key == "name")
            return key == "highway" ? highway : key == "oneway" ? oneWay : name;
        if (key == "maxspeed" && columns_.at(Role::speed))
            return speeds[0];
        if (key == "maxspeed:backward" && backwardSpeed_)
            return speeds[1];
        if (lanes_ && (key == "lanes:forward" || key == "lanes:backward"))
            return records_.cell(row, key == "lanes:forward" ? lanes_->forward : lanes_->backward);
        return dropsWays_ || key == "lanes" || (tagged_ && key == "ref") ? tags_.valueOf(row, key) : "";
    };
    Way way;
    if (const std::optional<RoadClass> roadClass = classOfWay(lookUp))
        way = {wayRulesFrom(lookUp, *roadClass, reading_, context_.warnings),
               !dropsWays_ || wasInFirstRelease(lookUp, *roadClass, reading_.serviceRoads), oneWay == "yes",
               lookUp("junction") == "roundabout"};
    // Release 0.1 kept every line of Overture's, and none of OpenStreetMap's that had no class.
    if (dropsWays_ && wholeMap_ && (overture_ || records_.cell(row, columns_.at(Role::roadClass)).empty()))
        way.released = overture_;
    if (!way.isOpen())
        context_.warnings.count(Tr::tr("Lines left out by their tags, as they are not for this traveller"),
                                excerpt(records_.cell(row, columns_.at(Role::roadClass))));
    return way;
}

bool RoadFields::isOffTheGround(std::size_t row) const
{
    return std::ranges::any_of(std::array{"bridge", "tunnel"}, [&](const char* key) {
        const std::string word = folded(tags_.valueOf(row, key));
        return !word.empty() && word != "no" && word != "f" && word != "false" && word != "n" && word != "0";
    });
}

std::string RoadFields::wayOf(std::size_t row) const
{
    return std::string(tags_.valueOf(row, "osmid"));
}

} // namespace wayfront
