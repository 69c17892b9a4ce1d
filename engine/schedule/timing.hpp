#pragma once

#include <algorithm>

#include "model/calendars.hpp"
#include "model/portfolio.hpp"

/// The rules by which one piece of work gets its dates. The plan, the timetable, the search, the bounds and the advice
/// all call these, and none restates them. Where people share time, team.hpp takes the place of the rules for queues.
namespace unslip {

/// The earliest start and the earliest end that something allows.
struct Bounds {
  Time start = kDistantPast;
  Time end = kDistantPast;
};

// What a link asks.

/// Such a link only asks that its source has ended.
inline bool isPlain(const Link& link) { return link.type == LinkType::FinishToStart && link.lag == 0; }

inline Time askedByPlainLink(Span source) { return source.end; }

/// The days that a link's lag counts.
inline const Calendar& daysOfLag(const Calendars& calendars, const Link& link) {
  return link.elapsed ? calendars.everyDay() : calendars.portfolio();
}

/// What one link asks of its follower's start or finish.
inline Time linkBound(const Calendars& calendars, const Link& link, Span source) {
  const Calendar& portfolio = calendars.portfolio();
  const Time bound = daysOfLag(calendars, link).shift(link.fromFinish() ? source.end : source.start, link.lag);
  // A start is a morning and a finish an evening: to finish by Monday's start is to finish on Friday.
  return link.type == LinkType::StartToFinish ? portfolio.endAt(portfolio.worked(bound)) : bound;
}

/// The same backwards: how late the link's end of its source may be, if its end of the follower is to be by `latest`.
inline Time latestByLink(const Calendars& calendars, const Link& link, Time latest) {
  const Calendar& portfolio = calendars.portfolio();
  if (link.type == LinkType::StartToFinish) latest = portfolio.startAt(portfolio.worked(latest));
  const Calendar& days = daysOfLag(calendars, link);
  return link.lag == 0 ? latest : days.startAt(days.worked(latest) - link.lag);
}

/// Adds what a link has asked to its follower's bounds.
inline void tighten(Bounds& bounds, const Link& link, Time asked) {
  Time& bound = link.intoFinish() ? bounds.end : bounds.start;
  bound = std::max(bound, asked);
}

// What a queue asks: a person does one thing at a time, in the order of their queue.

/// Stands for the work ahead of the first in a queue.
inline constexpr Span kNothingAhead{kDistantPast, kDistantPast};

/// When a person is free for the work behind this.
inline Time freeAfter(Span ahead) { return ahead.end; }

/// The same backwards: when work must end for its person to be free by `start`.
inline Time endToBeFreeBy(Time start) { return start; }

/// The bounds of work that stands right behind this in a queue.
inline Bounds queuedBehind(Span ahead, Bounds bounds) { return {std::max(bounds.start, freeAfter(ahead)), bounds.end}; }

// Where work lands.

/// The earliest span of work that takes time, and of whose end nothing is asked.
inline Span placeFrom(const Calendar& calendar, Steps work, Time start) {
  const Steps before = calendar.worked(start);
  return {calendar.startAt(before), calendar.endAt(before + work)};
}

/// Where work ends that a link holds back until `bound`: on a day off, with the next working day.
inline Time askedEnd(const Calendar& calendar, Time bound) {
  return calendar.works(dayOf(bound - 1)) ? bound : calendar.shift(bound, kStepsPerDay);
}

/// The earliest span of so much work within the bounds.
inline Span place(const Calendar& calendar, Steps work, Bounds bounds) {
  if (work == 0) {
    const Time moment = std::max(bounds.start, bounds.end);
    return {moment, moment};
  }
  const Span earliest = placeFrom(calendar, work, bounds.start);
  if (earliest.end >= bounds.end) return earliest;
  const Time end = askedEnd(calendar, bounds.end);
  return {calendar.shift(end, -work), end};
}

/// A start and an end that neither more work, fewer working days nor later bounds can get under.
inline Span placeAtBest(const Calendar& calendar, Steps work, Bounds bounds) {
  if (work == 0) return place(calendar, work, bounds);
  const Span earliest = placeFrom(calendar, work, bounds.start);
  return {earliest.start, std::max(earliest.end, bounds.end)};
}

/// The last start of work that takes time, if it is to end by `end`.
inline Time latestStart(const Calendar& calendar, Steps work, Time end) {
  return calendar.startAt(calendar.worked(end) - work);
}

/// A milestone falls on the day on which the work before it ends, or on its `notBefore` if that is later.
inline Day milestoneDay(Time moment, Time notBefore) { return dayOf(std::max(moment - 1, notBefore)); }

}  // namespace unslip
