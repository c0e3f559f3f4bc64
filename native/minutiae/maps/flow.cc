#include "minutiae/maps/steps.h"

namespace minutiae {
namespace {

// One cycle to the window is shading rather than ridges.
constexpr int kShading = 0;

// The direction in which one wave is strongest.
struct Peak {
  int wave = kShading, direction = kNone;
  double power = 0;
  // Its power over the mean of all directions.
  double prominence = 0;

  bool Outranks(const Peak& rival) const { return power * prominence > rival.power * rival.prominence; }
};

Peak PeakOf(const simd::Spectra& spectra, int lane, int wave) {
  Peak peak{wave, 0};
  double total = 0;
  for (int direction = 0; direction < kHalfTurn; direction++) {
    const double power = spectra[wave][direction][lane];
    total += power;
    peak.direction = power > peak.power ? direction : peak.direction;
    peak.power = std::max(peak.power, power);
  }
  if (total > 0) peak.prominence = peak.power * kHalfTurn / total;
  return peak;
}

bool IsRidges(const simd::Spectra& spectra, int lane, const Peak& peak) {
  return peak.power > flow::kMinPower && spectra[kShading][peak.direction][lane] <= flow::kMaxShadingPower;
}

bool IsFork(const simd::Spectra& spectra, int lane, const Peak& peak) {
  const auto has_shoulder = [&](int steps) {
    const int direction = (peak.direction + steps + kHalfTurn) % kHalfTurn;
    return spectra[peak.wave][direction][lane] > peak.power * flow::kForkShare;
  };
  return peak.prominence >= flow::kMinForkProminence &&
         has_shoulder(flow::kForkSteps) != has_shoulder(-flow::kForkSteps);
}

BlockMap Spread(const BlockMap& flags, int value) {
  return flags.Map([&](int own, int column, int row) {
    for (int side = 0; side < 8; side += 2) {
      if (flags.Neighbour(column, row, side) == value) return value;
    }
    return own;
  });
}

}  // namespace

int DominantDirection(const simd::Spectra& spectra, int lane) {
  Peak strongest, clearest;
  for (int wave = kShading + 1; wave < simd::kWaves; wave++) {
    const Peak peak = PeakOf(spectra, lane, wave);
    if (peak.Outranks(strongest)) strongest = peak;
    const bool is_clear = IsRidges(spectra, lane, peak) && peak.prominence > flow::kMinProminence;
    if (is_clear && peak.Outranks(clearest)) clearest = peak;
  }
  if (clearest.direction != kNone) return clearest.direction;
  return IsRidges(spectra, lane, strongest) && IsFork(spectra, lane, strongest) ? strongest.direction : kNone;
}

BlockMap MapLowFlow(const Survey& survey) {
  const BlockMap unclear = survey.directions.Map(
      [&](int own, int column, int row) { return own == kNone && !survey.low_contrast.At(column, row); });
  return Spread(Spread(Spread(Spread(unclear, 1), 1), 0), 0);
}

}  // namespace minutiae
