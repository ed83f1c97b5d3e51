#pragma once

#include "maps/gis/row_tags.h"
#include "maps/roads/road_tags.h"
#include "maps/text/column_names.h"

namespace wayfront {

/// What the fields of a layer, or of a graph's edges, say of each road. The records must outlive it.
class RoadFields {
public:
    struct Way {
        /// Nothing if it is no way for anyone.
        std::optional<WayRules> rules;
        /// See `wasInFirstRelease`.
        bool released = false;
        /// For cars, whatever it is for the traveller.
        bool oneWay = false;
        bool roundabout = false;

        bool isOpen() const { return rules && rules->open(); }
    };

    /// A layer of OpenStreetMap's tags is a `wholeMap`, and loses the ways that the traveller cannot use. A
    /// graph has been chosen from one already, and loses none to `basic`.
    RoadFields(const Records& records, bool wholeMap, const QString& fileName, const ReadContext& context);

    Way wayAt(std::size_t row) const;
    bool hasRole(std::size_t column) const;
    bool hasSpeeds() const { return columns_.at(Role::speed).has_value(); }
    /// No field says which way a road runs.
    bool leavesDirectionOpen() const { return !columns_.at(Role::oneWay) && !signedCosts_ && !tagged_; }
    /// For such a layer.
    void assumeOneWay() { allOneWay_ = true; }
    bool fromOpenStreetMap() const { return tagged_; }
    /// A bridge or a tunnel, which meets nothing that it merely crosses.
    bool isOffTheGround(std::size_t row) const;
    /// The OpenStreetMap way, or empty.
    std::string wayOf(std::size_t row) const;

private:
    void chooseSpeedUnit();
    void reportGuesses() const;
    void reportDirections() const;
    /// Of a line with no class in a layer of OpenStreetMap's: whether its other tags make it a river or the
    /// like.
    bool isSomethingElse(std::size_t row) const;
    /// Outside OpenStreetMap, motor vehicles take a footway for a road of no known class.
    std::optional<RoadClass> usableClass(std::optional<RoadClass> meant) const;
    std::string classOf(std::size_t row) const;
    std::string oneWayOf(std::size_t row) const;
    std::string speedOf(std::size_t row, std::optional<std::size_t> column) const;

    const Records& records_;
    const ReadContext& context_;
    std::map<Role, std::optional<std::size_t>> columns_;
    RowTags tags_;
    TagReading reading_;
    std::optional<std::size_t> backwardSpeed_;
    /// pgRouting's cost and reverse_cost, whose signs give the direction.
    std::optional<ColumnPair> signedCosts_;
    std::optional<ColumnPair> lanes_;
    bool allOneWay_ = false;
    bool overture_ = false;
    bool tagged_ = false;
    bool wholeMap_ = false;
    bool dropsWays_ = false;
    bool mph_ = false;
    /// Where FT and TF are used, N means that the road is closed.
    bool esriCodes_ = false;
};

} // namespace wayfront
