#pragma once

#include "minutiae/images.h"
#include "minutiae/maps/block-map.h"

namespace minutiae {

// A pixel is ridge when the line through it, along the ridges, is darker than the lines beside it.
// The outermost blocks must have no direction.
RidgeImage Binarise(const CoarseImage& image, const BlockMap& directions);

}  // namespace minutiae
