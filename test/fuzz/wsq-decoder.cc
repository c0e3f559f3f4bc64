// A libFuzzer target: the decoder gives an image of the size stated, or refuses. See scripts/fuzz.js.
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <string>

#include "codec/file-reader.h"
#include "codec/wsq.h"

namespace {

// A file that claims more is read but not decoded: one large image costs as much as hundreds of small ones.
constexpr size_t kMostPixels = 128 * 128;

wsq::Image Rings(int width, int height) {
  wsq::Image image{width, height, {}, 500};
  for (int y = 0; y < height; y++) {
    for (int x = 0; x < width; x++) {
      image.pixels.push_back(static_cast<uint8_t>(128 + 100 * std::sin(0.7 * std::hypot(x - 9, y - 14))));
    }
  }
  return image;
}

void WriteSeeds(const std::string& folder) {
  int count = 0;
  for (const auto& [width, height] : {std::pair{32, 32}, {33, 47}, {70, 35}}) {
    for (const double bitrate : {0.3, 0.75, 6.0}) {
      const auto bytes = wsq::EncodeAtBitrate(Rings(width, height), bitrate, simd::kPortable);
      std::ofstream(folder + "/seed-" + std::to_string(count++), std::ios::binary)
          .write(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    }
  }
}

}  // namespace

// The last argument is the corpus folder, unless a finding is being replayed: then nothing is written.
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  WriteSeeds((*arguments)[*count - 1]);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::vector<uint8_t> bytes(data, data + size);
  for (const simd::Kernels* kernels : {&simd::kPortable, &simd::BestKernels()}) {
    try {
      const wsq::Frame frame = wsq::ReadFile(bytes).frame;
      const size_t pixels = static_cast<size_t>(frame.width) * frame.height;
      if (pixels > kMostPixels) return 0;
      if (wsq::Decode(bytes, *kernels).pixels.size() != pixels) std::abort();
    } catch (const wsq::Refusal&) {
      return 0;
    }
  }
  return 0;
}
