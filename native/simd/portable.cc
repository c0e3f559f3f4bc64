// Compiled for the platform's baseline: SSE2 on x86-64, NEON on ARM64.
#include "simd/kernel-bodies.h"

const simd::Kernels simd::kPortable = simd::KernelsNamed("portable");
