#include "schedule/team.hpp"

#include <cmath>

namespace unslip {

Effort Team::effort() const {
  Effort effort = 0;
  std::int64_t loads = 0;
  for (const Member& member : members_) {
    effort += Effort{member.work} * member.load;
    loads += member.load;
  }
  // A newcomer's handover makes the seats' days differ. The activity's days are their mean, in whole steps.
  return effort == members_.front().work * loads ? effort : stepsAtRate(effort, loads) * loads;
}

void Team::applyShifts(Member& member, Time time) {
  for (; member.nextShift < member.lastShift && shifts_[member.nextShift].time <= time; ++member.nextShift) {
    member.room += shifts_[member.nextShift].room;
  }
}

void Team::join(Member& member) {
  // In a large pool, many may run at once and none be in the way.
  if (member.leastRoom >= (fullFrom_ == kNever ? member.load : overdueClaim(member.load))) {
    member.nextShift = member.lastShift;
  } else if (member.lastShift - member.nextShift > 1) {
    std::sort(shifts_.begin() + member.nextShift, shifts_.begin() + member.lastShift,
              [](const Shift& one, const Shift& other) { return one.time < other.time; });
  }
  while (!isRoomToJoin(member.room, member.load, member.capacity)) {
    member.join = shifts_[member.nextShift].time;
    applyShifts(member, member.join);
  }
  member.claim = member.load;
}

void Team::catchUp(Effort effort) {
  Effort possible = 0;
  for (const Member& member : members_) {
    if (member.join < fullFrom_)
      possible += Effort{member.load} * member.calendar->workedBetween(member.join, fullFrom_);
  }
  if (possible >= effort) return;
  for (Member& member : members_) {
    const double needed =
        possible == 0 ? kFullTime : member.load * static_cast<double>(effort) / static_cast<double>(possible);
    member.claim = std::max(member.load, static_cast<Share>(std::ceil(std::min<double>(needed, kFullTime))));
  }
}

Time Team::beginStretch(Time time) {
  const bool isOverdue = time >= fullFrom_;
  Time until = isOverdue ? kNever : fullFrom_;
  for (Member& member : members_) {
    member.rate = 0;
    if (time < member.join) {
      until = std::min(until, member.join);
      continue;
    }
    applyShifts(member, time);
    if (member.nextShift < member.lastShift) until = std::min(until, shifts_[member.nextShift].time);
    const Share claim = isOverdue ? overdueClaim(member.claim) : member.claim;
    member.rate = static_cast<Share>(std::clamp<std::int64_t>(member.room, 0, claim));
    member.workedBefore = member.calendar->worked(time);
  }
  return until;
}

Effort Team::putInBy(Time time) const {
  Effort effort = 0;
  for (const Member& member : members_) {
    if (member.rate > 0) effort += Effort{member.rate} * (member.calendar->worked(time) - member.workedBefore);
  }
  return effort;
}

Time Team::endInStretch(Time from, Effort left) const {
  std::int64_t rates = 0;
  for (const Member& member : members_) rates += member.rate;
  // It ends between when the first and the last of them has worked what they would need on the same days.
  const Steps steps = stepsAtRate(left, rates);
  Time first = kNever;
  Time last = kDistantPast;
  for (const Member& member : members_) {
    if (member.rate == 0) continue;
    const Time end = member.calendar->endAt(member.workedBefore + steps);
    first = std::min(first, end);
    last = std::max(last, end);
  }
  if (first == last) return last;

  Day day = dayOf(first - 1);
  for (Day latest = dayOf(last - 1); day < latest;) {
    const Day middle = day + (latest - day) / 2;
    if (putInBy(morningOf(middle + 1)) >= left) {
      latest = middle;
    } else {
      day = middle + 1;
    }
  }
  const Time morning = std::max(from, morningOf(day));
  const Effort before = putInBy(morning);
  const Effort onThatDay = putInBy(morningOf(day + 1)) - before;
  // Work that was cut off at `kMostSteps` is not done even then.
  if (before + onThatDay < left) return last;
  return morning + stepsAtRate(left - before, onThatDay / (morningOf(day + 1) - morning));
}

Time Team::joinAll(Effort effort) {
  Time time = kNever;
  for (Member& member : members_) {
    join(member);
    time = std::min(time, member.join);
  }
  if (fullFrom_ != kNever) catchUp(effort);
  return time;
}

Span Team::work(Effort effort) {
  Time time = joinAll(effort);
  Time start = kNever;
  for (Effort left = effort;;) {
    const Time until = beginStretch(time);
    const Effort putIn = until == kNever ? left : putInBy(until);
    if (left == effort && putIn > 0) {
      for (const Member& member : members_) {
        if (member.rate > 0) start = std::min(start, member.calendar->startAt(member.workedBefore));
      }
    }
    if (putIn >= left) return {start, endInStretch(time, left)};
    left -= putIn;
    time = until;
  }
}

Span Team::place(const Calendar& portfolio, Time earliestEnd) {
  const Effort needed = effort();
  const Span span = work(needed);
  if (span.end >= earliestEnd) return span;
  if (members_.size() > 1) return {span.start, askedEnd(portfolio, earliestEnd)};

  Member& alone = members_.front();
  const Time end = askedEnd(*alone.calendar, earliestEnd);
  const Steps steps = stepsAtRate(needed, std::min(alone.load, alone.capacity));
  alone.join = std::max(span.start, alone.calendar->shift(end, -steps));
  return {alone.join, end};
}

Span Team::placeAtBest(Time earliestEnd) {
  const Span span = work(effort());
  return {span.start, std::max(span.end, earliestEnd)};
}

Steps Team::workLeftAt(Time moment) {
  Effort left = effort();
  for (Time time = joinAll(left); time < moment && left > 0;) {
    time = std::min(moment, beginStretch(time));
    left -= putInBy(time);
  }
  std::int64_t loads = 0;
  for (const Member& member : members_) loads += member.load;
  return static_cast<Steps>(std::max<Effort>(left, 0) / std::max<std::int64_t>(loads, 1));
}

}  // namespace unslip
