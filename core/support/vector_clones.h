#pragma once

// Compiles a function for several processors, and lets the loader pick the one for the machine at hand. That
// happens before the thread sanitizer is ready, so it gets the plain version.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && !defined(__clang__)
#define WAYFRONT_VECTOR_CLONES [[gnu::target_clones("avx512f", "avx2", "sse4.2", "default")]]
#else
#define WAYFRONT_VECTOR_CLONES
#endif
