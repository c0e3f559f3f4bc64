#include "minutiae/loops.h"
#include "minutiae/pruning/steps.h"

namespace minutiae {
namespace {

// Tries each tip against the later ones, in about reading order, that are within `reach` and point the other
// way.
template <typename IsFlaw>
void DropPairs(Tips& tips, int reach, IsFlaw is_flaw) {
  std::vector<uint8_t> dropped(tips.size());
  Tips kept;
  for (size_t i = 0; i < tips.size(); i++) {
    if (dropped[i]) continue;
    const Tip& first = tips[i];
    for (size_t j = i + 1; j < tips.size(); j++) {
      if (dropped[j]) continue;
      const Tip& second = tips[j];
      if (second.y - first.y > reach) break;
      if (StepsBetween(first, second) > reach || SquaredDistance(first, second) > reach * reach) continue;
      if (TurnBetween(first.direction, second.direction) < pairs::kMinTurn) continue;
      if (is_flaw(first, second)) dropped[i] = dropped[j] = true;
    }
    if (!dropped[i]) kept.push_back(first);
  }
  tips.swap(kept);
}

int CrossingsBetween(const RidgeImage& ridges, Point from, Point to) {
  const std::vector<Point> line = LineBetween(from, to);
  int crossings = 0;
  for (size_t i = 1; i < line.size(); i++) crossings += ridges.At(line[i]) != ridges.At(line[i - 1]);
  return crossings;
}

}  // namespace

void DropIslandsAndLakes(Tips& tips, RidgeImage& ridges) {
  Path loop;
  DropPairs(tips, pairs::kReach, [&](const Tip& first, const Tip& second) {
    if (first.colour != second.colour || !IsIntact(ridges, first) || !IsIntact(ridges, second)) return false;
    loop = {first, second};
    const bool is_closed = Reaches(ridges, first, kClockwise, pairs::kContourSteps, second, &loop) &&
                           Reaches(ridges, second, kClockwise, pairs::kContourSteps, first, &loop);
    if (is_closed) EraseLoop(ridges, loop);
    return is_closed;
  });
  DropIf(tips, [&](const Tip& tip) { return !IsIntact(ridges, tip); });
}

void DropHooks(Tips& tips, const RidgeImage& ridges) {
  DropPairs(tips, pairs::kReach, [&](const Tip& first, const Tip& second) {
    return first.colour != second.colour &&
           ReachesEitherWay(ridges, Facing(first), second, pairs::kContourSteps);
  });
}

void DropBreaks(Tips& tips, const RidgeImage& ridges) {
  DropPairs(tips, pairs::kBreakReach, [&](const Tip& first, const Tip& second) {
    if (first.colour != second.colour) return false;
    const bool in_line =
        TurnBetween(Reversed(first.direction), DirectionTo(first, second)) <= pairs::kMaxBreakSkew;
    const bool is_narrow = SquaredDistance(first, second) <= pairs::kNarrowBreak * pairs::kNarrowBreak;
    return (in_line || is_narrow) && CrossingsBetween(ridges, first, second) <= pairs::kMaxCrossings;
  });
}

}  // namespace minutiae
