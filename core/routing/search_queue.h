#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace wayfront {

/// A priority queue for searches, in which no key is pushed below the last one popped.
///
/// A good bound leaves the key unchanged along most arcs of the route, so entries that tie with the last one
/// popped wait on a stack and never enter the four-way heap.
template <class Key, class Item>
class SearchQueue {
public:
    struct Entry {
        Key key;
        Item item;
    };

    void clear()
    {
        heap_.clear();
        ties_.clear();
        lastKey_ = Key{};
    }

    bool empty() const { return heap_.empty() && ties_.empty(); }
    Key leastKey() const { return ties_.empty() ? heap_.front().key : lastKey_; }

    void push(Key key, Item item)
    {
        if (key == lastKey_) {
            ties_.push_back(item);
            return;
        }
        heap_.emplace_back();
        raise(heap_.size() - 1, {key, item});
    }

    Item pop()
    {
        if (!ties_.empty()) {
            const Item item = ties_.back();
            ties_.pop_back();
            return item;
        }
        const Entry least = heap_.front();
        const Entry last = heap_.back();
        heap_.pop_back();
        if (!heap_.empty())
            raise(sinkRoot(), last);
        lastKey_ = least.key;
        return least.item;
    }

private:
    static constexpr std::size_t ways = 4;

    void raise(std::size_t hole, Entry entry)
    {
        while (hole > 0 && entry.key < heap_[(hole - 1) / ways].key) {
            heap_[hole] = heap_[(hole - 1) / ways];
            hole = (hole - 1) / ways;
        }
        heap_[hole] = entry;
    }

    /// Moves the root's hole down to a leaf. Children are chosen by arithmetic, as no branch predicts them.
    std::size_t sinkRoot()
    {
        const std::size_t size = heap_.size();
        std::size_t hole = 0;
        for (std::size_t first = 1; first < size; first = hole * ways + 1) {
            std::size_t best = first;
            if (first + ways <= size) {
                const std::size_t left = first + (heap_[first + 1].key < heap_[first].key);
                const std::size_t right = first + 2 + (heap_[first + 3].key < heap_[first + 2].key);
                best = left + (right - left) * (heap_[right].key < heap_[left].key);
            } else {
                for (std::size_t child = first + 1; child < size; ++child)
                    best = heap_[child].key < heap_[best].key ? child : best;
            }
            heap_[hole] = heap_[best];
            hole = best;
        }
        return hole;
    }

    std::vector<Entry> heap_;
    std::vector<Item> ties_;
    Key lastKey_{};
};

} // namespace wayfront
