#pragma once

#include "minutiae/contour.h"

namespace minutiae {

enum class Axis { kRows, kColumns };

// Reports the middle of each run of one colour that has no continuation on the next or the previous line.
// Ridges continue through a corner; valleys do not. `found` may repaint the image, and the scan sees the
// change.
template <typename Found>
void ScanForDeadEnds(const RidgeImage& ridges, Axis axis, Found found) {
  // A pixel and its neighbour on the next line make a pair of these bits.
  constexpr int kRidgeOnFirst = 0b01, kRidgeOnSecond = 0b10, kBoth = 0b11;
  const bool by_rows = axis == Axis::kRows;
  const int lines = by_rows ? ridges.height : ridges.width, length = by_rows ? ridges.width : ridges.height;
  const int across = by_rows ? ridges.width : 1, along = by_rows ? 1 : ridges.width;

  if (length == 0) return;
  for (int line = 0; line < lines - 1; line++) {
    const uint8_t* colours = ridges.colours.data() + line * across;
    const auto pair_at = [=](int i) { return colours[i * along] | colours[i * along + across] << 1; };
    for (int i = 1; i < length;) {
      const int run = pair_at(i), start = i++;
      if (run != kRidgeOnFirst && run != kRidgeOnSecond) continue;
      while (i < length && pair_at(i) == run) i++;
      if (i == length) break;
      const int before = pair_at(start - 1), after = pair_at(i);
      const bool ridge_ends = (before | after) == 0, valley_ends = before & after & (run ^ kBoth);
      if (!ridge_ends && !valley_ends) continue;
      const bool on_first = ridge_ends == (run == kRidgeOnFirst);
      const int own = on_first ? line : line + 1, middle = (start + i) / 2;
      found(by_rows ? Edge{{middle, own}, on_first ? kDown : kUp}
                    : Edge{{own, middle}, on_first ? kRight : kLeft});
    }
  }
}

}  // namespace minutiae
