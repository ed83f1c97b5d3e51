#pragma once

#include "core/graph/network.h"
#include "maps/text/records.h"
#include "maps/writers/row_writer.h"

namespace wayfront {

/// A table held whole, with the type of each column and the place of each row, as the formats of layers need
/// it.
class ResultLayer : public RowWriter {
public:
    enum class Type { integer, real, text };
    enum class Shape { none, point, line, points, lines };
    struct Place {
        Shape shape = Shape::none;
        /// A point is its tail.
        Arc arc;
        std::vector<std::uint32_t> members;
        /// Of a line along a road: the shares of its length that it runs between.
        float from = 0;
        float to = 1;
        /// Of a point that is no vertex.
        std::optional<Point> lonLat;
        /// Of several lines.
        std::vector<RoadId> roads;
    };

    explicit ResultLayer(Task task) : task_(std::move(task)) {}

    void endRow() override;
    bool isLayer() const override { return true; }
    void placeOn(const Network& owner, const Arc& arc) override { place(owner, {Shape::line, arc}); }
    void placeOnPart(const Network& owner, const Arc& arc, float from, float to) override
    {
        place(owner, {Shape::line, arc, {}, from, to});
    }
    void placeAt(const Network& owner, VertexId vertex) override { place(owner, {Shape::point, {vertex}}); }
    void placeAtPoint(const Network& owner, Point lonLat) override
    {
        place(owner, {.shape = Shape::point, .lonLat = lonLat});
    }
    void placeAmong(const Network& owner, std::span<const std::uint32_t> vertices,
                    std::span<const RoadId> roads) override
    {
        place(owner, {.shape = roads.empty() ? Shape::points : Shape::lines,
                      .members = {vertices.begin(), vertices.end()},
                      .roads = {roads.begin(), roads.end()}});
    }

    /// Null if no row has a place.
    const Network* network = nullptr;
    /// Names differ in more than their case. A missing value is empty.
    Records cells;
    std::vector<Type> types;
    std::vector<Place> places;
    /// The rows are the roads of an undirected graph, each once.
    bool undirected = false;

protected:
    void addText(std::string_view text) override { addCell(text, Type::text); }
    void addReal(double number) override;
    void addInteger(std::int64_t number) override { addCell(std::to_string(number), Type::integer); }

private:
    void addCell(std::string_view text, Type type);
    void place(const Network& owner, Place place);

    Task task_;
    bool headed_ = false;
    std::size_t column_ = 0;
    Place next_;
};

/// The fewest digits that read back as the same number.
std::string exactText(double number);

} // namespace wayfront
