#include "minutiae/extract.h"

#include <cmath>

#include "minutiae/binarise.h"
#include "minutiae/detect.h"
#include "minutiae/pruning/prune.h"

namespace minutiae {
namespace {

// 1 for strong contrast about mid-grey; 0 for none, or too near the side of the image to tell.
double InkingAround(GreyView image, Point p) {
  using namespace reliability;
  if (p.x < kRadius || p.y < kRadius || p.x + kRadius >= image.width || p.y + kRadius >= image.height)
    return 0;
  int sum = 0, squares = 0;
  for (int y = p.y - kRadius; y <= p.y + kRadius; y++) {
    const uint8_t* row = image.pixels + y * image.width + p.x;
    for (int x = -kRadius; x <= kRadius; x++) {
      sum += row[x];
      squares += row[x] * row[x];
    }
  }
  constexpr double kCount = (2 * kRadius + 1) * (2 * kRadius + 1);
  const double mean = sum / kCount, deviation = std::sqrt(squares / kCount - mean * mean);
  return std::min(deviation / kIdealDeviation, 1 - std::abs(mean - kIdealMean) / kIdealMean);
}

// The quality of a minutia's block sets a band; the inking around the minutia places it within the band.
double ReliabilityAt(GreyView image, Point p, int block_quality) {
  return reliability::kFloor[block_quality] + reliability::kRange[block_quality] * InkingAround(image, p);
}

double DegreesOf(int steps_from_up) { return std::fmod(450 - steps_from_up * 360.0 / kFullTurn, 360); }

}  // namespace

Extraction Extract(GreyView finger, const simd::Kernels& kernels) {
  const CoarseImage coarse(finger);
  Maps maps = MapBlocks(coarse, kernels);
  RidgeImage ridges = Binarise(coarse, maps.directions);
  std::vector<Minutia> found;
  for (const Tip& tip : PruneTips(DetectTips(ridges, maps), ridges, maps)) {
    found.push_back({tip, DegreesOf(tip.direction), tip.colour == kRidge,
                     ReliabilityAt(finger, tip, LookUp(maps.quality, ridges, tip))});
  }
  return {std::move(found), std::move(maps), std::move(ridges)};
}

}  // namespace minutiae
