#pragma once

#include "maps/roads/tags.h"
#include "maps/text/records.h"

#include <deque>

namespace wayfront {

/// The fields of a layer as OpenStreetMap's tags. The records must outlive it.
class RowTags {
public:
    explicit RowTags(const Records& records);

    /// From a field of that name, or else from GDAL's `other_tags`. It lasts until another row is asked
    /// about.
    std::string_view valueOf(std::size_t row, std::string_view key) const;

private:
    std::optional<std::size_t> columnOf(std::string_view key) const;
    void unpack(std::size_t row) const;

    const Records& records_;
    std::optional<std::size_t> packedColumn_;
    mutable std::map<std::string, std::optional<std::size_t>, std::less<>> columns_;
    mutable std::optional<std::size_t> row_;
    mutable std::vector<std::pair<std::string_view, std::string_view>> packed_;
    mutable std::deque<std::string> listItems_;
};

/// The items of a list as Python prints it, such as "['45', '60']". Any other text is a list of one.
std::vector<std::string> itemsOf(std::string_view cell);

} // namespace wayfront
