#include "fitting/hours.hpp"

#include <algorithm>

namespace unslip {

namespace {

/// Clocks that differ, and rounding, leave overlaps this small.
constexpr Steps kClockSlack = 15;

}  // namespace

Hours::Hours(const Fitting& fitting) : fitting_(fitting) {
  for (ActivityId id = 0; id < fitting.size(); ++id) {
    const Activity& activity = fitting.portfolio.activities[id];
    const std::optional<Time> start = fitting.bar(id).start;
    if (!start || !fitting.isFitted(id) || fitting.isFinished(id) || activity.isMilestone()) continue;
    for (int at = 0; at < activity.seatCount(); ++at) startsOfPeople_.emplace(activity.seat(at).person, dayOf(*start));
    for (const Link& link : activity.after) {
      if (isPlain(link)) startsOfFollowers_.emplace(link.source, dayOf(*start));
    }
  }
}

Span Hours::narrow(ActivityId id, Span span, Bounds asked) {
  if (fitting_.datingOf(id) == Dating::WholeDays) {
    span = withinWholeDays(id, span, asked);
  } else {
    const Time latest = std::min({span.start + kClockSlack, morningOf(dayOf(span.start) + 1) - 1, span.end - 1});
    span.start = std::max(span.start, lastEndWithin(id, {span.start, latest}));
  }
  const Activity& activity = fitting_.portfolio.activities[id];
  for (int at = 0; at < activity.seatCount(); ++at) ends_.emplace(activity.seat(at).person, span.end);
  return span;
}

Time Hours::lastEndWithin(ActivityId id, Span span) const {
  const Activity& activity = fitting_.portfolio.activities[id];
  Time last = kDistantPast;
  for (int at = 0; at < activity.seatCount(); ++at) {
    const PersonId person = activity.seat(at).person;
    const auto later = ends_.upper_bound({person, span.end});
    if (later == ends_.begin()) continue;
    const auto [whose, end] = *std::prev(later);
    if (whose == person && end > span.start) last = std::max(last, end);
  }
  return last;
}

bool Hours::handsOverOn(ActivityId id, Day day) const {
  const Activity& activity = fitting_.portfolio.activities[id];
  for (int at = 0; at < activity.seatCount(); ++at) {
    if (startsOfPeople_.contains({activity.seat(at).person, day})) return true;
  }
  return startsOfFollowers_.contains({id, day});
}

Span Hours::withinWholeDays(ActivityId id, Span span, Bounds asked) const {
  const Bar& bar = fitting_.bar(id);
  const Steps stated = bar.hasDuration ? fitting_.portfolio.activities[id].duration : 1;
  const Time firstEvening = morningOf(dayOf(span.start) + 1);
  const Time lastMorning = span.end - kStepsPerDay;
  const auto isOnLastDay = [&](Time end) { return end > std::max(lastMorning, span.start) && end <= span.end; };

  // A bar without a finish of its own may run on into another day.
  const Time latest = bar.finish ? fitting_.shift(id, span.end, -stated) : firstEvening;
  const Time free = lastEndWithin(id, {span.start, std::min(latest, firstEvening - 1)});
  span.start = std::max({span.start, free, asked.start < firstEvening ? asked.start : kDistantPast});

  const Time end = fitting_.shift(id, span.start, stated);
  if (!bar.finish || (bar.hasDuration && isOnLastDay(end) && asked.end <= end)) return {span.start, end};
  if (isOnLastDay(asked.end)) return {span.start, asked.end};
  // Work that ends on the day on which the next begins has half of that day.
  if (firstEvening <= lastMorning && handsOverOn(id, dayOf(lastMorning))) span.end -= kStepsPerDay / 2;
  return span;
}

}  // namespace unslip
