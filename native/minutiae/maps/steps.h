// The steps of MapBlocks.
#pragma once

#include "minutiae/maps/maps.h"

namespace minutiae {

// What each block's own window shows, without regard to its neighbours.
struct Survey {
  // Flags the blocks that are too even to hold ridges: background, smudges and blots.
  BlockMap low_contrast;
  BlockMap directions;
};

Survey SurveyWindows(const CoarseImage& image, const simd::Kernels& kernels);

// The direction in which one lane's window plainly has ridges, or kNone.
int DominantDirection(const simd::Spectra& spectra, int lane);

// Flags the blocks that have contrast but no plain direction, and the narrow gaps between them.
BlockMap MapLowFlow(const Survey& survey);

// Drops the directions that their neighbours do not bear out, then moves the rest to their neighbours' mean.
BlockMap Reconcile(BlockMap directions, const BlockMap& low_contrast);

// Gives an inked block without a direction a blend of the nearest ones above, below, left and right of it.
BlockMap BridgeGaps(const BlockMap& directions, const BlockMap& low_contrast);

// Flags the blocks at cores and deltas, where one direction describes the ridges poorly.
BlockMap MapHighCurvature(const BlockMap& directions);

// Grades each block from 0 (background) to 4 by its own flaws and the worst flaw near it.
BlockMap MapQuality(const BlockMap& directions, const BlockMap& low_flow, const BlockMap& high_curvature);

}  // namespace minutiae
