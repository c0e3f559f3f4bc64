#include "minutiae/pruning/steps.h"

namespace minutiae {
namespace {

// Two places on the outline beside a tip.
struct Flank {
  Point forward, backward;
};

// An edge needs a whole side, so where the two pixels touch only at a corner, one beside them stands in.
Edge EdgeBetween(const RidgeImage& ridges, Point inside, Point outside) {
  const int colour = ridges.At(inside);
  const Side sideways = outside.x < inside.x ? kLeft : kRight;
  if (ridges.At({inside.x, outside.y}) != colour) return {inside, outside.y < inside.y ? kUp : kDown};
  if (ridges.At({outside.x, inside.y}) != colour) return {inside, sideways};
  return {{inside.x, outside.y}, sideways};
}

// Where a straight line from `start` first meets the other colour.
std::optional<Edge> FirstEdge(const RidgeImage& ridges, Point start, Vector heading) {
  Point previous = start;
  for (int step = 1; step <= pore::kReach; step++) {
    const Point point{RoundAway(start.x + step * heading.x), RoundAway(start.y + step * heading.y)};
    if (!ridges.Contains(point)) return {};
    if (ridges.At(point) != ridges.At(start)) return EdgeBetween(ridges, point, previous);
    previous = point;
  }
  return {};
}

std::optional<Flank> FlankOf(const RidgeImage& ridges, std::optional<Edge> start, Sense sense) {
  if (!start) return {};
  const Path forward = Walk(ridges, *start, sense, pore::kForward);
  const Path backward =
      Walk(ridges, *start, sense == kClockwise ? kAnticlockwise : kClockwise, pore::kBackward);
  if (forward.size() < pore::kForward || backward.size() < pore::kBackward) return {};
  return Flank{forward.back(), backward.back()};
}

}  // namespace

bool IsPore(const Tip& tip, const RidgeImage& ridges, const Maps& maps) {
  if (!maps.low_flow.AtPixel(tip) && !maps.high_curvature.AtPixel(tip)) return false;
  const Vector back = UnitVector(tip.direction);
  const Point beyond{Nearest(tip.x - back.x * pore::kOffset), Nearest(tip.y - back.y * pore::kOffset)};
  if (ridges.At(beyond) == tip.colour) return false;

  const auto left = FlankOf(ridges, FirstEdge(ridges, beyond, {back.y, -back.x}), kAnticlockwise);
  const auto right = FlankOf(ridges, FirstEdge(ridges, beyond, {-back.y, back.x}), kClockwise);
  if (!left || !right) return true;
  const int backward_gap = SquaredDistance(left->backward, right->backward);
  return backward_gap > 0 && SquaredDistance(left->forward, right->forward) <= pore::kMaxRatio * backward_gap;
}

}  // namespace minutiae
