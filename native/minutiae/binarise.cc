#include "minutiae/binarise.h"

#include <cstring>

namespace minutiae {
namespace {

using binarising::kAcross;
using binarising::kAlong;

// One row of a block is worked at once, as the bytes of a word. Larger sums take two words of 16-bit lanes.
using Word = uint64_t;
static_assert(sizeof(Word) == kBlock);
constexpr Word kLaneOnes = 0x0001'0001'0001'0001, kEvenBytes = 0xff * kLaneOnes;

const std::vector<Point> kGrids = TurnedGrids(kAlong, kAcross, 0);

Word WordAt(const uint8_t* bytes) {
  Word word;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

// 1 in each 16-bit lane that holds more than zero.
Word PositiveLanes(Word lanes) { return (lanes + 0x3fff * kLaneOnes) >> 14 & kLaneOnes; }

// Weighs the whole grid against its middle row. A row's seven pixels are added as four and three, because
// a byte holds the sum of only four.
Word EightColours(const uint8_t* levels, const int* grid) {
  Word even = 0, odd = 0;
  for (int row = 0; row < kAcross; row++, grid += kAlong) {
    Word head = 0, tail = 0;
    for (int i = 0; i < kAlong; i++) (i < 4 ? head : tail) += WordAt(levels + grid[i]);
    const Word weight = row == kAcross / 2 ? 1 - kAcross : 1;
    even += weight * ((head & kEvenBytes) + (tail & kEvenBytes));
    odd += weight * ((head >> 8 & kEvenBytes) + (tail >> 8 & kEvenBytes));
  }
  return PositiveLanes(even) | PositiveLanes(odd) << 8;
}

// Of three colours, or of three words of colours.
template <typename Colours>
Colours Majority(Colours a, Colours b, Colours c) {
  return (a & b) | (c & (a | b));
}

// Gaps are rare, so this looks for one a word at a time. The blank rim lets it run from row to row.
void CloseGapsInRows(RidgeImage& ridges) {
  uint8_t* colours = ridges.colours.data();
  for (int at = 1, size = ridges.width * ridges.height; at + kBlock < size; at += kBlock) {
    const Word own = WordAt(colours + at);
    if (Majority(WordAt(colours + at - 1), own, WordAt(colours + at + 1)) == own) continue;
    for (int i = at; i < at + kBlock; i++) colours[i] = Majority(colours[i - 1], colours[i], colours[i + 1]);
  }
}

void CloseGapsInColumns(RidgeImage& ridges) {
  const int width = ridges.width;
  for (int y = 1; y < ridges.height - 1; y++) {
    uint8_t* row = ridges.colours.data() + y * width;
    for (int x = 0; x < width; x++) row[x] = Majority(row[x - width], row[x], row[x + width]);
  }
}

}  // namespace

RidgeImage Binarise(const CoarseImage& image, const BlockMap& directions) {
  RidgeImage ridges(image.width, image.height);
  const std::vector<int> grids = OffsetsOf(kGrids, 1, image.stride);
  for (int y = 0; y < image.height; y++) {
    for (int x = 0; x < image.width; x += kBlock) {
      const int direction = directions.AtPixel({x, y});
      if (direction == kNone) continue;
      const Word colours = EightColours(image.From(x, y), &grids[direction * kAlong * kAcross]);
      std::memcpy(&ridges.colours[y * ridges.width + x], &colours, sizeof colours);
    }
  }
  for (int pass = 0; pass < binarising::kGapPasses; pass++) {
    CloseGapsInRows(ridges);
    CloseGapsInColumns(ridges);
  }
  return ridges;
}

}  // namespace minutiae
