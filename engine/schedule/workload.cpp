#include "schedule/workload.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "schedule/node_timing.hpp"
#include "schedule/waits.hpp"

namespace unslip {

namespace {

/// When the sum of someone's claims changes, and by how much.
using ClaimChanges = std::vector<std::pair<Time, Share>>;

/// Each seat gets what those ahead leave over, so together they get the sum of their claims, up to the capacity.
std::vector<BusyDays> busyDaysOf(ClaimChanges changes, const Calendar& calendar, Share capacity) {
  std::sort(changes.begin(), changes.end());
  std::vector<BusyDays> busy;
  std::int64_t claimed = 0;
  Day day = 0;
  for (auto next = changes.begin(); next != changes.end(); ++day) {
    if (claimed == 0) day = dayOf(next->first);
    Effort putIn = 0;
    for (Time time = morningOf(day); time < morningOf(day + 1);) {
      for (; next != changes.end() && next->first <= time; ++next) claimed += next->second;
      const Time until = std::min(morningOf(day + 1), next == changes.end() ? kNever : next->first);
      putIn += std::min<std::int64_t>(claimed, capacity) * (until - std::exchange(time, until));
    }
    const auto share = static_cast<Share>((putIn + kStepsPerDay / 2) / kStepsPerDay);
    if (share == 0 || !calendar.works(day)) continue;
    if (busy.empty() || busy.back().days.to != day - 1 || busy.back().busy != share)
      busy.push_back({{day, day}, share});
    busy.back().days.to = day;
  }
  return busy;
}

/// The work that a file's dates give one person, counted in their working steps.
class Bookings {
 public:
  explicit Bookings(Share capacity) : capacity_(capacity) {}

  /// Returns how long after `from` there is first room to begin it.
  Steps add(Steps from, Steps length, Share share) {
    Steps start = from;
    for (; !isRoomToJoin(capacity_ - taken_, share, capacity_); running_.pop()) {
      start = std::max(start, running_.top().first);
      taken_ -= running_.top().second;
    }
    running_.emplace(std::min(start + length, kDistantFuture), share);
    taken_ += share;
    return start - from;
  }

 private:
  /// Its end, and its share.
  using Booking = std::pair<Steps, Share>;

