#pragma once

#include "maps/profile.h"
#include "maps/roads/conditions.h"
#include "maps/roads/tags.h"

namespace wayfront {

/// From the most open to the least.
enum class Access {
    open,
    /// For trips that begin or end there.
    localOnly,
    /// A cyclist may push.
    dismount,
    closed
};

/// What the access tags of a way or a node say to one traveller.
class AccessTags {
public:
    struct Verdict {
        Access access = Access::open;
        std::string_view mode;
        std::string_view value;

        /// As in "access=private".
        std::string tag() const { return std::string(mode) + '=' + std::string(value); }
    };

    /// `direction` is ":forward", ":backward" or empty. The tags and the rules must outlive this.
    AccessTags(const TagLookup& tag, const ProfileRules& rules, std::string_view direction,
               Warnings& warnings);

    /// By the most specific tag that there is, at a time after midnight or else at free flow. Nothing if
    /// there is none.
    std::optional<Verdict> at(std::optional<int> seconds) const;
    const std::vector<Condition>& conditions() const { return conditions_; }

private:
    struct Entry {
        std::string_view mode;
        std::string_view value;
        /// The range of its own in `conditions_`.
        std::size_t firstCondition;
        std::size_t conditionCount;
    };

    const ProfileRules& rules_;
    std::vector<Entry> entries_;
    std::vector<Condition> conditions_;
};

} // namespace wayfront
