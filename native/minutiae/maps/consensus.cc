// Each block sees the changes made before it, so the order of visits is part of the result.
#include <cmath>

#include "minutiae/maps/steps.h"

namespace minutiae {
namespace {

// Angles are doubled before they are averaged, because a ridge direction and its reverse are the same.
std::vector<Vector> DoubledDirections() {
  std::vector<Vector> vectors;
  for (int direction = 0; direction < kHalfTurn; direction++) {
    const double angle = 2 * kPi * direction / kHalfTurn;
    vectors.push_back({Settle(std::cos(angle)), Settle(std::sin(angle))});
  }
  return vectors;
}

const std::vector<Vector> kDoubled = DoubledDirections();

// The common direction of a block's neighbours, or kNone if they disagree or fewer than `quorum` have one.
int MeanAround(const BlockMap& directions, int column, int row, int quorum) {
  int count = 0;
  Vector sum{0, 0};
  for (int i = 0; i < 8; i++) {
    const int direction = directions.Neighbour(column, row, i);
    if (direction == kNone) continue;
    count++;
    sum = {sum.x + kDoubled[direction].x, sum.y + kDoubled[direction].y};
  }
  if (count < quorum) return kNone;
  if (Settle((sum.x * sum.x + sum.y * sum.y) / (count * count)) < smoothing::kMinAgreement) return kNone;
  return AngleToSteps(std::atan2(sum.y, sum.x), kHalfTurn);
}

bool Dissent(int a, int b) { return TurnBetween(a, b, kHalfTurn) > smoothing::kMaxDissent; }

bool IsOutlier(const BlockMap& directions, int column, int row) {
  const int own = directions.At(column, row);
  if (own == kNone) return false;
  int known = 0;
  bool contested = false;
  for (int i = 0; i < 8; i++) {
    const int other = directions.Neighbour(column, row, i);
    if (other == kNone) continue;
    known++;
    contested |= Dissent(own, other);
  }
  if (known < smoothing::kNeighboursToKeep) return true;
  // Neighbours that each agree with the block also agree with it on average.
  if (!contested) return false;
  const int mean = MeanAround(directions, column, row, smoothing::kNeighboursToKeep);
  return mean != kNone && Dissent(own, mean);
}

// Goes in clockwise rings from the centre. As in MINDTCT, the last two sides of a ring overshoot by one.
// Returns whether it dropped any.
bool DropOutliers(BlockMap& directions) {
  bool dropped = false;
  const auto visit = [&](int column, int row) {
    if (!IsOutlier(directions, column, row)) return;
    directions.Set(column, row, kNone);
    dropped = true;
  };
  const int columns = directions.columns, rows = directions.rows;
  const Point centre{columns / 2, rows / 2};
  visit(centre.x, centre.y);
  for (int ring = 1; ring <= std::max(centre.x, centre.y); ring++) {
    const int left = centre.x - ring, right = centre.x + ring, top = centre.y - ring,
              bottom = centre.y + ring;
    for (int x = std::max(left, 0); x < std::min(right, columns); x++) visit(x, top);
    for (int y = std::max(top, 0); y < std::min(bottom, rows); y++) visit(right, y);
    for (int x = std::min(right, columns - 1); x >= std::max(left - 1, 0); x--) visit(x, bottom);
    for (int y = std::min(bottom, rows - 1); y >= std::max(top - 1, 0); y--) visit(left, y);
  }
  return dropped;
}

void Smooth(BlockMap& directions, const BlockMap& low_contrast) {
  for (int row = 0; row < directions.rows; row++) {
    for (int column = 0; column < directions.columns; column++) {
      if (low_contrast.At(column, row)) continue;
      const int quorum =
          directions.At(column, row) == kNone ? smoothing::kNeighboursToAdopt : smoothing::kNeighboursToKeep;
      const int mean = MeanAround(directions, column, row, quorum);
      if (mean != kNone) directions.Set(column, row, mean);
    }
  }
}

}  // namespace

BlockMap Reconcile(BlockMap directions, const BlockMap& low_contrast) {
  while (DropOutliers(directions)) continue;
  Smooth(directions, low_contrast);
  return directions;
}

}  // namespace minutiae
