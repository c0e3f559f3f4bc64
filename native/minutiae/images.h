// The three forms that a print takes on the way to its minutiae.
#pragma once

#include <cstdint>
#include <vector>

#include "minutiae/geometry.h"

namespace minutiae {

// 8-bit greys, row after row. The pixels belong to the caller.
struct GreyView {
  int width, height;
  const uint8_t* pixels;
};

// An image in 64 grey levels, inside a mid-grey border so that kernels need no bounds checks.
// With six bits a pixel, four pixels can be added without overflowing a byte.
class CoarseImage {
 public:
  const int width, height, stride;

  explicit CoarseImage(GreyView image)
      : width(image.width),
        height(image.height),
        stride(width + 2 * kBorder),
        levels_(stride * (height + 2 * kBorder), kMidGrey) {
    for (int y = 0; y < height; y++) {
      const uint8_t* row = image.pixels + y * width;
      std::transform(row, row + width, &levels_[IndexOf(0, y)], [](uint8_t grey) { return grey >> 2; });
    }
  }

  const uint8_t* From(int x, int y) const { return &levels_[IndexOf(x, y)]; }

 private:
  // In pixels: more than any turned window reaches past the image.
  static constexpr int kBorder = 8;
  static constexpr uint8_t kMidGrey = 32;

  int IndexOf(int x, int y) const { return (y + kBorder) * stride + x + kBorder; }

  std::vector<uint8_t> levels_;
};

constexpr uint8_t kValley = 0, kRidge = 1;

// A print in two colours, a byte to a pixel. Background is valley.
struct RidgeImage {
  int width, height;
  std::vector<uint8_t> colours;

  RidgeImage(int width, int height) : width(width), height(height), colours(width * height, kValley) {}

  bool Contains(Point p) const { return p.x >= 0 && p.x < width && p.y >= 0 && p.y < height; }
  int At(Point p) const { return Contains(p) ? colours[p.y * width + p.x] : kValley; }
};

}  // namespace minutiae
