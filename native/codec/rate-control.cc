#include "codec/rate-control.h"

#include <algorithm>
#include <cmath>

#include "codec/bin-widths.h"
#include "codec/huffman-encoder.h"

namespace wsq {
namespace {

struct Range {
  double least, greatest;

  bool Has(double value) const { return value >= least && value <= greatest; }
  double Nearest(double value) const { return std::clamp(value, least, greatest); }
};

// What counts as "approximately 15:1" (ICD 2.1.3), and the part of it that is safe to aim at.
constexpr Range kAcceptedRatios{13.5, 16.5}, kNominalRatios{14, 16};
// A nominal ratio keeps to these, unless none of them gives an accepted ratio.
constexpr Range kUsualBitrates{0.75, 3};
constexpr Range kAllBitrates{kLeastBitrate, kGreatestBitrate};

// The comment, the markers and every table but the Huffman tables' symbols, in bytes.
constexpr double kHeaderBytes = 655;

// `tolerance` is how near to the ratio is near enough, as a fraction of it.
struct Stage {
  int row_step;
  double tolerance;
};
constexpr double kSampleTolerance = 0.007, kFinalTolerance = 0.02;

// A sample of this many pixels gives the size to about 1%, so one pass over them all is usually enough.
constexpr double kSamplePixels = 100000;
constexpr Range kRowSteps{4, 16};

// A search usually ends within four. An image that was WSQ before grows in steps, and takes more.
constexpr int kMostTrials = 16;
// Of size against rate, both as logarithms.
constexpr Range kLikelySlopes{0.1, 3};

struct Goal {
  double ratio;
  Range bitrates;
};

struct Trial {
  Coding coding;
  double ratio;
};

double FileBytes(const SymbolBlocks& blocks, int row_step) {
  const BlockTables tables = BuildTables(blocks);
  double bits = 0;
  for (int block = 0; block < kBlocks; block++)
    bits += CodedBits(blocks[block], tables[kTableOfBlock[block]]);
  return kHeaderBytes + tables[0].symbols.size() + tables[1].symbols.size() + bits * row_step / 8;
}

// The secant method on logarithms, since size goes nearly as a power of the rate. When a step would pass
// a rate already known to be too low or too high, it halves what lies between them instead.
template <typename Try>
Trial Search(const Goal& goal, double bitrate, double tolerance, Try attempt) {
  const auto excess_of = [&](const Trial& trial) { return std::log(goal.ratio / trial.ratio); };
  Trial best = attempt(bitrate);
  double excess = excess_of(best), slope = 1, too_low = 0, too_high = HUGE_VAL;
  for (int trials = 1; trials < kMostTrials && std::abs(excess) > tolerance; trials++) {
    (excess > 0 ? too_high : too_low) = bitrate;
    double next = goal.bitrates.Nearest(bitrate * std::exp(-excess / slope));
    if (next == bitrate) break;
    if (next <= too_low || next >= too_high) next = std::sqrt(too_low * too_high);

    Trial trial = attempt(next);
    slope = kLikelySlopes.Nearest((excess_of(trial) - excess) / std::log(next / bitrate));
    bitrate = next;
    excess = excess_of(trial);
    if (std::abs(excess) < std::abs(excess_of(best))) best = std::move(trial);
  }
  return best;
}

Coding Quantise(const Spectrum& spectrum, const Statistics& statistics, double bitrate, int row_step,
                const simd::Kernels& kernels) {
  const Quantisation quantisation = ChooseBins(statistics, bitrate);
  return {bitrate, quantisation, ToSymbols(spectrum, quantisation, row_step, kernels)};
}

}  // namespace

Coding CodeAtBitrate(const Spectrum& spectrum, double bitrate, const simd::Kernels& kernels) {
  return Quantise(spectrum, Measure(spectrum, kernels), bitrate, 1, kernels);
}

Coding CodeAtRatio(const Spectrum& spectrum, double ratio, const simd::Kernels& kernels) {
  const Statistics statistics = Measure(spectrum, kernels);
  const double pixels = static_cast<double>(spectrum.frame.width) * spectrum.frame.height;
  bool keeps_to_usual = kNominalRatios.Has(ratio);
  Goal goal{ratio, keeps_to_usual ? kUsualBitrates : kAllBitrates};
  Trial best{};
  // On a typical flat, 1 bit a pixel gives about 15:1.
  best.coding.bitrate = goal.bitrates.Nearest(15 / ratio);

  const int row_step = static_cast<int>(kRowSteps.Nearest(std::round(pixels / kSamplePixels)));
  for (const Stage& stage : {Stage{row_step, kSampleTolerance}, Stage{1, kFinalTolerance}}) {
    const auto attempt = [&](double bitrate) {
      Coding coding = Quantise(spectrum, statistics, bitrate, stage.row_step, kernels);
      const double bytes = FileBytes(coding.blocks, stage.row_step);
      return Trial{std::move(coding), pixels / bytes};
    };
    best = Search(goal, best.coding.bitrate, stage.tolerance, attempt);
    if (keeps_to_usual && !kAcceptedRatios.Has(best.ratio)) {
      keeps_to_usual = false;
      goal = {kNominalRatios.Nearest(best.ratio), kAllBitrates};
      best = Search(goal, best.coding.bitrate, stage.tolerance, attempt);
    }
  }
  return std::move(best.coding);
}

}  // namespace wsq
