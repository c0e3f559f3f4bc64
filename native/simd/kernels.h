// The loops where the time goes, as a table of functions: one table for each instruction set.
#pragma once

#include <cstdint>

#include "simd/matching.h"

namespace simd {

// The right halves, from the centre out, of the 9-tap and 7-tap filters of the FBI's first encoder.
constexpr float kLowpass[] = {0.85269867900940344f, 0.37740285561265380f, -0.11062440441842342f,
                              -0.02384946501938000f, 0.03782845550699546f};
constexpr float kHighpass[] = {0.78848561640566439f, -0.41809227322221221f, -0.04068941760955844f,
                               0.06453888262893845f};
constexpr int kAnalysisTaps = 9;

struct GreyRange {
  uint32_t sum;
  uint8_t darkest, lightest;
};

// A print is judged in square windows, each turned to every direction and searched for waves of one to
// kWaves cycles. Windows come kLanes at a time, with the same 6-bit pixel of each side by side in memory.
constexpr int kLanes = 32, kWindow = 24, kDirections = 16, kWaves = 4;

// For each wave, its value at each row in a quarter of the window, counted from the centre.
struct Waves {
  double cosines[kWaves][kWindow / 4], sines[kWaves][kWindow / 4];
};

using Spectra = double[kWaves][kDirections][kLanes];

// Each works on `count` samples or kLanes windows. No output may overlap an input.
struct Kernels {
  const char* name;

  GreyRange (*grey_range)(const uint8_t* pixels, int count);
  // samples = (pixels - shift) * gain
  void (*from_pixels)(const uint8_t* pixels, float shift, float gain, float* samples, int count);
  // pixels = samples * scale + shift, rounded and clamped
  void (*to_pixels)(const float* samples, float scale, float shift, uint8_t* pixels, int count);

  // Filters across kAnalysisTaps lines: `low` is centred on lines[4], and `high` on lines[5].
  void (*analyse)(const float* const* lines, float* low, float* high, int count);
  void (*weighted_sum)(const float* const* lines, const float* weights, int terms, float* sum, int count);
  void (*deinterleave)(const float* samples, float* even, float* odd, int count);
  void (*interleave)(const float* even, const float* odd, float* samples, int count);

  float (*peak)(const float* samples, int count);
  // |indices| = floor(|samples| * gain + bias), which must fit; `nonzero` gets 0 or 1 for each.
  void (*quantise)(const float* samples, float gain, float bias, int16_t* indices, uint8_t* nonzero,
                   int count);
  // |samples| = |indices| * width + bias, and zero stays zero.
  void (*dequantise)(const int16_t* indices, float width, float bias, float* samples, int count);

  // Flags the windows whose levels span at least `spread` once `tail` pixels are set aside at each end.
  void (*find_contrast)(const uint8_t* windows, int stride, int tail, int spread, uint8_t* flags);
  // Sums the rows of each turned grid of offsets. Where they lie along ridges, the sums make a strong wave.
  void (*measure_spectra)(const uint8_t* windows, const int* grids, const Waves& waves, Spectra& spectra);

  // How well the rings of each of `count` landmarks agree with those of one of another print, from 0 to 1.
  // `agreement` has room for kLandmarkRow.
  void (*agree_on_rings)(const Rings& own, int count, const Rings& other, int landmark, float* agreement);
  // How many of its neighbours each chosen landmark shares with `other`, from 0 to 1.
  void (*share_neighbours)(const Neighbours* own, const uint8_t* chosen, int count, const Neighbours& other,
                           float* shares);
  // Adds one pair's pull on `count` points.
  void (*pull)(Pulls& pulls, int count, float from_x, float from_y, float to_x, float to_y);
};

extern const Kernels kPortable;
extern const Kernels kAvx2;

// The fastest table that this processor runs.
const Kernels& BestKernels();

}  // namespace simd
