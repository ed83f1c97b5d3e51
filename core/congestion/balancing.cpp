#include "balancing.h"

#include "core/support/parallel.h"
#include "core/support/prefetch.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace wayfront {
namespace {

/// How many times more one path has each arc than another.
class Difference {
public:
    explicit Difference(std::size_t arcCount) : uses_(arcCount) {}

    void add(std::span<const ArcId> arcs, int times)
    {
        for (const ArcId arc : arcs)
            uses_[arc] = static_cast<std::int16_t>(uses_[arc] + times);
        touched_.insert(touched_.end(), arcs.begin(), arcs.end());
    }

    /// Those that are not 0. It starts again from nothing.
    std::span<const ArcUse> take()
    {
        taken_.resize(std::max(taken_.size(), touched_.size()));
        std::size_t count = 0;
        for (const ArcId arc : touched_) {
            taken_[count] = {arc, std::exchange(uses_[arc], 0)};
            count += taken_[count].times != 0;
        }
        touched_.clear();
        return std::span(taken_).first(count);
    }

private:
    IdVector<ArcId, std::int16_t> uses_;
    std::vector<ArcId> touched_;
    std::vector<ArcUse> taken_;
};

/// The paths among which some relations have a real choice, side by side in memory. Each is told only by how
/// it differs from its relation's first.
struct Choices {
    struct Option {
        LoadedPath* path;
        double extraTime;
        double volume;
        /// In `arcs`: where those begin that it lacks, where those do that it has besides, and where they
        /// end.
        std::array<std::uint32_t, 3> starts{};
        /// Set in the first option of a relation.
        std::uint32_t count = 0;
    };

    std::span<const ArcId> arcsOf(const Option& option, std::size_t besides) const
    {
        return {arcs.data() + option.starts[besides], arcs.data() + option.starts[besides + 1]};
    }

    std::vector<Option> options;
    std::vector<ArcId> arcs;
    /// These stand for the arcs until they are unpacked.
    std::vector<SegmentId> segments;
};

class Balancing {
public:
    Balancing(LinkLoads& loads, const PathPool& pool, std::span<Relation> relations, const Task& task)
        : loads_(loads), pool_(pool), task_(task), difference_(loads.links().size())
    {
        for (Relation& relation : relations) {
            if (relation.paths.size() > 1)
                split_.push_back(&relation);
        }
    }

    /// Gathers the paths that are in use, or within `margin` of the best. Those that are empty and `farOff`
    /// are dropped.
    void gather(double margin, double farOff)
    {
        constexpr std::size_t atOnce = 1024;
        loads_.priceSegments(task_);
        parts_.assign((split_.size() + atOnce - 1) / atOnce, {});
        parallelForRanges(split_.size(), atOnce, task_, [&](std::size_t first, std::size_t end, unsigned) {
            std::vector<double> costs;
            for (std::size_t index = first; index < end; ++index) {
                prefetch(split_[std::min(index + 8, end - 1)]->paths.data());
                for (const LoadedPath& path : split_[std::min(index + 4, end - 1)]->paths)
                    prefetch(pool_.segmentsOf(path.segments).data());
                const std::span<LoadedPath> near = sortOut(split_[index]->paths, margin, farOff, costs);
                if (near.size() > 1)
                    addOptions(near, parts_[first / atOnce]);
            }
            unpack(parts_[first / atOnce]);
        });
    }

    /// Returns the excess that it found. It shifts nothing that would save less than `worthwhile`.
    double sweep(double worthwhile)
    {
        double excess = 0;
        for (Choices& part : parts_) {
            task_.throwIfStopped();

            for (std::size_t first = 0; first < part.options.size(); first += part.options[first].count)
                excess += balanceOne(part, std::span(part.options).subspan(first, part.options[first].count),
                                     worthwhile);
        }
        return excess;
    }

    std::size_t optionCount() const
    {
        return std::transform_reduce(parts_.begin(), parts_.end(), std::size_t{0}, std::plus(),
                                     [](const Choices& part) { return part.options.size(); });
    }

    void storeVolumes()
    {
        for (const Choices& part : parts_) {
            for (const Choices::Option& option : part.options)
                option.path->volume = option.volume;
        }
    }

private:
    /// Brings the paths that `gather` wants to the front, and returns them. `costs` is only room to work in.
    std::span<LoadedPath> sortOut(std::vector<LoadedPath>& paths, double margin, double farOff,
                                  std::vector<double>& costs) const
    {
        costs.clear();
        for (const LoadedPath& path : paths)
            costs.push_back(loads_.costOf(path));
        const double least = std::ranges::min(costs);
        std::size_t near = 0;
        std::size_t kept = 0;
        for (std::size_t index = 0; index < paths.size(); ++index) {
            const double more = paths[index].volume > 0 ? 0 : costs[index] - least;
            if (more > farOff)
                continue;
            paths[kept++] = paths[index];
            if (more <= margin)
                std::swap(paths[near++], paths[kept - 1]);
        }
        paths.resize(kept);
        return std::span(paths).first(near);
    }

