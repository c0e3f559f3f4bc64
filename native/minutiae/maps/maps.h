#pragma once

#include "minutiae/images.h"
#include "minutiae/maps/block-map.h"
#include "simd/kernels.h"

namespace minutiae {

// What is known of each block. core/imaging/minutiae/extraction.ts describes the maps.
struct Maps {
  BlockMap directions, low_contrast, low_flow, high_curvature, quality;
};

Maps MapBlocks(const CoarseImage& image, const simd::Kernels& kernels);

// A map's value at a pixel, where the last blocks are set flush with the image's far sides and overlap the
// others.
inline int LookUp(const BlockMap& map, const RidgeImage& image, Point p) {
  return map.AtPixel({p.x < image.width - kBlock ? p.x : image.width - 1,
                      p.y < image.height - kBlock ? p.y : image.height - 1});
}

}  // namespace minutiae
