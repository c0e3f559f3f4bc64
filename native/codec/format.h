// What a WSQ file holds: shared by the reader and the writer.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace wsq {

constexpr int kSubbands = 64;
// The FBI's encoder drops the last four subbands, which hold the finest diagonal detail.
constexpr int kCodedSubbands = 60;
// The first subband of each of the three blocks, then the end.
constexpr int kBlocks = 3;
constexpr int kBlockStarts[kBlocks + 1] = {0, 19, 52, kCodedSubbands};

constexpr int kLongestFilter = 32;
constexpr int kLongestCode = 16;
constexpr int kHuffmanTables = 8;

// Each follows a byte of kMarkerPrefix. In coded data, that byte is followed by a stuffed zero.
enum Marker : uint8_t {
  kStartOfImage = 0xA0,
  kEndOfImage = 0xA1,
  kStartOfFrame = 0xA2,
  kStartOfBlock = 0xA3,
  kTransformTable = 0xA4,
  kQuantisationTable = 0xA5,
  kHuffmanTable = 0xA6,
  kRestartInterval = 0xA7,
  kComment = 0xA8,
  kFirstRestart = 0xB0,
  kLastRestart = 0xB7,
};
constexpr uint8_t kMarkerPrefix = 0xFF;

// The Huffman alphabet. 1 to 100 are runs of zeros; 101 to 106 are followed by a number of 8 or 16
// bits; the rest are indices.
enum Symbol : int {
  kLongestShortRun = 100,
  kPositive8 = 101,
  kNegative8 = 102,
  kPositive16 = 103,
  kNegative16 = 104,
  kRun8 = 105,
  kRun16 = 106,
  kLeastIndex = 107,
  kZeroIndex = 180,
  kGreatestIndex = 254,
};
constexpr int kSymbols = 256;

constexpr bool IsEscape(int symbol) { return symbol >= kPositive8 && symbol <= kRun16; }

constexpr int ExtraBits(int symbol) {
  if (!IsEscape(symbol)) return 0;
  return symbol == kPositive8 || symbol == kNegative8 || symbol == kRun8 ? 8 : 16;
}

// A sample is (pixel - shift) / scale.
struct Frame {
  int width, height;
  float shift, scale;
};

// An analysis filter. It is symmetric or antisymmetric, so a file gives the right half, centre first.
struct Filter {
  int length;
  std::array<float, kLongestFilter / 2> half;
};

struct Filters {
  Filter low, high;
};

// A subband whose `width` is zero is not coded.
struct Bins {
  float width, zero_width;
};

struct Quantisation {
  // How far back from the outer edge of its bin a coefficient is restored, in bins.
  float centre;
  std::array<Bins, kSubbands> bins;
};

// A canonical code: how many codes have each length, and the symbols in the order of their codes.
struct HuffmanTable {
  std::array<uint8_t, kLongestCode + 1> count_of_length = {};
  std::vector<uint8_t> symbols;
};

// Calls visit(symbol, code, length) for each code, in ascending order.
template <typename Visit>
void ForEachCode(const HuffmanTable& table, Visit visit) {
  uint32_t code = 0;
  size_t next = 0;
  for (int length = 1; length <= kLongestCode; length++, code *= 2) {
    for (int i = 0; i < table.count_of_length[length]; i++) visit(table.symbols[next++], code++, length);
  }
}

}  // namespace wsq
