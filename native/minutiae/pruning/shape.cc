#include <cmath>

#include "minutiae/pruning/steps.h"

namespace minutiae {
namespace {

struct Turn {
  size_t index;
  bool is_low;
};

// Where a series changes between falling and rising. A level start of three or more values counts as a turn.
std::vector<Turn> TurnsOf(const std::vector<int>& series) {
  std::vector<Turn> turns;
  int slope = 0;
  size_t last_move = 0;
  for (size_t i = 0; i + 1 < series.size(); i++) {
    const int move = (series[i + 1] > series[i]) - (series[i + 1] < series[i]);
    if (move == 0) continue;
    if (move != slope && (slope != 0 || i > 1)) turns.push_back({(last_move + i) / 2, move > 0});
    slope = move;
    last_move = i;
  }
  return turns;
}

}  // namespace

std::optional<Tip> Centred(const Tip& tip, const RidgeImage& ridges) {
  const auto outline = OutlineAround(ridges, tip, kTipReach);
  if (!outline || outline->edges.size() <= 2 * kTipReach) return {};
  const Vector back = UnitVector(tip.direction);
  std::vector<int> depths;
  depths.reserve(outline->edges.size());
  for (const Point p : outline->edges) depths.push_back(Nearest(p.x * back.x + p.y * back.y));
  const std::vector<Turn> turns = TurnsOf(depths);
  if ((turns.size() != 1 && turns.size() != 3) || !turns.front().is_low) return {};
  const size_t first = turns.front().index, last = turns.back().index;
  return Tip{outline->edges[depths[first] < depths[last] ? first : last], tip.colour, tip.direction};
}

bool IsMalformed(const Tip& tip, const RidgeImage& ridges, const BlockMap& low_flow) {
  const Path left = Walk(ridges, tip, kAnticlockwise, flare::kFar);
  const Path right = Walk(ridges, tip, kClockwise, flare::kFar);
  if (left.size() < flare::kFar || right.size() < flare::kFar) return true;

  const auto width_after = [&](int steps) {
    return std::sqrt(SquaredDistance(left[steps - 1], right[steps - 1]));
  };
  const double near_width = width_after(flare::kNear), far_width = width_after(flare::kFar);
  if (near_width == 0 || far_width == 0) return true;
  if (low_flow.AtPixel(tip) && far_width > flare::kMaxLowFlowWidth) return true;
  if (Settle(far_width / near_width) <= flare::kMaxRatio) return false;
  const std::vector<Point> span = LineBetween(left.back(), right.back());
  return std::any_of(span.begin(), span.end(), [&](Point p) { return ridges.At(p) != tip.colour; });
}

}  // namespace minutiae
