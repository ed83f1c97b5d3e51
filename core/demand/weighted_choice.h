#pragma once

#include "core/support/random.h"

#include <algorithm>

namespace wayfront {

/// Picks among numbered things, each as often as its weight says.
class WeightedChoice {
public:
    void add(std::size_t item, double weight)
    {
        if (weight <= 0)
            return;
        sums_.push_back(total() + weight);
        items_.push_back(item);
    }

    bool empty() const { return items_.empty(); }
    double total() const { return sums_.empty() ? 0 : sums_.back(); }

    /// The item that lies `share` of the way through the weights.
    std::size_t at(double share) const
    {
        const auto place =
            static_cast<std::size_t>(std::ranges::upper_bound(sums_, share * total()) - sums_.begin());
        return items_[std::min(place, items_.size() - 1)];
    }
    std::size_t pick(Random& random) const { return at(random.unit()); }

private:
    std::vector<std::size_t> items_;
    std::vector<double> sums_;
};

} // namespace wayfront
