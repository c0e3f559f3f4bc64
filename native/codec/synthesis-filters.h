// The filters that undo a file's analysis filters, and how each half of a line continues past its ends.
#pragma once

#include <algorithm>
#include <cstdlib>

#include "codec/subbands.h"

namespace wsq {

class SynthesisFilters {
 public:
  // Sample 2k + phase of a line is the sum of weight * half[pass][k + offset] over that phase's terms.
  struct Term {
    int pass, offset;
    float weight;
  };
  static constexpr int kMostTerms = kLongestFilter;

  // A sample of a half is sign * half[position].
  struct Source {
    int position;
    float sign;
  };

  explicit SynthesisFilters(const Filters& analysis) : is_even_(analysis.low.length % 2 == 0) {
    AddTerms(kLow, analysis.high);
    AddTerms(kHigh, analysis.low);
  }

  const std::vector<Term>& TermsOf(int phase) const { return terms_[phase]; }

  // The greatest offset of any term, either way.
  int reach() const { return reach_; }

  // Where a position of a half comes from, when the whole line has `length` samples. Odd filters mirror
  // a line about its end samples. Even ones mirror it just beyond them, and negate the highpass half.
  Source SourceOf(int pass, int position, int length) const {
    const int size = HalfOf(length, pass);
    if (size == 0) return {0, 0};
    if (length == 1) return {0, 1};
    // A position and its reflection add up to these.
    const int left = is_even_ ? -1 : -pass;
    const int right = is_even_ ? length - 1 : length - 1 - pass;
    float sign = 1;
    while (position < 0 || position >= size) {
      if (2 * position == right) return {size - 1, 0};  // Its own negative.
      position = (position < 0 ? left : right) - position;
      if (is_even_ && pass == kHigh) sign = -sign;
    }
    return {position, sign};
  }

 private:
  // Each synthesis filter is the other pass's analysis filter with every second tap negated.
  void AddTerms(int pass, const Filter& other) {
    for (int tap = 0; tap < (other.length + 1) / 2; tap++) {
      const float weight = tap % 2 ? -other.half[tap] : other.half[tap];
      if (is_even_) {
        AddTerm(pass, -tap, -weight);
        AddTerm(pass, 1 + tap, pass == kHigh ? weight : -weight);
      } else {
        AddTerm(pass, pass + tap, weight);
        if (tap > 0) AddTerm(pass, pass - tap, weight);
      }
    }
  }

  // Sample k of the half adds to sample 2k + shift of the line.
  void AddTerm(int pass, int shift, float weight) {
    const int phase = std::abs(shift) % 2, offset = (phase - shift) / 2;
    terms_[phase].push_back({pass, offset, weight});
    reach_ = std::max(reach_, std::abs(offset));
  }

  bool is_even_;
  int reach_ = 0;
  std::vector<Term> terms_[2];
};

}  // namespace wsq
