#include "core/support/stopwatch.h"
#include "peers.h"

#include <boost/dynamic_bitset.hpp>

namespace wayfront::bench {
namespace {

using BitSet = boost::dynamic_bitset<>;

/// Kuznetsov's algorithm as textbooks give it, on bit sets.
class CloseByOne {
public:
    CloseByOne(const Hypergraph& hypergraph, double seconds)
        : seconds_(seconds), intents_(hypergraph.vertexLabels.size(), BitSet(hypergraph.edges.size())),
          extents_(hypergraph.edges.size(), BitSet(hypergraph.vertexLabels.size()))
    {
        for (std::size_t attribute = 0; attribute < extents_.size(); ++attribute) {
            for (const std::uint32_t object : hypergraph.edges[attribute]) {
                intents_[object].set(attribute);
                extents_[attribute].set(object);
            }
        }
    }

    Enumerated run()
    {
        const BitSet everything = ~BitSet(intents_.size());
        generate(everything, intentOf(everything), 0);
        return outcome_;
    }

private:
    BitSet intentOf(const BitSet& extent) const
    {
        BitSet intent = ~BitSet(extents_.size());
        for (std::size_t object = extent.find_first(); object != BitSet::npos;
             object = extent.find_next(object))
            intent &= intents_[object];
        return intent;
    }

    void generate(const BitSet& extent, const BitSet& intent, std::size_t first)
    {
        outcome_.count += intent.any();
        outcome_.partial = stopwatch_.seconds() > seconds_;
        for (std::size_t attribute = first; attribute < extents_.size() && !outcome_.partial; ++attribute) {
            if (intent.test(attribute) || !extent.intersects(extents_[attribute]))
                continue;
            const BitSet narrower = extent & extents_[attribute];
            const BitSet closed = intentOf(narrower);
            if ((closed - intent).find_first() == attribute)
                generate(narrower, closed, attribute + 1);
        }
    }

    double seconds_;
    Stopwatch stopwatch_;
    std::vector<BitSet> intents_;
    std::vector<BitSet> extents_;
    Enumerated outcome_;
};

} // namespace

Enumerated textbookCloseByOne(const Hypergraph& hypergraph, double seconds)
{
    return CloseByOne(hypergraph, seconds).run();
}

} // namespace wayfront::bench
