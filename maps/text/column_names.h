#pragma once

#include "maps/text/records.h"

#include <span>

// What the headings of tables and the fields of layers mean. Every name is as `folded` writes it.
namespace wayfront {

/// The two ends of an edge or a trip. Of several in one table, the earliest here is taken.
const ColumnNames& sourceColumnNames();
const ColumnNames& targetColumnNames();
const ColumnNames& costColumnNames();
const ColumnNames& directionColumnNames();

bool isAmong(const ColumnNames& names, std::string_view heading);

/// Whether a row has a heading for each end of an edge. A single letter is likelier to be a vertex.
bool namesBothEnds(std::span<const std::string_view> cells);

bool namesYear(std::string_view heading);

/// Whether a field's numbers are names and no amounts.
bool namesAnId(std::string_view field);

/// Whether a heading seems to say which way a road may be used, or by whom.
bool suggestsDirection(std::string_view heading);

void warnOfUnusedDirection(Warnings& warnings, std::string_view heading);

/// Which ways a line may be travelled.
enum class Passage { both, forward, backward };

/// From "yes", "FT", "-1" and the like. Nothing if it is not understood.
std::optional<Passage> passageMeant(std::string_view cell);

/// Two columns that give one quantity, for each direction: cost and reverse_cost, or speed_ab and speed_ba.
struct ColumnPair {
    /// Without what tells the direction.
    std::string name;
    std::size_t forward;
    std::size_t backward;
    /// As in pgRouting, where a negative value means that there is no way in that direction.
    bool negativeCloses;
};

std::vector<ColumnPair> findColumnPairs(const QStringList& headings);

} // namespace wayfront
