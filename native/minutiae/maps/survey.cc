// Judges the windows of many blocks at once, one to each lane of a vector.
#include <cmath>

#include "minutiae/maps/steps.h"

namespace minutiae {
namespace {

using simd::kLanes;
static_assert(simd::kWindow == kWindow && simd::kDirections == kHalfTurn);

// Pixels by which a turned window reaches past an upright one.
constexpr int kOverhang = 5;
constexpr int kSpan = kWindow + 2 * kOverhang;

// A window is centred on its block, unless that would leave the image.
int WindowStart(int block, int image_side) {
  return std::clamp(block * kBlock - (kWindow - kBlock) / 2, 0, image_side - kWindow - 1);
}

// The windows of kLanes columns of blocks, interleaved so that the same pixel of each lies side by side.
class Strip {
 public:
  static constexpr int kStride = kSpan * kLanes;

  explicit Strip(const CoarseImage& image)
      : image_(image), levels_((image.height + 2 * kOverhang) * kStride) {}

  void Load(int first_column, int columns) {
    for (int y = -kOverhang; y < image_.height + kOverhang; y++) {
      uint8_t* line = &levels_[(y + kOverhang) * kStride];
      for (int lane = 0; lane < columns; lane++) {
        const uint8_t* from = image_.From(WindowStart(first_column + lane, image_.width) - kOverhang, y);
        for (int x = 0; x < kSpan; x++) line[x * kLanes + lane] = from[x];
      }
    }
  }

  // The top left pixels of the windows of one row of blocks.
  const uint8_t* Windows(int row) const {
    return &levels_[(WindowStart(row, image_.height) + kOverhang) * kStride + kOverhang * kLanes];
  }

 private:
  const CoarseImage& image_;
  std::vector<uint8_t> levels_;
};

simd::Waves TabulateWaves() {
  simd::Waves waves;
  for (int wave = 0; wave < simd::kWaves; wave++) {
    for (int row = 0; row < kWindow / 4; row++) {
      const double phase = 2 * kPi * (wave + 1) * (row + 0.5) / kWindow;
      waves.cosines[wave][row] = std::cos(phase);
      waves.sines[wave][row] = std::sin(phase);
    }
  }
  return waves;
}

const simd::Waves kWaveTable = TabulateWaves();
const std::vector<int> kGrids =
    OffsetsOf(TurnedGrids(kWindow, kWindow, (kWindow - 1) / 2.0), kLanes, Strip::kStride);

}  // namespace

Survey SurveyWindows(const CoarseImage& image, const simd::Kernels& kernels) {
  const int columns = (image.width + kBlock - 1) / kBlock, rows = (image.height + kBlock - 1) / kBlock;
  Survey survey{{columns, rows, 1}, {columns, rows, kNone}};
  if (std::min(image.width, image.height) <= kWindow) return survey;

  Strip strip(image);
  simd::Spectra spectra;
  for (int first = 0; first < columns; first += kLanes) {
    const int lanes = std::min(kLanes, columns - first);
    strip.Load(first, lanes);
    for (int row = 0; row < rows; row++) {
      uint8_t inked[kLanes];
      kernels.find_contrast(strip.Windows(row), Strip::kStride, contrast::kTail, contrast::kMinSpread, inked);
      if (std::count(inked, inked + lanes, 1) == 0) continue;
      kernels.measure_spectra(strip.Windows(row), kGrids.data(), kWaveTable, spectra);
      for (int lane = 0; lane < lanes; lane++) {
        if (!inked[lane]) continue;
        survey.low_contrast.Set(first + lane, row, 0);
        survey.directions.Set(first + lane, row, DominantDirection(spectra, lane));
      }
    }
  }
  return survey;
}

}  // namespace minutiae
