#include "minutiae/pruning/prune.h"

#include "minutiae/pruning/steps.h"

namespace minutiae {
namespace {

bool PointsOutOfPrint(const Tip& tip, const BlockMap& directions) {
  const Vector back = UnitVector(tip.direction);
  const Point beyond{tip.x - Nearest(back.x * kTipClearance), tip.y - Nearest(back.y * kTipClearance)};
  return directions.AtPixel(beyond) == kNone;
}

// Looks at the three blocks around the nearest corner of the tip's own.
bool AdjoinsBackground(Point tip, const BlockMap& directions) {
  const auto is_background = [&](int column, int row) {
    return directions.At(column, row) == kNone &&
           directions.KnownNeighbours(column, row) < kEnclosingNeighbours;
  };
  const auto nearer_side = [](int position) { return position % kBlock < kBlock / 2 ? -1 : 1; };
  const int column = tip.x / kBlock, row = tip.y / kBlock;
  const int next_column = column + nearer_side(tip.x), next_row = row + nearer_side(tip.y);
  return is_background(next_column, row) || is_background(column, next_row) ||
         is_background(next_column, next_row);
}

// Every ridge ends where the print does, and that says nothing about the finger.
bool IsAtBorder(const Tip& tip, const BlockMap& directions) {
  return AdjoinsBackground(tip, directions) || PointsOutOfPrint(tip, directions);
}

bool IsPinhole(const Tip& tip, const RidgeImage& ridges) {
  return tip.colour == kValley && Reaches(ridges, tip, kClockwise, kPinholeOutline, tip);
}

Tips CentreAll(const Tips& tips, const RidgeImage& ridges, const BlockMap& directions) {
  Tips centred;
  for (const Tip& tip : tips) {
    const auto moved = Centred(tip, ridges);
    if (moved && directions.AtPixel(*moved) != kNone) centred.push_back(*moved);
  }
  return centred;
}

// Centring can bring two tips together. The later one stays.
Tips OnePerPixel(Tips tips) {
  std::stable_sort(tips.begin(), tips.end(),
                   [](Point a, Point b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
  tips.erase(tips.begin(), std::unique(tips.rbegin(), tips.rend()).base());
  return tips;
}

}  // namespace

Tips PruneTips(Tips tips, RidgeImage& ridges, const Maps& maps) {
  DropIslandsAndLakes(tips, ridges);
  DropIf(tips, [&](const Tip& tip) { return IsAtBorder(tip, maps.directions) || IsPinhole(tip, ridges); });
  tips = CentreAll(tips, ridges, maps.directions);
  DropHooks(tips, ridges);
  DropBreaks(tips, ridges);
  DropIf(tips, [&](const Tip& tip) {
    return IsMalformed(tip, ridges, maps.low_flow) || IsPore(tip, ridges, maps);
  });
  return OnePerPixel(tips);
}

}  // namespace minutiae
