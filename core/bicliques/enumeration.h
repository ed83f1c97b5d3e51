#pragma once

#include <wayfront/support/task.h>

#include <cstdint>
#include <span>
#include <vector>

namespace wayfront {

/// Indices in rising order.
using Side = std::span<const std::uint32_t>;

/// Many pairs of sets in two flat arrays: the two sides of bicliques, or the rows and columns of submatrices.
class SidePairs {
public:
    void add(Side first, Side second)
    {
        for (const Side side : {first, second}) {
            items_.insert(items_.end(), side.begin(), side.end());
            starts_.push_back(items_.size());
        }
    }

    void clear()
    {
        items_.clear();
        starts_.resize(1);
    }

    std::size_t size() const { return starts_.size() / 2; }
    Side first(std::size_t index) const { return side(2 * index); }
    Side second(std::size_t index) const { return side(2 * index + 1); }

private:
    Side side(std::size_t index) const
    {
        return {items_.data() + starts_[index], items_.data() + starts_[index + 1]};
    }

    std::vector<std::uint32_t> items_;
    std::vector<std::size_t> starts_{0};
};

/// Takes results as they are found, on the thread that began the work.
using SideSink = std::function<void(Side, Side)>;

inline constexpr std::size_t defaultResultLimit = 2'000'000;

struct Enumerated {
    std::size_t count = 0;
    /// There are more than the limit allowed.
    bool partial = false;
};

/// Adds the results of one anchor. It may stop once it has added more than the limit.
using AnchorSolver = std::function<void(std::uint32_t anchor, SidePairs& results)>;

/// Solves anchors on all threads, a few at a time, and hands their results on in the order of the anchors. So
/// the stream is the same with any number of threads. `makeSolver` is called once for each thread.
Enumerated enumerateByAnchor(std::size_t anchors, std::size_t limit,
                             const std::function<AnchorSolver()>& makeSolver, const SideSink& sink,
                             const Task& task);

} // namespace wayfront
