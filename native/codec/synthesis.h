// The inverse wavelet transform, for any pair of filters that a file may state.
#pragma once

#include "codec/huffman-decoder.h"
#include "simd/kernels.h"

namespace wsq {

std::vector<uint8_t> Synthesise(const File& file, const Indices& indices, const simd::Kernels& kernels);

}  // namespace wsq
