// The steps of PruneTips.
#pragma once

#include "minutiae/maps/maps.h"
#include "minutiae/tip.h"

namespace minutiae {

// Drops the two ends of each very short ridge or valley, and erases it.
void DropIslandsAndLakes(Tips& tips, RidgeImage& ridges);

// A spur on the side of a ridge makes an ending and a bifurcation on one short stretch of outline.
void DropHooks(Tips& tips, const RidgeImage& ridges);

// A break in a ridge, or a bridge over a valley, makes two like tips that face each other.
void DropBreaks(Tips& tips, const RidgeImage& ridges);

// Moves a tip to where its outline juts out farthest. The outline must have one such point, or two with a
// notch between; otherwise this is only a bump on the side of a ridge, and nothing is returned.
std::optional<Tip> Centred(const Tip& tip, const RidgeImage& ridges);

// Whether the ridge or valley behind a tip is too short, pinched or flared to be real.
bool IsMalformed(const Tip& tip, const RidgeImage& ridges, const BlockMap& low_flow);

// In a doubtful block, whether the ridge or valley that a tip points into fails to narrow beyond it.
bool IsPore(const Tip& tip, const RidgeImage& ridges, const Maps& maps);

}  // namespace minutiae
