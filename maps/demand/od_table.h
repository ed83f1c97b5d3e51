#pragma once

#include "core/graph/network.h"
#include "core/routing/trip.h"
#include "maps/demand/demand_file.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

#include <unordered_map>

namespace wayfront {

/// Trips between two ends, which are known by their place in a list.
struct OdRow {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    /// All but its ends.
    Trip trip;
};

/// An origin-destination table, before it is known what its ends stand for.
struct OdTable {
    struct End {
        std::string label;
        /// In place of a label.
        std::optional<Point> lonLat;
    };

    std::vector<End> ends;
    /// None has a count of 0.
    std::vector<OdRow> rows;
    /// Its headings say that its ends are no zones.
    bool endsAreNodes = false;

    /// Adds it if it is new.
    std::uint32_t endCalled(std::string_view label);
    /// Throws FileError past the limit.
    void add(const OdRow& row, const QString& fileName);

private:
    std::unordered_map<std::string, std::uint32_t> byLabel_;
};

struct OdReading {
    /// Whether a label is that of a vertex or a zone. It serves to find the headings and columns of the ends.
    std::function<bool(std::string_view)> isEnd;
    /// Of a census table's modes of travel, this one's is taken.
    Traveller traveller;
    /// Whether a column named count may have them.
    bool fractions = true;
    /// A row is then hardly one trip, so some column of numbers must be the count.
    bool betweenZones = false;
};

/// A table with a row for each pair, a matrix, a workbook of either, an OMX file or a TNTP file. Throws
/// FileError, with the line of a bad row.
OdTable readOdTable(DemandFile& file, const OdReading& reading, const ReadContext& context);

} // namespace wayfront
