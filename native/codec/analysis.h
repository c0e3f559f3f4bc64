// The forward wavelet transform.
#pragma once

#include <memory>

#include "codec/subbands.h"
#include "codec/wsq.h"

namespace wsq {

// An image's coded subbands, each row after row.
struct Spectrum {
  Frame frame;
  std::array<Region, kSubbands> regions;
  std::array<float*, kCodedSubbands> coefficients;
  std::unique_ptr<float[]> storage;

  float* Row(int subband, int y) const {
    return coefficients[subband] + static_cast<size_t>(y) * regions[subband].width;
  }
};

Spectrum Analyse(const Image& image, const simd::Kernels& kernels);

}  // namespace wsq
