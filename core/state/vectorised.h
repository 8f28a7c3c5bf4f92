#pragma once

// Marks a function whose loops run over lanes. Where the toolchain can, it is compiled a second
// time for AVX2, and the processor picks one. Both do the same arithmetic, so the results are the
// same.
#if defined(__GNUC__) && !defined(__clang__) && defined(__x86_64__) && defined(__linux__)
#define FRAGSTACK_VECTORISED __attribute__((flatten, target_clones("avx2", "default")))
#else
#define FRAGSTACK_VECTORISED
#endif