  Share capacity_;
  Share taken_ = 0;
  std::priority_queue<Booking, std::vector<Booking>, std::greater<>> running_;
};

/// The work for which a seat keeps its activity waiting in the forecast, or `kNone`.
NodeId rivalOf(const ProblemData& data, SeatId seat, const Wait& wait) {
  if (!data.sharesTime()) return wait.isForPerson() ? wait.source : kNone;
  const TimetableView dates(data, data.forecast());
  SeatId rival = kNone;
  if (dates.stay(seat).join > dates.span(seat).start) return rival;
  forEachInTheWay(dates, seat, wait.ready, [&](SeatId ahead, bool slows) {
    if (rival == kNone && !slows) rival = ahead;
  });
  return rival;
}

}  // namespace

Day dayWhenDone(const ProblemData& data, const std::vector<PersonId>& people, Effort effort, Time from, Day atLeast) {
  const auto suffices = [&](Day day) {
    Effort putIn = 0;
    for (const PersonId person : people) {
      const Steps worked = data.calendars().of(person).workedBetween(from, morningOf(day + 1));
      putIn += Effort{std::max(0, worked)} * data.seats().capacityOf(person);
      if (putIn >= effort) return true;
    }
    return false;
  };
  Day tooEarly = atLeast - 1;
  Day stride = 1;
  for (; tooEarly + stride < kLastDay && !suffices(tooEarly + stride); stride *= 2) tooEarly += stride;
  for (stride /= 2; stride > 0; stride /= 2) {
    if (tooEarly + stride < kLastDay && !suffices(tooEarly + stride)) tooEarly += stride;
  }
  return tooEarly + 1;
}

std::vector<double> freeShares(const ProblemData& data, const Timetable& timetable, Span within) {
  const auto sharesOf = [&](PersonId person, Span span, Share share) {
    const Calendar& calendar = data.calendars().of(person);
    const Steps steps = calendar.workedBetween(std::max(span.start, within.start), std::min(span.end, within.end));
    return std::max(0, steps) * (static_cast<double>(share) / kFullTime);
  };
  std::vector<double> free(data.personCount());
  for (PersonId id = 0; id < countOf(free); ++id) free[id] = sharesOf(id, within, data.seats().capacityOf(id));
  for (SeatId seat = 0; seat < data.seatCount(); ++seat) {
    const TimedNode& timed = timetable.nodes[seat];
    const Span stay{timed.stay.join, timed.stay.leave};
    if (timed.person == kNone || stay.start >= within.end || stay.end <= within.start) continue;
    const Time fullFrom = data.network()[seat].isFinished() ? kNever : data.seats()[seat].fullFrom;
    const Time overdue = std::clamp(fullFrom, stay.start, stay.end);
    free[timed.person] -= sharesOf(timed.person, {stay.start, overdue}, timed.stay.claim);
    if (overdue < stay.end)
      free[timed.person] -= sharesOf(timed.person, {overdue, stay.end}, overdueClaim(timed.stay.claim));
  }
  for (double& share : free) share = std::max(0.0, share) / std::max(1.0, sharesOf(kNone, within, kFullTime));
  return free;
}

std::vector<std::vector<BusyDays>> busyDaysIn(const ProblemData& data, const Timetable& timetable) {
  std::vector<ClaimChanges> changes(data.personCount());
  for (SeatId seat = 0; seat < data.seatCount(); ++seat) {
    const auto& [person, work, earliest, previous, span, stay] = timetable.nodes[seat];
    if (person == kNone) continue;
    const auto claim = [&, person = person](Time from, Time until, Share share) {
      if (from < until) changes[person].insert(changes[person].end(), {{from, share}, {until, -share}});
    };
    const Node& node = data.network()[seat];
    const Time fullFrom = node.isFinished() ? kNever : data.seats()[seat].fullFrom;
    if (node.progress == Progress::Underway) claim(node.actual.start, node.earliest, data.seats()[seat].load);
    claim(stay.join, std::min(stay.leave, fullFrom), stay.claim);
    claim(std::max(stay.join, fullFrom), stay.leave, overdueClaim(stay.claim));
  }
  std::vector<std::vector<BusyDays>> busy;
  busy.reserve(changes.size());
  for (PersonId id = 0; id < data.personCount(); ++id) {
    busy.push_back(busyDaysOf(std::move(changes[id]), data.calendars().of(id), data.seats().capacityOf(id)));
  }
  return busy;
}

std::vector<NodeId> findClashes(const ProblemData& data) {
  const Seats& seats = data.seats();
  const std::vector<Wait> waits = waitsIn(data, data.forecast());
  std::vector<NodeId> clashes(seats.size(), kNone);
  for (PersonId person = 0; person < data.personCount(); ++person) {
    const Share capacity = seats.capacityOf(person);
    Bookings bookings(capacity);
    for (const SeatId seat : data.queues()[person]) {
      const Activity& activity = data.activityOf(seat);
      if (!activity.start) continue;
      const Share share = std::min(seats[seat].load, capacity);
      const Steps length =
          seats.isInTeam(seat) ? activity.duration : stepsAtRate(Effort{activity.duration} * seats[seat].load, share);
      const Steps from = data.calendars().plannedOf(person).worked(morningOf(*activity.start));
      // A start names a day, not an hour, so a day's work in several pieces is no clash.
      const bool overlaps = bookings.add(from, length, share) >= kStepsPerDay;
      const NodeId rival = rivalOf(data, seat, waits[seat]);
      if (rival == kNone) continue;
      const Node& node = data.network()[seat];
      // Bookings know nothing of how teams get on, but the plan does.
      const bool startsAsBooked =
          data.sharesTime() && dayOf(data.plan().activities[node.activity].span.start) <= *activity.start;
      const bool bothAreBegun =
          node.progress == Progress::Underway && !isRoomToJoin(capacity - seats[rival].load, share, capacity);
      if ((overlaps && !startsAsBooked) || bothAreBegun) clashes[seat] = rival;
    }
  }
  return clashes;
}

}  // namespace unslip
