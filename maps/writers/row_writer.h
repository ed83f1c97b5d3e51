#pragma once

#include "core/graph/geometry.h"
#include "core/graph/graph.h"
#include "maps/messages.h"

#include <wayfront/support/task.h>

#include <concepts>
#include <functional>
#include <optional>

namespace wayfront {

/// Takes a table a row at a time, headings first. A row may also say where it lies, which makes a layer of
/// it.
class RowWriter {
public:
    virtual ~RowWriter() = default;

    template <class... Cells>
    void row(const Cells&... cells)
    {
        (add(cells), ...);
        endRow();
    }
    void add(std::string_view text) { addText(text); }
    void add(double number) { addReal(number); }
    void add(std::integral auto number) { addInteger(static_cast<std::int64_t>(number)); }
    void add(std::optional<double> number) { number ? addReal(*number) : addText({}); }
    virtual void endRow() = 0;

    /// Before the headings: what kind of trips its figures count.
    virtual void countTripsOf(std::string_view /*demand*/) {}
    /// Whether places are kept. A matrix is then better written with a row for each cell.
    virtual bool isLayer() const { return false; }
    /// An arc with no road is the straight line between its ends.
    virtual void placeOn(const Network& /*network*/, const Arc& /*arc*/) {}
    /// On the part of a map's arc between two shares of its length.
    virtual void placeOnPart(const Network& /*network*/, const Arc& /*arc*/, float /*from*/, float /*to*/) {}
    virtual void placeAt(const Network& /*network*/, VertexId /*vertex*/) {}
    /// On a map, in longitude and latitude.
    virtual void placeAtPoint(const Network& /*network*/, Point /*lonLat*/) {}
    /// At several vertices, or if there are any, on these roads between them.
    virtual void placeAmong(const Network& /*network*/, std::span<const std::uint32_t> /*vertices*/,
                            std::span<const RoadId> /*roads*/)
    {
    }

protected:
    virtual void addText(std::string_view text) = 0;
    virtual void addReal(double number) = 0;
    virtual void addInteger(std::int64_t number) = 0;
};

using TableWriter = std::function<void(RowWriter&)>;

/// csv, and those of layers.
QStringList tableSuffixes();
/// The extension picks the format. Throws FileError, and then leaves any old file as it was.
void writeTable(const QString& path, const TableWriter& write, Warnings& warnings, const Task& task = {});

} // namespace wayfront
