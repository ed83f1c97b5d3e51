#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <mutex>

namespace wayfront {

/// The last few results, by what they were made from. Any thread may use it.
template <class Key, class Value>
class Memo {
public:
    template <class Make>
    std::shared_ptr<const Value> get(const Key& key, Make make)
    {
        {
            const std::scoped_lock lock(mutex_);
            if (const auto found = std::ranges::find(entries_, key, &Entry::first); found != entries_.end())
                return found->second;
        }
        const auto made = std::make_shared<const Value>(make());
        const std::scoped_lock lock(mutex_);
        entries_.emplace_front(key, made);
        constexpr std::size_t mostKept = 3;
        entries_.resize(std::min(entries_.size(), mostKept));
        return made;
    }

private:
    using Entry = std::pair<Key, std::shared_ptr<const Value>>;

    std::mutex mutex_;
    std::deque<Entry> entries_;
};

} // namespace wayfront
