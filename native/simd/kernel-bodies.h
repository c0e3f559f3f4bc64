// The one source of every kernel: plain loops, shaped so that compilers vectorise them. It is compiled
// once for each instruction set. Call no inline function of the standard library here: the linker keeps
// a single copy of each, and might pick the AVX2 one for every caller.
#pragma once

#include <string.h>

#include "simd/kernels.h"
#include "simd/matching-bodies.h"
#include "simd/window-bodies.h"

namespace simd {
namespace {

GreyRange RangeOf(const uint8_t* pixels, int count) {
  uint32_t sum = 0;
  uint8_t darkest = 255, lightest = 0;
  for (int i = 0; i < count; i++) {
    sum += pixels[i];
    darkest = pixels[i] < darkest ? pixels[i] : darkest;
    lightest = pixels[i] > lightest ? pixels[i] : lightest;
  }
  return {sum, darkest, lightest};
}

void FromPixels(const uint8_t* pixels, float shift, float gain, float* __restrict samples, int count) {
  for (int i = 0; i < count; i++) samples[i] = (pixels[i] - shift) * gain;
}

void ToPixels(const float* samples, float scale, float shift, uint8_t* __restrict pixels, int count) {
  const float rounding_shift = shift + 0.5f;
  for (int i = 0; i < count; i++) {
    float grey = samples[i] * scale + rounding_shift;
    grey = grey > 0.0f ? grey : 0.0f;  // Also catches the NaN that a damaged filter can give.
    grey = grey < 255.0f ? grey : 255.0f;
    pixels[i] = static_cast<uint8_t>(static_cast<int32_t>(grey));
  }
}

void Analyse(const float* const* lines, float* __restrict low, float* __restrict high, int count) {
  const float *x0 = lines[0], *x1 = lines[1], *x2 = lines[2], *x3 = lines[3], *x4 = lines[4], *x5 = lines[5],
              *x6 = lines[6], *x7 = lines[7], *x8 = lines[8];
  for (int i = 0; i < count; i++) {
    low[i] = kLowpass[0] * x4[i] + kLowpass[1] * (x3[i] + x5[i]) + kLowpass[2] * (x2[i] + x6[i]) +
             kLowpass[3] * (x1[i] + x7[i]) + kLowpass[4] * (x0[i] + x8[i]);
    high[i] = kHighpass[0] * x5[i] + kHighpass[1] * (x4[i] + x6[i]) + kHighpass[2] * (x3[i] + x7[i]) +
              kHighpass[3] * (x2[i] + x8[i]);
  }
}

template <int kTerms>
void UnrolledSum(const float* const* lines, const float* weights, float* __restrict sum, int count) {
  const float* line[kTerms];
  float weight[kTerms];
  for (int term = 0; term < kTerms; term++) {
    line[term] = lines[term];
    weight[term] = weights[term];
  }
  for (int i = 0; i < count; i++) {
    float total = weight[0] * line[0][i];
    for (int term = 1; term < kTerms; term++) total += weight[term] * line[term][i];
    sum[i] = total;
  }
}

void WeightedSum(const float* const* lines, const float* weights, int terms, float* __restrict sum,
                 int count) {
  // Nearly every file has the 9-tap and 7-tap filters.
  if (terms == 7) return UnrolledSum<7>(lines, weights, sum, count);
  if (terms == 9) return UnrolledSum<9>(lines, weights, sum, count);
  for (int i = 0; i < count; i++) sum[i] = 0.0f;
  for (int term = 0; term < terms; term++) {
    const float* line = lines[term];
    const float weight = weights[term];
    for (int i = 0; i < count; i++) sum[i] += weight * line[i];
  }
}

void Deinterleave(const float* samples, float* __restrict even, float* __restrict odd, int count) {
  const int pairs = count / 2;
  for (int i = 0; i < pairs; i++) {
    even[i] = samples[2 * i];
    odd[i] = samples[2 * i + 1];
  }
  if (count % 2) even[pairs] = samples[count - 1];
}

void Interleave(const float* even, const float* odd, float* __restrict samples, int count) {
  const int pairs = count / 2;
  for (int i = 0; i < pairs; i++) {
    samples[2 * i] = even[i];
    samples[2 * i + 1] = odd[i];
  }
  if (count % 2) samples[count - 1] = even[pairs];
}

float PeakOf(const float* samples, int count) {
  // Magnitudes order as their bits do, and an integer maximum vectorises.
  int32_t greatest = 0;
  for (int i = 0; i < count; i++) {
    int32_t bits;
    memcpy(&bits, samples + i, sizeof bits);
    bits &= INT32_MAX;
    greatest = bits > greatest ? bits : greatest;
  }
  float peak;
  memcpy(&peak, &greatest, sizeof peak);
  return peak;
}

void Quantise(const float* samples, float gain, float bias, int16_t* __restrict indices,
              uint8_t* __restrict nonzero, int count) {
  for (int i = 0; i < count; i++) {
    const float bins = samples[i] * gain + (samples[i] < 0.0f ? -bias : bias);
    indices[i] = static_cast<int16_t>(static_cast<int32_t>(bins));
    nonzero[i] = indices[i] != 0;
  }
}

void Dequantise(const int16_t* indices, float width, float bias, float* __restrict samples, int count) {
  for (int i = 0; i < count; i++) {
    const float index = indices[i];
    samples[i] = index * width + ((index > 0.0f ? bias : 0.0f) - (index < 0.0f ? bias : 0.0f));
  }
}

constexpr Kernels KernelsNamed(const char* name) {
  return {name,           RangeOf,      FromPixels,      ToPixels, Analyse,    WeightedSum,
          Deinterleave,   Interleave,   PeakOf,          Quantise, Dequantise, FindContrast,
          MeasureSpectra, AgreeOnRings, ShareNeighbours, Pull};
}

}  // namespace
}  // namespace simd
