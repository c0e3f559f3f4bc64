// Finds the bit rate that gives a compression ratio. The two are loosely tied: the rate is a budget for
// the middle of the image, and white margins cost almost nothing.
#pragma once

#include "codec/file-writer.h"

namespace wsq {

// Bits a pixel.
constexpr double kLeastBitrate = 0.01, kGreatestBitrate = 8;

Coding CodeAtBitrate(const Spectrum& spectrum, double bitrate, const simd::Kernels& kernels);

Coding CodeAtRatio(const Spectrum& spectrum, double ratio, const simd::Kernels& kernels);

}  // namespace wsq
