// Rows stream through the whole tree, and each region keeps only the nine that its filters span. The
// work therefore stays in cache, and only finished coefficients are written to memory.
#include "codec/analysis.h"

#include <algorithm>
#include <cstdlib>

namespace wsq {
namespace {

using simd::kAnalysisTaps;
constexpr int kReach = kAnalysisTaps / 2;

// Samples are scaled to lie within this distance of zero.
constexpr float kSampleRange = 128;

// Reflects a position about the first and last samples of a line until it is inside.
int Mirror(int position, int length) {
  if (position >= 0 && position < length) return position;
  if (length == 1) return 0;
  const int period = 2 * (length - 1);
  position = std::abs(position) % period;
  return position < length ? position : period - position;
}

// Receives one region: fill NextRow(), then call Commit(), for each row from the top.
class Splitter {
 public:
  Splitter(const Region& region, const Spectrum& spectrum, const simd::Kernels& kernels)
      : region_(region), spectrum_(spectrum), kernels_(kernels) {
    if (region.IsSubband()) return;
    rows_.resize(static_cast<size_t>(region.width) * (IsDropped() ? 1 : kAnalysisTaps));
    if (IsDropped()) return;
    for (int vertical : {kLow, kHigh}) {
      filtered_[vertical].resize(region.width + 2 * kReach);
      for (int horizontal : {kLow, kHigh}) {
        quarters_.emplace_back(QuarterOf(region, vertical, horizontal), spectrum, kernels);
      }
    }
    for (auto* line : {&even_, &odd_}) line->resize(HalfOf(region.width, kLow) + kReach);
  }

  float* NextRow() {
    if (IsDropped()) return rows_.data();
    return region_.IsSubband() ? spectrum_.Row(region_.first, received_) : Row(received_);
  }

  void Commit() {
    received_++;
    if (quarters_.empty()) return;
    const int last_ready = received_ == region_.height ? received_ - 1 : received_ - 1 - kReach;
    for (; centre_ <= last_ready; centre_ += 2) SplitColumns();
  }

 private:
  bool IsDropped() const { return region_.first >= kCodedSubbands; }

  float* Row(int y) { return rows_.data() + static_cast<size_t>(y % kAnalysisTaps) * region_.width; }

  float* Filtered(int vertical) { return filtered_[vertical].data() + kReach; }

  void SplitColumns() {
    const float* lines[kAnalysisTaps];
    for (int tap = 0; tap < kAnalysisTaps; tap++)
      lines[tap] = Row(Mirror(centre_ - kReach + tap, region_.height));
    kernels_.analyse(lines, Filtered(kLow), Filtered(kHigh), region_.width);
    SplitRow(kLow);
    if (centre_ + 1 < region_.height) SplitRow(kHigh);
  }

  void SplitRow(int vertical) {
    const int width = region_.width;
    if (width == 0) return;
    float* row = Filtered(vertical);
    for (int step = 1; step <= kReach; step++) {
      row[-step] = row[Mirror(-step, width)];
      row[width - 1 + step] = row[Mirror(width - 1 + step, width)];
    }
    // With even and odd samples apart, each tap is a contiguous line, as it is for columns.
    kernels_.deinterleave(row - kReach, even_.data(), odd_.data(), width + 2 * kReach);
    const float* lines[kAnalysisTaps];
    for (int tap = 0; tap < kAnalysisTaps; tap++) lines[tap] = (tap % 2 ? odd_ : even_).data() + tap / 2;

    Splitter& low = quarters_[2 * vertical + kLow];
    Splitter& high = quarters_[2 * vertical + kHigh];
    const int pairs = width / 2;
    kernels_.analyse(lines, low.NextRow(), high.NextRow(), pairs);
    if (width % 2) {
      for (const float*& line : lines) line += pairs;
      float unpaired;
      kernels_.analyse(lines, low.NextRow() + pairs, &unpaired, 1);
    }
    low.Commit();
    high.Commit();
  }

  const Region region_;
  const Spectrum& spectrum_;
  const simd::Kernels& kernels_;
  std::vector<Splitter> quarters_;
  std::vector<float> rows_, filtered_[2], even_, odd_;
  int received_ = 0;
  // The row on which the next lowpass row is centred.
  int centre_ = 0;
};

const uint8_t* RowOf(const Image& image, int y) {
  return &image.pixels[static_cast<size_t>(y) * image.width];
}

Frame FrameOf(const Image& image, const simd::Kernels& kernels) {
  uint64_t sum = 0;
  uint8_t darkest = UINT8_MAX, lightest = 0;
  for (int y = 0; y < image.height; y++) {
    const simd::GreyRange row = kernels.grey_range(RowOf(image, y), image.width);
    sum += row.sum;
    darkest = std::min(darkest, row.darkest);
    lightest = std::max(lightest, row.lightest);
  }
  const float mean = static_cast<float>(static_cast<double>(sum) / image.pixels.size());
  const float scale = darkest == lightest ? 1 : std::max(mean - darkest, lightest - mean) / kSampleRange;
  return {image.width, image.height, mean, scale};
}

Spectrum EmptySpectrum(const Frame& frame) {
  Spectrum spectrum{frame, SubbandsOf(frame.width, frame.height), {}, nullptr};
  size_t total = 0;
  for (int subband = 0; subband < kCodedSubbands; subband++) total += spectrum.regions[subband].Area();
  spectrum.storage.reset(new float[total]);  // Not cleared: the transform writes it all.
  float* next = spectrum.storage.get();
  for (int subband = 0; subband < kCodedSubbands; subband++) {
    spectrum.coefficients[subband] = next;
    next += spectrum.regions[subband].Area();
  }
  return spectrum;
}

}  // namespace

Spectrum Analyse(const Image& image, const simd::Kernels& kernels) {
  const Frame frame = FrameOf(image, kernels);
  Spectrum spectrum = EmptySpectrum(frame);
  Splitter root({image.width, image.height}, spectrum, kernels);
  for (int y = 0; y < image.height; y++) {
    kernels.from_pixels(RowOf(image, y), frame.shift, 1 / frame.scale, root.NextRow(), image.width);
    root.Commit();
  }
  return spectrum;
}

}  // namespace wsq
