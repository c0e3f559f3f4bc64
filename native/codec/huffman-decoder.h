#pragma once

#include "codec/file-reader.h"

namespace wsq {

// The quantised indices of the subbands that a file codes, end to end.
struct Indices {
  std::vector<int16_t> values;
  // Where each subband starts, then the end.
  std::array<size_t, kSubbands + 1> starts;
};

Indices DecodeIndices(const File& file);

}  // namespace wsq
