// A finger's template: the bytes that are stored, and their unpacked form.
// docs/maintainers/algorithms.md gives the layout.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "simd/matching.h"

namespace matching {

constexpr uint8_t kVersion = 1;
constexpr float kPi = 3.14159265358979f;

// Pixels to a side of a cell of the stored flow.
constexpr int kFlowCell = 8;
// Pixels to a unit of a neighbour's place, which so fits a signed byte.
constexpr float kNeighbourUnit = 1.5f;
constexpr int8_t kNoNeighbour = -128;

// Pixels from the top left, and radians clockwise from the right.
struct Landmark {
  float x, y, angle;
};

struct Rotation {
  float cos, sin;
};

// The orientation of the ridges in each cell. Any step from simd::kOrientations up means that it has none.
struct Flow {
  int columns, rows, cell;
  const uint8_t* steps;

  uint8_t StepAt(float x, float y) const {
    // Written so that a NaN is outside.
    if (!(x >= 0 && y >= 0 && x < columns * cell && y < rows * cell)) return simd::kNoRidges;
    return steps[static_cast<size_t>(y / cell) * columns + static_cast<size_t>(x / cell)];
  }
};

constexpr bool HasRidges(uint8_t step) { return step < simd::kOrientations; }

// Its flow points into the bytes that it was unpacked from.
struct Print {
  int count;
  Landmark landmarks[simd::kMostLandmarks];
  Rotation directions[simd::kMostLandmarks];
  simd::Rings rings;
  simd::Neighbours neighbours[simd::kMostLandmarks];
  Flow flow;
  const uint8_t* bytes;
  size_t size;
};

// Takes at most simd::kMostLandmarks, all within the flow.
std::vector<uint8_t> Pack(const std::vector<Landmark>& landmarks, const Flow& flow);

// Whether the version is this one, and the length is just what the header calls for. Any content is then
// safe.
bool IsTemplate(const uint8_t* bytes, size_t size);

// The bytes must have passed IsTemplate.
void Unpack(const uint8_t* bytes, size_t size, Print& print);

}  // namespace matching
