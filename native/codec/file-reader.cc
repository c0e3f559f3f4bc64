#include "codec/file-reader.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string_view>

#include "codec/bits.h"
#include "codec/wsq.h"

namespace wsq {
namespace {

// Reads numbers from a range of bytes, and throws `overrun` rather than leave it.
struct Cursor {
  const uint8_t *next, *end;
  Refusal overrun;

  const uint8_t* Take(size_t size) {
    if (size > static_cast<size_t>(end - next)) throw overrun;
    return std::exchange(next, next + size);
  }

  uint32_t Number(int size = 1) {
    uint32_t number = 0;
    while (size-- > 0) number = number << 8 | *Take(1);
    return number;
  }

  float Decimal(int size) {
    const int places = Number();
    return static_cast<float>(Number(size) / std::pow(10.0, places));
  }
};

void CheckSignature(const std::vector<uint8_t>& bytes) {
  const std::string_view start(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  const auto has = [&](size_t offset, std::string_view signature) {
    return offset <= start.size() && start.substr(offset, signature.size()) == signature;
  };
  if (has(0, "\xFF\xA0")) return;
  const bool is_jpeg_2000 = has(0, "\xFF\x4F\xFF\x51") || has(4, "jP  ");
  throw Refusal{is_jpeg_2000 ? "jpeg-2000" : "not-wsq"};
}

Frame ReadFrame(Cursor body) {
  body.Take(2);  // The scanner's black and white, which decoding does not use.
  const int height = body.Number(2), width = body.Number(2);
  CheckSize(width, height);
  const float shift = body.Decimal(2);
  return {width, height, shift, body.Decimal(2)};
}

Filters ReadFilters(Cursor body) {
  Filters filters{};
  filters.low.length = body.Number();
  filters.high.length = body.Number();
  for (Filter* filter : {&filters.low, &filters.high}) {
    if (filter->length == 0 || filter->length > kLongestFilter ||
        filter->length % 2 != filters.low.length % 2) {
      throw Refusal{"bad-filter", {{"low", filters.low.length}, {"high", filters.high.length}}};
    }
    for (int tap = 0; tap < (filter->length + 1) / 2; tap++) {
      const float sign = body.Number() ? -1.0f : 1.0f;
      filter->half[tap] = sign * body.Decimal(4);
    }
  }
  return filters;
}

Quantisation ReadQuantisation(Cursor body) {
  Quantisation quantisation{body.Decimal(2), {}};
  for (Bins& bins : quantisation.bins) {
    bins.width = body.Decimal(2);
    bins.zero_width = body.Decimal(2);
  }
  return quantisation;
}

uint32_t ReadTableId(Cursor& body) {
  const uint32_t id = body.Number();
  if (id >= kHuffmanTables) throw Refusal{"bad-huffman-id", {{"id", id}}};
  return id;
}

HuffmanTable ReadHuffmanTable(Cursor& body) {
  HuffmanTable table;
  int codes = 0, unused = 1;
  for (int length = 1; length <= kLongestCode; length++) {
    const uint8_t count = table.count_of_length[length] = *body.Take(1);
    codes += count;
    // None left unused means a code of all ones. The specification forbids it, but some encoders write it.
    unused = 2 * unused - count;
    if (unused < 0) throw body.overrun;
  }
  const uint8_t* symbols = body.Take(codes);
  table.symbols.assign(symbols, symbols + codes);
  return table;
}

// NIST writes -1 for a resolution that it does not know.
std::optional<int> ReadPpi(const Cursor& body) {
  const std::string_view text(reinterpret_cast<const char*>(body.next), body.end - body.next);
  constexpr std::string_view kTitle = "NIST_COM", kField = "\nPPI ";
  const size_t field = text.find(kField);
  if (text.substr(0, kTitle.size()) != kTitle || field == text.npos) return std::nullopt;
  int ppi = 0;
  std::from_chars(text.data() + field + kField.size(), text.data() + text.size(), ppi);
  return ppi > 0 ? std::optional<int>(ppi) : std::nullopt;
}

// Moves to the first marker that is not a restart.
void SkipCodedData(Cursor& file) {
  for (;;) {
    file.next = FindByte(file.next, file.end, kMarkerPrefix);
    const uint8_t second = file.Take(2)[1];
    if (second == 0 || (second >= kFirstRestart && second <= kLastRestart)) continue;
    file.next -= 2;
    return;
  }
}

class Reader {
 public:
  explicit Reader(const std::vector<uint8_t>& bytes)
      : start_(bytes.data()), file_{start_, start_ + bytes.size(), {"truncated"}} {}

  File Read() {
    file_.Take(2);
    while (ReadSegment()) continue;
    if (!frame_ || !filters_ || !quantisation_ || blocks_.empty()) throw Refusal{"incomplete"};
    return {*frame_, *filters_, *quantisation_, std::move(blocks_), ppi_};
  }

 private:
  // Segments may come in any order, so long as a Huffman table precedes its block. False at the end.
  bool ReadSegment() {
    const Refusal damaged{"damaged", {{"offset", static_cast<double>(file_.next - start_)}}};
    if (file_.Number() != kMarkerPrefix) throw damaged;
    uint32_t marker = file_.Number();
    while (marker == kMarkerPrefix) marker = file_.Number();  // Fill bytes.
    if (marker == kEndOfImage) return false;
    if (marker < kStartOfFrame || marker > kComment) throw damaged;
    const uint32_t length = file_.Number(2);
    if (length < 2) throw damaged;
    const uint8_t* begin = file_.Take(length - 2);
    ReadBody(marker, {begin, file_.next, damaged});
    return true;
  }

  void ReadBody(uint32_t marker, Cursor body) {
    switch (marker) {
      case kStartOfFrame:
        if (frame_) throw body.overrun;
        frame_ = ReadFrame(body);
        break;
      case kTransformTable:
        filters_ = ReadFilters(body);
        break;
      case kQuantisationTable:
        quantisation_ = ReadQuantisation(body);
        break;
      case kHuffmanTable:
        while (body.next < body.end) {
          const uint32_t id = ReadTableId(body);
          tables_[id] = std::make_shared<HuffmanTable>(ReadHuffmanTable(body));
        }
        break;
      case kRestartInterval:
        restart_interval_ = body.Number(2);
        break;
      case kStartOfBlock:
        ReadBlock(body);
        break;
      case kComment:
        if (!ppi_) ppi_ = ReadPpi(body);
        break;
    }
  }

  void ReadBlock(Cursor header) {
    const uint32_t id = ReadTableId(header);
    if (!tables_[id]) throw Refusal{"incomplete"};
    // A block holds whole subbands, so there is no use for more blocks than subbands.
    if (blocks_.size() == kSubbands) throw header.overrun;
    const uint8_t* begin = file_.next;
    SkipCodedData(file_);
    blocks_.push_back({begin, file_.next, tables_[id], restart_interval_});
  }

  const uint8_t* start_;
  Cursor file_;
  std::optional<Frame> frame_;
  std::optional<Filters> filters_;
  std::optional<Quantisation> quantisation_;
  std::shared_ptr<const HuffmanTable> tables_[kHuffmanTables];
  std::vector<CodedBlock> blocks_;
  size_t restart_interval_ = 0;
  std::optional<int> ppi_;
};

}  // namespace

File ReadFile(const std::vector<uint8_t>& bytes) {
  CheckSignature(bytes);
  return Reader(bytes).Read();
}

}  // namespace wsq
