#include "speeds.h"

#include "maps/gis/workbook.h"
#include "maps/text/table.h"
#include "maps/text/words.h"

#include <QFileInfo>

#include <map>
#include <unordered_map>

namespace wayfront {
namespace {

/// The rows that name one road, way or class.
struct Rule {
    struct Step {
        double value;
        bool inKmh;
        std::size_t row;
    };
    std::map<int, Step> steps;
    bool matched = false;
    /// By the free-flow speed that they were made for, which matters only if a step is in km/h.
    std::map<std::int64_t, std::uint32_t> profiles;
};

class SpeedsReader {
public:
    SpeedsReader(const QString& path, const Network& network, const ReadContext& context)
        : network_(network), context_(context),
          table_(readTableFile(readInputFile(path, path, context.task), context),
                 {roadNames_, timeNames_, factorNames_, speedNames_}, context.warnings, context.task),
          road_(table_.findColumn(roadNames_)), time_(table_.findColumn(timeNames_)),
          factor_(table_.findColumn(factorNames_)), speed_(table_.findColumn(speedNames_)),
          kind_(table_.findColumn({"speedtype"}))
    {
        if (!road_ || (!time_ && !kind_) || (!factor_ && !speed_))
            throw FileError(path,
                            Tr::tr("a speeds file needs a header with road,time,factor or road,time,speed"));
        if (speed_ && folded(table_.columnName(*speed_)).ends_with("mph"))
            throw FileError(path, Tr::tr("speeds must be in km/h, but the column is %1")
                                      .arg(excerpt(table_.columnName(*speed_))));
        table_.warnOfColumnsBesides({road_, time_, factor_, speed_, kind_}, context.warnings);
    }

    Speeds read()
    {
        for (std::size_t row = 0; row < table_.rowCount(); ++row)
            readRow(row);
        speeds_.profiles.emplace_back();
        for (const RoadId road : network_.roads.ids()) {
            context_.task.throwIfStopped();
            Rule* rule = ruleFor(road);
            speeds_.profileOf.push_back(
                {rule ? profileFor(*rule, road, false) : 0, rule ? profileFor(*rule, road, true) : 0});
        }
        reportUnmatched();
        speeds_.source = QFileInfo(table_.fileName()).fileName().toStdString();
        return std::move(speeds_);
    }

private:
    void readRow(std::size_t row)
    {
        context_.task.throwIfStopped();
        const std::string_view road = table_.cell(row, *road_);
        if (road.empty())
            throw table_.errorAt(row, Tr::tr("the row names no road; write * for all roads"));
        const bool hasFactor = factor_ && !table_.cell(row, *factor_).empty();
        const bool scaled = speed_ && kind_ && folded(table_.cell(row, *kind_)) == "scale";
        const bool inKmh = speed_ && !scaled && (!factor_ || !table_.cell(row, *speed_).empty());
        if (hasFactor && inKmh)
            throw table_.errorAt(row, Tr::tr("the row has both a factor and a speed; give one"));
        if (inKmh && !network_.geographic)
            throw table_.errorAt(row, Tr::tr("a speed in km/h needs a map; on a plain graph, give a factor"));

        const Rule::Step step{table_.amount(row, inKmh || scaled ? *speed_ : *factor_), inKmh, row};
        if (!inKmh)
            checkFactor(step.value, row);
        const auto [entry, added] =
            rules_[keyOf(road)].steps.try_emplace(time_ ? table_.timeOfDay(row, *time_) : 0, step);
        if (!added && (entry->second.value != step.value || entry->second.inKmh != inKmh))
            throw table_.errorAt(row, Tr::tr("line %1 already gives %2 another speed at this time")
                                          .arg(table_.lineOf(entry->second.row))
                                          .arg(excerpt(road)));
    }

    /// A class may be written in any case, and with a space for its underscore.
    std::string_view keyOf(std::string_view road) const
    {
        const std::string word = network_.geographic ? folded(road) : "";
        const auto named = std::ranges::find(roadClassNames, word, folded);
        return word.empty() || named == roadClassNames.end() ? road : *named;
    }

