// The matcher's kernels, under the same rules as kernel-bodies.h.
#pragma once

#include <math.h>
#include <string.h>

#include "simd/matching.h"

namespace simd {
namespace {

// Two orientations agree fully within one step, and not at all from this many steps apart.
constexpr int kFlowTolerance = 8, kFullAgreement = kFlowTolerance - 1;
// Disagreeing samples added to every comparison, so that a few in common prove little.
constexpr int kRingDoubt = 6;

uint8_t Least(uint8_t a, uint8_t b) { return a < b ? a : b; }

void AgreeOnRings(const Rings& own, int count, const Rings& other, int landmark,
                  float* __restrict agreement) {
  // Half of the samples at a time, so that their sum fits a byte.
  constexpr int kHalf = kRingSamples / 2;
  static_assert(kHalf * kFullAgreement < 256 && 2 * kHalf == kRingSamples);
  for (int first = 0; first < count; first += kLandmarkLanes) {
    uint8_t sums[2][kLandmarkLanes], shared[kLandmarkLanes] = {};
    for (int half = 0; half < 2; half++) {
      uint8_t sum[kLandmarkLanes] = {};
      for (int sample = half * kHalf; sample < (half + 1) * kHalf; sample++) {
        const uint8_t step = other[sample][landmark];
        const uint8_t centre = step + kFlowTolerance, mask = (step < kOrientations) * (kOrientations - 1);
        const uint8_t* steps = own[sample] + first;
        for (int i = 0; i < kLandmarkLanes; i++) {
          const uint8_t both = mask & -static_cast<uint8_t>(static_cast<int8_t>(steps[i]) >= 0);
          const uint8_t rising = (centre - steps[i]) & both,
                        falling = 2 * kFlowTolerance - Least(rising, 2 * kFlowTolerance);
          sum[i] += Least(Least(rising, falling), kFullAgreement);
          shared[i] += both & 1;
        }
      }
      memcpy(sums[half], sum, sizeof sum);
    }
    for (int i = 0; i < kLandmarkLanes; i++) {
      agreement[first + i] = static_cast<float>(sums[0][i] + sums[1][i]) /
                             static_cast<float>(kFullAgreement * (shared[i] + kRingDoubt));
    }
  }
}

// How far skin lets a neighbour stray: pixels, pixels more for each pixel of distance, and radians.
constexpr float kNeighbourSlack = 8, kNeighbourStretch = 0.14f, kNeighbourTurn = 0.55f;
// Pixels. Only a neighbour that is not there is further.
constexpr float kFurthestNeighbour = 300;

void ShareNeighbours(const Neighbours* own, const uint8_t* chosen, int count, const Neighbours& other,
                     float* __restrict shares) {
  constexpr int kVector = 8, kMost = kMostLandmarks * kNeighbours + kVector;
  constexpr float kFullTurn = 6.2831853f;
  float ahead[kMost], aside[kMost], angle[kMost], fits[kMost];
  for (int i = 0; i < count; i++) {
    memcpy(ahead + i * kNeighbours, own[chosen[i]].ahead, sizeof other.ahead);
    memcpy(aside + i * kNeighbours, own[chosen[i]].aside, sizeof other.aside);
    memcpy(angle + i * kNeighbours, own[chosen[i]].angle, sizeof other.angle);
  }
  const int used = count * kNeighbours, padded = (used + kVector - 1) / kVector * kVector;
  for (int i = used; i < used + kVector; i++) ahead[i] = aside[i] = angle[i] = 0;

  for (int i = 0; i < padded; i++) {
    const float squared = ahead[i] * ahead[i] + aside[i] * aside[i];
    const float slack = kNeighbourSlack + kNeighbourStretch * sqrtf(squared);
    const float per_pixel = 1 / (slack * slack);
    float least = 1;
    for (int j = 0; j < kNeighbours; j++) {
      const float dx = ahead[i] - other.ahead[j], dy = aside[i] - other.aside[j];
      const float apart = fabsf(angle[i] - other.angle[j]), around = kFullTurn - apart;
      const float turn = apart < around ? apart : around;
      const float misfit =
          (dx * dx + dy * dy) * per_pixel + turn * turn * (1 / (kNeighbourTurn * kNeighbourTurn));
      least = misfit < least ? misfit : least;
    }
    fits[i] = squared < kFurthestNeighbour * kFurthestNeighbour ? 1 - least : 0;
  }
  for (int i = 0; i < count; i++) {
    float sum = 0;
    for (int j = 0; j < kNeighbours; j++) sum += fits[i * kNeighbours + j];
    shares[i] = sum * (1.0f / kNeighbours);
  }
}

// Pixels within which pairs share their pull on a point about equally.
constexpr float kSoftness = 30;

void Pull(Pulls& pulls, int count, float from_x, float from_y, float to_x, float to_y) {
  const int padded = (count + 7) & ~7;
  for (int i = 0; i < padded; i++) {
    const float dx = pulls.x[i] - from_x, dy = pulls.y[i] - from_y;
    const float squared = dx * dx + dy * dy, softened = squared + kSoftness * kSoftness;
    const float weight = 1 / (softened * softened);
    pulls.weight[i] += weight;
    pulls.to_x[i] += weight * to_x;
    pulls.to_y[i] += weight * to_y;
    pulls.dx[i] += weight * dx;
    pulls.dy[i] += weight * dy;
    pulls.nearest[i] = squared < pulls.nearest[i] ? squared : pulls.nearest[i];
  }
}

}  // namespace
}  // namespace simd
