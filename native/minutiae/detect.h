#pragma once

#include "minutiae/maps/maps.h"
#include "minutiae/tip.h"

namespace minutiae {

// Finds every tip of a ridge or valley, in reading order. Most are false. Erases specks at cores and deltas.
Tips DetectTips(RidgeImage& ridges, const Maps& maps);

}  // namespace minutiae
