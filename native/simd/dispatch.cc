#include "simd/kernels.h"

#if defined(EFCD_AVX2) && defined(_MSC_VER)
#include <intrin.h>
#endif

namespace simd {

#ifdef EFCD_AVX2
namespace {

#ifdef _MSC_VER
// Newer versions of Node have node-gyp build with clang-cl, which wants _xgetbv's instruction set named.
#ifdef __clang__
__attribute__((target("xsave")))
#endif
bool HasAvx2() {
  constexpr int kFmaOsxsaveAvx = 1 << 12 | 1 << 27 | 1 << 28;
  constexpr int kBmi1Avx2Bmi2 = 1 << 3 | 1 << 5 | 1 << 8;  // /arch:AVX2 may emit all three.
  constexpr unsigned kSystemSavesYmm = 0b110;
  int registers[4];
  __cpuid(registers, 0);
  if (registers[0] < 7) return false;
  __cpuid(registers, 1);
  if ((registers[2] & kFmaOsxsaveAvx) != kFmaOsxsaveAvx) return false;
  if ((_xgetbv(0) & kSystemSavesYmm) != kSystemSavesYmm) return false;
  __cpuidex(registers, 7, 0);
  return (registers[1] & kBmi1Avx2Bmi2) == kBmi1Avx2Bmi2;
}
#else
bool HasAvx2() { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
#endif

}  // namespace

const Kernels& BestKernels() { return HasAvx2() ? kAvx2 : kPortable; }
#else
const Kernels& BestKernels() { return kPortable; }
#endif

}  // namespace simd
