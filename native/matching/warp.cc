#include "matching/warp.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace matching {
namespace {

// Pixels. In finding the rotation, a pair's directions count as much as its positions do this far from the
// middle.
constexpr float kLever = 30;

}  // namespace

Rotation RotationOf(const Pairing& pairing, const Print& from, const Print& to) {
  Point start = {0, 0}, end = {0, 0};
  const float share = 1.0f / pairing.count;
  for (int i = 0; i < pairing.count; i++) {
    const Landmark &a = from.landmarks[pairing.pairs[i].from], &b = to.landmarks[pairing.pairs[i].to];
    start = {start.x + share * a.x, start.y + share * a.y};
    end = {end.x + share * b.x, end.y + share * b.y};
  }
  float cos = 0, sin = 0;
  for (int i = 0; i < pairing.count; i++) {
    const Pair& pair = pairing.pairs[i];
    const Landmark &a = from.landmarks[pair.from], &b = to.landmarks[pair.to];
    const Rotation u = from.directions[pair.from], v = to.directions[pair.to];
    const float ax = a.x - start.x, ay = a.y - start.y, bx = b.x - end.x, by = b.y - end.y;
    cos += ax * bx + ay * by + kLever * kLever * (u.cos * v.cos + u.sin * v.sin);
    sin += ax * by - ay * bx + kLever * kLever * (u.cos * v.sin - u.sin * v.cos);
  }
  const float length = std::sqrt(cos * cos + sin * sin);
  return length > 0 ? Rotation{cos / length, sin / length} : Rotation{1, 0};
}

void Warp::RemovePairs() {
  for (float* sums : {pulls_.weight, pulls_.to_x, pulls_.to_y, pulls_.dx, pulls_.dy})
    std::fill_n(sums, count_, 0.0f);
  std::fill_n(pulls_.nearest, count_, std::numeric_limits<float>::max());
}

}  // namespace matching
