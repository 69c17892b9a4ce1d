#include "advice/explain/double_booking.hpp"

#include <algorithm>

#include "advice/sorting.hpp"
#include "advice/wording.hpp"
#include "schedule/workload.hpp"

namespace unslip {

namespace {

/// By deadline: the working days that it would gain if work that is booked twice ran side by side.
std::vector<int> costOfLevelling(const ProblemData& data, const std::vector<NodeId>& clashes) {
  Timetable unlevelled = data.forecast();
  for (SeatId id = 0; id < data.seatCount(); ++id) {
    if (clashes[id] == kNone) continue;
    unlevelled.nodes[id].previous = kNone;
    const Node& node = data.network()[id];
    Time& earliest = unlevelled.nodes[node.lead].earliest;
    const Day start = data.activityOf(id).start.value_or(kFirstDay);
    if (node.progress == Progress::Open) earliest = std::max(earliest, morningOf(start));
  }
  retime(data, unlevelled);

  std::vector<int> costs(data.deadlineCount());
  for (DeadlineId id = 0; id < data.deadlineCount(); ++id) {
    costs[id] = data.calendars().portfolio().workdaysBetween(unlevelled.finish[id] + 1, data.forecast().finish[id] + 1);
  }
  return costs;
}

/// The positions of the amounts above zero, the largest first.
std::vector<std::int32_t> largestFirst(const std::vector<int>& amounts) {
  std::vector<std::int32_t> order;
  for (int at = 0; at < countOf(amounts); ++at) {
    if (amounts[at] > 0) order.push_back(at);
  }
  sortBy(order, [&](int at) { return -amounts[at]; });
  return order;
}

}  // namespace

std::string describeDoubleBooking(const ProblemData& data) {
  const std::vector<NodeId> clashes = findClashes(data);
  std::vector<int> byPerson(data.personCount());
  SeatId example = kNone;
  for (SeatId id = 0; id < countOf(clashes); ++id) {
    if (clashes[id] == kNone) continue;
    ++byPerson[data.network()[id].person];
    example = id;
  }
  if (example == kNone) return "";

  const Wording wording(data);
  const std::vector<PersonId> people = largestFirst(byPerson);
  std::string text = wording.people(people) + (people.size() == 1 ? " is" : " are") + " booked twice in the plan";
  if (people.size() == 1 && byPerson[people.front()] == 1) {
    text += ": " + wording.activity(example) + " has to wait for " + wording.activity(clashes[example]);
  }

  constexpr int kMostCostsNamed = 3;
  const std::vector<int> costs = costOfLevelling(data, clashes);
  const std::vector<DeadlineId> delayed = largestFirst(costs);
  text += data.sharesTime() ? ". Fitting the work into the time there is " : ". Doing one thing at a time ";
  if (delayed.empty()) return text + "moves no project's finish.";
  const int named = countOf(delayed) > kMostCostsNamed ? kMostCostsNamed - 1 : countOf(delayed);
  std::vector<std::string> parts(named);
  for (int at = 0; at < named; ++at)
    parts[at] = say::workingDays(costs[delayed[at]]) + " to " + wording.deadline(delayed[at]);
  const std::string more =
      say::count(countOf(delayed) - named, hasInnerDeadlines(data) ? "more deadline" : "more project");
  return text + "adds " + say::list(parts) + (named == countOf(delayed) ? "" : ", and delays " + more) + ".";
}

}  // namespace unslip
