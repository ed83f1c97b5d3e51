#include "node_tags.h"

#include "maps/roads/access.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

void readBarrier(const TagLookup& tag, const ProfileRules& rules, NodeRules& node, Warnings& warnings)
{
    const std::string_view kind = trimmed(tag("barrier"));
    if (kind.empty() || kind == "no")
        return;
    const bool gate =
        (kind.ends_with("gate") && kind != "kissing_gate") || isOneOf(kind, {"door", "sliding_beam"});
    const bool stopsNoOne =
        isOneOf(kind, {"kerb", "cattle_grid", "toll_booth", "border_control", "entrance", "sally_port",
                       "height_restrictor", "arch", "checkpoint", "spikes", "coupure"});
    const bool passable =
        stopsNoOne || (gate && tag("locked") != "yes") || std::ranges::count(rules.passes, kind) > 0;

    const AccessTags access(tag, rules, {}, warnings);
    node.shut = scheduleOf(access.conditions(), [&](std::optional<int> seconds) {
        const std::optional<AccessTags::Verdict> verdict = access.at(seconds);
        if (!verdict)
            return !passable;
        node.localOnly = node.localOnly || verdict->access == Access::localOnly;
        // Who may use a gate says nothing of whether they have its key.
        if (gate && !passable && verdict->mode == "access" &&
            std::ranges::count(rules.ownValues, verdict->value) == 0)
            return true;
        return verdict->access == Access::closed;
    });
    if (!node.shut.isNever())
        node.barrier = kind;
}

void readControl(const TagLookup& tag, const ProfileRules& rules, NodeRules& node)
{
    const auto values = splitWords(tag("highway"), ";");
    const auto is = [&values](std::string_view value) { return std::ranges::count(values, value) > 0; };
    const std::string_view crossing = tag("crossing");
    const std::string_view calming = tag("traffic_calming");
    const bool signalled = crossing == "traffic_signals" || tag("crossing:signals") == "yes";
    node.turningPlace = is("mini_roundabout") || is("turning_circle") || is("turning_loop");
    node.crossing = signalled;
    if (is("traffic_signals") && !isOneOf(tag("traffic_signals"), {"blinker", "emergency"})) {
        node.control = Timing::signal;
    } else if (signalled) {
        node.control = Timing::signal;
        node.share = 1.0 / 3;
    } else if (is("stop")) {
        node.control = Timing::stop;
    } else if (is("give_way") || is("mini_roundabout")) {
        node.control = Timing::giveWay;
    } else if (!calming.empty() && !isOneOf(calming, {"no", "island", "painted_island"})) {
        node.control = Timing::calming;
    } else if (is("crossing") && !isOneOf(crossing, {"no", "unmarked", "informal"})) {
        node.control = Timing::crossing;
    }
    if (node.control && rules.timing(*node.control) == 0)
        node.control.reset();

    node.allWays = tag("stop") == "all" || is("mini_roundabout");
    for (const char* key : {"traffic_signals:direction", "stop:direction", "direction"}) {
        if (const std::string_view direction = tag(key);
            !node.saysDirection && isOneOf(direction, {"forward", "backward", "both"})) {
            node.faces = {direction != "backward", direction != "forward"};
            node.saysDirection = true;
        }
    }
}

} // namespace

NodeRules nodeRulesFrom(const TagLookup& tag, const ProfileRules& rules, Warnings& warnings)
{
    NodeRules node;
    readBarrier(tag, rules, node, warnings);
    readControl(tag, rules, node);
    return node;
}

} // namespace wayfront
