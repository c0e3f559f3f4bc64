// The kernels that judge kLanes windows of a print at once. The rules of kernel-bodies.h apply.
#pragma once

#include "simd/kernels.h"

namespace simd {
namespace {

// In each lane, how many pixels of the window are darker than its limit.
void CountDarker(const uint8_t* windows, int stride, const int8_t* limits, uint16_t* __restrict counts) {
  for (int lane = 0; lane < kLanes; lane++) counts[lane] = 0;
  for (int y = 0; y < kWindow; y++) {
    for (int left = 0; left < kWindow; left += 12) {
      const uint8_t* pixels = windows + y * stride + left * kLanes;
      for (int lane = 0; lane < kLanes; lane++) {
        uint8_t count = 0;
        for (int x = 0; x < 12; x++) count += static_cast<int8_t>(pixels[x * kLanes + lane]) < limits[lane];
        counts[lane] += count;
      }
    }
  }
}

// Finds the level at which the dark tail ends, one bit at a time, then counts the pixels well above it.
void FindContrast(const uint8_t* windows, int stride, int tail, int spread, uint8_t* __restrict flags) {
  int8_t dark[kLanes] = {};
  uint16_t darker[kLanes];
  for (int8_t bit = 32; bit > 0; bit /= 2) {
    for (int lane = 0; lane < kLanes; lane++) dark[lane] += bit;
    CountDarker(windows, stride, dark, darker);
    for (int lane = 0; lane < kLanes; lane++) dark[lane] -= darker[lane] < tail ? 0 : bit;
  }
  for (int lane = 0; lane < kLanes; lane++) dark[lane] += spread;
  CountDarker(windows, stride, dark, darker);
  for (int lane = 0; lane < kLanes; lane++) flags[lane] = kWindow * kWindow - darker[lane] >= tail;
}

// Pixels are added four at a time as bytes, which hold the sum of no more.
void SumRow(const uint8_t* windows, const int* offsets, int16_t* __restrict sums) {
  for (int lane = 0; lane < kLanes; lane++) {
    const uint8_t* window = windows + lane;
    int16_t sum = 0;
    for (int x = 0; x < kWindow; x += 4) {
      sum += static_cast<uint8_t>(window[offsets[x]] + window[offsets[x + 1]] + window[offsets[x + 2]] +
                                  window[offsets[x + 3]]);
    }
    sums[lane] = sum;
  }
}

constexpr int kQuarter = kWindow / 4;

// Up to its sign, a wave is the same in each quarter of the window, so four rows share one multiplication.
// The first index is 0 for an odd number of cycles, and 1 for an even number.
struct FoldedProfile {
  double cosines[2][kQuarter][kLanes], sines[2][kQuarter][kLanes];
};

void Fold(const int16_t (*profile)[kLanes], FoldedProfile& __restrict folded) {
  for (int row = 0; row < kQuarter; row++) {
    for (int lane = 0; lane < kLanes; lane++) {
      const int top = profile[row][lane], upper = profile[2 * kQuarter - 1 - row][lane];
      const int lower = profile[2 * kQuarter + row][lane], bottom = profile[kWindow - 1 - row][lane];
      folded.cosines[0][row][lane] = lower + upper - bottom - top;
      folded.sines[0][row][lane] = lower - upper + bottom - top;
      folded.cosines[1][row][lane] = lower + upper + bottom + top;
      folded.sines[1][row][lane] = lower - upper - bottom + top;
    }
  }
}

void MeasurePower(const FoldedProfile& folded, const Waves& waves, int wave, double* __restrict powers) {
  for (int lane = 0; lane < kLanes; lane++) {
    double cosine = 0, sine = 0;
    for (int row = 0; row < kQuarter; row++) {
      cosine += folded.cosines[wave % 2][row][lane] * waves.cosines[wave][row];
      sine += folded.sines[wave % 2][row][lane] * waves.sines[wave][row];
    }
    powers[lane] = cosine * cosine + sine * sine;
  }
}

void MeasureSpectra(const uint8_t* windows, const int* grids, const Waves& waves, Spectra& spectra) {
  for (int direction = 0; direction < kDirections; direction++) {
    int16_t profile[kWindow][kLanes];
    for (int row = 0; row < kWindow; row++, grids += kWindow) SumRow(windows, grids, profile[row]);
    FoldedProfile folded;
    Fold(profile, folded);
    for (int wave = 0; wave < kWaves; wave++) MeasurePower(folded, waves, wave, spectra[wave][direction]);
  }
}

}  // namespace
}  // namespace simd
