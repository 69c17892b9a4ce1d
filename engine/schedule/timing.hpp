#pragma once

#include <algorithm>

#include "model/calendar.hpp"
#include "model/portfolio.hpp"

namespace unslip {

/// The earliest start and the earliest end that something allows.
struct Bounds {
  Time start = kDistantPast;
  Time end = kDistantPast;
};

/// What one link asks of its follower's start or finish. Lags count the portfolio's working days.
inline Time linkBound(const Calendar& portfolio, const Link& link, Span source) {
  const Time bound = portfolio.shift(link.fromFinish() ? source.end : source.start, link.lag);
  // A start is a morning and a finish an evening: to finish by Monday's start is to finish on Friday.
  return link.type == LinkType::StartToFinish ? portfolio.endAt(portfolio.worked(bound)) : bound;
}

inline void tighten(Bounds& bounds, const Calendar& portfolio, const Link& link, Span source) {
  Time& bound = link.intoFinish() ? bounds.end : bounds.start;
  bound = std::max(bound, linkBound(portfolio, link, source));
}

/// The earliest span of so much work within the bounds.
inline Span place(const Calendar& calendar, Steps work, Bounds bounds) {
  if (work == 0) {
    const Time moment = std::max(bounds.start, bounds.end);
    return {moment, moment};
  }
  const Steps before = calendar.worked(bounds.start);
  Time end = calendar.endAt(before + work);
  if (end >= bounds.end) return {calendar.startAt(before), end};
  end = calendar.works(dayOf(bounds.end - 1)) ? bounds.end : calendar.shift(bounds.end, kStepsPerDay);
  return {calendar.shift(end, -work), end};
}

/// A start and an end that neither more work, fewer working days nor later bounds can get under.
inline Span placeAtBest(const Calendar& calendar, Steps work, Bounds bounds) {
  if (work == 0) return place(calendar, work, bounds);
  const Span span = place(calendar, work, {bounds.start});
  return {span.start, std::max(span.end, bounds.end)};
}

/// A milestone falls on the day on which the work before it ends, or on its `notBefore` if that is later.
inline Day milestoneDay(Time moment, Time notBefore) { return dayOf(std::max(moment - 1, notBefore)); }

}  // namespace unslip
