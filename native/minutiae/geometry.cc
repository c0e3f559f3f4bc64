#include "minutiae/geometry.h"

#include <cmath>

namespace minutiae {

Vector UnitVector(int direction) {
  const double angle = direction * (kPi / kHalfTurn);
  return {std::sin(angle), -std::cos(angle)};
}

int AngleToSteps(double angle, int period) {
  const double turns = angle / (2 * kPi);
  return Nearest((turns < 0 ? turns + 1 : turns) * period) % period;
}

int DirectionTo(Point from, Point to) {
  return AngleToSteps(std::atan2(to.x - from.x, from.y - to.y), kFullTurn);
}

std::vector<Point> LineBetween(Point from, Point to) {
  const double steps = StepsBetween(from, to);
  std::vector<Point> line{from};
  for (int step = 1; step <= steps; step++) {
    line.push_back({RoundAway(from.x + step * Settle((to.x - from.x) / steps)),
                    RoundAway(from.y + step * Settle((to.y - from.y) / steps))});
  }
  return line;
}

std::vector<Point> TurnedGrids(int columns, int rows, double centre) {
  std::vector<Point> grids;
  for (int direction = 0; direction < kHalfTurn; direction++) {
    const Vector along = UnitVector(Reversed(direction));
    for (int i = 0; i < columns * rows; i++) {
      const double u = i % columns - (columns - 1) / 2.0, v = i / columns - (rows - 1) / 2.0;
      grids.push_back(
          {Nearest(centre + u * along.x - v * along.y), Nearest(centre + u * along.y + v * along.x)});
    }
  }
  return grids;
}

std::vector<int> OffsetsOf(const std::vector<Point>& points, int across, int down) {
  std::vector<int> offsets;
  for (const Point point : points) offsets.push_back(point.y * down + point.x * across);
  return offsets;
}

}  // namespace minutiae
