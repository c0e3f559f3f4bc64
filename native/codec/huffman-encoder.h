#pragma once

#include "codec/symbols.h"

namespace wsq {

// The first block has a table of its own, and the other two share one.
constexpr int kTableOfBlock[kBlocks] = {0, 1, 1};
using BlockTables = std::array<HuffmanTable, 2>;

BlockTables BuildTables(const SymbolBlocks& blocks);

// The size of a block's coded data, before padding and stuffing.
size_t CodedBits(const SymbolBlock& block, const HuffmanTable& table);

void AppendCoded(const SymbolBlock& block, const HuffmanTable& table, std::vector<uint8_t>& file);

}  // namespace wsq
