#pragma once

// Compiles a function for several processors, and lets the loader pick the one for the machine at hand. That
// happens before the thread sanitizer is ready, so it gets the plain version. GCC takes such a function
// to throw nothing, so none may. What it calls is compiled once, unless it is marked to go into the clones.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && !defined(__clang__)
#define WAYFRONT_VECTOR_CLONES [[gnu::target_clones("avx512f", "avx2", "sse4.2", "default")]]
#define WAYFRONT_INTO_CLONES [[gnu::always_inline]]
#else
#define WAYFRONT_VECTOR_CLONES
#define WAYFRONT_INTO_CLONES
#endif
