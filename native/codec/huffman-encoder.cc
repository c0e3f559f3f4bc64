#include "codec/huffman-encoder.h"

#include <algorithm>

#include "codec/bits.h"

namespace wsq {
namespace {

// How many leaves a Huffman tree has at each depth, given two or more weights in ascending order.
std::vector<int> LeavesAtEachDepth(std::vector<uint64_t> weights) {
  const size_t leaves = weights.size(), nodes = 2 * leaves - 1;
  std::vector<size_t> parent(nodes);
  // Joined nodes are made in ascending order too, so the lightest is at the head of one of two queues.
  size_t next_leaf = 0, next_joined = leaves;
  while (weights.size() < nodes) {
    const size_t joined = weights.size();
    uint64_t weight = 0;
    for (int child = 0; child < 2; child++) {
      const bool is_leaf =
          next_leaf < leaves && (next_joined == joined || weights[next_leaf] <= weights[next_joined]);
      const size_t lightest = is_leaf ? next_leaf++ : next_joined++;
      parent[lightest] = joined;
      weight += weights[lightest];
    }
    weights.push_back(weight);
  }
  std::vector<int> depth(nodes), count(leaves + kLongestCode);
  for (size_t node = nodes - 1; node-- > 0;) depth[node] = depth[parent[node]] + 1;
  for (size_t leaf = 0; leaf < leaves; leaf++) count[depth[leaf]]++;
  return count;
}

// JPEG's method (T.81, K.2): of two leaves that are too deep, one replaces their parent and the other
// pairs with a shallower leaf.
void LimitDepth(std::vector<int>& count) {
  for (size_t depth = count.size() - 1; depth > kLongestCode; depth--) {
    while (count[depth] > 0) {
      size_t shallower = depth - 2;
      while (count[shallower] == 0) shallower--;
      count[depth] -= 2;
      count[depth - 1]++;
      count[shallower]--;
      count[shallower + 1] += 2;
    }
  }
}

HuffmanTable BuildTable(const SymbolCounts& counts) {
  HuffmanTable table;
  for (int symbol = 0; symbol < kSymbols; symbol++) {
    if (counts[symbol]) table.symbols.push_back(static_cast<uint8_t>(symbol));
  }
  // A blank image has no symbols, but other decoders expect a code.
  if (table.symbols.empty()) table.symbols.push_back(kRun16);
  std::stable_sort(table.symbols.begin(), table.symbols.end(),
                   [&](int a, int b) { return counts[a] > counts[b]; });

  // A weightless leaf takes the code of all ones, which a decoder could not tell from padding.
  std::vector<uint64_t> weights{0};
  for (auto symbol = table.symbols.rbegin(); symbol != table.symbols.rend(); ++symbol)
    weights.push_back(counts[*symbol]);
  std::vector<int> count = LeavesAtEachDepth(std::move(weights));
  LimitDepth(count);
  --*std::find_if(count.rbegin(), count.rend(), [](int leaves) { return leaves > 0; });
  for (int length = 1; length <= kLongestCode; length++)
    table.count_of_length[length] = static_cast<uint8_t>(count[length]);
  return table;
}

// The block's bits, padded with ones to a whole byte.
std::vector<uint8_t> Pack(const SymbolBlock& block, const HuffmanTable& table) {
  struct Code {
    uint32_t bits, length;
  };
  Code codes[kSymbols] = {};
  ForEachCode(table, [&](int symbol, uint32_t code, uint32_t length) { codes[symbol] = {code, length}; });

  const size_t size = (CodedBits(block, table) + 7) / 8;
  std::vector<uint8_t> packed(size + sizeof(uint64_t));
  uint8_t* out = packed.data();
  uint64_t held = 0;
  uint32_t held_bits = 0;
  // Storing a whole word every time is quicker than asking whether a byte is full.
  const auto put = [&](Code code) {
    held = held << code.length | code.bits;
    held_bits += code.length;
    StoreBigEndian(out, held << (64 - held_bits));
    out += held_bits / 8;
    held_bits %= 8;
  };
  for (const uint8_t *next = block.bytes.get(), *end = next + block.size; next < end;) {
    const int symbol = *next++;
    put(codes[symbol]);
    if (!IsEscape(symbol)) continue;
    for (int bits = ExtraBits(symbol); bits > 0; bits -= 8) put({*next++, 8});
  }
  if (held_bits) put({0xFFu >> held_bits, 8 - held_bits});
  packed.resize(size);
  return packed;
}

}  // namespace

BlockTables BuildTables(const SymbolBlocks& blocks) {
  SymbolCounts counts[2] = {};
  for (int block = 0; block < kBlocks; block++) {
    for (int symbol = 0; symbol < kSymbols; symbol++)
      counts[kTableOfBlock[block]][symbol] += blocks[block].counts[symbol];
  }
  return {BuildTable(counts[0]), BuildTable(counts[1])};
}

size_t CodedBits(const SymbolBlock& block, const HuffmanTable& table) {
  size_t bits = 0;
  ForEachCode(table, [&](int symbol, uint32_t, int length) {
    bits += static_cast<size_t>(block.counts[symbol]) * (length + ExtraBits(symbol));
  });
  return bits;
}

void AppendCoded(const SymbolBlock& block, const HuffmanTable& table, std::vector<uint8_t>& file) {
  const std::vector<uint8_t> packed = Pack(block, table);
  for (const uint8_t *next = packed.data(), *end = next + packed.size();;) {
    const uint8_t* prefix = FindByte(next, end, kMarkerPrefix);
    file.insert(file.end(), next, prefix);
    if (prefix == end) return;
    file.push_back(kMarkerPrefix);
    file.push_back(0);
    next = prefix + 1;
  }
}

}  // namespace wsq
