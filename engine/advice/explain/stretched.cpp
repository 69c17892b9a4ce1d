#include "advice/explain/stretched.hpp"

#include <algorithm>
#include <utility>

#include "advice/wording.hpp"
#include "model/problem.hpp"

namespace unslip {

namespace {

constexpr int kMostStretchesNamed = 3;

/// One person's divided time.
struct Stretch {
  PersonId person = kNone;
  /// From its first moment to its last.
  Span span{kDistantFuture, kDistantPast};
  /// The person's working days on which it happens.
  int days = 0;
  int mostAtOnce = 0;
  /// Those that catch up, and run beside another.
  std::vector<SeatId> seats;
};

/// All that a seat could take of its person.
Share undividedLoad(const ProblemData& data, SeatId seat) {
  const Seats::Entry& entry = data.seats()[seat];
  if (entry.fullFrom == kNever) return entry.load;
  return std::max(entry.load, std::min(kFullTime, data.seats().capacityOf(entry.person)));
}

/// Someone is stretched while their seats would together take more than they have, were none of them lowered.
Stretch stretchOf(const ProblemData& data, PersonId person) {
  const Calendar& calendar = data.calendars().of(person);
  // Ends are numbered below zero, and so come before the starts at the same moment.
  std::vector<std::pair<Steps, SeatId>> events;
  for (const SeatId seat : data.queues()[person]) {
    const TimedNode& timed = data.forecast().nodes[seat];
    const Steps from = calendar.worked(std::max(timed.stay.join, timed.span.start));
    const Steps to = calendar.worked(timed.stay.leave);
    if (from < to) events.insert(events.end(), {{from, seat}, {to, ~seat}});
  }
  std::sort(events.begin(), events.end());

  Stretch stretch;
  stretch.person = person;
  std::vector<SeatId> unlisted;
  std::int64_t asked = 0;
  int running = 0;
  int lowered = 0;
  for (int at = 0; at + 1 < countOf(events); ++at) {
    const auto [from, number] = events[at];
    const SeatId seat = number < 0 ? ~number : number;
    const int change = number < 0 ? -1 : 1;
    running += change;
    asked += static_cast<std::int64_t>(change) * undividedLoad(data, seat);
    if (undividedLoad(data, seat) > data.seats()[seat].load) {
      lowered += change;
      number < 0 ? static_cast<void>(std::erase(unlisted, seat)) : unlisted.push_back(seat);
    }
    const Steps to = events[at + 1].first;
    if (from == to || lowered == 0 || asked <= data.seats().capacityOf(person)) continue;
    const Day counted = stretch.days == 0 ? dayOf(from) - 1 : dayOf(calendar.worked(stretch.span.end) - 1);
    stretch.days += dayOf(to - 1) - std::max(counted, dayOf(from) - 1);
    stretch.span = {std::min(stretch.span.start, calendar.startAt(from)), calendar.endAt(to)};
    stretch.mostAtOnce = std::max(stretch.mostAtOnce, running);
    for (const SeatId listed : std::exchange(unlisted, {})) stretch.seats.push_back(listed);
  }

  return stretch;
}

/// By project: the working days that it would end later. Empty if that runs past the last date.
std::vector<int> costOfFullTime(const ProblemData& data, const std::vector<Stretch>& stretches) {
  Portfolio portfolio = data.portfolio();
  for (const Stretch& stretch : stretches) {
    for (const SeatId seat : stretch.seats) {
      Activity& activity = portfolio.activities[data.seats()[seat].activity];
      activity.catchUpBy.reset();
      if (activity.assignee == stretch.person) activity.load = undividedLoad(data, seat);
      for (Seat& other : activity.with) {
        if (other.person == stretch.person) other.load = undividedLoad(data, seat);
      }
    }
  }
  for (PersonId person = 0; person < data.personCount(); ++person) {
    std::vector<ActivityId>& queue = portfolio.people[person].queue;
    queue.clear();
    for (const SeatId seat : data.queues()[person]) queue.push_back(data.seats()[seat].activity);
  }
  std::vector<int> costs;
  try {
    const ProblemData levelled(std::move(portfolio));
    for (ProjectId project = 0; project < data.projectCount(); ++project) {
      const Day finish = data.forecast().finish[project];
      const Day later = levelled.forecast().finish[project];
      costs.push_back(later <= finish ? 0 : 1 + data.calendars().portfolio().workdaysBetween(finish + 1, later));
    }
  } catch (const PortfolioError&) {
    return {};
  }
  return costs;
}

std::string describeCosts(const Wording& wording, const std::vector<int>& costs) {
  std::vector<std::pair<int, ProjectId>> worst;
  for (ProjectId project = 0; project < countOf(costs); ++project) {
    if (costs[project] > 0) worst.emplace_back(-costs[project], project);
  }
  if (worst.empty()) return "no project would end later";
  std::sort(worst.begin(), worst.end());
  std::vector<std::string> parts;
  for (const auto& [cost, project] : worst) {
    if (countOf(parts) == kMostStretchesNamed) break;
    parts.push_back(wording.project(project) + (parts.empty() ? " would end " : " ") + say::workingDays(-cost) +
                    " later");
  }
  const int others = countOf(worst) - countOf(parts);
  return say::list(parts) + (others > 0 ? ", and " + say::count(others, "more project") + " would slip" : "");
}

std::string describeWhen(const ProblemData& data, const Wording& wording, const Stretch& stretch) {
  const DayRange days{dayOf(stretch.span.start), dayOf(stretch.span.end - 1)};
  const std::string tasks =
      (stretch.mostAtOnce > 2 ? "up to " : "") + say::amount(stretch.mostAtOnce) + " tasks at once ";
  if (stretch.days == data.calendars().of(stretch.person).workdaysBetween(days.from, days.to + 1)) {
    return tasks + wording.during(days);
  }
  return tasks + "on " + say::count(stretch.days, "day") + " between " + wording.date(days.from) + " and " +
         wording.date(days.to);
}

}  // namespace

std::string describeStretch(const ProblemData& data) {
  if (!data.sharesTime()) return "";
  std::vector<Stretch> stretches;
  for (PersonId person = 0; person < data.personCount(); ++person) {
    if (Stretch stretch = stretchOf(data, person); stretch.days > 0) stretches.push_back(std::move(stretch));
  }
  if (stretches.empty()) return "";
  std::vector<std::pair<int, int>> longest(stretches.size());
  for (int at = 0; at < countOf(stretches); ++at) longest[at] = {-stretches[at].days, at};
  std::sort(longest.begin(), longest.end());

  const Wording wording(data);
  std::vector<PersonId> people;
  std::string details;
  for (const auto& [days, at] : longest) {
    people.push_back(stretches[at].person);
    if (countOf(people) > kMostStretchesNamed) continue;
    details += (details.empty() ? "" : "; ") + wording.person(people.back()) + " has " +
               describeWhen(data, wording, stretches[at]);
  }
  std::string text =
      people.size() == 1
          ? wording.people(people) + " is stretched, with " + describeWhen(data, wording, stretches.front())
          : say::count(countOf(people), "person", "people") + " are stretched: " + details;
  if (countOf(people) > kMostStretchesNamed) {
    people.erase(people.begin(), people.begin() + kMostStretchesNamed);
    text += (people.size() == 1 ? "; the other is " : "; the others are ") + wording.people(people);
  }
  text += ". The dates assume that they divide their time.";
  const std::vector<int> costs = costOfFullTime(data, stretches);
  return costs.empty() ? text : text + " If each task needed all of their time, " + describeCosts(wording, costs) + ".";
}

}  // namespace unslip
