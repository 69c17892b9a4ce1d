#pragma once

#include <cstdint>
#include <optional>
#include <tuple>
#include <vector>

#include "schedule/holds.hpp"
#include "search/permissions.hpp"
#include "search/published/candidates.hpp"

namespace unslip {

/// Goes through the activities in time order, and stops at each seat that can be given to someone else.
///
/// An activity comes up when its planned start has come, its links allow it, and the one before it in the queue of each
/// of its people has been dealt with. A seat goes behind all that its person has been given so far, and so before
/// their next seat. No walk can close a cycle.
class Walk {
 public:
  Walk(const ProblemData& data, const Permissions& permissions);

  void restart();
  [[nodiscard]] bool done() const { return seat_ == kNone; }

  /// The seat that needs a person now.
  [[nodiscard]] SeatId seat() const { return seat_; }
  [[nodiscard]] PersonId assignee() const { return data_.network()[seat_].person; }
  /// Whether its assignee would start or end it later than planned.
  [[nodiscard]] bool isDelayed() const;
  [[nodiscard]] Time assigneeEnd() const { return assigneeSpan_.end; }
  /// When they would finish it. Nothing if locked or frozen work, the most changes allowed, or a seat of theirs on the
  /// same activity stand in the way.
  [[nodiscard]] std::optional<Time> endWith(Candidate candidate) const;
  /// The first of a person's own seats that has not come up yet, or `kNone`.
  [[nodiscard]] SeatId nextOf(PersonId person) const { return nextOwn_[person]; }

  /// Gives it to its assignee or a candidate, and goes on.
  void giveTo(PersonId person);

  /// Complete once the walk is done.
  [[nodiscard]] const Timetable& timetable() const { return timetable_; }

 private:
  /// When it comes up, its planned start, and the node.
  using Turn = std::tuple<Time, Time, NodeId>;

  void goToNextChoice();
  void release(NodeId id);
  /// Goes on from this seat of the activity at hand. False if none of them needs a person.
  bool stopAtSeatFrom(SeatId first);
  void assign(SeatId seat, PersonId person, Steps work) const;
  /// Times a node whose seats all have their people.
  void insert(NodeId id);
  /// With its activity's other seats as they are.
  [[nodiscard]] Span spanWith(SeatId seat, PersonId person, Steps work) const;

  const ProblemData& data_;
  const Permissions& permissions_;
  /// The forecast with the kept changes.
  Timetable base_;
  std::vector<SeatId> baseNext_;
  std::vector<SeatId> baseFirst_;

  /// Trying a person on the seat at hand writes into that seat, and puts back what was there.
  mutable Timetable timetable_;
  mutable Team team_;
  /// A heap, with the earliest on top.
  std::vector<Turn> turns_;
  /// By node.
  std::vector<int> waitingFor_;
  std::vector<Bounds> bounds_;
  /// By person.
  std::vector<SeatId> lastGiven_;
  std::vector<SeatId> nextOwn_;
  std::vector<std::uint8_t> pastFence_;

  SeatId seat_ = kNone;
  Span assigneeSpan_;
  int changeCount_ = 0;
};

}  // namespace unslip
