#pragma once

#include "minutiae/tip.h"

namespace minutiae {

// The tips found so far. One tip is often found several times, a few pixels apart, and is kept once.
class TipSet {
 public:
  explicit TipSet(const RidgeImage& ridges)
      : ridges_(ridges),
        columns_((ridges.width + merging::kReach) / kCell + 1),
        cells_(columns_ * ((ridges.height + merging::kReach) / kCell + 1)) {}

  // Adds a tip unless it is already known.
  void Offer(const Tip& tip) {
    if (!AnyNear(tip, [&](const Tip& known) { return IsSame(known, tip); })) CellOf(tip).push_back(tip);
  }

  // Adds a tip in place of any earlier sightings of it.
  void Prefer(const Tip& tip) {
    if (AnyNear(tip, [&](const Tip& known) { return known == tip && IsSame(known, tip); })) return;
    ForCellsNear(tip,
                 [&](Tips& cell) { DropIf(cell, [&](const Tip& known) { return IsSame(known, tip); }); });
    CellOf(tip).push_back(tip);
  }

  Tips InReadingOrder() const {
    Tips tips;
    for (const Tips& cell : cells_) tips.insert(tips.end(), cell.begin(), cell.end());
    std::stable_sort(tips.begin(), tips.end(), ReadsBefore);
    return tips;
  }

 private:
  // Tips are filed in squares of this many pixels, so that those near a point are found quickly.
  static constexpr int kCell = 16;
  static_assert(merging::kReach < kCell, "A search must not start before the first cell");

  Tips& CellOf(Point p) { return cells_[p.y / kCell * columns_ + p.x / kCell]; }

  template <typename Visit>
  void ForCellsNear(Point p, Visit visit) {
    using merging::kReach;
    for (int row = (p.y - kReach) / kCell; row <= (p.y + kReach) / kCell; row++) {
      for (int column = (p.x - kReach) / kCell; column <= (p.x + kReach) / kCell; column++) {
        visit(cells_[row * columns_ + column]);
      }
    }
  }

  template <typename Test>
  bool AnyNear(Point p, Test test) {
    bool found = false;
    ForCellsNear(p, [&](const Tips& cell) { found = found || std::any_of(cell.begin(), cell.end(), test); });
    return found;
  }

  bool IsSame(const Tip& known, const Tip& tip) const {
    if (StepsBetween(known, tip) >= merging::kReach || known.colour != tip.colour) return false;
    if (TurnBetween(known.direction, tip.direction) > merging::kMaxTurn) return false;
    return known == tip ||
           (IsIntact(ridges_, known) && ReachesEitherWay(ridges_, known, tip, merging::kReach));
  }

  const RidgeImage& ridges_;
  const int columns_;
  std::vector<Tips> cells_;
};

}  // namespace minutiae
