#include "matching/matcher.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "matching/pairing.h"

namespace matching {
namespace {

using simd::kOrientations;

// docs/maintainers/performance.md gives what screening at this promise saves and costs.
constexpr float kMinPromise = 0.3f;
// The strongest pairings are checked against the whole of both prints.
constexpr size_t kFinalists = 3;
// Cells between the points at which two flows are compared.
constexpr int kFlowSpacing = 2;
// Unpaired landmarks added to every overlap, so that a sliver in common proves little.
constexpr int kDoubt = 10;
// Radians between two orientations at which their agreement falls to 1/e.
constexpr float kFlowTolerance = 0.265f;

// From 0 to 1, by the number of steps between two orientations.
const auto kAgreement = [] {
  std::array<float, kOrientations> agreement;
  for (int steps = 0; steps < kOrientations; steps++) {
    const float apart = std::min(steps, kOrientations - steps) * kPi / kOrientations / kFlowTolerance;
    agreement[steps] = std::exp(-apart * apart);
  }
  return agreement;
}();

// Pairing runs from one print to the other, so the two are always put in the same order.
bool ComesAfter(const Print& a, const Print& b) {
  if (a.count != b.count) return a.count > b.count;
  return std::lexicographical_compare(b.bytes, b.bytes + b.size, a.bytes, a.bytes + a.size);
}

Pairing Reversed(Pairing pairing) {
  for (int i = 0; i < pairing.count; i++) std::swap(pairing.pairs[i].from, pairing.pairs[i].to);
  return pairing;
}

// A stored cell has the flow of its top left quarter, so this finds the cell whose quarter is nearest.
uint8_t StepNear(const Flow& flow, Point point) {
  return flow.StepAt(point.x + kFlowCell / 4, point.y + kFlowCell / 4);
}

}  // namespace

double Matcher::Compare(const Print& a, const Print& b, bool is_screened) {
  if (ComesAfter(a, b)) return Compare(b, a, is_screened);
  candidates_.CompareRings(a, b);
  if (is_screened && candidates_.Promise(a, b) < kMinPromise) return 0;
  candidates_.Find(a, b);
  const std::vector<Pairing> pairings = GrowPairings(a, b, candidates_, warp_);
  float best = 0;
  for (size_t i = 0; i < std::min(kFinalists, pairings.size()); i++) best = Score(pairings[i], a, b, best);
  return std::round(100.0 * best) / 100;
}

// Evidence counts for less where the prints overlap and yet have unpaired landmarks, or ridges that run
// differently. Gives `to_beat` unless the pairing does better.
float Matcher::Score(const Pairing& pairing, const Print& from, const Print& to, float to_beat) {
  const Rotation rotation = RotationOf(pairing, from, to);
  const int forth = CountOverlap(pairing, from, to, rotation);
  const int back = CountOverlap(Reversed(pairing), to, from, {rotation.cos, -rotation.sin});
  const float expected = std::sqrt(static_cast<float>((forth + kDoubt) * (back + kDoubt)));
  const float at_most = 100 * std::sqrt(pairing.evidence / expected);
  return at_most > to_beat ? std::max(to_beat, at_most * AgreeOnFlow(pairing, from, to, rotation)) : to_beat;
}

void Matcher::Anchor(const Pairing& pairing, const Print& from, const Print& to) {
  warp_.RemovePairs();
  for (int i = 0; i < pairing.count; i++) {
    warp_.AddPair(from.landmarks[pairing.pairs[i].from], to.landmarks[pairing.pairs[i].to]);
  }
}

int Matcher::CountOverlap(const Pairing& pairing, const Print& from, const Print& to, Rotation rotation) {
  warp_.RemovePoints();
  for (int i = 0; i < from.count; i++) warp_.AddPoint(from.landmarks[i].x, from.landmarks[i].y);
  Anchor(pairing, from, to);
  int count = 0;
  for (int i = 0; i < from.count; i++) count += HasRidges(StepNear(to.flow, warp_.Carry(i, rotation)));
  return count;
}

float Matcher::AgreeOnFlow(const Pairing& pairing, const Print& from, const Print& to, Rotation rotation) {
  const long turn = std::lround(std::atan2(rotation.sin, rotation.cos) * kOrientations / kPi);
  uint8_t steps[simd::Pulls::kMost];
  float sum = 0;
  int count = 0;
  const auto compare_points = [&] {
    Anchor(pairing, from, to);
    for (int i = 0; i < warp_.count(); i++) {
      const uint8_t other = StepNear(to.flow, warp_.Carry(i, rotation));
      if (!HasRidges(other)) continue;
      sum += kAgreement[(steps[i] + turn - other) & (kOrientations - 1)];
      count++;
    }
    warp_.RemovePoints();
  };
  warp_.RemovePoints();
  for (int row = 0; row < from.flow.rows; row += kFlowSpacing) {
    for (int column = 0; column < from.flow.columns; column += kFlowSpacing) {
      const uint8_t step = from.flow.steps[static_cast<size_t>(row) * from.flow.columns + column];
      if (!HasRidges(step)) continue;
      steps[warp_.count()] = step;
      warp_.AddPoint(static_cast<float>(column * kFlowCell), static_cast<float>(row * kFlowCell));
      if (warp_.IsFull()) compare_points();
    }
  }
  compare_points();
  return count == 0 ? 0 : sum / count;
}

}  // namespace matching
