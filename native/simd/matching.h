// What the matcher's kernels work on.
#pragma once

#include <cstdint>

namespace simd {

// core/imaging/matching/ repeats the first two: landmarks in a print, and steps to a half turn.
constexpr int kMostLandmarks = 80, kOrientations = 64, kRingSamples = 50, kNeighbours = 9;
constexpr uint8_t kNoRidges = 255;

// Landmarks are compared this many at a time, so a row of them is padded.
constexpr int kLandmarkLanes = 32, kLandmarkRow = 96;

// The same sample of every landmark lies side by side.
using Rings = uint8_t[kRingSamples][kLandmarkRow];

// Pixels, and radians from 0 to a full turn.
struct Neighbours {
  float ahead[kNeighbours], aside[kNeighbours], angle[kNeighbours];
};

// Points of one print, and what the pairs made so far add up to at each.
struct Pulls {
  static constexpr int kMost = 96;
  float x[kMost], y[kMost];
  // The sums of the weights, of the weighted places of the partners, and of the weighted offsets from the
  // pairs.
  float weight[kMost], to_x[kMost], to_y[kMost], dx[kMost], dy[kMost];
  // Squared pixels to the nearest pair.
  float nearest[kMost];
};

}  // namespace simd