    void checkFactor(double factor, std::size_t row) const
    {
        if (factor < slowestFactor || factor > fastestFactor)
            throw table_.errorAt(
                row,
                Tr::tr("a speed must be from %1 to %2 times the road's free-flow speed, but this is %3 times")
                    .arg(slowestFactor)
                    .arg(fastestFactor)
                    .arg(factor));
    }

    Rule* ruleFor(RoadId road)
    {
        Rule* chosen = nullptr;
        for (const std::string_view key :
             {std::string_view("*"), nameOf(network_.roads[road].roadClass), network_.wayOf(road),
              std::string_view(network_.roadLabels[road])}) {
            if (const auto rule = rules_.find(key); rule != rules_.end()) {
                chosen = &rule->second;
                chosen->matched = true;
            }
        }
        return chosen;
    }

    std::uint32_t profileFor(Rule& rule, RoadId road, bool reversed)
    {
        double freeKmh = 1;
        if (speed_ && std::ranges::any_of(rule.steps, [](const auto& step) { return step.second.inKmh; })) {
            const double seconds = network_.findAttribute(timeAttribute)->of(road, reversed);
            if (seconds == 0)
                return 0;
            freeKmh = 3.6 * network_.findAttribute(lengthAttribute)->of(road, reversed) / seconds;
        }
        const auto [entry, added] = rule.profiles.try_emplace(
            std::llround(freeKmh * 1e6), static_cast<std::uint32_t>(speeds_.profiles.size()));
        if (added) {
            std::vector<SpeedStep> steps;
            for (const auto& [start, step] : rule.steps) {
                steps.push_back({start, step.inKmh ? step.value / freeKmh : step.value});
                checkFactor(steps.back().factor, step.row);
            }
            speeds_.profiles.emplace_back(std::move(steps));
        }
        return entry->second;
    }

    // A file may cover a wider area than the map does, so an unknown id is no error. A misspelt class is.
    void reportUnmatched() const
    {
        for (std::size_t row = 0; row < table_.rowCount(); ++row) {
            const std::string_view road = keyOf(table_.cell(row, *road_));
            if (rules_.at(road).matched)
                continue;
            if (network_.geographic && !roadClassNamed(road) && !parseInteger(road.substr(0, road.find('#'))))
                throw table_.errorAt(
                    row, Tr::tr("%1 is not a road id, a way id, a road class or *").arg(excerpt(road)));
            context_.warnings.countLine(Tr::tr("Speeds for roads that the network does not have, ignored"),
                                        table_.lineOf(row));
        }
        if (std::ranges::none_of(rules_, [](const auto& rule) { return rule.second.matched; }))
            throw table_.errorAt(0, Tr::tr("the network has no road %1, nor any other that the file names")
                                        .arg(excerpt(table_.cell(0, *road_))));
    }

    const ColumnNames roadNames_{"road", "roadid", "way", "wayid", "osmid", "id", "edge", "class"};
    const ColumnNames timeNames_{"time", "start", "from", "timeofday"};
    const ColumnNames factorNames_{"factor", "speedfactor"};
    const ColumnNames speedNames_{"speed", "speedkmh", "kmh", "maxspeed"};
    const Network& network_;
    const ReadContext& context_;
    Table table_;
    std::optional<std::size_t> road_;
    std::optional<std::size_t> time_;
    std::optional<std::size_t> factor_;
    std::optional<std::size_t> speed_;
    /// r5r's, which says "scale" or "km/h" of a speed that holds all day.
    std::optional<std::size_t> kind_;
    std::unordered_map<std::string_view, Rule> rules_;
    Speeds speeds_;
};

} // namespace

Speeds readSpeeds(const QString& path, const Network& network, const ReadContext& context)
{
    return SpeedsReader(path, network, context).read();
}

} // namespace wayfront
