#include "minutiae/detect.h"

#include <cmath>

#include "minutiae/loops.h"
#include "minutiae/scan.h"
#include "minutiae/tip-set.h"

namespace minutiae {
namespace {

double AngleAt(Point p, Point a, Point b) {
  const double turn = std::abs(std::atan2(p.y - a.y, a.x - p.x) - std::atan2(p.y - b.y, b.x - p.x));
  return Settle(std::min(turn, 2 * kPi - turn));
}

// The sharpest corner of a stretch of outline, if it is sharp enough and juts out, facing along its bisector.
std::optional<Tip> ApexOf(const RidgeImage& ridges, const Path& outline) {
  using apex::kArm;
  size_t sharpest = 0;
  double smallest = apex::kMaxAngle;
  for (size_t i = kArm; i + kArm < outline.size(); i++) {
    const double angle = AngleAt(outline[i], outline[i - kArm], outline[i + kArm]);
    if (angle >= smallest) continue;
    sharpest = i;
    smallest = angle;
  }
  if (sharpest == 0) return {};

  const Edge corner = outline[sharpest], a = outline[sharpest - kArm], b = outline[sharpest + kArm];
  const Point base{(a.x + b.x) / 2, (a.y + b.y) / 2};
  if (ridges.At(base) != ridges.At(corner)) return {};
  return Tip{corner, ridges.At(corner), DirectionTo(corner, base)};
}

std::optional<Tip> TipOnCurve(RidgeImage& ridges, Edge edge) {
  const auto outline = OutlineAround(ridges, edge, apex::kReach);
  if (!outline) return {};
  if (!outline->is_speck) return ApexOf(ridges, outline->edges);
  if (EnclosesOwnColour(outline->edges)) EraseLoop(ridges, outline->edges);
  return {};
}

// Of the two ways along the flow, the tip takes the one that leads away from its open side.
Tip TipAlongFlow(const RidgeImage& ridges, Edge edge, int flow) {
  const bool rises = flow <= kHalfTurn / 2;
  const bool opens_ahead = edge.side == kRight || edge.side == (rises ? kUp : kDown);
  return {edge, ridges.At(edge), opens_ahead ? Reversed(flow) : flow};
}

// The scan that cuts across the ridges places their tips best.
Axis AxisAcross(int flow) {
  return flow <= kHalfTurn / 4 || flow > 3 * kHalfTurn / 4 ? Axis::kRows : Axis::kColumns;
}

}  // namespace

Tips DetectTips(RidgeImage& ridges, const Maps& maps) {
  TipSet tips(ridges);
  for (const Axis axis : {Axis::kRows, Axis::kColumns}) {
    ScanForDeadEnds(ridges, axis, [&](Edge edge) {
      const int flow = LookUp(maps.directions, ridges, edge);
      if (flow == kNone) return;
      const std::optional<Tip> tip = LookUp(maps.high_curvature, ridges, edge)
                                         ? TipOnCurve(ridges, edge)
                                         : TipAlongFlow(ridges, edge, flow);
      if (!tip) return;
      axis == AxisAcross(flow) ? tips.Prefer(*tip) : tips.Offer(*tip);
    });
  }
  return tips.InReadingOrder();
}

}  // namespace minutiae
