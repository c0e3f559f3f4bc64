// Every value is that of NIST's MINDTCT (NISTIR 7392) at 500 ppi. NFIQ's network was trained on minutiae
// found with them, so changing one moves our scores away from NIST's.
#pragma once

namespace minutiae {

constexpr double kPi = 3.14159265358979323846;

// Side of a map block, in pixels: a little under one ridge period.
constexpr int kBlock = 8;

// Side of the window that a block is judged by, in pixels: the block and its eight neighbours.
constexpr int kWindow = 24;

// Directions in a half turn. A direction is a count of these 11.25° steps, clockwise from straight up.
constexpr int kHalfTurn = 16;

namespace contrast {
// Pixels set aside at each end of a window's histogram: a tenth of them.
constexpr int kTail = 58;
// The least spread of the rest, in 6-bit grey levels.
constexpr int kMinSpread = 5;
}  // namespace contrast

// Powers are squared amplitudes of a wave in a window's row sums, in 6-bit grey levels.
namespace flow {
// A weaker wave is noise.
constexpr double kMinPower = 100'000;
// How many times its mean over all directions a wave's peak must be.
constexpr double kMinProminence = 3.8;
// More power than this in one cycle to the window is the edge of the print, not ridges.
constexpr double kMaxShadingPower = 50'000'000;
// Where ridges fork, the peak is lower and has a shoulder on one side.
constexpr double kMinForkProminence = 0.75 * 3.8;
// Direction steps from the peak to the shoulder.
constexpr int kForkSteps = 2;
// A shoulder's least share of the peak's power.
constexpr double kForkShare = 0.7;
}  // namespace flow

namespace smoothing {
// Neighbours, of eight, that must have a direction for a block to keep its own.
constexpr int kNeighboursToKeep = 3;
// The same, for a block without a direction to be given theirs.
constexpr int kNeighboursToAdopt = 7;
// Squared length of the neighbours' mean vector, from 0 to 1, under which they have no common direction.
constexpr double kMinAgreement = 0.2;
// Direction steps by which a block may differ from its neighbours.
constexpr int kMaxDissent = 3;
// Sides, of four, on which a gap needs a known direction to be bridged.
constexpr int kSidesToBridge = 2;
}  // namespace smoothing

namespace curvature {
// Direction steps between a block and a neighbour.
constexpr int kMinBend = 5;
// Net turns in one sense around a block without a direction.
constexpr int kMinVorticity = 5;
}  // namespace curvature

// Neighbours, of eight, with a direction that make a block without one a gap within the print.
constexpr int kEnclosingNeighbours = 7;

// Blocks over which a poor block lowers the quality of others.
constexpr int kQualityReach = 2;

namespace binarising {
// Pixels averaged along the ridge.
constexpr int kAlong = 7;
// Pixels averaged across it: about one ridge period.
constexpr int kAcross = 9;
// Passes that close one-pixel gaps.
constexpr int kGapPasses = 3;
}  // namespace binarising

namespace merging {
// Finds nearer than this, in pixels each way and in contour steps, may be one minutia.
constexpr int kReach = 10;
// Direction steps by which they may differ.
constexpr int kMaxTurn = 4;
}  // namespace merging

// Placing a minutia where ridges curve too much for the block's direction to be trusted.
namespace apex {
// Contour steps searched on each side.
constexpr int kReach = 14;
// Contour steps in each arm of the angle measured.
constexpr int kArm = 7;
// In radians. A wider angle is a bend, not a tip.
constexpr double kMaxAngle = kPi / 3;
}  // namespace apex

// Two close minutiae that point opposite ways are often one flaw.
namespace pairs {
// Direction steps between them.
constexpr int kMinTurn = 12;
// Pixels between the ends of an island, lake or hook.
constexpr int kReach = 16;
// Contour steps between them.
constexpr int kContourSteps = 30;
// Pixels across a break in a ridge.
constexpr int kBreakReach = 8;
// Pixels within which the two sides of a break need not be in line.
constexpr int kNarrowBreak = 6;
// Direction steps by which those of a wider break may be out of line.
constexpr int kMaxBreakSkew = 8;
// Changes of colour on the way across.
constexpr int kMaxCrossings = 2;
}  // namespace pairs

// Contour steps around the largest pinhole.
constexpr int kPinholeOutline = 15;

// Pixels beyond a tip that must still be within the print.
constexpr int kTipClearance = 4;

// Contour steps on each side within which a minutia's true tip is sought.
constexpr int kTipReach = 7;

// A true ridge or valley keeps its width behind its tip.
namespace flare {
// Contour steps from the tip to the two places where the width is taken.
constexpr int kNear = 10;
constexpr int kFar = 20;
// Far width over near width.
constexpr int kMaxRatio = 2;
// Far width in a block of low flow, in pixels.
constexpr int kMaxLowFlowWidth = 20;
}  // namespace flare

// Past a true tip the two flanks close in; past a pore they stay parallel.
namespace pore {
// Pixels beyond the tip from which the flanks are sought.
constexpr int kOffset = 3;
// Pixels searched to each side.
constexpr int kReach = 12;
// Contour steps along each flank, one way and the other.
constexpr int kForward = 10;
constexpr int kBackward = 8;
// Forward gap over backward gap, squared.
constexpr double kMaxRatio = 2.25;
}  // namespace pore

namespace reliability {
// Pixels on each side of a minutia whose greys are judged.
constexpr int kRadius = 11;
// Mean and standard deviation of well-inked ridges, in 8-bit grey levels.
constexpr double kIdealMean = 127;
constexpr double kIdealDeviation = 64;
// For each block quality from 0 to 4: the reliability with the worst greys, and what the best add.
constexpr double kFloor[] = {0.01, 0.05, 0.1, 0.25, 0.5};
constexpr double kRange[] = {0, 0.04, 0.14, 0.24, 0.49};
}  // namespace reliability

}  // namespace minutiae
