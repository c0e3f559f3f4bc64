#include "codec/file-writer.h"

#include <cmath>
#include <string>

#include "codec/huffman-encoder.h"

namespace wsq {
namespace {

using Bytes = std::vector<uint8_t>;

// The frame header's number for the FBI's first encoder, as version 3.1 of the specification revised it.
constexpr int kEncoderNumber = 2;
// The FBI gives certified software a number. Ours has none.
constexpr int kSoftwareNumber = 0;

void Put(Bytes& bytes, uint64_t number, int size = 1) {
  while (size-- > 0) bytes.push_back(static_cast<uint8_t>(number >> 8 * size));
}

// A count of decimal places, then as many digits as fit in `size` bytes.
void PutDecimal(Bytes& bytes, double number, int size) {
  const double limit = std::ldexp(1, 8 * size) - 1;
  int places = 0;
  for (; number > 0 && number * 10 < limit; number *= 10) places++;
  Put(bytes, places);
  Put(bytes, std::llround(number), size);
}

void PutMarker(Bytes& file, Marker marker) {
  Put(file, kMarkerPrefix);
  Put(file, marker);
}

void PutSegment(Bytes& file, Marker marker, const Bytes& body) {
  PutMarker(file, marker);
  Put(file, body.size() + 2, 2);
  file.insert(file.end(), body.begin(), body.end());
}

// printf would follow the process's locale, and write a decimal comma in French.
std::string SixPlaces(double number) {
  const long long millionths = std::llround(number * 1e6);
  return std::to_string(millionths / 1000000) + "." +
         std::to_string(1000000 + millionths % 1000000).substr(1);
}

// NIST's comment is the only place for the resolution. Its first line counts the lines.
Bytes NistComment(const Frame& frame, std::optional<int> ppi, double bitrate) {
  const std::string text = "NIST_COM 9\nPIX_WIDTH " + std::to_string(frame.width) + "\nPIX_HEIGHT " +
                           std::to_string(frame.height) + "\nPIX_DEPTH 8\nPPI " +
                           std::to_string(ppi.value_or(-1)) +
                           "\nLOSSY 1\nCOLORSPACE GRAY\nCOMPRESSION WSQ\nWSQ_BITRATE " + SixPlaces(bitrate);
  return Bytes(text.begin(), text.end());
}

Bytes TransformTable() {
  Bytes body;
  Put(body, 2 * std::size(simd::kLowpass) - 1);
  Put(body, 2 * std::size(simd::kHighpass) - 1);
  const auto put_tap = [&](float tap) {
    Put(body, tap < 0);
    PutDecimal(body, std::abs(tap), 4);
  };
  for (float tap : simd::kLowpass) put_tap(tap);
  for (float tap : simd::kHighpass) put_tap(tap);
  return body;
}

Bytes QuantisationTable(const Quantisation& quantisation) {
  Bytes body;
  PutDecimal(body, quantisation.centre, 2);
  for (const Bins& bins : quantisation.bins) {
    PutDecimal(body, bins.width, 2);
    PutDecimal(body, bins.zero_width, 2);
  }
  return body;
}

Bytes FrameHeader(const Frame& frame) {
  Bytes body{0, UINT8_MAX};  // Black and white.
  Put(body, frame.height, 2);
  Put(body, frame.width, 2);
  PutDecimal(body, frame.shift, 2);
  PutDecimal(body, frame.scale, 2);
  Put(body, kEncoderNumber);
  Put(body, kSoftwareNumber, 2);
  return body;
}

Bytes HuffmanSegment(uint8_t id, const HuffmanTable& table) {
  Bytes body;
  Put(body, id);
  for (int length = 1; length <= kLongestCode; length++) Put(body, table.count_of_length[length]);
  body.insert(body.end(), table.symbols.begin(), table.symbols.end());
  return body;
}

}  // namespace

std::vector<uint8_t> WriteFile(const Frame& frame, std::optional<int> ppi, const Coding& coding) {
  Bytes file;
  PutMarker(file, kStartOfImage);
  PutSegment(file, kComment, NistComment(frame, ppi, coding.bitrate));
  PutSegment(file, kTransformTable, TransformTable());
  PutSegment(file, kQuantisationTable, QuantisationTable(coding.quantisation));
  PutSegment(file, kStartOfFrame, FrameHeader(frame));
  const BlockTables tables = BuildTables(coding.blocks);
  for (int block = 0; block < kBlocks; block++) {
    const auto id = static_cast<uint8_t>(kTableOfBlock[block]);
    if (block == 0 || id != kTableOfBlock[block - 1])
      PutSegment(file, kHuffmanTable, HuffmanSegment(id, tables[id]));
    PutSegment(file, kStartOfBlock, {id});
    AppendCoded(coding.blocks[block], tables[id], file);
  }
  PutMarker(file, kEndOfImage);
  return file;
}

}  // namespace wsq
