#include "codec/analysis.h"
#include "codec/file-writer.h"
#include "codec/rate-control.h"
#include "codec/wsq.h"

namespace wsq {
namespace {

constexpr double kLeastRatio = 1, kGreatestRatio = 1000;

void CheckImage(const Image& image) {
  CheckSize(image.width, image.height);
  const double expected = static_cast<double>(image.width) * image.height;
  const auto actual = static_cast<double>(image.pixels.size());
  if (actual != expected) throw Refusal{"wrong-pixel-count", {{"expected", expected}, {"actual", actual}}};
}

void CheckRange(const char* key, double value, double least, double greatest) {
  const bool is_within = value >= least && value <= greatest;  // False for NaN too.
  if (!is_within) throw Refusal{key, {{"least", least}, {"greatest", greatest}}};
}

}  // namespace

std::vector<uint8_t> EncodeAtBitrate(const Image& image, double bitrate, const simd::Kernels& kernels) {
  CheckImage(image);
  CheckRange("bad-bitrate", bitrate, kLeastBitrate, kGreatestBitrate);
  const Spectrum spectrum = Analyse(image, kernels);
  return WriteFile(spectrum.frame, image.ppi, CodeAtBitrate(spectrum, bitrate, kernels));
}

std::vector<uint8_t> EncodeAtRatio(const Image& image, double ratio, const simd::Kernels& kernels) {
  CheckImage(image);
  CheckRange("bad-ratio", ratio, kLeastRatio, kGreatestRatio);
  const Spectrum spectrum = Analyse(image, kernels);
  return WriteFile(spectrum.frame, image.ppi, CodeAtRatio(spectrum, ratio, kernels));
}

}  // namespace wsq
