#pragma once

#include <napi.h>

#include "simd/kernels.h"

namespace binding {

void ExportMatching(Napi::Object exports, const simd::Kernels& kernels);

}  // namespace binding
