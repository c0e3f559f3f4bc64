#include "codec/file-reader.h"
#include "codec/huffman-decoder.h"
#include "codec/synthesis.h"
#include "codec/wsq.h"

namespace wsq {

Image Decode(const std::vector<uint8_t>& bytes, const simd::Kernels& kernels) {
  const File file = ReadFile(bytes);
  const Indices indices = DecodeIndices(file);
  return {file.frame.width, file.frame.height, Synthesise(file, indices, kernels), file.ppi};
}

Image Check(const std::vector<uint8_t>& bytes) {
  const File file = ReadFile(bytes);
  DecodeIndices(file);
  return {file.frame.width, file.frame.height, {}, file.ppi};
}

}  // namespace wsq
