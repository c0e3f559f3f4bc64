// Compiled with AVX2 and FMA: see binding.gyp.
#include "simd/kernel-bodies.h"

const simd::Kernels simd::kAvx2 = simd::KernelsNamed("avx2");
