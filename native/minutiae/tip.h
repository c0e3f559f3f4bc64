#pragma once

#include "minutiae/contour.h"

namespace minutiae {

// A possible minutia. The tip of a ridge is an ending, and the tip of a valley is a bifurcation.
struct Tip : Edge {
  int colour;
  // From the tip back along its ridge or valley, in 11.25° steps clockwise from straight up.
  int direction;
};

using Tips = std::vector<Tip>;

// False once the tip, or what it bordered, has been erased as a speck.
inline bool IsIntact(const RidgeImage& ridges, const Tip& tip) {
  return ridges.At(tip) == tip.colour && ridges.At(Facing(tip)) != tip.colour;
}

template <typename IsFalse>
void DropIf(Tips& tips, IsFalse is_false) {
  tips.erase(std::remove_if(tips.begin(), tips.end(), is_false), tips.end());
}

}  // namespace minutiae
