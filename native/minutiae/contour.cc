#include "minutiae/contour.h"

namespace minutiae {
namespace {

constexpr Point kSteps[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};

Point Beside(Point p, Side side) { return {p.x + kSteps[side].x, p.y + kSteps[side].y}; }

Side Turned(Side side, int quarters) { return static_cast<Side>((side + quarters) & 3); }

// Moves to the next edge, if there is one. Pixels that touch only at a corner are not joined.
bool Advance(const RidgeImage& ridges, Edge& edge, Sense sense, int colour) {
  Side outward = edge.side;
  for (int turns = 0; turns < 3; turns++) {
    const Side forward = Turned(outward, sense);
    const Point ahead = Beside(edge, forward);
    if (!ridges.Contains(ahead)) return false;
    if (ridges.At(ahead) == colour) {
      const Point corner = Beside(ahead, outward);
      edge = ridges.At(corner) == colour ? Edge{corner, Turned(forward, 2)} : Edge{ahead, outward};
      return true;
    }
    outward = forward;
  }
  return false;
}

// Adds up to `steps` edges to `path`. Returns whether it stopped short at `goal`.
bool Follow(const RidgeImage& ridges, Edge edge, Sense sense, int steps, Point goal, Path& path) {
  const int colour = ridges.At(edge);
  path.reserve(path.size() + steps);
  for (int step = 0; step < steps && Advance(ridges, edge, sense, colour); step++) {
    if (edge == goal) return true;
    path.push_back(edge);
  }
  return false;
}

}  // namespace

Edge Facing(Edge edge) { return {Beside(edge, edge.side), Turned(edge.side, 2)}; }

Path Walk(const RidgeImage& ridges, Edge start, Sense sense, int steps) {
  Path path;
  Follow(ridges, start, sense, steps, start, path);
  return path;
}

bool Reaches(const RidgeImage& ridges, Edge edge, Sense sense, int steps, Point goal, Path* trail) {
  const int colour = ridges.At(edge);
  for (int taken = 1; Advance(ridges, edge, sense, colour); taken++) {
    if (edge == goal) return true;
    if (taken + StepsBetween(edge, goal) > steps) break;
    if (trail) trail->push_back(edge);
  }
  return false;
}

bool ReachesEitherWay(const RidgeImage& ridges, Edge start, Point goal, int steps) {
  return Reaches(ridges, start, kClockwise, steps, goal) ||
         Reaches(ridges, start, kAnticlockwise, steps, goal);
}

std::optional<Outline> OutlineAround(const RidgeImage& ridges, Edge centre, int reach) {
  const size_t side = reach;
  Path edges;
  edges.reserve(2 * side + 1);
  const bool is_speck = Follow(ridges, centre, kClockwise, reach, centre, edges);
  if (!is_speck && edges.size() < side) return {};
  std::reverse(edges.begin(), edges.end());
  edges.insert(is_speck ? edges.begin() : edges.end(), centre);
  const bool closes = is_speck || Follow(ridges, centre, kAnticlockwise, reach, edges.front(), edges);
  if (!closes && edges.size() <= 2 * side) return {};
  return Outline{std::move(edges), is_speck};
}

}  // namespace minutiae
