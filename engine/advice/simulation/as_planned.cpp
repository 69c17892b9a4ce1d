#include "advice/simulation/as_planned.hpp"

#include <algorithm>

#include "advice/wording.hpp"
#include "schedule/holds.hpp"

namespace unslip {

namespace {

/// The forecast, but a project that records no progress does not start over at the status date.
Timetable timetableWithoutRestart(const ProblemData& data) {
  const Network unheld(data.portfolio(), data.calendars(), data.seats(), data.plan(), kDistantPast);
  const std::vector<bool> hasProgress = projectsWithProgress(data);
  const Network& network = data.network();

  Timetable timetable = data.forecast();
  for (NodeId id = 0; id < network.size(); ++id) {
    if (!hasProgress[network[id].project]) timetable.nodes[id].earliest = unheld[id].earliest;
  }
  retime(data, timetable);
  return timetable;
}

/// Days at its load, of an activity that is under way then.
Steps workLeftAt(const ProblemData& data, const Timetable& timetable, ActivityId id, Time morning) {
  const TimetableView dates(data, timetable);
  const Steps steps = dates.calendar(id).workedBetween(morning, dates.span(id).end);
  if (!isTimedBySeats(dates, id)) return steps;
  const Seats& seats = data.seats();
  if (!seats.isInTeam(id) && holdOn(dates, id).atFinish) {
    const Share load = seats[id].load;
    return static_cast<Steps>(Effort{steps} * std::min(load, seats.capacityOf(dates.person(id))) / load);
  }
  Team team;
  gatherTeam(dates, id, dates.linkBounds(id).start, team);
  return team.workLeftAt(morning);
}

}  // namespace

std::vector<bool> projectsWithProgress(const ProblemData& data) {
  std::vector<bool> hasProgress(data.projectCount());
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    if (data.network()[id].progress != Progress::Open) hasProgress[data.network()[id].project] = true;
  }
  return hasProgress;
}

std::vector<ProgressMark> progressAsPlanned(const ProblemData& data, Day date) {
  const Network& network = data.network();
  const Timetable timetable = timetableWithoutRestart(data);
  const Time morning = morningOf(date);
  std::vector<std::int64_t> overrun(data.activityCount());
  for (const Overrun& item : data.portfolio().news.overruns) overrun[item.activity] += item.extra;

  std::vector<ProgressMark> marks;
  std::vector<bool> stillWaits(network.size());
  for (auto next = timetable.order.rbegin(); next != timetable.order.rend(); ++next) {
    const NodeId id = *next;
    const Node& node = network[id];
    const Span span = timetable.nodes[id].span;
    stillWaits[id] = true;
    if (node.activity != id || node.isFinished()) continue;
    const ActivityDates dates = datesOf(data, timetable, id);

    if (node.work == 0) {
      // A finished milestone frees its followers in the morning, which would bring those with a lag forward.
      const auto followers = network.followersOf(id);
      const auto wouldMove = [&](const Network::Follower& follower) {
        return stillWaits[follower.node] && (follower.link.lag > 0 || network[follower.node].work == 0);
      };
      if (dates.finish >= date || std::any_of(followers.begin(), followers.end(), wouldMove)) continue;
      // A milestone's `started` has no effect, but a file is refused in which it is after `finished`.
      const bool startsTooLate = data.portfolio().activities[id].started > dates.finish;
      marks.push_back({id, startsTooLate ? std::optional(dates.finish) : std::nullopt, dates.finish, 0, std::nullopt});
      stillWaits[id] = false;
    } else if (dates.finish < date) {
      marks.push_back({id, dates.start, dates.finish, 0, std::nullopt});
      stillWaits[id] = false;
    } else if (span.start < morning || node.progress == Progress::Underway) {
      const Steps left = std::clamp(workLeftAt(data, timetable, id, morning), 1, node.work);
      ProgressMark mark{id, dates.start, std::nullopt, std::min(left, kStepsPerDay), std::nullopt};
      if (overrun[id] < left) {
        mark.remaining = static_cast<Steps>(std::min<std::int64_t>(left - overrun[id], kMostSteps));
      } else {
        mark.overrunLeft = left - mark.remaining;
      }
      marks.push_back(mark);
    }
  }
  return marks;
}

std::string describeProgress(const ProblemData& data, Day date, const std::vector<ProgressMark>& marks) {
  const auto howMany = [&](const auto& test) {
    return static_cast<int>(std::count_if(marks.begin(), marks.end(), test));
  };
  const int finished = howMany([](const ProgressMark& mark) { return mark.finished.has_value(); });
  const int trimmed = howMany([](const ProgressMark& mark) { return mark.overrunLeft.has_value(); });
  const std::string opening = "As planned until " + Wording(data).date(date) + ": ";
  if (marks.empty()) return opening + "no further work has started by then.";
  return opening + say::activities(finished) + " finished, " + say::amount(countOf(marks) - finished) + " under way." +
         (trimmed == 0 ? "" : " Overruns now count only the days still ahead.");
}

}  // namespace unslip
