#include "matching/enhance.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "minutiae/parameters.h"

namespace matching {
namespace {

using minutiae::kPi;

// A Gabor filter, in pixels. Narrow across the ridges, so that it passes the spacings of all adult fingers.
constexpr double kPeriod = 9, kAlong = 4, kAcross = 3.2;
constexpr int kReach = 2 * kCell;

// Grey levels to a unit of filtered relief: clear ridges come out near black on white.
constexpr double kGain = 130;
constexpr uint8_t kWhite = 255;

struct Tap {
  int x, y;
  double weight;
};

// Half of the taps: the other half mirrors them through the centre.
using Filter = std::vector<Tap>;

Filter GaborFilter(double orientation) {
  Filter taps;
  double total = 0;
  for (int y = 0; y <= kReach; y++) {
    for (int x = y == 0 ? 0 : -kReach; x <= kReach; x++) {
      if (x * x + y * y > kReach * kReach) continue;
      const double along = x * std::cos(orientation) + y * std::sin(orientation);
      const double across = y * std::cos(orientation) - x * std::sin(orientation);
      const double envelope = std::exp(-(std::pow(along / kAlong, 2) + std::pow(across / kAcross, 2)) / 2);
      taps.push_back({x, y, envelope * std::cos(2 * kPi * across / kPeriod) * (x == 0 && y == 0 ? 0.5 : 1)});
      total += 2 * std::abs(taps.back().weight);
    }
  }
  for (Tap& tap : taps) tap.weight /= total;
  return taps;
}

std::vector<Filter> GaborFilters() {
  std::vector<Filter> filters;
  for (int step = 0; step < kSteps; step++) filters.push_back(GaborFilter(step * kPi / kSteps));
  return filters;
}

const std::vector<Filter> kFilters = GaborFilters();

// The pixels across a cell share a filter, so they are worked side by side.
std::array<double, kCell> FilterRow(const double* relief, int stride, const Filter& filter) {
  std::array<double, kCell> sums{};
  for (const Tap& tap : filter) {
    const int offset = tap.y * stride + tap.x;
    const double *ahead = relief + offset, *behind = relief - offset;
    for (int i = 0; i < kCell; i++) sums[i] += tap.weight * (ahead[i] + behind[i]);
  }
  return sums;
}

// In this order, the comparisons also catch a NaN.
uint8_t GreyOf(double sum) {
  return static_cast<uint8_t>(std::min<double>(kWhite, std::max(0.0, kWhite / 2.0 + kGain * sum)));
}

}  // namespace

std::vector<uint8_t> Enhance(int width, int height, const float* relief, const int8_t* steps) {
  const std::vector<double> values(relief, relief + width * height);
  std::vector<uint8_t> pixels(values.size(), kWhite);
  const int right = width - kReach;
  for (int y = kReach; y < height - kReach; y++) {
    for (int x = kReach; x < right; x += kCell) {
      const int step = steps[y / kCell * CellsAcross(width) + x / kCell], at = y * width + x;
      if (step < 0 || step >= kSteps) continue;
      const auto sums = FilterRow(&values[at], width, kFilters[step]);
      std::transform(sums.begin(), sums.begin() + std::min(kCell, right - x), &pixels[at], GreyOf);
    }
  }
  return pixels;
}

}  // namespace matching
