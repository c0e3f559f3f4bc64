#pragma once

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "minutiae/parameters.h"

namespace minutiae {

// In pixels from the top left.
struct Point {
  int x, y;
};

struct Vector {
  double x, y;
};

constexpr int kFullTurn = 2 * kHalfTurn;

inline bool operator==(Point a, Point b) { return a.x == b.x && a.y == b.y; }

inline bool ReadsBefore(Point a, Point b) { return a.y != b.y ? a.y < b.y : a.x < b.x; }

inline int RoundAway(double value) { return static_cast<int>(value < 0 ? value - 0.5 : value + 0.5); }

// Drops the last bits, as NIST does before comparing or rounding, so that ties fall alike on every processor.
inline double Settle(double value) {
  constexpr double kPrecision = 16384;
  return static_cast<long long>(value * kPrecision + (value < 0 ? -0.5 : 0.5)) / kPrecision;
}

inline int Nearest(double value) { return RoundAway(Settle(value)); }

// For points that are near each other.
inline int SquaredDistance(Point a, Point b) { return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y); }

// A king's moves from one pixel to another.
inline int StepsBetween(Point a, Point b) { return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y)); }

// Steps between two directions the short way round a circle of `period` steps.
inline int TurnBetween(int a, int b, int period = kFullTurn) {
  const int turn = std::abs(a - b);
  return std::min(turn, period - turn);
}

inline int Reversed(int direction) { return (direction + kHalfTurn) % kFullTurn; }

Vector UnitVector(int direction);

// The nearest of `period` equal steps round the circle to an angle in radians.
int AngleToSteps(double angle, int period);

int DirectionTo(Point from, Point to);

// The pixels of a straight line, both ends included.
std::vector<Point> LineBetween(Point from, Point to);

// For each direction of a half turn, the pixels of a rectangle turned about `centre` (the same on both
// axes) so that its rows run that way, row after row.
std::vector<Point> TurnedGrids(int columns, int rows, double centre);

// Turns displacements into differences of index, given those of one step across and one step down.
std::vector<int> OffsetsOf(const std::vector<Point>& points, int across, int down);

}  // namespace minutiae
