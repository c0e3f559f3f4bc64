#include "minutiae/maps/steps.h"

namespace minutiae {
namespace {

// The windows of the outermost blocks are not centred on them, so their directions are not their own.
BlockMap WithoutRim(const BlockMap& directions) {
  return directions.Map(
      [&](int own, int column, int row) { return directions.IsClearOfBorder(column, row, 1) ? own : kNone; });
}

}  // namespace

Maps MapBlocks(const CoarseImage& image, const simd::Kernels& kernels) {
  const Survey survey = SurveyWindows(image, kernels);
  const BlockMap& low_contrast = survey.low_contrast;
  const BlockMap low_flow = MapLowFlow(survey);
  const BlockMap bridged = BridgeGaps(Reconcile(survey.directions, low_contrast), low_contrast);
  const BlockMap directions = WithoutRim(Reconcile(bridged, low_contrast));
  const BlockMap high_curvature = MapHighCurvature(directions);
  return {directions, low_contrast, low_flow, high_curvature,
          MapQuality(directions, low_flow, high_curvature)};
}

}  // namespace minutiae
