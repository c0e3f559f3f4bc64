#include "minutiae/maps/steps.h"

namespace minutiae {
namespace {

constexpr int kBestQuality = 4;

// What a block takes from the quality of the blocks around it.
constexpr int kSound = 0, kDoubtful = 1, kUnusable = 2;

// 1 for clockwise, -1 for anticlockwise.
int SenseOfTurn(int from, int to) {
  if (from == kNone || to == kNone || from == to) return 0;
  return (to - from + kHalfTurn) % kHalfTurn > kHalfTurn / 2 ? -1 : 1;
}

bool IsVortex(const BlockMap& directions, int column, int row) {
  if (directions.KnownNeighbours(column, row) < kEnclosingNeighbours) return false;
  int vorticity = 0;
  for (int i = 0; i < 8; i++) {
    vorticity +=
        SenseOfTurn(directions.Neighbour(column, row, i), directions.Neighbour(column, row, (i + 1) % 8));
  }
  return vorticity >= curvature::kMinVorticity;
}

bool BendsSharply(const BlockMap& directions, int column, int row) {
  const int own = directions.At(column, row);
  for (int i = 0; i < 8; i++) {
    const int other = directions.Neighbour(column, row, i);
    if (other != kNone && TurnBetween(own, other, kHalfTurn) >= curvature::kMinBend) return true;
  }
  return false;
}

BlockMap WorstAlong(const BlockMap& flaws, Point step) {
  return flaws.Map([&](int worst, int column, int row) {
    for (int i = -kQualityReach; i <= kQualityReach; i++) {
      worst = std::max(worst, flaws.At(column + i * step.x, row + i * step.y));
    }
    return worst;
  });
}

}  // namespace

BlockMap MapHighCurvature(const BlockMap& directions) {
  return directions.Map([&](int own, int column, int row) {
    return own == kNone ? IsVortex(directions, column, row) : BendsSharply(directions, column, row);
  });
}

BlockMap MapQuality(const BlockMap& directions, const BlockMap& low_flow, const BlockMap& high_curvature) {
  const BlockMap flaws = directions.Map([&](int direction, int column, int row) {
    if (direction == kNone) return kUnusable;
    return low_flow.At(column, row) || high_curvature.At(column, row) ? kDoubtful : kSound;
  });
  const BlockMap worst_nearby = WorstAlong(WorstAlong(flaws, {1, 0}), {0, 1});
  return flaws.Map([&](int flaw, int column, int row) {
    if (flaw == kUnusable) return 0;
    if (!flaws.IsClearOfBorder(column, row, kQualityReach)) return 1;
    return kBestQuality - flaw - worst_nearby.At(column, row);
  });
}

}  // namespace minutiae
