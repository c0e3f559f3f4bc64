#include "codec/symbols.h"

#include <algorithm>
#include <cstdlib>

#include "codec/bits.h"

namespace wsq {
namespace {

// Coefficients quantised at a time: few enough to stay in the first-level cache.
constexpr int kBatch = 1024;
constexpr int kWordBits = 64;
// An index with a 16-bit escape. No run takes more for each of its zeros.
constexpr size_t kMostBytesPerCoefficient = 3;

// Gathers 64 bytes, each 0 or 1, into the bits of a word.
uint64_t PackFlags(const uint8_t* flags) {
  constexpr uint64_t kGatherToTopByte = 0x0102040810204080;
  uint64_t word = 0;
  for (int bit = 0; bit < kWordBits; bit += 8)
    word |= (LoadWord(flags + bit) * kGatherToTopByte >> 56) << bit;
  return word;
}

// Each Put function returns where the next symbol goes.
uint8_t* PutEscape(uint8_t* next, SymbolCounts& counts, int symbol, int number) {
  counts[symbol]++;
  *next++ = static_cast<uint8_t>(symbol);
  if (ExtraBits(symbol) == 16) *next++ = static_cast<uint8_t>(number >> 8);
  *next++ = static_cast<uint8_t>(number);
  return next;
}

inline uint8_t* PutRun(uint8_t* next, SymbolCounts& counts, int run) {
  while (run > kLongestShortRun) {
    const int part = std::min<int>(run, UINT16_MAX);
    next = PutEscape(next, counts, part > UINT8_MAX ? kRun16 : kRun8, part);
    run -= part;
  }
  // Whether there is a run cannot be predicted, so an empty one is written too, then overwritten.
  counts[run]++;
  *next = static_cast<uint8_t>(run);
  return next + (run != 0);
}

inline uint8_t* PutIndex(uint8_t* next, SymbolCounts& counts, int index) {
  const int symbol = index + kZeroIndex;
  if (symbol >= kLeastIndex && symbol <= kGreatestIndex) {
    counts[symbol]++;
    *next = static_cast<uint8_t>(symbol);
    return next + 1;
  }
  if (index > 0) return PutEscape(next, counts, index > UINT8_MAX ? kPositive16 : kPositive8, index);
  return PutEscape(next, counts, -index > UINT8_MAX ? kNegative16 : kNegative8, -index);
}

class BlockBuilder {
 public:
  BlockBuilder(size_t coefficients, const simd::Kernels& kernels) : kernels_(kernels) {
    // Not cleared, so the pages that stay unused cost nothing.
    block_.bytes.reset(new uint8_t[coefficients * kMostBytesPerCoefficient + 1]);
    next_ = block_.bytes.get();
  }

  void Add(const float* coefficients, int count, const Bins& bins) {
    const float gain = 1 / bins.width;
    const float bias = 1 - bins.zero_width / 2 * gain;
    for (int start = 0; start < count; start += kBatch) {
      const int size = std::min(kBatch, count - start);
      kernels_.quantise(coefficients + start, gain, bias, indices_, nonzero_, size);
      std::fill_n(nonzero_ + size, kWordBits, uint8_t{0});
      AddBatch(size);
    }
  }

  SymbolBlock Finish() {
    block_.size = PutRun(next_, block_.counts, zeros_) - block_.bytes.get();
    block_.counts[0] = 0;  // The empty runs.
    return std::move(block_);
  }

 private:
  // Most indices are zero, so this visits only the others.
  void AddBatch(int size) {
    uint8_t* next = next_;
    int run_start = -zeros_;
    for (int start = 0; start < size; start += kWordBits) {
      for (uint64_t flags = PackFlags(nonzero_ + start); flags; flags &= flags - 1) {
        const int position = start + LowestSetBit(flags);
        next = PutRun(next, block_.counts, position - run_start);
        next = PutIndex(next, block_.counts, indices_[position]);
        run_start = position + 1;
      }
    }
    zeros_ = size - run_start;
    next_ = next;
  }

  const simd::Kernels& kernels_;
  SymbolBlock block_;
  uint8_t* next_;
  // The run of zeros that is still open. It may cross rows and subbands.
  int zeros_ = 0;
  int16_t indices_[kBatch];
  uint8_t nonzero_[kBatch + kWordBits];
};

}  // namespace

SymbolBlocks ToSymbols(const Spectrum& spectrum, const Quantisation& quantisation, int row_step,
                       const simd::Kernels& kernels) {
  SymbolBlocks blocks;
  for (int block = 0; block < kBlocks; block++) {
    const int first = kBlockStarts[block], end = kBlockStarts[block + 1];
    size_t coefficients = 0;
    for (int subband = first; subband < end; subband++) {
      const Region& region = spectrum.regions[subband];
      coefficients += static_cast<size_t>(region.width) * (region.height / row_step + 1);
    }
    BlockBuilder builder(coefficients, kernels);
    for (int subband = first; subband < end; subband++) {
      const Region& region = spectrum.regions[subband];
      const Bins& bins = quantisation.bins[subband];
      if (bins.width == 0) continue;
      if (row_step == 1) {
        builder.Add(spectrum.coefficients[subband], static_cast<int>(region.Area()), bins);
        continue;
      }
      // Each subband starts on another row, so that between them they sample the whole image.
      for (int y = subband % row_step; y < region.height; y += row_step) {
        builder.Add(spectrum.Row(subband, y), region.width, bins);
      }
    }
    blocks[block] = builder.Finish();
  }
  return blocks;
}

}  // namespace wsq
