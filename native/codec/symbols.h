// Quantises coefficients and turns them into the symbols of the Huffman alphabet.
#pragma once

#include <memory>

#include "codec/analysis.h"

namespace wsq {

using SymbolCounts = std::array<uint32_t, kSymbols>;

// A byte for each symbol. The number that follows an escape is in the next one or two, high byte first.
struct SymbolBlock {
  std::unique_ptr<uint8_t[]> bytes;
  size_t size = 0;
  SymbolCounts counts = {};
};

using SymbolBlocks = std::array<SymbolBlock, kBlocks>;

// A `row_step` above 1 takes only a sample of each subband's rows, from which to estimate a size.
SymbolBlocks ToSymbols(const Spectrum& spectrum, const Quantisation& quantisation, int row_step,
                       const simd::Kernels& kernels);

}  // namespace wsq
