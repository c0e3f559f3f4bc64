#pragma once

#include <cstdint>
#include <vector>

namespace matching {

// As in core/imaging/matching/flow.ts: pixels to a side of a cell, and orientations in a half turn.
constexpr int kCell = 4, kSteps = 64;

constexpr int CellsAcross(int pixels) { return (pixels + kCell - 1) / kCell; }

// Smooths along the ridges and sharpens across them, which closes pores and cracks (Hong, Wan and Jain,
// 1998). `relief` has a value for each pixel, and `steps` an orientation for each cell. A cell whose
// orientation is out of range stays white.
std::vector<uint8_t> Enhance(int width, int height, const float* relief, const int8_t* steps);

}  // namespace matching
