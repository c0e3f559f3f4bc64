#include "matching/template.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "matching/surroundings.h"

namespace matching {
namespace {

using simd::kNeighbours;
using simd::kRingSamples;

constexpr size_t kHeaderBytes = 6, kPlaceBytes = 6, kNeighbourBytes = 3 * kNeighbours;
constexpr size_t kLandmarkBytes = kPlaceBytes + kRingSamples + kNeighbourBytes;
constexpr float kWordTurn = 2 * kPi / 65536, kByteTurn = 2 * kPi / 256;
// Pixels. A neighbour that is not there is put where it is near no other, not even another that is not there.
constexpr float kFarAway = 1e4f;

int WordAt(const uint8_t* bytes) { return bytes[0] | bytes[1] << 8; }

void PutWord(std::vector<uint8_t>& bytes, long word) {
  bytes.push_back(static_cast<uint8_t>(word & 255));
  bytes.push_back(static_cast<uint8_t>(word >> 8 & 255));
}

void PutNeighbours(std::vector<uint8_t>& bytes, const std::vector<Landmark>& neighbours) {
  uint8_t packed[3][kNeighbours] = {};
  std::fill_n(packed[0], kNeighbours, static_cast<uint8_t>(kNoNeighbour));
  for (size_t i = 0; i < neighbours.size(); i++) {
    const long ahead = std::lround(neighbours[i].x / kNeighbourUnit);
    const long aside = std::lround(neighbours[i].y / kNeighbourUnit);
    if (std::max(std::labs(ahead), std::labs(aside)) > INT8_MAX) continue;
    packed[0][i] = static_cast<uint8_t>(ahead);
    packed[1][i] = static_cast<uint8_t>(aside);
    packed[2][i] = static_cast<uint8_t>(std::lround(neighbours[i].angle / kByteTurn));
  }
  for (const auto& row : packed) bytes.insert(bytes.end(), row, row + kNeighbours);
}

void UnpackNeighbours(const uint8_t* bytes, simd::Neighbours& neighbours) {
  for (int i = 0; i < kNeighbours; i++) {
    const auto ahead = static_cast<int8_t>(bytes[i]);
    neighbours.ahead[i] = ahead == kNoNeighbour ? kFarAway : ahead * kNeighbourUnit;
    neighbours.aside[i] = static_cast<int8_t>(bytes[kNeighbours + i]) * kNeighbourUnit;
    neighbours.angle[i] = bytes[2 * kNeighbours + i] * kByteTurn;
  }
}

}  // namespace

std::vector<uint8_t> Pack(const std::vector<Landmark>& landmarks, const Flow& flow) {
  const auto cells = [&flow](int finer) { return (finer * flow.cell + kFlowCell - 1) / kFlowCell; };
  const int columns = cells(flow.columns), rows = cells(flow.rows);
  std::vector<uint8_t> bytes = {kVersion, static_cast<uint8_t>(landmarks.size())};
  PutWord(bytes, columns);
  PutWord(bytes, rows);
  for (const auto& [x, y, angle] : landmarks) {
    for (const float value : {x, y, angle / kWordTurn}) PutWord(bytes, std::lround(value));
  }
  for (int sample = 0; sample < kRingSamples; sample++) {
    for (const Landmark& landmark : landmarks) bytes.push_back(SampleRing(landmark, sample, flow));
  }
  for (const Landmark& landmark : landmarks) PutNeighbours(bytes, NeighboursOf(landmark, landmarks));
  for (int row = 0; row < rows; row++) {
    for (int column = 0; column < columns; column++) {
      bytes.push_back(
          flow.StepAt(static_cast<float>(column * kFlowCell), static_cast<float>(row * kFlowCell)));
    }
  }
  return bytes;
}

bool IsTemplate(const uint8_t* bytes, size_t size) {
  if (size < kHeaderBytes || bytes[0] != kVersion || bytes[1] > simd::kMostLandmarks) return false;
  const uint64_t cells = static_cast<uint64_t>(WordAt(bytes + 2)) * WordAt(bytes + 4);
  return size == kHeaderBytes + bytes[1] * kLandmarkBytes + cells;
}

void Unpack(const uint8_t* bytes, size_t size, Print& print) {
  const int count = print.count = bytes[1];
  print.bytes = bytes;
  print.size = size;
  const uint8_t* at = bytes + kHeaderBytes;
  for (int i = 0; i < count; i++, at += kPlaceBytes) {
    print.landmarks[i] = {static_cast<float>(WordAt(at)), static_cast<float>(WordAt(at + 2)),
                          WordAt(at + 4) * kWordTurn};
    print.directions[i] = {std::cos(print.landmarks[i].angle), std::sin(print.landmarks[i].angle)};
  }
  std::memset(print.rings, simd::kNoRidges, sizeof print.rings);
  for (int sample = 0; sample < kRingSamples; sample++, at += count)
    std::memcpy(print.rings[sample], at, count);
  for (int i = 0; i < count; i++, at += kNeighbourBytes) UnpackNeighbours(at, print.neighbours[i]);
  print.flow = {WordAt(bytes + 2), WordAt(bytes + 4), kFlowCell, at};
}

}  // namespace matching
