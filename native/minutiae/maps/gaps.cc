#include "minutiae/maps/steps.h"

namespace minutiae {
namespace {

struct Sighting {
  int direction;
  // In blocks.
  int distance;
};

// The nearer weigh more. Directions are averaged as plain numbers, not round the circle, as MINDTCT does.
int Blend(const Sighting* sightings, int count) {
  int span = 0;
  for (int i = 0; i < count; i++) span += sightings[i].distance;
  double weighted = 0;
  for (int i = 0; i < count; i++) weighted += sightings[i].direction * (span - sightings[i].distance);
  return Nearest(weighted / (span * (count - 1)));
}

}  // namespace

BlockMap BridgeGaps(const BlockMap& directions, const BlockMap& low_contrast) {
  return directions.Map([&](int own, int column, int row) {
    if (own != kNone || low_contrast.At(column, row)) return own;
    Sighting sightings[4];
    int count = 0;
    for (int side = 0; side < 8; side += 2) {
      for (int distance = 1;; distance++) {
        const int x = column + distance * kAround[side].x, y = row + distance * kAround[side].y;
        if (low_contrast.At(x, y) != 0) break;
        if (directions.At(x, y) == kNone) continue;
        sightings[count++] = {directions.At(x, y), distance};
        break;
      }
    }
    return count < smoothing::kSidesToBridge ? kNone : Blend(sightings, count);
  });
}

}  // namespace minutiae
