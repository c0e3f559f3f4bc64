// Carries points of one print onto the other: a rotation, then the shift of the nearest pairs, as skin
// stretches.
#pragma once

#include "matching/template.h"
#include "simd/kernels.h"

namespace matching {

// Two landmarks, one of each print, taken to be the same point of skin.
struct Pair {
  uint8_t from, to;
  float likeness;
};

struct Pairing {
  int count;
  float evidence;
  Pair pairs[simd::kMostLandmarks];
};

struct Point {
  float x, y;
};

// By least squares.
Rotation RotationOf(const Pairing& pairing, const Print& from, const Print& to);

class Warp {
 public:
  explicit Warp(const simd::Kernels& kernels) : kernels_(kernels), pulls_() {}

  int count() const { return count_; }
  bool IsFull() const { return count_ == simd::Pulls::kMost; }
  void RemovePoints() { count_ = 0; }

  void AddPoint(float x, float y) {
    pulls_.x[count_] = x;
    pulls_.y[count_++] = y;
  }

  // Call it before the first pair, once the points are in.
  void RemovePairs();

  void AddPair(const Landmark& from, const Landmark& to) {
    kernels_.pull(pulls_, count_, from.x, from.y, to.x, to.y);
  }

  // Squared pixels from a point to the nearest pair.
  float SquaredReach(int point) const { return pulls_.nearest[point]; }

  Point Carry(int point, Rotation by) const {
    const float dx = pulls_.dx[point], dy = pulls_.dy[point], share = 1 / pulls_.weight[point];
    return {(pulls_.to_x[point] + dx * by.cos - dy * by.sin) * share,
            (pulls_.to_y[point] + dx * by.sin + dy * by.cos) * share};
  }

 private:
  const simd::Kernels& kernels_;
  simd::Pulls pulls_;
  int count_ = 0;
};

}  // namespace matching
