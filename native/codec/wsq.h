// The FBI's Wavelet Scalar Quantization (IAFIS-IC-0110). The codec keeps no state, so any number of
// threads may call it. Every function throws Refusal for bad input, or std::bad_alloc, and nothing else.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "simd/kernels.h"

namespace wsq {

// `key` names a message in locales/*/wsq.json, and `params` fills its blanks.
struct Refusal {
  const char* key;
  std::vector<std::pair<const char*, double>> params = {};
};

// Eight bits a pixel, row after row.
struct Image {
  int width = 0, height = 0;
  std::vector<uint8_t> pixels;
  std::optional<int> ppi;
};

// Refuses a size that WSQ cannot state or that is past our limit. It takes any number, so that a
// caller can check before converting.
void CheckSize(double width, double height);

std::vector<uint8_t> EncodeAtBitrate(const Image& image, double bitrate, const simd::Kernels& kernels);

// `ratio` is pixels to a byte of the whole file. One that is out of reach gives the nearest in reach.
std::vector<uint8_t> EncodeAtRatio(const Image& image, double ratio, const simd::Kernels& kernels);

Image Decode(const std::vector<uint8_t>& bytes, const simd::Kernels& kernels);

// Refuses what Decode refuses, in a fraction of its time. The image has a size and no pixels.
Image Check(const std::vector<uint8_t>& bytes);

}  // namespace wsq
