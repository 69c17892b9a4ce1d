#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/options.hpp"
#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// What tells two proposals with the same delay and as many changes apart.
struct Upheaval {
  /// Activities whose dates differ from the forecast's.
  int shifted = 0;
  /// Working days to spare, summed over the projects.
  std::int64_t slack = 0;
  /// Changes that name someone for a seat whose team is done before they join it.
  int nominal = 0;

  [[nodiscard]] bool isMilderThan(const Upheaval& other) const {
    if (nominal != other.nominal) return nominal < other.nominal;
    return shifted != other.shifted ? shifted < other.shifted : slack > other.slack;
  }
};

Upheaval upheavalOf(const Solution& solution);
Upheaval upheavalOf(const ProblemData& data, const Changes& changes, const Timetable& timetable);

/// Whether a solution that was made of permitted moves keeps the hard rule, the freeze and the kept changes.
bool keepsLimits(const Solution& solution, const Permissions& permissions);

/// The best proposal so far for each number of changes: each has more changes and less delay than the one before.
class ParetoFront {
 public:
  struct Entry {
    Rung rung;
    Upheaval upheaval;
    /// Which gain brought its delay, counted from 1.
    std::int64_t gain = 0;
    /// Which revision brought it.
    std::int64_t revision = 0;
  };

  ParetoFront(double forecastDelay, int maxChanges, int activities);

  /// The least delay so far with at most so many changes.
  [[nodiscard]] double bestWithin(int changes) const {
    const Entry* entry = entryWithin(changes);
    return entry == nullptr ? forecastDelay_ : entry->rung.delay;
  }
  /// Whether such a proposal would be a new rung, or the equal of one.
  [[nodiscard]] bool wants(int changes, double delay) const;

  /// Takes a valid proposal if it is better than what is known. True if the delay is.
  bool offer(Rung rung, Upheaval upheaval = {});
  /// The same for a propagated solution, which is checked against the limits.
  bool offer(const Solution& solution, const Permissions& permissions);
  /// The same, but a long proposal with less delay is not measured for upheaval: that takes a pass over the portfolio,
  /// and most are soon beaten. Any equal then takes its place, as it does itself once it has been pruned.
  bool offerInPassing(const Solution& solution, const Permissions& permissions);

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  /// The entry with the most changes up to so many, or null.
  [[nodiscard]] const Entry* entryWithin(int changes) const {
    const int count = changes < 0 ? 0 : countWithin_[std::min(changes, countOf(countWithin_) - 1)];
    return count == 0 ? nullptr : &entries_[count - 1];
  }
  /// Thinned as a result's are.
  [[nodiscard]] std::vector<const Entry*> reported() const;
  [[nodiscard]] std::vector<Rung> rungs() const;
  /// How many offers it has taken, and how many of those had less delay than was known.
  [[nodiscard]] std::int64_t revision() const { return revision_; }
  [[nodiscard]] std::int64_t gains() const { return gains_; }

 private:
  [[nodiscard]] bool takes(int changes, double delay, Upheaval upheaval) const;
  /// All entries up to 20 changes, and the most telling of the others, at most so many.
  [[nodiscard]] std::vector<const Entry*> thinned(int most) const;

  double forecastDelay_;
  int maxChanges_;
  int reportedBeyond_;
  std::vector<Entry> entries_;
  /// By number of changes, up to the last entry's: how many entries have no more.
  std::vector<int> countWithin_{0};
  std::int64_t revision_ = 0;
  std::int64_t gains_ = 0;
};

}  // namespace unslip
