#include "advice/explain/shifts.hpp"

#include <algorithm>
#include <utility>

#include "advice/wording.hpp"

namespace unslip {

namespace {

struct PushedWork {
  ActivityId first = kNone;
  int activities = 0;
  int mostDays = 0;
  /// In the order in which the push reaches them.
  std::vector<PersonId> people;
};

std::string describePush(const Wording& wording, const Timetable& timetable, const PushedWork& pushed,
                         ProjectId about) {
  if (pushed.activities == 0) return "It pushes no other work later.";
  if (pushed.activities == 1) {
    const PersonId person = timetable.nodes[pushed.first].person;
    return (person == kNone ? "" : wording.person(person) + " finishes ") + wording.activity(pushed.first, about) +
           (person == kNone ? " ends " : " ") + say::workingDays(pushed.mostDays) + " later.";
  }
  return say::activities(pushed.activities) + (pushed.people.empty() ? "" : " of " + wording.people(pushed.people)) +
         " end " + (pushed.mostDays > 1 ? "up to " : "") + say::workingDays(pushed.mostDays) +
         " later, beginning with " + wording.activity(pushed.first, about) + ".";
}

}  // namespace

std::vector<std::string> shiftsOf(const ProblemData& data, const Changes& changes, const Timetable& timetable,
                                  const std::vector<Wait>& waits) {
  const Network& network = data.network();
  std::vector<int> cause(network.size(), kNone);
  for (int at = 0; at < countOf(changes); ++at) cause[changes[at].seat] = at;

  std::vector<PushedWork> pushes(changes.size());
  for (const NodeId id : timetable.order) {
    const TimedNode& timed = timetable.nodes[id];
    const Span before = data.forecast().nodes[id].span;
    if (cause[id] != kNone || waits[id].source == kNone || timed.span.end <= before.end) continue;
    cause[id] = cause[waits[id].source];
    const Day was = dayOf(before.end - 1);
    const Day is = dayOf(timed.span.end - 1);
    if (cause[id] == kNone || timed.work == 0 || is == was) continue;

    PushedWork& pushed = pushes[cause[id]];
    if (pushed.activities++ == 0) pushed.first = id;
    pushed.mostDays = std::max({pushed.mostDays, 1, data.calendars().portfolio().workdaysBetween(was + 1, is + 1)});
    if (timed.person != kNone) pushed.people.push_back(timed.person);
  }

  const Wording wording(data);
  std::vector<int> namedFor(data.personCount(), kNone);
  std::vector<std::string> texts;
  for (int at = 0; at < countOf(changes); ++at) {
    std::vector<PersonId> people;
    for (const PersonId person : pushes[at].people) {
      if (std::exchange(namedFor[person], at) != at) people.push_back(person);
    }
    pushes[at].people = std::move(people);
    texts.push_back(describePush(wording, timetable, pushes[at], network[changes[at].seat].project));
  }
  return texts;
}

}  // namespace unslip
