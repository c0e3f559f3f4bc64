#include "codec/huffman-decoder.h"

#include <algorithm>

#include "codec/bits.h"
#include "codec/subbands.h"
#include "codec/wsq.h"

namespace wsq {
namespace {

// Codes of up to this many bits, which are nearly all, take one look-up in a table of 8 KB.
constexpr int kLookupBits = 11;

[[noreturn]] void RefuseData() { throw Refusal{"bad-data"}; }

// What a symbol does: write `index`, then move on by `advance`. A run only moves, over zeros already there.
struct Step {
  int16_t index;
  uint8_t advance;
  // Of the code. Zero sends the decoder the slow way.
  uint8_t length;
};

class Codebook {
 public:
  struct Code {
    // One past the greatest 16 bits that start with this code.
    uint32_t limit;
    int symbol, length;
  };

  explicit Codebook(const HuffmanTable& table) {
    ForEachCode(table, [&](int symbol, uint32_t code, int length) {
      codes_.push_back({(code + 1) << (kLongestCode - length), symbol, length});
      if (length > kLookupBits || IsEscape(symbol) || symbol == 0) return;
      const bool is_run = symbol <= kLongestShortRun;
      const Step step{static_cast<int16_t>(is_run ? 0 : symbol - kZeroIndex),
                      static_cast<uint8_t>(is_run ? symbol : 1), static_cast<uint8_t>(length)};
      std::fill_n(steps_ + (code << (kLookupBits - length)), 1 << (kLookupBits - length), step);
    });
  }

  // `bits` has the next bit of the stream uppermost.
  Step StepAt(uint64_t bits) const { return steps_[bits >> (64 - kLookupBits)]; }

  const Code* CodeAt(uint64_t bits) const {
    const auto code = std::upper_bound(codes_.begin(), codes_.end(), bits >> (64 - kLongestCode),
                                       [](uint64_t head, const Code& each) { return head < each.limit; });
    return code == codes_.end() ? nullptr : &*code;
  }

 private:
  Step steps_[1 << kLookupBits] = {};
  std::vector<Code> codes_;
};

// The bits of one restart interval, without their stuffing.
class Interval {
 public:
  // Reads up to a restart marker or `end`, and returns where the next interval starts.
  const uint8_t* Load(const uint8_t* next, const uint8_t* end) {
    bytes_.clear();
    while (next < end) {
      const uint8_t* prefix = FindByte(next, end, kMarkerPrefix);
      bytes_.insert(bytes_.end(), next, prefix);
      next = end - prefix < 2 ? end : prefix + 2;
      if (end - prefix < 2 || prefix[1] != 0) break;
      bytes_.push_back(kMarkerPrefix);
    }
    size_ = 8 * bytes_.size();
    bytes_.resize(bytes_.size() + sizeof(uint64_t), UINT8_MAX);
    return next;
  }

  size_t size() const { return size_; }

  // The next 57 bits or more, with ones after the end.
  uint64_t Peek(size_t bit) const { return LoadBigEndian(&bytes_[bit / 8]) << bit % 8; }

 private:
  std::vector<uint8_t> bytes_;
  size_t size_ = 0;
};

class Decoder {
 public:
  explicit Decoder(Indices& indices) : indices_(indices) {}

  void DecodeBlock(const CodedBlock& block) {
    const Codebook codebook(*block.table);
    for (const uint8_t* next = block.begin; next < block.end;) {
      next = interval_.Load(next, block.end);
      const size_t restart_position = position_ + block.restart_interval;
      bit_ = 0;
      do {
        DecodeCommonSymbols(codebook);
      } while (!IsAtEnd(codebook, restart_position) && DecodeAnySymbol(codebook));
    }
  }

  size_t position() const { return position_; }

 private:
  // Stops at a long code, at an escape, and near the end of the bits or of the indices.
  void DecodeCommonSymbols(const Codebook& codebook) {
    constexpr int kStepsPerPeek = 57 / kLookupBits;
    int16_t* const values = indices_.values.data();
    const size_t bits_end = interval_.size(), values_end = indices_.values.size();
    size_t bit = bit_, position = position_;
    bool is_common = true;
    while (is_common && bit + 64 <= bits_end && position + kStepsPerPeek * kLongestShortRun <= values_end) {
      uint64_t bits = interval_.Peek(bit);
      for (int i = 0; i < kStepsPerPeek; i++) {
        // An uncommon code's step is all zeros, so repeating it changes nothing.
        const Step step = codebook.StepAt(bits);
        values[position] = step.index;
        position += step.advance;
        bits <<= step.length;
        bit += step.length;
        is_common = step.length != 0;
      }
    }
    bit_ = bit;
    position_ = position;
  }

  // The last byte is padded with ones. If that is also a code, only the count of indices tells which is
  // meant.
  bool IsAtEnd(const Codebook& codebook, size_t restart_position) const {
    const size_t left = interval_.size() - bit_;
    if (left == 0) return true;
    const uint64_t bits = interval_.Peek(bit_);
    if (left >= 8 || bits >> 56 != UINT8_MAX) return false;
    if (!codebook.CodeAt(bits) || position_ == restart_position || position_ == indices_.values.size())
      return true;
    return std::any_of(std::begin(kBlockStarts) + 1, std::end(kBlockStarts),
                       [&](int subband) { return position_ == indices_.starts[subband]; });
  }

  // False when what is left is too short to be a symbol.
  bool DecodeAnySymbol(const Codebook& codebook) {
    const uint64_t bits = interval_.Peek(bit_);
    const size_t left = interval_.size() - bit_;
    const Codebook::Code* code = codebook.CodeAt(bits);
    const int extra = code ? ExtraBits(code->symbol) : 0;
    if (!code || static_cast<size_t>(code->length + extra) > left) {
      if (left >= 8) RefuseData();
      return false;
    }
    bit_ += code->length + extra;
    Apply(code->symbol, extra ? static_cast<int>(bits << code->length >> (64 - extra)) : 0);
    return true;
  }

  void Apply(int symbol, int number) {
    switch (symbol) {
      case 0:
        RefuseData();
      case kPositive8:
      case kPositive16:
        return Put(number);
      case kNegative8:
      case kNegative16:
        return Put(-number);
      case kRun8:
      case kRun16:
        return Skip(number);
      default:
        return symbol <= kLongestShortRun ? Skip(symbol) : Put(symbol - kZeroIndex);
    }
  }

  void Skip(size_t zeros) {
    if (zeros > indices_.values.size() - position_) RefuseData();
    position_ += zeros;
  }

  void Put(int index) {
    Skip(1);
    indices_.values[position_ - 1] = static_cast<int16_t>(std::clamp<int>(index, INT16_MIN, INT16_MAX));
  }

  Indices& indices_;
  Interval interval_;
  size_t bit_ = 0, position_ = 0;
};

}  // namespace

Indices DecodeIndices(const File& file) {
  const std::array<Region, kSubbands> regions = SubbandsOf(file.frame.width, file.frame.height);
  Indices indices{};
  for (int subband = 0; subband < kSubbands; subband++) {
    const bool is_coded = file.quantisation.bins[subband].width != 0;
    indices.starts[subband + 1] = indices.starts[subband] + (is_coded ? regions[subband].Area() : 0);
  }
  indices.values.resize(indices.starts[kSubbands]);

  Decoder decoder(indices);
  for (const CodedBlock& block : file.blocks) decoder.DecodeBlock(block);
  if (decoder.position() < indices.starts[kCodedSubbands]) RefuseData();
  return indices;
}

}  // namespace wsq
