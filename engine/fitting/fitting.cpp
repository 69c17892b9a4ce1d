#include "fitting/fitting.hpp"

#include <algorithm>
#include <utility>

namespace unslip {

Fitting::Fitting(Portfolio given, FitRequest asked)
    : portfolio(std::move(given)), request(std::move(asked)), calendars(portfolio), dates(size()) {
  for (ActivityId id = 0; id < size(); ++id) {
    const Activity& activity = portfolio.activities[id];
    Bar& own = request.bars[id];
    own.seats.resize(activity.seatCount());
    if (activity.finished || (activity.started && activity.remaining == 0)) own.progress = Progress::Finished;
    if (activity.started && own.progress == Progress::Open) own.progress = Progress::Underway;
    if (activity.isMilestone() && own.progress == Progress::Underway) own.progress = Progress::Open;
  }
}

std::vector<const Calendar*> Fitting::calendarsOf(ActivityId id) const {
  const Activity& activity = portfolio.activities[id];
  if (activity.person() == kNone) return {activity.elapsed ? &calendars.everyDay() : &calendars.portfolio()};
  std::vector<const Calendar*> all(activity.seatCount());
  for (int at = 0; at < countOf(all); ++at) all[at] = &calendars.plannedOf(activity.seat(at).person);
  return all;
}

std::optional<Span> Fitting::workedPart(ActivityId id, Span span) const {
  Span part{kDistantFuture, kDistantPast};
  for (const Calendar* calendar : calendarsOf(id)) {
    if (calendar->workedBetween(span.start, span.end) <= 0) continue;
    part.start = std::min(part.start, calendar->startAt(calendar->worked(span.start)));
    part.end = std::max(part.end, calendar->endAt(calendar->worked(span.end)));
  }
  return part.start < part.end ? std::optional(part) : std::nullopt;
}

Steps Fitting::stepsWithin(ActivityId id, Span span) const {
  const std::vector<const Calendar*> all = calendarsOf(id);
  std::int64_t effort = 0;
  std::int64_t loads = 0;
  for (int at = 0; at < countOf(all); ++at) {
    const std::int64_t load = portfolio.activities[id].seat(at).load;
    effort += load * std::max(0, all[at]->workedBetween(span.start, span.end));
    loads += load;
  }
  return static_cast<Steps>(effort / std::max<std::int64_t>(loads, 1));
}

Time Fitting::shift(ActivityId id, Time time, Steps steps) const {
  Time farthest = time;
  for (const Calendar* calendar : calendarsOf(id)) {
    const Time shifted = calendar->shift(time, steps);
    farthest = steps > 0 ? std::max(farthest, shifted) : std::min(farthest, shifted);
  }
  return std::min(farthest, morningOf(kLastDay));
}

Span Fitting::seenByLinks(ActivityId id, Span span) const {
  const Activity& activity = portfolio.activities[id];
  if (bar(id).progress == Progress::Open) return span;
  const Time start = morningOf(activity.started.value_or(dayOf(span.start)));
  if (!isFinished(id)) return {start, span.end};
  return activity.isMilestone() ? Span{start, start} : Span{start, morningOf(dayOf(span.end - 1) + 1)};
}

bool Fitting::counts(ActivityId id, const Link& link) const {
  return bar(id).progress == Progress::Open || (bar(id).progress == Progress::Underway && link.intoFinish());
}

Time Fitting::heldUntil(ActivityId id) const {
  const Activity& activity = portfolio.activities[id];
  return morningOf(std::max(portfolio.projects[activity.project].start, activity.notBefore.value_or(kFirstDay)));
}

void Fitting::setLoad(ActivityId id, int seat, Share load) {
  Activity& activity = portfolio.activities[id];
  (seat == 0 ? activity.load : activity.with[seat - 1].load) = load;
}

void Fitting::note(Finding::Kind kind, ActivityId id, ActivityId source) {
  const Finding finding{kind, id, source};
  if (findings.empty() || findings.back() != finding) findings.push_back(finding);
}

}  // namespace unslip
