#pragma once

#include <vector>

#include "matching/candidates.h"

namespace matching {

// Ways to pair the landmarks of two prints, each grown outwards from one likely pair. The strongest come
// first.
std::vector<Pairing> GrowPairings(const Print& from, const Print& to, const Candidates& candidates,
                                  Warp& warp);

}  // namespace matching
