#include "row_tags.h"

#include "maps/text/words.h"

namespace wayfront {

RowTags::RowTags(const Records& records) : records_(records), packedColumn_(records.find({"othertags"})) {}

std::optional<std::size_t> RowTags::columnOf(std::string_view key) const
{
    if (const auto known = columns_.find(key); known != columns_.end())
        return known->second;
    // A Shapefile cuts names at ten letters.
    const std::string name = folded(key);
    return columns_[std::string(key)] =
               key == "motor_vehicle" ? records_.find({name, "motorvehi"}) : records_.find({name});
}

/// GDAL packs the tags that have no field of their own as "key"=>"value",…
void RowTags::unpack(std::size_t row) const
{
    row_ = row;
    packed_.clear();
    listItems_.clear();
    std::string_view rest = records_.cell(row, packedColumn_);
    constexpr std::string_view arrow = "\"=>\"";
    for (std::size_t middle = rest.find(arrow); middle != std::string_view::npos; middle = rest.find(arrow)) {
        const std::string_view before = rest.substr(0, middle);
        rest.remove_prefix(middle + arrow.size());
        packed_.emplace_back(before.substr(before.rfind('"') + 1), rest.substr(0, rest.find('"')));
    }
}

std::string_view RowTags::valueOf(std::size_t row, std::string_view key) const
{
    if (row_ != row)
        unpack(row);
    if (const std::string_view cell = records_.cell(row, columnOf(key)); !cell.empty())
        return cell.starts_with('[') ? listItems_.emplace_back(itemsOf(cell).front()) : cell;
    const auto found = std::ranges::find(packed_, key, &std::pair<std::string_view, std::string_view>::first);
    return found == packed_.end() ? std::string_view() : found->second;
}

std::vector<std::string> itemsOf(std::string_view cell)
{
    if (!cell.starts_with('[') || !cell.ends_with(']'))
        return {std::string(cell)};
    std::vector<std::string> items(1);
    char quote = 0;
    for (const char letter : cell.substr(1, cell.size() - 2)) {
        if (quote != 0 ? letter == quote : letter == '\'' || letter == '"')
            quote = quote != 0 ? '\0' : letter;
        else if (quote == 0 && letter == ',')
            items.emplace_back();
        else if (quote != 0 || letter != ' ')
            items.back() += letter;
    }
    return items;
}

} // namespace wayfront
