#pragma once

#include <span>
#include <vector>

#include "schedule/holds.hpp"

/// Timing backwards, from the days by which things are due.
namespace unslip {

/// How late each node may be if all that is due is to end by a target. With the nodes' own dates these price a place in
/// a queue in constant time (Mastrolilli and Gambardella, 2000).
class LatestDates {
 public:
  /// They differ only in shared time.
  enum class Kind : std::uint8_t {
    /// A node that is later misses a target, whatever else is put into the queues.
    Sure,
    /// All work keeps the length that it has, and neighbours that crowd each other keep their overlap.
    Likely
  };

  explicit LatestDates(NodeId nodes, Kind kind = Kind::Sure)
      : kind_(kind), starts_(nodes + 1, kDistantFuture), ends_(nodes), byLinks_(nodes) {}

  /// `dates` is a `Solution`, and `lastDays` holds each deadline's last allowed day.
  void compute(const TimedQueues auto& dates, const std::vector<Day>& lastDays) {
    const ProblemData& data = dates.data();
    const std::vector<Day> targets = data.deadlines().carriedInwards(lastDays);
    if (data.sharesTime()) byQueues_.assign(data.seatCount(), {kDistantFuture, kDistantFuture});
    for (auto at = dates.order().rbegin(); at != dates.order().rend(); ++at) {
      const NodeId node = *at;
      if (data.network()[node].isFinished()) continue;
      Span asked{kDistantFuture, kDistantFuture};
      if (const auto* followers = dates.plainFollowers(node)) {
        for (const NodeId follower : *followers) asked.end = std::min(asked.end, start(follower));
      } else {
        asked = askedByFollowers(data, node);
      }
      asked.end = std::min(asked.end, morningOf(targets[data.network()[node].deadline] + 1));
      if (isTimedBySeats(dates, node)) {
        computeSeats(dates, node, asked);
        continue;
      }
      byLinks_[node] = asked;
      const Time end = std::min(asked.end, endAheadOf(dates.next(node)));
      const Steps work = dates.work(node);
      starts_[node + 1] = std::min(asked.start, work == 0 ? end : latestStart(dates.calendar(node), work, end));
      ends_[node] = work == 0 ? starts_[node + 1] : end;
    }
  }

  /// `kNone` may start at any time.
  [[nodiscard]] Time start(NodeId node) const { return starts_[node + 1]; }
  [[nodiscard]] std::span<const Time> ends() const { return ends_; }
  /// What its links and its deadlines ask, whichever queue it is in.
  [[nodiscard]] Span byLinks(NodeId node) const { return byLinks_[node]; }
  /// How late work may end that stands right ahead of this in a queue, and leaves no room for it.
  [[nodiscard]] Time endAheadOf(SeatId next) const { return endToBeFreeBy(start(next)); }

 private:
  [[nodiscard]] Span askedByFollowers(const ProblemData& data, NodeId node) const;

  void computeSeats(const TimedQueues auto& dates, ActivityId activity, Span asked) {
    const Seats& seats = dates.seats();
    Span latest = asked;
    for (const SeatId seat : seats.of(activity)) {
      latest = {std::min(latest.start, byQueues_[seat].start), std::min(latest.end, byQueues_[seat].end)};
    }
    const Time start =
        kind_ == Kind::Sure ? sureStart(dates, activity, latest.end) : likelyStart(dates, activity, latest.end);
    latest.start = std::min(latest.start, start);
    for (const SeatId seat : seats.of(activity)) {
      byLinks_[seat] = asked;
      starts_[seat + 1] = latest.start;
      ends_[seat] = latest.end;
      if (dates.previous(seat) == kNone) continue;
      kind_ == Kind::Sure ? askSurely(dates, seat) : askLikely(dates, seat);
    }
  }

  /// With all its people at their best rates.
  static Time sureStart(const TimedQueues auto& dates, ActivityId activity, Time end) {
    const Seats& seats = dates.seats();
    Effort effort = 0;
    std::int64_t rates = 0;
    for (const SeatId seat : seats.of(activity)) {
      effort += Effort{dates.work(seat)} * seats[seat].load;
      rates += bestRate(seats[seat], seats.capacityOf(dates.person(seat)));
    }
    const Calendar& calendar = seats.isInTeam(activity) ? dates.data().calendars().anyone() : dates.calendar(activity);
    return latestStart(calendar, stepsAtRate(effort, std::max<std::int64_t>(1, rates)), end);
  }

  static Time likelyStart(const TimedQueues auto& dates, ActivityId activity, Time end) {
    const bool isTeam = dates.seats().isInTeam(activity);
    const Calendar& calendar = isTeam ? dates.data().calendars().portfolio() : dates.calendar(activity);
    const Span span = dates.span(activity);
    return latestStart(calendar, std::clamp(calendar.workedBetween(span.start, span.end), 1, kMostSteps), end);
  }

  /// A team can start without this seat, so only work for one person asks anything.
  void askSurely(const TimedQueues auto& dates, SeatId seat) {
    const Seats& seats = dates.seats();
    const Share capacity = seats.capacityOf(dates.person(seat));
    const SeatId ahead = dates.previous(seat);
    if (seats.isInTeam(seat) || isRoomToJoin(capacity - seats[ahead].load, seats[seat].load, capacity)) return;
    byQueues_[ahead].end = endToBeFreeBy(start(seat));
  }

  void askLikely(const TimedQueues auto& dates, SeatId seat) {
    const Seats& seats = dates.seats();
    const Time started = dates.span(seat).start;
    const auto askFor = [&](Time& bound, Time now) {
      bound = std::min(bound, start(seat) + std::max(0, now - started));
    };
    const SeatId previous = dates.previous(seat);
    if (dates.stay(previous).claim + dates.stay(seat).claim > seats.capacityOf(dates.person(seat))) {
      askFor(byQueues_[previous].end, dates.span(previous).end);
    } else {
      askFor(byQueues_[previous].start, dates.span(previous).start);
    }
    forEachInTheWay(dates, seat, dates.stay(previous).join,
                    [&](SeatId ahead, bool /*slows*/) { askFor(byQueues_[ahead].end, dates.span(ahead).end); });
  }

  Kind kind_;
  std::vector<Time> starts_;
  std::vector<Time> ends_;
  std::vector<Span> byLinks_;
  /// By seat, in shared time: what the seats behind it ask of its activity.
  std::vector<Span> byQueues_;
};

/// By node: the last start that could still keep the hard rule, if all that its links lead to took its shortest
/// duration and waited for nobody.
std::vector<Time> latestStartsAtBest(const ProblemData& data);

/// By node: roughly the working steps by which it ends too late for each deadline's work to end by its entry in
/// `lastDays`. Below zero, that much is to spare. It ranks work; it decides no date.
std::vector<Steps> latenessIn(const ProblemData& data, const Timetable& timetable, const std::vector<Day>& lastDays);

}  // namespace unslip
