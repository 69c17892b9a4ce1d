#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "model/check.hpp"
#include "schedule/change.hpp"
#include "schedule/holds.hpp"

namespace unslip {

/// Queues that can be edited, with their dates. An edit re-times only what it moves, and can be taken back.
/// It checks for cycles; whether a change is allowed is the caller's business.
///
///     const Solution::Mark before = solution.mark();
///     if (solution.move(seat, person, after)) {
///       solution.propagate();
///       consider(solution.delay());
///     }
///     solution.rollBack(before);
class Solution {
 public:
  /// Most nodes have a few plain links. Holding them inline, padded with `kNone`, spares the hot loop its branches.
  static constexpr int kInlineLinks = 3;

  /// `AtBest` gives bounds on the dates instead, which never fall when work is added.
  enum class Timing : std::uint8_t { Exact, AtBest };

  /// Starts as the forecast.
  explicit Solution(const ProblemData& data, Timing timing = Timing::Exact);

  [[nodiscard]] const ProblemData& data() const { return data_; }

  /// Becomes the forecast with these changes. If they cannot be replayed it returns false, and is the forecast.
  bool load(const Changes& changes);
  /// The same for a propagated solution with nothing removed. It is much quicker if few changes differ.
  bool become(const Changes& changes);
  /// In an order that can be replayed.
  [[nodiscard]] Changes changes() const;
  [[nodiscard]] Queues queues() const;

  /// Returns false, having done nothing, if that would close a cycle. Dates are stale until `propagate`.
  bool move(SeatId seat, PersonId person, SeatId after);
  /// Takes a seat out of all queues, and times it as if the quickest person were free for it.
  void remove(SeatId seat);
  void propagate();
  /// Gives up, and returns false, once a node is put off past its entry in `latestEnd`. Only `rollBack` may follow.
  bool propagateWithin(std::span<const Time> latestEnd);

  struct Mark {
    std::int32_t times = 0;
    std::int32_t stays = 0;
    std::int32_t slots = 0;
    std::int32_t positions = 0;
    std::int32_t standings = 0;
    double delay = 0;
    int breach = 0;
  };
  [[nodiscard]] Mark mark() const {
    UNSLIP_ASSERT(state_ == State::Propagated);
    return trailEnds();
  }
  void rollBack(const Mark& mark);
  /// Forgets how to go back.
  void commit();

  /// Weighted. It is kept up by differences, so compare it with `isLess`.
  [[nodiscard]] double delay() const {
    UNSLIP_ASSERT(state_ == State::Propagated);
    return delay_;
  }
  /// Working days by which projects end past what the hard rule allows.
  [[nodiscard]] int breach() const {
    UNSLIP_ASSERT(state_ == State::Propagated);
    return breach_;
  }
  [[nodiscard]] int changeCount() const { return countOf(changed_); }
  [[nodiscard]] const std::vector<SeatId>& changed() const { return changed_; }
  [[nodiscard]] bool isChanged(SeatId seat) const { return slotInChanged_[seat] != kNone; }
  /// Whether this place in its own person's queue is in the forecast's order, and so would be no change.
  [[nodiscard]] bool isHome(SeatId seat, PersonId person, SeatId after) const;
  /// Its place in its queue in the forecast.
  [[nodiscard]] int forecastRank(SeatId seat) const { return forecastRank_[seat]; }
  /// The unchanged seat that it follows in the forecast, or `kNone`. Its places at home are right behind that
  /// one, and behind each changed seat that comes next.
  [[nodiscard]] SeatId homeAfter(SeatId seat) const;

  [[nodiscard]] Day finish(DeadlineId deadline) const { return dayOf(standings_[deadline].end - 1); }
  [[nodiscard]] int delayOf(DeadlineId deadline) const { return standings_[deadline].delay; }
  [[nodiscard]] std::vector<Day> finishes() const;

