#pragma once

#include "codec/symbols.h"

namespace wsq {

// An image quantised at one bit rate.
struct Coding {
  double bitrate;
  Quantisation quantisation;
  SymbolBlocks blocks;
};

std::vector<uint8_t> WriteFile(const Frame& frame, std::optional<int> ppi, const Coding& coding);

}  // namespace wsq
