#pragma once

#include "maps/gis/row_tags.h"
#include "maps/roads/road_tags.h"
#include "maps/text/records.h"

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
    bool fromOpenStreetMap() const { return tagged_; }
    /// A bridge or a tunnel, which meets nothing that it merely crosses.
    bool isOffTheGround(std::size_t row) const;
    /// The OpenStreetMap way, or empty.
    std::string wayOf(std::size_t row) const;

private:
    void chooseSpeedUnit();
    void reportGuesses() const;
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
    bool tagged_ = false;
    bool wholeMap_ = false;
    bool dropsWays_ = false;
    bool mph_ = false;
    /// Where FT and TF are used, N means that the road is closed.
    bool esriCodes_ = false;
};

} // namespace wayfront
