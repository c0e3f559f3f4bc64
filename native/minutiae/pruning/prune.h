#pragma once

#include "minutiae/maps/maps.h"
#include "minutiae/tip.h"

namespace minutiae {

// Keeps the tips that are minutiae, from left to right. Takes them in reading order, and erases islands.
Tips PruneTips(Tips tips, RidgeImage& ridges, const Maps& maps);

}  // namespace minutiae
