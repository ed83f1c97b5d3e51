#pragma once

#include "maps/roads/road_tags.h"
#include "maps/text/records.h"

namespace wayfront {

/// What the fields of a layer, or of a graph's edges, say of each road. The records must outlive it.
class RoadFields {
public:
    /// With `carsOnly`, a layer of OpenStreetMap's tags loses the ways that cars cannot use.
    RoadFields(const Records& records, bool carsOnly, const QString& fileName, const ReadContext& context);

    std::optional<CarRoad> roadOf(std::size_t row) const;
    bool hasRole(std::size_t column) const;
    bool fromOpenStreetMap() const { return tagged_; }
    /// A bridge or a tunnel, which meets nothing that it merely crosses.
    bool isOffTheGround(std::size_t row) const;
    /// The OpenStreetMap way, or empty.
    std::string wayOf(std::size_t row) const;

private:
    void chooseSpeedUnit();
    void reportGuesses() const;
    std::string tagOf(std::size_t row, std::string_view key) const;
    std::string classOf(std::size_t row) const;
    std::string oneWayOf(std::size_t row) const;
    std::string speedOf(std::size_t row, std::optional<std::size_t> column) const;

    const Records& records_;
    const ReadContext& context_;
    std::map<Role, std::optional<std::size_t>> columns_;
    /// By their keys, as `folded` writes them.
    std::map<std::string, std::size_t, std::less<>> tags_;
    std::optional<std::size_t> backwardSpeed_;
    bool tagged_ = false;
    bool dropsWays_ = false;
    bool mph_ = false;
    /// Where FT and TF are used, N means that the road is closed.
    bool esriCodes_ = false;
};

/// The items of a list as Python prints it, such as "['45', '60']". Any other text is a list of one.
std::vector<std::string> itemsOf(std::string_view cell);

} // namespace wayfront
