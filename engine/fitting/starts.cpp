#include <algorithm>

#include "fitting/fitting.hpp"
#include "schedule/plan.hpp"

namespace unslip {

namespace {

/// The last day that a file has for a task, or `kLastDay`.
Day lastDayOf(const Bar& bar) { return bar.finish ? dayOf(*bar.finish - 1) : bar.wantedBy; }

/// A default start is today. If the file wanted work done before that, it is from an earlier time, and starts as long
/// before as its work takes. Due dates that are still ahead move nothing, so that one which cannot be met shows.
void startInTime(Fitting& fitting, const Plan& plan, Project& project) {
  Day first = kLastDay;
  Day last = kFirstDay;
  for (const ActivityId id : project.activities) {
    const Day day = lastDayOf(fitting.bar(id));
    if (day == kLastDay || fitting.isFinished(id)) continue;
    first = std::min(first, day);
    last = std::max(last, day);
  }
  if (first >= project.start) return;
  const Calendar& calendar = fitting.calendars.portfolio();
  const Time today = morningOf(project.start);
  for (const ActivityId id : project.activities) {
    if (fitting.isFinished(id)) continue;
    const Steps lead = fitting.bar(id).finish ? 0 : calendar.workedBetween(today, plan.activities[id].span.end);
    const Day by = std::min(lastDayOf(fitting.bar(id)), last);
    project.start = std::min({project.start, by, dayOf(calendar.shift(morningOf(by + 1), -lead))});
  }
}

}  // namespace

void startProjects(Fitting& fitting) {
  if (!fitting.request.unstarted.empty()) {
    const Plan plan = makePlan(fitting.portfolio, fitting.calendars);
    for (const ProjectId id : fitting.request.unstarted) startInTime(fitting, plan, fitting.portfolio.projects[id]);
  }
  for (ActivityId id = 0; id < fitting.size(); ++id) {
    Day& start = fitting.portfolio.projects[fitting.portfolio.activities[id].project].start;
    if (const std::optional<Time> own = fitting.bar(id).start) start = std::min(start, dayOf(*own));
  }
}

}  // namespace unslip
