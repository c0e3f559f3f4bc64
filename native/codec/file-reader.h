// Checks a file's structure and reads its tables. The coded data is located but not decoded, so a
// cut-off or oversized file is refused before any memory is set aside for its image.
#pragma once

#include <memory>
#include <optional>

#include "codec/format.h"

namespace wsq {

// A block's coded data, with its stuffing and restart markers. It points into the file's bytes.
struct CodedBlock {
  const uint8_t *begin, *end;
  std::shared_ptr<const HuffmanTable> table;
  // Coefficients between restart markers, or zero.
  size_t restart_interval;
};

struct File {
  Frame frame;
  Filters filters;
  Quantisation quantisation;
  std::vector<CodedBlock> blocks;
  std::optional<int> ppi;
};

File ReadFile(const std::vector<uint8_t>& bytes);

}  // namespace wsq
