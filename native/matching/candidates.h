// The partners that each landmark of one print may have in another, by their surroundings alone.
#pragma once

#include "matching/warp.h"

namespace matching {

class Candidates {
 public:
  explicit Candidates(const simd::Kernels& kernels) : kernels_(kernels) {}

  // The step that every comparison starts with.
  void CompareRings(const Print& from, const Print& to);

  // A cheap sign of how alike the prints are: the likeness of a few pairs whose rings agree well.
  float Promise(const Print& from, const Print& to) const;

  void Find(const Print& from, const Print& to);

  const Pair* begin(int from) const { return pairs_[from]; }
  const Pair* end(int from) const { return pairs_[from] + counts_[from]; }

 private:
  template <typename Visit>
  void ForEachPair(const Print& from, const Print& to, float min_agreement, Visit visit) const;

  const simd::Kernels& kernels_;
  float agreement_[simd::kMostLandmarks][simd::kLandmarkRow];
  Pair pairs_[simd::kMostLandmarks][simd::kMostLandmarks];
  int counts_[simd::kMostLandmarks];
};

}  // namespace matching
