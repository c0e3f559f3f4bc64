// What lies around a landmark, seen from it and along its direction, so that rotation changes nothing.
#pragma once

#include "matching/template.h"

namespace matching {

// The flow at one of the simd::kRingSamples points on four rings (Tico and Kuosmanen, 2003).
uint8_t SampleRing(const Landmark& centre, int sample, const Flow& flow);

// The nearest simd::kNeighbours, with x ahead and y aside. `centre` is an element of `landmarks`.
std::vector<Landmark> NeighboursOf(const Landmark& centre, const std::vector<Landmark>& landmarks);

}  // namespace matching
