#include "matching/candidates.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace matching {
namespace {

// Landmarks whose rings agree less than this, from 0 to 1, are not worth comparing further.
constexpr float kMinAgreement = 0.3f;
// The likeness left to landmarks that share their flow but no neighbour.
constexpr float kFlowAlone = 0.08f;

// Promise is the mean likeness of the best few among the pairs whose rings agree this well.
constexpr float kPromisingAgreement = 0.65f;
constexpr int kPromisingPairs = 3;

}  // namespace

void Candidates::CompareRings(const Print& from, const Print& to) {
  for (int j = 0; j < to.count; j++)
    kernels_.agree_on_rings(from.rings, from.count, to.rings, j, agreement_[j]);
}

template <typename Visit>
void Candidates::ForEachPair(const Print& from, const Print& to, float min_agreement, Visit visit) const {
  uint8_t chosen[simd::kMostLandmarks];
  float shares[simd::kMostLandmarks];
  for (uint8_t j = 0; j < to.count; j++) {
    int count = 0;
    for (uint8_t i = 0; i < from.count; i++) {
      chosen[count] = i;
      count += agreement_[j][i] >= min_agreement;
    }
    if (count > 0) kernels_.share_neighbours(from.neighbours, chosen, count, to.neighbours[j], shares);
    for (int k = 0; k < count; k++)
      visit(Pair{chosen[k], j, agreement_[j][chosen[k]] * (kFlowAlone + shares[k])});
  }
}

float Candidates::Promise(const Print& from, const Print& to) const {
  float best[simd::kMostLandmarks] = {};
  ForEachPair(from, to, kPromisingAgreement,
              [&best](Pair pair) { best[pair.from] = std::max(best[pair.from], pair.likeness); });
  std::partial_sort(best, best + kPromisingPairs, best + std::max(from.count, kPromisingPairs),
                    std::greater<>());
  return std::accumulate(best, best + kPromisingPairs, 0.0f) / kPromisingPairs;
}

void Candidates::Find(const Print& from, const Print& to) {
  std::fill_n(counts_, from.count, 0);
  ForEachPair(from, to, kMinAgreement, [this](Pair pair) { pairs_[pair.from][counts_[pair.from]++] = pair; });
}

}  // namespace matching
