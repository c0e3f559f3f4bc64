#include "matching/pairing.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace matching {
namespace {

// The most alike pairs are each tried as a starting point.
constexpr size_t kSeeds = 10;
// Pixels from the pairs made so far within which each round looks for more.
constexpr float kRounds[] = {70, 70, 90, 140};
// How far from its expected place a partner may be: pixels, pixels more for each pixel of reach, and radians.
constexpr float kSlack = 9, kStretch = 0.13f, kTurn = 0.55f;

// Ties are broken, so that every standard library gives the same order.
constexpr auto kMostAlikeFirst = [](const Pair& a, const Pair& b) {
  return std::tie(b.likeness, a.from, a.to) < std::tie(a.likeness, b.from, b.to);
};

// No landmark gives more than its best two.
std::vector<Pair> ChooseSeeds(int count, const Candidates& candidates) {
  std::vector<Pair> seeds;
  seeds.reserve(2 * count);
  for (int i = 0; i < count; i++) {
    Pair best[2];
    Pair* end =
        std::partial_sort_copy(candidates.begin(i), candidates.end(i), best, best + 2, kMostAlikeFirst);
    seeds.insert(seeds.end(), best, end);
  }
  const size_t kept = std::min(kSeeds, seeds.size());
  std::partial_sort(seeds.begin(), seeds.begin() + kept, seeds.end(), kMostAlikeFirst);
  seeds.resize(kept);
  return seeds;
}

class Grower {
 public:
  Grower(const Print& from, const Print& to, const Candidates& candidates, Warp& warp)
      : from_(from), to_(to), candidates_(candidates), warp_(warp) {
    warp.RemovePoints();
    for (int i = 0; i < from.count; i++) warp.AddPoint(from.landmarks[i].x, from.landmarks[i].y);
  }

  void Grow(Pair seed, Pairing& pairing) {
    warp_.RemovePairs();
    std::fill_n(is_paired_, from_.count, false);
    std::fill_n(is_taken_, to_.count, false);
    Accept(seed, pairing);
    // While no pair is added, what one round has searched need not be searched again.
    float searched = -1;
    for (const float reach : kRounds) {
      const Rotation rotation = RotationOf(pairing, from_, to_);
      const float radians = std::atan2(rotation.sin, rotation.cos);
      offers_.clear();
      int reached[simd::kMostLandmarks], count = 0;
      for (int i = 0; i < from_.count; i++) {
        const float squared = warp_.SquaredReach(i);
        reached[count] = i;
        count += !is_paired_[i] & (squared > searched) & (squared <= reach * reach);
      }
      for (int i = 0; i < count; i++) Offer(reached[i], rotation, radians);
      std::sort(offers_.begin(), offers_.end(), kMostAlikeFirst);
      for (const Pair& offer : offers_) {
        if (!is_paired_[offer.from] && !is_taken_[offer.to]) Accept(offer, pairing);
      }
      searched = offers_.empty() ? reach * reach : -1;
    }
  }

 private:
  void Accept(Pair pair, Pairing& pairing) {
    pairing.pairs[pairing.count++] = pair;
    pairing.evidence += pair.likeness;
    is_paired_[pair.from] = is_taken_[pair.to] = true;
    warp_.AddPair(from_.landmarks[pair.from], to_.landmarks[pair.to]);
  }

  // The partners of one landmark that lie where the warp expects, with their likeness lowered as they stray.
  void Offer(int landmark, Rotation rotation, float radians) {
    const Point expected = warp_.Carry(landmark, rotation);
    const float slack = kSlack + kStretch * std::sqrt(warp_.SquaredReach(landmark));
    const auto squared_miss = [&](const Pair& pair) {
      const float dx = to_.landmarks[pair.to].x - expected.x, dy = to_.landmarks[pair.to].y - expected.y;
      return dx * dx + dy * dy;
    };
    // Few are near enough, and sifting them without a branch is faster.
    const Pair* close[simd::kMostLandmarks];
    int count = 0;
    for (const Pair *pair = candidates_.begin(landmark), *end = candidates_.end(landmark); pair < end;
         pair++) {
      close[count] = pair;
      count += (squared_miss(*pair) <= slack * slack) & !is_taken_[pair->to];
    }
    for (int i = 0; i < count; i++) {
      const Pair* pair = close[i];
      const Landmark& partner = to_.landmarks[pair->to];
      const float stray = squared_miss(*pair) / (slack * slack);
      const float angle = partner.angle - from_.landmarks[landmark].angle - radians;
      const float turn = (angle - 2 * kPi * std::floor(angle / (2 * kPi) + 0.5f)) / kTurn;
      if (turn * turn >= 1) continue;
      offers_.push_back({pair->from, pair->to, pair->likeness * (1 - stray / 2) * (1 - turn * turn / 2)});
    }
  }

  const Print &from_, &to_;
  const Candidates& candidates_;
  Warp& warp_;
  bool is_paired_[simd::kMostLandmarks], is_taken_[simd::kMostLandmarks];
  std::vector<Pair> offers_;
};

}  // namespace

std::vector<Pairing> GrowPairings(const Print& from, const Print& to, const Candidates& candidates,
                                  Warp& warp) {
  const std::vector<Pair> seeds = ChooseSeeds(from.count, candidates);
  std::vector<Pairing> pairings(seeds.size());
  Grower grower(from, to, candidates, warp);
  for (size_t i = 0; i < seeds.size(); i++) grower.Grow(seeds[i], pairings[i]);
  std::stable_sort(pairings.begin(), pairings.end(),
                   [](const Pairing& a, const Pairing& b) { return a.evidence > b.evidence; });
  return pairings;
}

}  // namespace matching
