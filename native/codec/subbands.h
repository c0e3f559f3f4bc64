// The tree by which an image is split into 64 subbands.
#pragma once

#include <array>

#include "codec/format.h"

namespace wsq {

// A part of the spectrum, which holds `subbands` subbands numbered from `first`.
struct Region {
  int width, height;
  int first = 0, subbands = kSubbands;
  // In a region to the right of or below its sibling, the highpass half is numbered first.
  bool high_is_left = false, high_is_top = false;

  bool IsSubband() const { return subbands == 1; }
  size_t Area() const { return static_cast<size_t>(width) * height; }
};

enum Pass : int { kLow = 0, kHigh = 1 };

// How many of a line's samples go to one half. The lowpass half gets the odd one.
constexpr int HalfOf(int length, int pass) { return (length + 1 - pass) / 2; }

// The quarter that results from these two passes.
Region QuarterOf(const Region& region, int vertical, int horizontal);

std::array<Region, kSubbands> SubbandsOf(int width, int height);

}  // namespace wsq
