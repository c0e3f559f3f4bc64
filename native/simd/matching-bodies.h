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

// Samples are taken half at a time, so that the sum of their agreement fits a byte.
constexpr int kHalfOfSamples = kRingSamples / 2;
static_assert(kHalfOfSamples * kFullAgreement < 256 && 2 * kHalfOfSamples == kRingSamples);

// Those that fall on ridges, each with its step put at the middle of the tolerance. The list ends with a
// mark, since GCC would merge turns of a counted loop, and then fail to vectorise them.
struct RingSamples {
  static constexpr uint8_t kEnd = 255;
  uint8_t indices[kHalfOfSamples + 1], centres[kHalfOfSamples];
};

void FindSamples(const Rings& rings, int landmark, uint8_t begin, RingSamples& samples) {
  int count = 0;
  for (uint8_t sample = begin; sample < begin + kHalfOfSamples; sample++) {
    const uint8_t step = rings[sample][landmark];
    samples.indices[count] = sample;
    samples.centres[count] = step + kFlowTolerance;
    count += step < kOrientations;
  }
  samples.indices[count] = RingSamples::kEnd;
}

void SumAgreement(const Rings& own, int first, const RingSamples& other, uint8_t* __restrict sums,
                  uint8_t* __restrict shared) {
  for (int sample = 0; other.indices[sample] != RingSamples::kEnd; sample++) {
    const uint8_t* steps = own[other.indices[sample]] + first;
    const uint8_t centre = other.centres[sample];
    for (int i = 0; i < kLandmarkLanes; i++) {
      const uint8_t has_ridges = -static_cast<uint8_t>(static_cast<int8_t>(steps[i]) >= 0);
      const uint8_t rising = (centre - steps[i]) & (kOrientations - 1) & has_ridges;
      const uint8_t falling = 2 * kFlowTolerance - Least(rising, 2 * kFlowTolerance);
      sums[i] += Least(Least(rising, falling), kFullAgreement);
      shared[i] -= has_ridges;
    }
  }
}

void AgreeOnRings(const Rings& own, int count, const Rings& other, int landmark,
                  float* __restrict agreement) {
  RingSamples inner, outer;
  FindSamples(other, landmark, 0, inner);
  FindSamples(other, landmark, kHalfOfSamples, outer);
  for (int first = 0; first < count; first += kLandmarkLanes) {
    uint8_t early[kLandmarkLanes] = {}, late[kLandmarkLanes] = {}, shared[kLandmarkLanes] = {};
    SumAgreement(own, first, inner, early, shared);
    SumAgreement(own, first, outer, late, shared);
    for (int i = 0; i < kLandmarkLanes; i++) {
      agreement[first + i] = static_cast<float>(early[i] + late[i]) /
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
