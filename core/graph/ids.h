#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace wayfront {

/// A junction of a Network, and the same vertex in every Graph built from it.
enum class VertexId : std::uint32_t {};
/// A road or edge of a Network, whichever ways it can be travelled.
enum class RoadId : std::uint32_t {};
/// One direction of a road, in one Graph.
enum class ArcId : std::uint32_t {};

template <class Id>
concept TypedId = std::is_enum_v<Id> && std::is_same_v<std::underlying_type_t<Id>, std::uint32_t>;

template <TypedId Id>
constexpr std::uint32_t toIndex(Id id)
{
    return static_cast<std::uint32_t>(id);
}

template <TypedId Id>
constexpr Id toId(std::size_t index)
{
    return static_cast<Id>(index);
}

inline constexpr auto noVertex = toId<VertexId>(std::numeric_limits<std::uint32_t>::max());
inline constexpr auto noRoad = toId<RoadId>(std::numeric_limits<std::uint32_t>::max());
inline constexpr auto noArc = toId<ArcId>(std::numeric_limits<std::uint32_t>::max());

/// One direction of a road, in any Graph.
struct Carriageway {
    RoadId road = noRoad;
    /// Runs from the road's `to` to its `from`.
    bool reversed = false;

    auto operator<=>(const Carriageway&) const = default;
};

/// The first `count` ids, for a range-based for loop.
template <TypedId Id>
class IdRange {
public:
    struct Iterator {
        std::uint32_t index;
        Id operator*() const { return toId<Id>(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    explicit IdRange(std::size_t count) : count_(static_cast<std::uint32_t>(count)) {}
    Iterator begin() const { return {0}; }
    Iterator end() const { return {count_}; }

private:
    std::uint32_t count_;
};

/// A vector that only its own kind of id can index.
template <TypedId Id, class T>
class IdVector : public std::vector<T> {
    using Base = std::vector<T>;

public:
    using Base::Base;

    decltype(auto) operator[](Id id) { return Base::operator[](toIndex(id)); }
    decltype(auto) operator[](Id id) const { return Base::operator[](toIndex(id)); }
    IdRange<Id> ids() const { return IdRange<Id>(Base::size()); }

    Id add(T value)
    {
        Base::push_back(std::move(value));
        return toId<Id>(Base::size() - 1);
    }
};

} // namespace wayfront
