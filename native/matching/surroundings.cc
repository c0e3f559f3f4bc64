#include "matching/surroundings.h"

#include <algorithm>
#include <cmath>

namespace matching {
namespace {

struct Ring {
  float radius;  // Pixels.
  int samples;
};

constexpr Ring kRings[] = {{22, 8}, {42, 12}, {62, 14}, {84, 16}};
static_assert(kRings[0].samples + kRings[1].samples + kRings[2].samples + kRings[3].samples ==
              simd::kRingSamples);

}  // namespace

uint8_t SampleRing(const Landmark& centre, int sample, const Flow& flow) {
  const Ring* ring = kRings;
  for (; sample >= ring->samples; ring++) sample -= ring->samples;
  const float bearing = centre.angle + 2 * kPi * sample / ring->samples;
  const uint8_t step =
      flow.StepAt(centre.x + ring->radius * std::cos(bearing), centre.y + ring->radius * std::sin(bearing));
  if (!HasRidges(step)) return simd::kNoRidges;
  return (step - std::lround(centre.angle * simd::kOrientations / kPi)) & (simd::kOrientations - 1);
}

std::vector<Landmark> NeighboursOf(const Landmark& centre, const std::vector<Landmark>& landmarks) {
  const float cos = std::cos(centre.angle), sin = std::sin(centre.angle);
  std::vector<Landmark> seen;
  for (const Landmark& other : landmarks) {
    const float dx = other.x - centre.x, dy = other.y - centre.y;
    if (&other != &centre)
      seen.push_back({dx * cos + dy * sin, dy * cos - dx * sin, other.angle - centre.angle});
  }
  std::stable_sort(seen.begin(), seen.end(), [](const Landmark& a, const Landmark& b) {
    return a.x * a.x + a.y * a.y < b.x * b.x + b.y * b.y;
  });
  seen.resize(std::min<size_t>(seen.size(), simd::kNeighbours));
  return seen;
}

}  // namespace matching
