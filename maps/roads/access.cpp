#include "access.h"

#include "maps/text/words.h"

namespace wayfront {
namespace {

/// Nothing for a value that says nothing, such as "unknown".
std::optional<Access> accessMeant(std::string_view value, const ProfileRules& rules)
{
    const std::string word = folded(value);
    const auto among = [&word](const auto& words) {
        return std::ranges::find(words, word) != std::end(words);
    };
    using List = std::initializer_list<std::string_view>;
    if (among(List{"yes", "permissive", "designated", "official", "public", "discouraged",
                   "optionalsidepath"}) ||
        among(rules.ownValues))
        return Access::open;
    if (among(List{"destination", "customers", "customer"}))
        return Access::localOnly;
    if (word == "dismount")
        return Access::dismount;
    // The side path is often not mapped up to every door, so its road still serves to get there.
    if (word == "usesidepath")
        return Access::localOnly;
    if (among(List{"no", "private", "agricultural", "forestry", "emergency", "military", "psv", "bus", "taxi",
                   "delivery", "permit", "residents", "disabled", "restricted", "service"}))
        return Access::closed;
    return std::nullopt;
}

} // namespace

AccessTags::AccessTags(const TagLookup& tag, const ProfileRules& rules, std::string_view direction,
                       Warnings& warnings)
    : rules_(rules)
{
    std::string key;
    const auto add = [&](std::string_view mode, std::string_view suffix) {
        const std::string_view value = trimmed(tag(key.assign(mode).append(suffix)));
        const std::size_t first = conditions_.size();
        if (const std::string_view conditional = tag(key.append(":conditional")); !conditional.empty())
            std::ranges::move(parseConditions(conditional, warnings), std::back_inserter(conditions_));
        if (!value.empty() || conditions_.size() > first)
            entries_.push_back({mode, value, first, conditions_.size() - first});
    };
    for (const std::string_view mode : rules.modes) {
        if (!direction.empty())
            add(mode, direction);
        add(mode, {});
    }
}

std::optional<AccessTags::Verdict> AccessTags::at(std::optional<int> seconds) const
{
    for (const Entry& entry : entries_) {
        const std::string_view now =
            valueAt(std::span(conditions_).subspan(entry.firstCondition, entry.conditionCount), seconds);
        const std::string_view value = now.empty() ? entry.value : now;
        // A list lets in whomever any of its items does.
        std::optional<Access> best;
        for (const std::string_view item : splitWords(value, ";,")) {
            if (const std::optional<Access> access = accessMeant(item, rules_))
                best = std::min(*access, best.value_or(*access));
        }
        if (best)
            return Verdict{*best, entry.mode, value};
    }
    return std::nullopt;
}

} // namespace wayfront
