#include "minutiae/loops.h"

namespace minutiae {
namespace {

// Eighths of a turn anticlockwise from the right, for a step to a neighbouring pixel.
int HeadingOf(Point from, Point to) {
  constexpr int kHeadings[3][3] = {{3, 2, 1}, {4, 0, 0}, {5, 6, 7}};
  return kHeadings[to.y - from.y + 1][to.x - from.x + 1];
}

}  // namespace

bool EnclosesOwnColour(const Path& loop) {
  const size_t length = loop.size();
  if (length <= 3) return false;
  int winding = 0;
  for (size_t i = 0; i < length; i++) {
    const Point corner = loop[(i + 1) % length];
    const int turn = HeadingOf(corner, loop[(i + 2) % length]) - HeadingOf(loop[i], corner);
    winding += std::abs(turn) < 4 ? turn : turn - (turn > 0 ? 8 : -8);
  }
  return winding > 0;
}

// Goes a row at a time. As in MINDTCT, the stretch after a filled one is taken to be outside the loop, so a
// ragged loop may leave a sliver.
void EraseLoop(RidgeImage& ridges, Path loop) {
  const uint8_t surround = ridges.At(loop.front()) == kRidge ? kValley : kRidge;
  std::sort(loop.begin(), loop.end(), ReadsBefore);
  Point previous{-1, -1};
  bool filled = false;
  for (const Point point : loop) {
    if (point == previous || !ridges.Contains(point)) continue;
    const int gap = previous.y == point.y ? previous.x + 1 : point.x;
    filled = !filled && gap < point.x && ridges.At({gap, point.y}) != surround;
    uint8_t* row = &ridges.colours[point.y * ridges.width];
    std::fill(row + (filled ? gap : point.x), row + point.x + 1, surround);
    previous = point;
  }
}

}  // namespace minutiae
