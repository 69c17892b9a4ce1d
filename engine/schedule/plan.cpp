#include "schedule/plan.hpp"

#include <functional>
#include <queue>
#include <utility>

#include "model/problem.hpp"
#include "schedule/seat_timing.hpp"

namespace unslip {

namespace {

class PlanBuilder {
 public:
  PlanBuilder(const Portfolio& portfolio, const Calendars& calendars)
      : portfolio_(portfolio),
        calendars_(calendars),
        seats_(portfolio),
        stays_(seats_.size() + 1),
        previous_(seats_.size(), kNone),
        bounds_(portfolio.activities.size()),
        waitingFor_(portfolio.activities.size()),
        followers_(portfolio.activities.size()) {
    plan_.activities.resize(portfolio.activities.size());
    plan_.queues.resize(portfolio.people.size());
    for (const Project& project : portfolio.projects) plan_.finish.push_back(project.start);
  }

  Plan run() && {
    for (ActivityId id = 0; id < countOf(portfolio_.activities); ++id) {
      const std::vector<Link>& links = portfolio_.activities[id].after;
      waitingFor_[id] = countOf(links);
      for (const Link& link : links) followers_[link.source].push_back(id);
      if (links.empty()) offer(id);
    }
    while (!ready_.empty()) {
      const ActivityId id = ready_.top().second;
      ready_.pop();
      book(id);
      plan_.order.push_back(id);
      for (const ActivityId follower : followers_[id]) {
        if (--waitingFor_[follower] == 0) offer(follower);
      }
    }
    for (ActivityId id = 0; id < countOf(waitingFor_); ++id) {
      if (waitingFor_[id] > 0) throw PortfolioError({{portfolio_.placeOf(id), "it waits for a cycle of links.", ""}});
    }
    return std::move(plan_);
  }

  // What the rules of shared time read.
  [[nodiscard]] const Seats& seats() const { return seats_; }
  [[nodiscard]] PersonId person(SeatId seat) const { return seats_[seat].person; }
  [[nodiscard]] const Calendar& calendar(SeatId seat) const { return calendars_.plannedOf(person(seat)); }
  [[nodiscard]] Steps work(SeatId seat) const { return portfolio_.activities[seats_[seat].activity].duration; }
  [[nodiscard]] SeatId previous(SeatId seat) const { return previous_[seat]; }
  [[nodiscard]] const Stay& stay(SeatId seat) const { return stays_[seat + 1]; }

 private:
  void offer(ActivityId id) {
    const Activity& activity = portfolio_.activities[id];
    const Day projectStart = portfolio_.projects[activity.project].start;
    plan_.activities[id].notBefore = morningOf(std::max(projectStart, activity.notBefore.value_or(projectStart)));
    Bounds& bounds = bounds_[id];
    bounds.start = plan_.activities[id].notBefore;
    for (const Link& link : activity.after) {
      tighten(bounds, link, linkBound(calendars_, link, plan_.activities[link.source].span));
    }
    ready_.emplace(activity.start ? morningOf(*activity.start) : bounds.start, id);
  }

  Span placeActivity(ActivityId id, Bounds bounds) {
    const Activity& activity = portfolio_.activities[id];
    if (activity.person() == kNone) {
      return place(activity.elapsed ? calendars_.everyDay() : calendars_.portfolio(), activity.duration, bounds);
    }
    return placeSeats(*this, id, bounds, calendars_.portfolio(), team_,
                      [&](SeatId seat, const Stay& stay, Span /*span*/) { stays_[seat + 1] = stay; });
  }

  void book(ActivityId id) {
    const Activity& activity = portfolio_.activities[id];
    PlannedActivity& planned = plan_.activities[id];
    for (const SeatId seat : seats_.of(id)) {
      if (person(seat) == kNone) continue;
      std::vector<SeatId>& queue = plan_.queues[person(seat)];
      if (!queue.empty()) previous_[seat] = queue.back();
      queue.push_back(seat);
    }
    planned.span = placeActivity(id, bounds_[id]);

    const auto dayAt = [&](Time time) {
      return activity.isMilestone() ? milestoneDay(planned.span.end, planned.notBefore) : dayOf(time);
    };
    if (activity.start && *activity.start > dayAt(planned.span.start)) {
      planned.heldByStart = true;
      planned.notBefore = morningOf(*activity.start);
      planned.span = placeActivity(id, {planned.notBefore, bounds_[id].end});
    }
    insistOnHorizon(portfolio_, id, planned.span.end);
    plan_.finish[activity.project] = std::max(plan_.finish[activity.project], dayAt(planned.span.end - 1));
  }

  using Rank = std::pair<Time, ActivityId>;

  const Portfolio& portfolio_;
  const Calendars& calendars_;
  Seats seats_;
  /// By seat, after one for `kNone`.
  std::vector<Stay> stays_;
  std::vector<SeatId> previous_;
  Team team_;
  Plan plan_;
  std::vector<Bounds> bounds_;
  std::vector<int> waitingFor_;
  std::vector<std::vector<ActivityId>> followers_;
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> ready_;
};

}  // namespace

Plan makePlan(const Portfolio& portfolio, const Calendars& calendars) {
  return PlanBuilder(portfolio, calendars).run();
}

void insistOnHorizon(const Portfolio& portfolio, ActivityId activity, Time end) {
  if (end <= morningOf(kLastDay + 1)) return;
  throw PortfolioError({{portfolio.placeOf(activity),
                         "it would end after " + isoDate(kLastDay) +
                             ", the last date that unslip handles. Check the durations and lags that lead up to it.",
                         ""}});
}

}  // namespace unslip
