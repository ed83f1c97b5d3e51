#pragma once

#include <cstddef>
#include <vector>

namespace wayfront {

/// Aligned to a cache line at least.
void* allocateLarge(std::size_t bytes);
void freeLarge(void* memory, std::size_t bytes) noexcept;
/// Hands back to the system what threads have freed, which their heaps would otherwise keep. It takes some
/// milliseconds.
void releaseFreedMemory() noexcept;

/// For big tables that are read at random. It asks the system for 2 MiB pages, without which much of the time
/// goes to translating addresses.
template <class T>
struct LargePages {
    using value_type = T;

    LargePages() = default;
    template <class Other>
    explicit LargePages(const LargePages<Other>& /*other*/)
    {
    }

    T* allocate(std::size_t count) { return static_cast<T*>(allocateLarge(count * sizeof(T))); }
    void deallocate(T* memory, std::size_t count) noexcept { freeLarge(memory, count * sizeof(T)); }
    bool operator==(const LargePages&) const = default;
};

template <class T>
using LargeVector = std::vector<T, LargePages<T>>;

} // namespace wayfront
