#include "codec/rate-control.h"

#include <algorithm>
#include <cmath>

#include "codec/bin-widths.h"
#include "codec/huffman-encoder.h"

namespace wsq {
namespace {

struct Range {
  double least, greatest;
};

// For a nominal 15:1, the rate never goes below the FBI's 0.75, even if the file is then larger.
constexpr Range kNominalRatios{13.5, 16.5};
constexpr Range kNominalBitrates{0.75, 3};

// The comment, the markers and every table but the Huffman tables' symbols, in bytes.
constexpr double kHeaderBytes = 655;
// Trials read one row in this many: about 1% of error in the size, for a small part of the work.
constexpr int kSampleRowStep = 16;
// How near to the size is near enough, as a fraction of it. The sample is held closer, to leave room for its
// error.
constexpr double kSampleTolerance = 0.007, kTolerance = 0.02;
// The search nearly always ends within four. This is for sizes that move in steps.
constexpr int kMostTrials = 12;

double FileBytes(const SymbolBlocks& blocks, int row_step) {
  const BlockTables tables = BuildTables(blocks);
  double bits = 0;
  for (int block = 0; block < kBlocks; block++)
    bits += CodedBits(blocks[block], tables[kTableOfBlock[block]]);
  return kHeaderBytes + tables[0].symbols.size() + tables[1].symbols.size() + bits * row_step / 8;
}

Coding Quantise(const Spectrum& spectrum, const Statistics& statistics, double bitrate, int row_step,
                const simd::Kernels& kernels) {
  const Quantisation quantisation = ChooseBins(statistics, bitrate);
  return {bitrate, quantisation, ToSymbols(spectrum, quantisation, row_step, kernels)};
}

// The secant method on logarithms, since size goes nearly as a power of the rate. `excess_at` gives the
// logarithm of the size over the size wanted. The rate returned is the last that it was given.
template <typename Excess>
double Search(double bitrate, Range range, double tolerance, Excess excess_at) {
  constexpr Range kLikelySlopes{0.2, 3};
  double slope = 1, excess = excess_at(bitrate);
  for (int trial = 1; trial < kMostTrials && std::abs(excess) > tolerance; trial++) {
    const double next = std::clamp(bitrate * std::exp(-excess / slope), range.least, range.greatest);
    if (next == bitrate) break;
    const double next_excess = excess_at(next);
    slope = std::clamp((next_excess - excess) / std::log(next / bitrate), kLikelySlopes.least,
                       kLikelySlopes.greatest);
    bitrate = next;
    excess = next_excess;
  }
  return bitrate;
}

}  // namespace

Coding CodeAtBitrate(const Spectrum& spectrum, double bitrate, const simd::Kernels& kernels) {
  return Quantise(spectrum, Measure(spectrum, kernels), bitrate, 1, kernels);
}

Coding CodeAtRatio(const Spectrum& spectrum, double ratio, const simd::Kernels& kernels) {
  const Statistics statistics = Measure(spectrum, kernels);
  const double wanted_bytes = static_cast<double>(spectrum.frame.width) * spectrum.frame.height / ratio;
  const bool is_nominal = ratio >= kNominalRatios.least && ratio <= kNominalRatios.greatest;
  const Range range = is_nominal ? kNominalBitrates : Range{kLeastBitrate, kGreatestBitrate};

  Coding coding{};
  const auto excess_with = [&](int row_step) {
    return [&, row_step](double bitrate) {
      coding = Quantise(spectrum, statistics, bitrate, row_step, kernels);
      return std::log(FileBytes(coding.blocks, row_step) / wanted_bytes);
    };
  };
  // On a typical print, 1 bit a pixel gives about 15:1.
  const double guess = std::clamp(15 / ratio, range.least, range.greatest);
  const double estimate = Search(guess, range, kSampleTolerance, excess_with(kSampleRowStep));
  Search(estimate, range, kTolerance, excess_with(1));
  return coding;
}

}  // namespace wsq
