#pragma once

#include <napi.h>

#include "simd/kernels.h"

namespace binding {

// Adds encodeWsq and decodeWsq.
void ExportWsq(Napi::Object exports, const simd::Kernels& kernels);

}  // namespace binding
