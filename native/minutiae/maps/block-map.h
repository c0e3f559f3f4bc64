#pragma once

#include <cstdint>
#include <vector>

#include "minutiae/geometry.h"

namespace minutiae {

// The value of a block without a ridge direction, and of any block outside a map.
constexpr int kNone = -1;

// The eight neighbours of a block, clockwise from the one above.
constexpr Point kAround[] = {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}};

// One small number for each block of an image, row after row. A flag is 1 or 0.
struct BlockMap {
  int columns, rows;
  std::vector<int8_t> values;

  BlockMap(int columns, int rows, int8_t value)
      : columns(columns), rows(rows), values(columns * rows, value) {}

  bool Contains(int column, int row) const {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }

  bool IsClearOfBorder(int column, int row, int margin) const {
    return Contains(column - margin, row - margin) && Contains(column + margin, row + margin);
  }

  int At(int column, int row) const { return Contains(column, row) ? values[row * columns + column] : kNone; }

  int AtPixel(Point p) const { return p.x < 0 || p.y < 0 ? kNone : At(p.x / kBlock, p.y / kBlock); }

  int Neighbour(int column, int row, int i) const { return At(column + kAround[i].x, row + kAround[i].y); }

  int KnownNeighbours(int column, int row) const {
    int count = 0;
    for (int i = 0; i < 8; i++) count += Neighbour(column, row, i) != kNone;
    return count;
  }

  void Set(int column, int row, int value) { values[row * columns + column] = static_cast<int8_t>(value); }

  // A new map of the same size, from `value_of(value, column, row)`.
  template <typename ValueOf>
  BlockMap Map(ValueOf value_of) const {
    BlockMap result(columns, rows, 0);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        result.Set(column, row, value_of(values[row * columns + column], column, row));
      }
    }
    return result;
  }
};

}  // namespace minutiae
