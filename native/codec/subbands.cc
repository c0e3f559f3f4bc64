#include "codec/subbands.h"

#include <cmath>

#include "codec/wsq.h"

namespace wsq {
namespace {

constexpr double kLongestSide = 65535;
constexpr double kMostMegapixels = 100;

// How a region's subbands are shared among its quarters, in reading order.
std::array<int, 4> SharesOf(int subbands) {
  switch (subbands) {
    case 64:
      return {52, 4, 4, 4};
    case 52:
      return {19, 16, 16, 1};
    case 19:
      return {7, 4, 4, 4};
    case 7:
      return {4, 1, 1, 1};
    default:
      return {subbands / 4, subbands / 4, subbands / 4, subbands / 4};
  }
}

void Collect(const Region& region, std::array<Region, kSubbands>& subbands) {
  if (region.IsSubband()) {
    subbands[region.first] = region;
    return;
  }
  for (int vertical : {kLow, kHigh}) {
    for (int horizontal : {kLow, kHigh}) Collect(QuarterOf(region, vertical, horizontal), subbands);
  }
}

bool IsCount(double side) { return side >= 1 && side == std::floor(side); }

}  // namespace

void CheckSize(double width, double height) {
  if (!IsCount(width) || !IsCount(height)) throw Refusal{"bad-size", {{"width", width}, {"height", height}}};
  if (width > kLongestSide || height > kLongestSide || width * height > kMostMegapixels * 1e6) {
    throw Refusal{
        "too-large",
        {{"width", width}, {"height", height}, {"megapixels", kMostMegapixels}, {"side", kLongestSide}}};
  }
}

Region QuarterOf(const Region& region, int vertical, int horizontal) {
  const bool is_right = (horizontal == kHigh) != region.high_is_left;
  const bool is_bottom = (vertical == kHigh) != region.high_is_top;
  const int place = (is_bottom ? 2 : 0) + (is_right ? 1 : 0);
  const std::array<int, 4> shares = SharesOf(region.subbands);
  int first = region.first;
  for (int before = 0; before < place; before++) first += shares[before];
  return {HalfOf(region.width, horizontal),
          HalfOf(region.height, vertical),
          first,
          shares[place],
          is_right,
          is_bottom};
}

std::array<Region, kSubbands> SubbandsOf(int width, int height) {
  std::array<Region, kSubbands> subbands{};
  Collect({width, height}, subbands);
  return subbands;
}

}  // namespace wsq
