#pragma once

namespace wayfront {

/// Asks for memory that will soon be read, so that several waits for it overlap.
inline void prefetch([[maybe_unused]] const void* address)
{
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

} // namespace wayfront
