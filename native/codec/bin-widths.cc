#include "codec/bin-widths.h"

#include <algorithm>
#include <cmath>

namespace wsq {
namespace {

// These are fixed by the specification.
constexpr int kCoarsestSubbands = 4, kFirstFineSubband = 51;
// With less variance than this in the middle of the coarsest subbands, the print is taken to lie elsewhere.
constexpr double kLeastCentralVariance = 20000;
constexpr double kLeastCodedVariance = 1.01;
// The bins of a subband cover this many standard deviations each way.
constexpr double kLoadingFactor = 2.5;
constexpr double kZeroBinRatio = 1.2;
constexpr float kBinCentre = 0.44f;
constexpr int kFirstWeightedSubband = 52;
constexpr double kWeights[] = {1.32, 1.08, 1.42, 1.08, 1.32, 1.42, 1.08, 1.08};

// These are ours.
// In pixels. A smaller image has subbands with too few coefficients for a variance, and would lose them.
constexpr int kLeastOrdinarySide = 128;
// Decoders keep indices in 16 signed bits. Only a nearly featureless image gets bins fine enough to matter.
constexpr double kGreatestMagnitude = 32000;
// A file states a width in 16 bits, and the zero bin is wider still. No coefficient comes near this.
constexpr double kWidestBin = 50000;

struct Window {
  int left, top, width, height;
};

Window WholeOf(const Region& region) { return {0, 0, region.width, region.height}; }

Window MiddleOf(const Region& region) {
  return {region.width / 8, 9 * region.height / 32, 3 * region.width / 4, 7 * region.height / 16};
}

struct Sums {
  double count, values, squares;
};

// Running sums in single precision, as in NIST's encoder. Exact ones agree with its indices less often.
Sums SumsIn(const Spectrum& spectrum, int subband, const Window& window) {
  float values = 0, squares = 0;
  for (int y = window.top; y < window.top + window.height; y++) {
    const float* row = spectrum.Row(subband, y) + window.left;
    for (int x = 0; x < window.width; x++) {
      values += row[x];
      squares += row[x] * row[x];
    }
  }
  return {static_cast<double>(window.width) * window.height, values, squares};
}

double VarianceOf(const Sums& sums) {
  return (sums.squares - sums.values * sums.values / sums.count) / (sums.count - 1);
}

double MiddleVariance(const Spectrum& spectrum, int subband) {
  return VarianceOf(SumsIn(spectrum, subband, MiddleOf(spectrum.regions[subband])));
}

double WholeVariance(const Spectrum& spectrum, int subband) {
  return VarianceOf(SumsIn(spectrum, subband, WholeOf(spectrum.regions[subband])));
}

double MeanSquare(const Spectrum& spectrum, int subband) {
  const Sums sums = SumsIn(spectrum, subband, WholeOf(spectrum.regions[subband]));
  return sums.squares / std::max(sums.count, 1.0);
}

auto ChooseVariance(const Spectrum& spectrum) {
  if (std::min(spectrum.frame.width, spectrum.frame.height) < kLeastOrdinarySide) return &MeanSquare;
  double central_variance = 0;
  for (int subband = 0; subband < kCoarsestSubbands; subband++)
    central_variance += MiddleVariance(spectrum, subband);
  return central_variance < kLeastCentralVariance ? &WholeVariance : &MiddleVariance;
}

// The share of the image's samples that the specification counts for a subband.
double ShareOf(int subband) {
  if (subband < kCoarsestSubbands) return 1.0 / 1024;
  return subband < kFirstFineSubband ? 1.0 / 256 : 1.0 / 16;
}

double RelativeWidth(int subband, double variance) {
  if (subband < kCoarsestSubbands) return 1;
  const double weight = subband < kFirstWeightedSubband ? 1 : kWeights[subband - kFirstWeightedSubband];
  return 10 / (weight * std::log(variance));
}

struct Claim {
  int subband;
  double relative_width;
  // The base-2 logarithm of how many bins of the relative width cover the subband.
  double bits;
};

// The bits to add to every claim so that they total the bit rate. A subband left with none or fewer takes
// no part, which changes the answer for the others.
double SpareBits(std::vector<Claim> claims, double bitrate) {
  for (;;) {
    double share = 0, claimed = 0;
    for (const Claim& claim : claims) {
      share += ShareOf(claim.subband);
      claimed += ShareOf(claim.subband) * claim.bits;
    }
    const double spare = (bitrate - claimed) / share;
    const auto starved = std::remove_if(claims.begin(), claims.end(),
                                        [spare](const Claim& claim) { return claim.bits + spare <= 0; });
    if (starved == claims.end()) return spare;
    claims.erase(starved, claims.end());
  }
}

}  // namespace

Statistics Measure(const Spectrum& spectrum, const simd::Kernels& kernels) {
  const auto variance_of = ChooseVariance(spectrum);
  Statistics statistics;
  for (int subband = 0; subband < kCodedSubbands; subband++) {
    const Region& region = spectrum.regions[subband];
    const float peak = kernels.peak(spectrum.coefficients[subband], static_cast<int>(region.Area()));
    statistics[subband] = {variance_of(spectrum, subband), peak};
  }
  return statistics;
}

Quantisation ChooseBins(const Statistics& statistics, double bitrate) {
  std::vector<Claim> claims;
  for (int subband = 0; subband < kCodedSubbands; subband++) {
    const double variance = statistics[subband].variance;
    if (variance < kLeastCodedVariance) continue;
    const double width = RelativeWidth(subband, variance);
    claims.push_back({subband, width, std::log2(2 * kLoadingFactor * std::sqrt(variance) / width)});
  }
  Quantisation quantisation{kBinCentre, {}};
  if (claims.empty()) return quantisation;

  const double unit = std::exp2(-SpareBits(claims, bitrate));
  for (const Claim& claim : claims) {
    const double finest = statistics[claim.subband].peak / kGreatestMagnitude;
    const double width = std::clamp(claim.relative_width * unit, finest, kWidestBin);
    quantisation.bins[claim.subband] = {static_cast<float>(width), static_cast<float>(kZeroBinRatio * width)};
  }
  return quantisation;
}

}  // namespace wsq
