#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/seats.hpp"
#include "schedule/timing.hpp"

/// The rules of shared time: when people join their seats, what they put in, and when that adds up to the effort.
/// With one full-time person on each activity they give the dates of timing.hpp.
namespace unslip {

/// Steps times shares.
using Effort = std::int64_t;

/// What a seat takes of its person, and so all that those behind it in the queue need to know.
struct Stay {
  Time join = kDistantPast;
  /// The end of its activity; or `join`, if the others have finished it by then.
  Time leave = kDistantPast;
  /// Until its `fullFrom`.
  Share claim = kFullTime;
  /// The nearest seat ahead that is left later, or `kNone`. It lets a look back skip those that are over.
  SeatId outlasting = kNone;

  [[nodiscard]] bool isEmpty() const { return leave == join; }
  bool operator==(const Stay&) const = default;
};

/// A person joins a seat once they have room for half of what they could give it.
inline bool isRoomToJoin(std::int64_t room, Share load, Share capacity) { return 2 * room >= std::min(load, capacity); }

/// No seat that is anywhere behind this one is joined sooner. Other seats ahead may hold it up further.
inline Time freeBehind(const Stay& ahead, Share load, Share capacity) {
  return isRoomToJoin(capacity - ahead.claim, load, capacity) ? ahead.join : ahead.leave;
}

/// A claim once its `catchUpBy` has passed.
inline Share overdueClaim(Share claim) { return std::max(claim, kFullTime); }

/// The most that a person with this capacity can ever put into a seat.
inline Share bestRate(const Seats::Entry& seat, Share capacity) {
  return std::min(seat.fullFrom == kNever ? seat.load : overdueClaim(seat.load), capacity);
}

/// The working steps that an effort takes at a rate.
inline Steps stepsAtRate(Effort effort, std::int64_t rate) {
  return static_cast<Steps>(std::min<Effort>((effort + rate - 1) / rate, kMostSteps));
}

/// The fewest working steps in which a person can do a seat's `work` alone. `kNone` stands for anyone.
inline Steps stepsAtBest(const Seats& seats, SeatId seat, PersonId person, Steps work) {
  const Share rate = bestRate(seats[seat], seats.capacityOf(person));
  return rate == seats[seat].load ? work : stepsAtRate(Effort{work} * seats[seat].load, rate);
}

/// The people on one activity, each with what is ahead of it in their queue. Keep one for many activities: it holds on
/// to its memory.
class Team {
 public:
  /// With `kDistantPast` everyone claims all that catching up could ever ask.
  void begin(Time fullFrom) {
    fullFrom_ = fullFrom;
    members_.clear();
    shifts_.clear();
  }
  /// `work` is what this person needs at the seat's load. They join no earlier than `ready`.
  void addSeat(const Calendar& calendar, Share capacity, Share load, Steps work, Time ready) {
    members_.push_back(
        {&calendar, capacity, load, work, ready, capacity, capacity, countOf(shifts_), countOf(shifts_)});
  }
  /// A seat that is ahead of the one last added, and that its person has not left when that one is ready.
  void addAhead(const Stay& stay, Time fullFrom) {
    Member& member = members_.back();
    const Share last = fullFrom < stay.leave ? overdueClaim(stay.claim) : stay.claim;
    const Share first = fullFrom <= member.join ? last : stay.claim;
    member.room -= first;
    member.leastRoom -= last;
    if (last != first) shifts_.push_back({fullFrom, first - last});
    shifts_.push_back({stay.leave, last});
    member.lastShift = countOf(shifts_);
  }

  /// Each of these may be called once after the seats are added. `earliestEnd` is what links ask of the finish.
  Span place(const Calendar& portfolio, Time earliestEnd);
  /// A start and an end that neither more work, less room nor later bounds can get under.
  Span placeAtBest(Time earliestEnd);
  /// The days of it, in whole steps, that its people have yet to put in at `moment`.
  Steps workLeftAt(Time moment);

  /// By the order in which the seats were added, once the work is placed.
  [[nodiscard]] Time joinOf(int seat) const { return members_[seat].join; }
  [[nodiscard]] Share claimOf(int seat) const { return members_[seat].claim; }

 private:
  /// A moment at which someone's room grows or shrinks.
  struct Shift {
    Time time = 0;
    Share room = 0;
  };

  struct Member {
    const Calendar* calendar = nullptr;
    Share capacity = 0;
    Share load = 0;
    Steps work = 0;
    Time join = 0;
    /// Before their next shift. Below zero while those ahead claim more than they have.
    std::int64_t room = 0;
    /// If all those ahead claimed their most at once.
    std::int64_t leastRoom = 0;
    int nextShift = 0;
    int lastShift = 0;
    Share claim = 0;
    /// What they put in during the stretch of time at hand, and their working steps before it.
    Share rate = 0;
    Steps workedBefore = 0;
  };

  [[nodiscard]] Effort effort() const;
  void join(Member& member);
  /// Settles the joins and the claims, and returns the first join.
  Time joinAll(Effort effort);
  void catchUp(Effort effort);
  void applyShifts(Member& member, Time time);
  /// Sets the rates that hold from `time`, and returns until when they do.
  Time beginStretch(Time time);
  [[nodiscard]] Effort putInBy(Time time) const;
  [[nodiscard]] Time endInStretch(Time from, Effort left) const;
  Span work(Effort effort);

  Time fullFrom_ = kNever;
  std::vector<Member> members_;
  std::vector<Shift> shifts_;
};

}  // namespace unslip
