#include <algorithm>
#include <cstdlib>
#include <utility>

#include "fitting/fitting.hpp"
#include "schedule/seat_timing.hpp"

namespace unslip {

namespace {

bool hasLeaveWithin(const Fitting& fitting, ActivityId id, Span span) {
  const Activity& activity = fitting.portfolio.activities[id];
  for (int at = 0; at < activity.seatCount(); ++at) {
    for (const DayRange& days : fitting.portfolio.people[activity.seat(at).person].absences) {
      const Day from = std::max(days.from, dayOf(span.start));
      if (fitting.calendars.portfolio().workdaysBetween(from, std::min(days.to, dayOf(span.end - 1)) + 1) > 0)
        return true;
    }
  }
  return false;
}

/// Books the work in its order, by the rules of shared time. Nothing holds work until an hour, so a bar that starts
/// late in a day may begin sooner, as far as its people have room. Its duration has to take that in.
class BarFiller {
 public:
  explicit BarFiller(Fitting& fitting)
      : fitting_(fitting),
        seats_(fitting.portfolio),
        stays_(seats_.size() + 1),
        previous_(seats_.size(), kNone),
        last_(fitting.portfolio.people.size(), kNone) {
    for (const BarDates& dates : fitting.dates) spans_.push_back(dates.expected);
  }

  void book(ActivityId id) {
    Activity& activity = fitting_.portfolio.activities[id];
    const BarDates& dates = fitting_.dates[id];
    for (const SeatId seat : seats_.of(id)) {
      if (person(seat) != kNone) previous_[seat] = std::exchange(last_[person(seat)], seat);
    }
    if (fitting_.isFitted(id) && dates.own) return fill(id, *dates.own);
    Bounds bounds{dates.expected.start};
    work_ = fitting_.stepsWithin(id, dates.expected);
    if (fitting_.isFitted(id)) {
      // It need not wait for the gap that was found for it, if there is some room before.
      bounds = boundsOn(id, {kDistantFuture, kDistantFuture});
      bounds.start = std::max({bounds.start, fitting_.now(), morningOf(activity.start.value_or(kFirstDay))});
      work_ = activity.remaining.value_or(activity.duration);
    }
    if (!activity.isMilestone()) work_ = std::max(work_, 1);
    spans_[id] = placeAt(id, bounds);
  }

  // What the rules of shared time read.
  [[nodiscard]] const Seats& seats() const { return seats_; }
  [[nodiscard]] PersonId person(SeatId seat) const { return seats_[seat].person; }
  [[nodiscard]] const Calendar& calendar(SeatId seat) const { return fitting_.calendars.plannedOf(person(seat)); }
  [[nodiscard]] Steps work(SeatId /*seat*/) const { return work_; }
  [[nodiscard]] SeatId previous(SeatId seat) const { return previous_[seat]; }
  [[nodiscard]] const Stay& stay(SeatId seat) const { return stays_[seat + 1]; }

 private:
  Span placeAt(ActivityId id, Bounds bounds) {
    if (person(id) == kNone) return place(*fitting_.calendarsOf(id).front(), work_, bounds);
    return placeSeats(*this, id, bounds, fitting_.calendars.portfolio(), team_,
                      [&](SeatId seat, const Stay& stay, Span /*span*/) { stays_[seat + 1] = stay; });
  }

  /// What its links and dates ask, apart from what moves it off its own dates.
  [[nodiscard]] Bounds boundsOn(ActivityId id, Span own) const {
    const Activity& activity = fitting_.portfolio.activities[id];
    Bounds bounds{activity.started ? morningOf(*activity.started) : fitting_.heldUntil(id)};
    for (const Link& link : activity.after) {
      if (!fitting_.counts(id, link)) continue;
      tighten(bounds, link,
              linkBound(fitting_.calendars, link, fitting_.seenByLinks(link.source, spans_[link.source])));
    }
    return {std::min(bounds.start, own.start), std::min(bounds.end, own.end)};
  }

  Steps mostWorkInTime(ActivityId id, Span own, Time from) {
    Steps fits = std::max(1, fitting_.stepsWithin(id, own));
    for (Steps tooMuch = fitting_.stepsWithin(id, {from, own.end}) + 1; fits + 1 < tooMuch;) {
      work_ = fits + (tooMuch - fits) / 2;
      (placeAt(id, {from}).end <= own.end ? fits : tooMuch) = work_;
    }
    return fits;
  }

  /// Of work that was under way before the status date, only what is left stands in the queues.
  void resume(ActivityId id, Span own) {
    Activity& activity = fitting_.portfolio.activities[id];
    if (fitting_.bar(id).finish) activity.duration = std::max(1, fitting_.stepsWithin(id, own));
    // A team's days depend on its loads, which have changed since.
    if (fitting_.dates[id].movedBy != Finding::Kind::MovedByStatusDate) {
      activity.remaining = std::max(1, fitting_.stepsWithin(id, {fitting_.now(), own.end}));
    }
    work_ = activity.remaining.value_or(1);
    spans_[id] = placeAt(id, {fitting_.now(), boundsOn(id, own).end});
  }

  void fill(ActivityId id, Span own) {
    Activity& activity = fitting_.portfolio.activities[id];
    if (!activity.isMilestone()) report(id, own);
    if (activity.remaining) return resume(id, own);
    const Day firstDay = activity.start.value_or(0);
    const Bounds bounds = boundsOn(id, own);
    if (!activity.isMilestone() && fitting_.bar(id).finish) {
      activity.duration = mostWorkInTime(id, own, std::max(bounds.start, morningOf(firstDay)));
    }
    if (activity.started) activity.remaining = activity.duration;
    work_ = activity.duration;
    spans_[id] = placeAt(id, bounds);
    const Day reached =
        activity.isMilestone() ? milestoneDay(spans_[id].end, fitting_.heldUntil(id)) : dayOf(spans_[id].start);
    if (activity.started || reached >= firstDay) return;
    activity.notBefore = firstDay;
    spans_[id] = placeAt(id, {morningOf(firstDay), bounds.end});
  }

  void report(ActivityId id, Span own) {
    const Bar& bar = fitting_.bar(id);
    if (!bar.finish) return;
    const Steps difference = std::abs(fitting_.stepsWithin(id, own) - fitting_.portfolio.activities[id].duration);
    if (hasLeaveWithin(fitting_, id, own)) {
      fitting_.note(Finding::Kind::LeaveInside, id);
    } else if (bar.hasDuration && !bar.isSplit && difference >= kStepsPerDay) {
      fitting_.note(Finding::Kind::DurationDiffers, id);
    }
  }

  Fitting& fitting_;
  Seats seats_;
  /// By seat, after one for `kNone`.
  std::vector<Stay> stays_;
  std::vector<SeatId> previous_;
  /// By person: the end of their queue.
  std::vector<SeatId> last_;
  /// By activity.
  std::vector<Span> spans_;
  /// Of the activity at hand.
  Steps work_ = 0;
  Team team_;
};

}  // namespace

void fillBars(Fitting& fitting, const std::vector<ActivityId>& order) {
  BarFiller filler(fitting);
  for (const ActivityId id : order) filler.book(id);
}

}  // namespace unslip
