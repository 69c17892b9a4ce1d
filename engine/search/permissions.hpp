#pragma once

#include <vector>

#include "schedule/problem_data.hpp"
#include "search/options.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Which changes a search may make: what the portfolio allows, less what the manager has ruled out.
class Permissions {
 public:
  Permissions(const ProblemData& data, const Choices& choices);

  [[nodiscard]] bool mayMove(SeatId seat) const { return !fixed_[seat]; }
  [[nodiscard]] const std::vector<SeatId>& movable() const { return movableList_; }
  [[nodiscard]] bool mayTake(SeatId seat, PersonId person) const;
  /// No choice forbids giving it to this person. That does not make them able.
  [[nodiscard]] bool isOpenTo(SeatId seat, PersonId person) const;
  /// All who may take a movable seat, its own person first unless a kept change has taken it from them.
  [[nodiscard]] std::vector<PersonId> ablePeople(SeatId seat) const;

  /// The last seat in a person's queue that no change may go ahead of, or `kNone`.
  [[nodiscard]] SeatId fence(PersonId person) const { return fences_[person]; }
  /// Whether a place in an able person's queue is open to a seat: no change goes ahead of the fence, and a kept
  /// change stays one.
  [[nodiscard]] bool mayInsert(const Solution& solution, SeatId seat, PersonId person, SeatId after) const;
  /// No changed seat starts before this, unless it is kept: a keep names one seat, and outranks the freeze.
  [[nodiscard]] Time frozenUntil() const { return frozenUntil_; }
  [[nodiscard]] bool breaksFreeze(SeatId changed, Time start) const { return start < frozenUntil_ && !isKept(changed); }
  [[nodiscard]] int changesInFreeze(const Solution& solution) const;
  [[nodiscard]] int maxChanges() const { return maxChanges_; }

  /// The kept changes that the portfolio still allows, and that still change something.
  [[nodiscard]] const Changes& kept() const { return kept_; }
  [[nodiscard]] bool isKept(SeatId seat) const { return keptWith_[seat] != kNone; }
  /// A solution can lack one for which there was no place.
  [[nodiscard]] bool holdsKept(const Solution& solution) const;

  /// The fewest changes that lead to a timetable, given what may not move and what is kept.
  [[nodiscard]] Changes changesFor(const Timetable& timetable) const;
  /// Whether a proposal obeys the choices and the hard rule.
  [[nodiscard]] bool allow(const Changes& changes, const Timetable& timetable) const;
  /// Times a proposal from scratch. Nothing if it breaks a rule or a choice.
  [[nodiscard]] std::optional<Timetable> timeIfAllowed(const Changes& changes) const;

 private:
  void freeze(int days);
  void keep(const Changes& changes);
  [[nodiscard]] bool isKeptOn(ActivityId activity, PersonId person) const;

  const ProblemData& data_;
  std::vector<bool> fixed_;
  std::vector<SeatId> movableList_;
  std::vector<SeatId> fences_;
  Changes kept_;
  std::vector<PersonId> keptWith_;
  std::vector<Veto> vetoes_;
  /// By person: the only project whose work they may take on, `kAnyProject`, or `kNone`.
  std::vector<ProjectId> openTo_;
  Time frozenUntil_ = kDistantPast;
  int maxChanges_;
};

}  // namespace unslip
