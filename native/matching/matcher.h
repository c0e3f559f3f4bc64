#pragma once

#include "matching/candidates.h"

namespace matching {

// Holds the room that comparisons work in, which is too much for a stack. One thread may use it at a time.
class Matcher {
 public:
  explicit Matcher(const simd::Kernels& kernels) : candidates_(kernels), warp_(kernels) {}

  // From 0 to about 100, in hundredths, and the same in either order. If `is_screened`, a pair that shows
  // little promise gets 0 at once, and any other gets its usual score.
  double Compare(const Print& a, const Print& b, bool is_screened);

 private:
  float Score(const Pairing& pairing, const Print& from, const Print& to, float to_beat);
  int CountOverlap(const Pairing& pairing, const Print& from, const Print& to, Rotation rotation);
  float AgreeOnFlow(const Pairing& pairing, const Print& from, const Print& to, Rotation rotation);
  void Anchor(const Pairing& pairing, const Print& from, const Print& to);

  Candidates candidates_;
  Warp warp_;
};

}  // namespace matching
