#include "conditions.h"

#include "maps/text/words.h"

#include <QRegularExpression>

#include <set>

namespace wayfront {
namespace {

constexpr int wednesday = 2;

/// One rule of opening hours: some days, and the same times on each.
struct DayRule {
    std::array<bool, 7> days{};
    bool namesDays = false;
    std::vector<Hours> times;
    bool off = false;
    /// After a semicolon, it takes the place of what was said of its days. After a comma, it adds to that.
    bool replaces = true;
};

int dayNumber(const QString& name)
{
    return static_cast<int>(QStringList{"mo", "tu", "we", "th", "fr", "sa", "su"}.indexOf(name.toLower()));
}

std::optional<std::vector<DayRule>> parseDayRules(const QString& text)
{
    static const QRegularExpression token(
        R"(\s*(?:(?<day>Mo|Tu|We|Th|Fr|Sa|Su)(?:\s*-\s*(?<last>Mo|Tu|We|Th|Fr|Sa|Su))?\b|(?<holiday>PH|SH)\b|)"
        R"((?<h1>\d\d?):(?<m1>[0-5]\d)\s*-\s*(?<h2>\d\d?):(?<m2>[0-5]\d)|(?<always>24/7|24\s?h\b)|(?<off>off|closed)\b|)"
        R"("[^"]*"|(?<next>;)|,)\s*)",
        QRegularExpression::CaseInsensitiveOption);
    std::vector<DayRule> rules(1);
    for (qsizetype place = 0; place < text.size();) {
        const auto match = token.match(text, place, QRegularExpression::NormalMatch,
                                       QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            return std::nullopt;
        place = match.capturedEnd();
        const auto has = [&match](const char* name) { return !match.captured(name).isEmpty(); };
        const auto seconds = [&match](const char* hours, const char* minutes) {
            return match.captured(hours).toInt() * 3600 + match.captured(minutes).toInt() * 60;
        };
        if (has("next"))
            rules.emplace_back();
        if (has("day") || has("holiday")) {
            if (!rules.back().times.empty() || rules.back().off)
                rules.push_back({.replaces = false});
            rules.back().namesDays = true;
        }
        if (has("day")) {
            const int last = dayNumber(match.captured(has("last") ? "last" : "day"));
            for (int day = dayNumber(match.captured("day"));
                 !std::exchange(rules.back().days[static_cast<std::size_t>(day)], true) && day != last;)
                day = (day + 1) % 7;
        }
        if (has("h1") && seconds("h1", "m1") > secondsPerDay)
            return std::nullopt;
        if (has("h1") || has("always"))
            rules.back().times.push_back(has("h1") ? Hours{seconds("h1", "m1"), seconds("h2", "m2")}
                                                   : wholeDay);
        rules.back().off = rules.back().off || has("off");
    }
    std::erase_if(rules, [](const DayRule& rule) { return !rule.namesDays && rule.times.empty(); });
    return rules.empty() ? std::nullopt : std::optional(rules);
}

/// They may run past midnight, and then end after `secondsPerDay`.
std::vector<Hours> timesOn(const std::vector<DayRule>& rules, int day)
{
    std::vector<Hours> times;
    for (const DayRule& rule : rules) {
        if (rule.namesDays && !rule.days[static_cast<std::size_t>(day)])
            continue;
        // Mappers write "Mo-Fr 08:00-09:00; Mo-Fr 15:00-16:00" and mean both, so only fewer days make an
        // exception.
        if (rule.off || (rule.replaces && rule.days != rules.front().days))
            times.clear();
        for (const Hours hours : rule.off             ? std::vector<Hours>()
                                 : rule.times.empty() ? std::vector{wholeDay}
                                                      : rule.times)
            times.push_back(
                {hours.from, hours.until > hours.from ? hours.until : hours.until + secondsPerDay});
    }
    return times;
}

/// At the semicolons that are outside brackets.
std::vector<std::string_view> clausesOf(std::string_view tag)
{
    std::vector<std::string_view> clauses;
    int depth = 0;
    std::size_t start = 0;
    for (std::size_t place = 0; place <= tag.size(); ++place) {
        const char letter = place < tag.size() ? tag[place] : ';';
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        if (letter != ';' || (depth > 0 && place < tag.size()))
            continue;
        if (const std::string_view clause = trimmed(tag.substr(start, place - start)); !clause.empty())
            clauses.push_back(clause);
        start = place + 1;
    }
    return clauses;
}

} // namespace

std::optional<std::vector<Hours>> parseOpeningHours(std::string_view text)
{
    const auto rules = parseDayRules(toQString(text));
    if (!rules)
        return std::nullopt;
    std::vector<Hours> hours;
    for (const Hours evening : timesOn(*rules, wednesday - 1)) {
        if (evening.until > secondsPerDay)
            hours.push_back({0, std::min(evening.until - secondsPerDay, secondsPerDay)});
    }
    for (const Hours own : timesOn(*rules, wednesday)) {
        if (own.from < secondsPerDay)
            hours.push_back({own.from, std::min(own.until, secondsPerDay)});
    }
    return hours;
}

std::vector<Condition> parseConditions(std::string_view tag, Warnings& warnings)
{
    std::vector<Condition> conditions;
    for (const std::string_view clause : clausesOf(tag)) {
        const std::size_t at = clause.find('@');
        std::string_view when = at == std::string_view::npos ? "" : trimmed(clause.substr(at + 1));
        if (when.starts_with('(') && when.ends_with(')'))
            when = when.substr(1, when.size() - 2);
        if (std::optional<std::vector<Hours>> hours = parseOpeningHours(when))
            conditions.push_back({std::string(trimmed(clause.substr(0, at))), std::move(*hours)});
        else
            warnings.count(Tr::tr("Conditional road rules ignored, as they do not give plain days and hours"),
                           excerpt(clause));
    }
    return conditions;
}

std::string_view valueAt(std::span<const Condition> conditions, std::optional<int> seconds)
{
    std::string_view value;
    for (const Condition& condition : conditions) {
        if (seconds && std::ranges::any_of(condition.hours, [&](Hours hours) {
                return *seconds >= hours.from && *seconds < hours.until;
            }))
            value = condition.value;
    }
    return value;
}

Schedule scheduleOf(std::span<const Condition> conditions,
                    const std::function<bool(std::optional<int>)>& isShut)
{
    if (conditions.empty())
        return isShut(std::nullopt) ? Schedule::always() : Schedule();
    std::set<int> changes{0, secondsPerDay};
    for (const Condition& condition : conditions) {
        for (const Hours hours : condition.hours)
            changes.insert({hours.from, hours.until});
    }
    Schedule schedule{.atFreeFlow = isShut(std::nullopt)};
    for (auto from = changes.begin(); *from < secondsPerDay; ++from) {
        if (!isShut(*from))
            continue;
        if (schedule.hours.empty() || schedule.hours.back().until != *from)
            schedule.hours.push_back({*from});
        schedule.hours.back().until = *std::next(from);
    }
    return schedule;
}

} // namespace wayfront
