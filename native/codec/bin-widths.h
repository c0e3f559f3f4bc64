// Shares a bit rate among the subbands, as the FBI's first encoder does.
#pragma once

#include "codec/analysis.h"

namespace wsq {

struct SubbandStatistics {
  double variance;
  float peak;
};

using Statistics = std::array<SubbandStatistics, kCodedSubbands>;

Statistics Measure(const Spectrum& spectrum, const simd::Kernels& kernels);

// No index overflows 16 bits with these bins, whatever the rate.
Quantisation ChooseBins(const Statistics& statistics, double bitrate);

}  // namespace wsq
