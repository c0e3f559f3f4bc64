// Word-at-a-time access to bit streams, for each compiler.
#pragma once

#include <cstdint>
#include <cstring>

#ifdef _MSC_VER
#include <intrin.h>

#include <cstdlib>
#elif __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "The codec needs a little-endian processor."
#endif

namespace wsq {

#ifdef _MSC_VER
inline uint64_t SwapBytes(uint64_t word) { return _byteswap_uint64(word); }

inline int LowestSetBit(uint64_t word) {
  unsigned long bit;
  _BitScanForward64(&bit, word);
  return static_cast<int>(bit);
}
#else
inline uint64_t SwapBytes(uint64_t word) { return __builtin_bswap64(word); }

inline int LowestSetBit(uint64_t word) { return __builtin_ctzll(word); }
#endif

inline uint64_t LoadWord(const uint8_t* bytes) {
  uint64_t word;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

inline uint64_t LoadBigEndian(const uint8_t* bytes) { return SwapBytes(LoadWord(bytes)); }

inline void StoreBigEndian(uint8_t* bytes, uint64_t word) {
  word = SwapBytes(word);
  std::memcpy(bytes, &word, sizeof word);
}

// The first byte of that value, or `end`. Unlike std::find, memchr is vectorised everywhere.
inline const uint8_t* FindByte(const uint8_t* begin, const uint8_t* end, uint8_t value) {
  const void* found = begin == end ? nullptr : std::memchr(begin, value, end - begin);
  return found ? static_cast<const uint8_t*>(found) : end;
}

}  // namespace wsq
