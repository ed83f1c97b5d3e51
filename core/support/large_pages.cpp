#include "large_pages.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace wayfront {
namespace {

constexpr std::size_t largePage = std::size_t{2} << 20U;

std::size_t alignmentFor(std::size_t bytes)
{
    return bytes >= largePage / 2 ? largePage : 64;
}

} // namespace

void* allocateLarge(std::size_t bytes)
{
    const std::size_t alignment = alignmentFor(bytes);
    const std::size_t rounded = (bytes + alignment - 1) / alignment * alignment;
    void* memory = ::operator new(rounded, std::align_val_t{alignment});
#ifdef MADV_HUGEPAGE
    if (alignment == largePage)
        madvise(memory, rounded, MADV_HUGEPAGE);
#endif
    return memory;
}

void freeLarge(void* memory, std::size_t bytes) noexcept
{
    ::operator delete(memory, std::align_val_t{alignmentFor(bytes)});
}

void releaseFreedMemory() noexcept
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace wayfront