    void addOptions(std::span<LoadedPath> paths, Choices& choices) const
    {
        choices.options.push_back(
            {&paths[0], paths[0].extraTime, paths[0].volume, {}, static_cast<std::uint32_t>(paths.size())});
        for (LoadedPath& path : paths.subspan(1)) {
            // Much of two paths is a common beginning and a common end.
            std::array sides{pool_.segmentsOf(paths[0].segments), pool_.segmentsOf(path.segments)};
            while (!sides[0].empty() && !sides[1].empty() && sides[0].front() == sides[1].front())
                sides = {sides[0].subspan(1), sides[1].subspan(1)};
            while (!sides[0].empty() && !sides[1].empty() && sides[0].back() == sides[1].back())
                sides = {sides[0].first(sides[0].size() - 1), sides[1].first(sides[1].size() - 1)};
            Choices::Option& option =
                choices.options.emplace_back(Choices::Option{&path, path.extraTime, path.volume});
            for (const std::size_t side : {0U, 1U}) {
                option.starts[side] = static_cast<std::uint32_t>(choices.segments.size());
                choices.segments.insert(choices.segments.end(), sides[side].begin(), sides[side].end());
            }
            option.starts[2] = static_cast<std::uint32_t>(choices.segments.size());
        }
    }

    /// In one go, so that the waits for memory overlap.
    void unpack(Choices& choices) const
    {
        std::vector<std::uint32_t> starts{0};
        starts.reserve(choices.segments.size() + 1);
        std::vector<const ArcId*> sources;
        sources.reserve(choices.segments.size());
        for (const SegmentId segment : choices.segments) {
            sources.push_back(pool_.arcsOf(segment).data());
            starts.push_back(starts.back() + static_cast<std::uint32_t>(pool_.arcsOf(segment).size()));
        }
        choices.arcs.resize(starts.back());
        for (std::size_t index = 0; index < sources.size(); ++index) {
            prefetch(sources[std::min(index + 16, sources.size() - 1)]);
            std::copy_n(sources[index], starts[index + 1] - starts[index],
                        choices.arcs.begin() + starts[index]);
        }
        for (Choices::Option& option : choices.options) {
            for (std::uint32_t& start : option.starts)
                start = starts[start];
        }
        choices.segments = {};
    }

    double balanceOne(const Choices& choices, std::span<Choices::Option> options, double worthwhile)
    {
        costs_.clear();
        for (const Choices::Option& option : options)
            costs_.push_back(option.extraTime + loads_.costOf(choices.arcsOf(option, 1)) -
                             loads_.costOf(choices.arcsOf(option, 0)));
        const auto best = static_cast<std::size_t>(std::ranges::min_element(costs_) - costs_.begin());
        Choices::Option& to = options[best];
        double excess = 0;
        for (std::size_t index = 0; index < options.size(); ++index) {
            Choices::Option& from = options[index];
            const double own = (costs_[index] - costs_[best]) * from.volume;
            excess += own;
            if (own <= worthwhile)
                continue;

            for (const std::size_t besides : {0U, 1U}) {
                difference_.add(choices.arcsOf(to, besides), besides != 0 ? 1 : -1);
                difference_.add(choices.arcsOf(from, besides), besides != 0 ? -1 : 1);
            }
            const double moved = loads_.shift(difference_.take(), to.extraTime - from.extraTime, from.volume);
            from.volume -= moved;
            to.volume += moved;
        }
        return excess;
    }

    LinkLoads& loads_;
    const PathPool& pool_;
    const Task& task_;
    Difference difference_;
    std::vector<Relation*> split_;
    std::vector<Choices> parts_;
    std::vector<double> costs_;
};

} // namespace

void balance(LinkLoads& loads, const PathPool& pool, std::span<Relation> relations, double enough,
             double usualExcess, const Task& task)
{
    Balancing balancing(loads, pool, relations, task);
    // The first round moves most of the traffic, which changes what is worth choosing between.
    for (int round = 0; round < 2; ++round) {
        balancing.gather(usualExcess, 300 * usualExcess);
        const double worthwhile = enough / static_cast<double>(balancing.optionCount() + 1);
        constexpr int mostSweeps = 30;
        for (int sweep = 0; sweep < mostSweeps && balancing.sweep(worthwhile) > enough; ++sweep) {
        }
        balancing.storeVolumes();
    }
}

} // namespace wayfront