  /// That of `kNone` is `kNothingAhead`.
  [[nodiscard]] Span span(NodeId node) const { return cell(node).span; }
  [[nodiscard]] const Seats& seats() const { return seats_; }
  /// Only where time is shared. That of `kNone` is `Stay{}`.
  [[nodiscard]] const Stay& stay(SeatId seat) const { return stays_[seat + 1]; }
  [[nodiscard]] Steps work(NodeId node) const { return cell(node).work; }
  /// `kNone` for a removed seat too.
  [[nodiscard]] PersonId person(NodeId node) const { return cell(node).person; }
  [[nodiscard]] const Calendar& calendar(NodeId node) const { return *cell(node).calendar; }
  [[nodiscard]] SeatId previous(NodeId node) const { return cell(node).previous; }
  [[nodiscard]] SeatId next(NodeId node) const { return cell(node).next; }
  [[nodiscard]] bool isQueuedWith(SeatId seat, PersonId person) const {
    return cell(seat).person == person && !data_.network()[seat].isFinished();
  }
  /// Who comes behind `after` in a person's queue; behind `kNone` comes the first.
  [[nodiscard]] SeatId behind(PersonId person, SeatId after) const {
    return after == kNone ? firstOf_[person] : next(after);
  }
  /// What its dates and links ask of a node, its queue aside.
  [[nodiscard]] Bounds linkBounds(NodeId node) const;
  /// Its followers, padded with `kNone`, if they are few and all plainly linked; else null.
  [[nodiscard]] const std::array<NodeId, kInlineLinks>* plainFollowers(NodeId node) const {
    return cell(node).moreFollowers ? nullptr : &cell(node).followers;
  }
  /// Every node comes after all that it waits for. Further seats are not in it: they go with their activity.
  [[nodiscard]] const std::vector<NodeId>& order() const { return order_; }
  /// In that order, and so in a queue that holds both.
  [[nodiscard]] bool isBefore(NodeId node, NodeId other) const { return cell(node).position < cell(other).position; }

  struct Retimed {
    NodeId node = kNone;
    Time ready = 0;
    Span was;
  };
  /// The nodes that were timed anew since a mark, further seats among them. Some may have kept their dates.
  [[nodiscard]] std::span<const Retimed> retimedSince(const Mark& mark) const {
    return {timeTrail_.data() + mark.times, timeTrail_.data() + timesOnTrail_};
  }
  /// Nodes timed so far: a measure of work that is the same on every machine.
  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  /// Only `rollBack` and `load` may follow a propagation that was abandoned.
  enum class State : std::uint8_t { Propagated, Edited, Abandoned };

  static constexpr Time kUndisturbed = std::numeric_limits<Time>::min();

  struct Cell {
    Span span = kNothingAhead;
    /// The earliest start that its dates, links and queue allow. An end before this cannot matter to it. For a seat in
    /// shared time it is when the seat may be joined, going by the one right ahead.
    Time ready = std::numeric_limits<Time>::max();
    /// A further seat has its activity's.
    std::int32_t position = 0;
    Time earliest = kDistantPast;
    Steps work = 0;
    SeatId previous = kNone;
    SeatId next = kNone;
    std::array<NodeId, kInlineLinks> sources{kNone, kNone, kNone};
    std::array<NodeId, kInlineLinks> followers{kNone, kNone, kNone};
    PersonId person = kNone;
    /// The inline links are not all of them.
    bool moreSources = false;
    bool moreFollowers = false;
    bool isSink : 1 = false;
    bool removed : 1 = false;
    bool isInTeam = false;
    const Calendar* calendar = nullptr;
  };

  /// Where a seat stands in the queues.
  struct Slot {
    SeatId seat = kNone;
    PersonId person = kNone;
    SeatId after = kNone;
    Steps work = 0;
    bool changed = false;
  };

  struct Standing {
    DeadlineId deadline = kNone;
    Time end = 0;
    int delay = 0;
    int breach = 0;
  };

  struct Restayed {
    SeatId seat = kNone;
    Stay was;
  };

  struct Placed {
    NodeId node = kNone;
    std::int32_t position = 0;
  };

  [[nodiscard]] Cell& cell(NodeId node) { return cells_[node + 1]; }
  [[nodiscard]] const Cell& cell(NodeId node) const { return cells_[node + 1]; }

  /// The node that is ordered and timed for it.
  [[nodiscard]] NodeId leadOf(NodeId node) const { return cell(node).isInTeam ? seats()[node].activity : node; }

  /// Calls `visit` with a lead, and with its further seats.
  void forEachSeat(NodeId node, const auto& visit) const {
    visit(node);
    if (!cell(node).isInTeam) return;
    for (SeatId seat = seats()[node].next; seat != kNone; seat = seats()[seat].next) visit(seat);
  }

