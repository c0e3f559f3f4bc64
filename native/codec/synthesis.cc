// Each region pulls rows from its quarters as it needs them and keeps only those that its filters span, so
// no plane of floating-point samples ever exists.
#include "codec/synthesis.h"

#include <algorithm>

#include "codec/synthesis-filters.h"

namespace wsq {
namespace {

struct Context {
  const Quantisation& quantisation;
  const Indices& indices;
  const SynthesisFilters filters;
  const simd::Kernels& kernels;
};

// Gives one region's rows, from the top.
class Joiner {
 public:
  Joiner(const Region& region, const Context& context)
      : region_(region), context_(context), reach_(context.filters.reach()), kept_rows_(2 * reach_ + 2) {
    if (region.IsSubband() || IsEmpty()) return;
    for (int pass : {kLow, kHigh}) {
      for (int horizontal : {kLow, kHigh})
        quarters_.emplace_back(QuarterOf(region, pass, horizontal), context);
      rows_[pass].resize(static_cast<size_t>(region.width) * kept_rows_);
      halves_[pass].resize(HalfOf(region.width, kLow) + 2 * reach_);
      phases_[pass].resize(HalfOf(region.width, kLow));
    }
  }

  void NextRow(float* row) {
    if (IsEmpty()) {
      std::fill_n(row, region_.width, 0.0f);
    } else if (region_.IsSubband()) {
      Dequantise(row);
    } else {
      JoinColumns(row);
    }
    y_++;
  }

 private:
  using Term = SynthesisFilters::Term;

  struct Line {
    const float* samples;
    float sign;
  };

  bool IsEmpty() const {
    const auto& starts = context_.indices.starts;
    return starts[region_.first] == starts[region_.first + region_.subbands];
  }

  float* Row(int pass, int y) { return &rows_[pass][static_cast<size_t>(y % kept_rows_) * region_.width]; }

  float* Half(int pass) { return &halves_[pass][0] + reach_; }

  void Dequantise(float* row) {
    const Bins& bins = context_.quantisation.bins[region_.first];
    const size_t start = context_.indices.starts[region_.first] + static_cast<size_t>(y_) * region_.width;
    const float bias = bins.zero_width / 2 - context_.quantisation.centre * bins.width;
    context_.kernels.dequantise(&context_.indices.values[start], bins.width, bias, row, region_.width);
  }

  template <typename LineOf>
  void Filter(int phase, LineOf line_of, float* output, int count) {
    const float* lines[SynthesisFilters::kMostTerms];
    float weights[SynthesisFilters::kMostTerms];
    int terms = 0;
    for (const Term& term : context_.filters.TermsOf(phase)) {
      const Line line = line_of(term);
      lines[terms] = line.samples;
      weights[terms++] = term.weight * line.sign;
    }
    context_.kernels.weighted_sum(lines, weights, terms, output, count);
  }

  void JoinColumns(float* row) {
    for (int pass : {kLow, kHigh}) {
      const int needed = std::min(y_ / 2 + reach_ + 1, HalfOf(region_.height, pass));
      while (joined_[pass] < needed) JoinRow(pass, Row(pass, joined_[pass]++));
    }
    const auto line_of = [&](const Term& term) {
      const auto source = context_.filters.SourceOf(term.pass, y_ / 2 + term.offset, region_.height);
      return Line{Row(term.pass, source.position), source.sign};
    };
    Filter(y_ % 2, line_of, row, region_.width);
  }

  void JoinRow(int vertical, float* row) {
    for (int pass : {kLow, kHigh}) {
      quarters_[2 * vertical + pass].NextRow(Half(pass));
      Extend(pass);
    }
    const auto line_of = [&](const Term& term) { return Line{Half(term.pass) + term.offset, 1}; };
    for (int phase : {0, 1}) Filter(phase, line_of, phases_[phase].data(), HalfOf(region_.width, phase));
    context_.kernels.interleave(phases_[0].data(), phases_[1].data(), row, region_.width);
  }

  void Extend(int pass) {
    float* half = Half(pass);
    const auto fill = [&](int position) {
      const auto source = context_.filters.SourceOf(pass, position, region_.width);
      half[position] = source.sign * half[source.position];
    };
    for (int position = -reach_; position < 0; position++) fill(position);
    const int end = HalfOf(region_.width, kLow) + reach_;
    for (int position = HalfOf(region_.width, pass); position < end; position++) fill(position);
  }

  const Region region_;
  const Context& context_;
  const int reach_, kept_rows_;
  std::vector<Joiner> quarters_;
  // The latest rows of each vertical half; one row's two horizontal halves; its even and odd samples.
  std::vector<float> rows_[2], halves_[2], phases_[2];
  int joined_[2] = {};
  int y_ = 0;
};

}  // namespace

std::vector<uint8_t> Synthesise(const File& file, const Indices& indices, const simd::Kernels& kernels) {
  const Frame& frame = file.frame;
  const Context context{file.quantisation, indices, SynthesisFilters(file.filters), kernels};
  const Region whole{frame.width, frame.height};
  Joiner root(whole, context);
  std::vector<float> row(frame.width);
  std::vector<uint8_t> pixels(whole.Area());
  for (size_t start = 0; start < pixels.size(); start += frame.width) {
    root.NextRow(row.data());
    kernels.to_pixels(row.data(), frame.scale, frame.shift, &pixels[start], frame.width);
  }
  return pixels;
}

}  // namespace wsq
