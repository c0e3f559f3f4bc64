// Outlines of ridges and valleys.
#pragma once

#include <optional>
#include <vector>

#include "minutiae/images.h"

namespace minutiae {

enum Side { kUp, kRight, kDown, kLeft };
enum Sense { kClockwise = 1, kAnticlockwise = -1 };

// A pixel on the outline of a ridge or a valley, and the side on which it meets the other colour.
struct Edge : Point {
  Side side;
};

using Path = std::vector<Edge>;

struct Outline {
  // In anticlockwise order.
  Path edges;
  // Whether it closes on itself within the reach of one side.
  bool is_speck;
};

// The same place, seen from the other colour.
Edge Facing(Edge edge);

// The next `steps` edges; fewer if the outline closes or meets the side of the image.
Path Walk(const RidgeImage& ridges, Edge start, Sense sense, int steps);

// Whether `goal` lies within `steps`. The edges passed on the way are added to `trail`.
bool Reaches(const RidgeImage& ridges, Edge start, Sense sense, int steps, Point goal, Path* trail = nullptr);

bool ReachesEitherWay(const RidgeImage& ridges, Edge start, Point goal, int steps);

// The outline for `reach` steps on each side of an edge, or all of it if it closes. Nothing if it is cut
// short.
std::optional<Outline> OutlineAround(const RidgeImage& ridges, Edge centre, int reach);

}  // namespace minutiae