  // solution.cpp: queues, and going back.
  [[nodiscard]] Mark trailEnds() const;
  void describeNode(NodeId node);
  void restoreForecastQueues();
  bool replay(const Changes& changes);
  void detach(SeatId seat);
  void insert(const Slot& slot);
  void setChanged(SeatId seat, bool changed);
  void detachOnTrail(SeatId seat);
  void rollBackQueues(const Mark& mark);

  // solution_become.cpp. If it fails, only `load` may follow.
  bool moveInto(const Changes& changes);

  // solution_order.cpp: the topological order.
  void setPosition(NodeId node, std::int32_t position) {
    order_[position] = node;
    forEachSeat(node, [&](NodeId seat) { cell(seat).position = position; });
  }
  bool orderFromScratch();
  bool orderBefore(NodeId first, NodeId second);
  bool collectForward(NodeId from, NodeId target);
  void collectBackward(NodeId from, std::int32_t floor);

  // solution_timing.cpp: dates.
  template <bool kBounded, bool kSharesTime>
  bool propagateEdits(const Time* latestEnd);
  /// What its dates and its inline links allow.
  [[nodiscard]] Time plainStart(const Cell& bounded) const;
  void time(Cell& timed, NodeId node) const;
  void timeInGeneral(Cell& timed, NodeId node) const;
  template <bool kSharesTime>
  void flagFollowers(NodeId node, Span was);
  [[nodiscard]] Time firstReady(ActivityId activity) const;
  void flag(NodeId node);
  void timeFromScratch();
  void updateTouchedStandings();
  void updateStanding(DeadlineId deadline);

  // solution_seats.cpp: dates in shared time.
  /// Places an activity that has seats in queues, and leaves the joins and claims in `team`.
  Span placeTeam(ActivityId activity, Bounds bounds, Team& team) const;
  [[nodiscard]] bool isBoundedOnly() const { return timing_ == Timing::AtBest && anomalies_; }
  /// Its further seats go on the trail, whose new end it returns, and the seats that it disturbs are flagged.
  Retimed* timeSeats(ActivityId activity, Retimed* trail);
  void record(SeatId seat, Time ready, const Stay& stay, Span span);
  void disturb(PersonId person, Time until);
  void calmQueues();

  // solution_check.cpp: what a full-assert build demands after every edit.
  void checkQueuesAndOrder() const;
  /// Of so many nodes at the start of the order.
  void checkDates(std::int32_t nodes) const;
  void checkNodeAtBest(NodeId node) const;
  void checkCycleWith(SeatId seat) const;

  const ProblemData& data_;
  const Seats& seats_;
  Timing timing_;
  bool anomalies_;
  State state_ = State::Propagated;
  /// After one cell for `kNone`.
  std::vector<Cell> cells_;
  std::vector<SeatId> firstOf_;
  std::vector<std::int32_t> forecastRank_;
  std::vector<SeatId> changed_;
  std::vector<std::int32_t> slotInChanged_;

  std::vector<NodeId> forecastOrder_;
  std::vector<NodeId> order_;
  std::vector<Placed> forward_;
  std::vector<Placed> backward_;
  std::vector<std::int32_t> freedPositions_;
  std::vector<std::uint8_t> visited_;

  /// By seat, after one for `kNone`. Empty unless time is shared.
  std::vector<Stay> stays_;
  Team team_;
  /// By person, while edits are propagated: a seat of theirs that is ready later than this is not affected by the seats
  /// ahead that have changed or left.
  std::vector<Time> disturbedUntil_;
  std::vector<PersonId> disturbed_;

  std::vector<NodeId> edited_;
  /// A bit for each position in the order.
  std::vector<std::uint64_t> stale_;

  std::vector<Standing> standings_;
  std::vector<DeadlineId> touchedDeadlines_;
  double delay_ = 0;
  int breach_ = 0;

  std::vector<Retimed> timeTrail_;
  std::int32_t timesOnTrail_ = 0;
  std::vector<Restayed> stayTrail_;
  std::vector<Slot> slotTrail_;
  std::vector<Placed> positionTrail_;
  std::vector<Standing> standingTrail_;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
