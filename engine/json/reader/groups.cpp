#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

std::string listGroupCycle(GroupId first, const std::vector<Group>& groups) {
  constexpr int kMostListed = 40;
  const std::string name = quotedText(groups[first].id);
  std::string listing = "the groups form a cycle: " + name;
  if (groups[first].parent == first) return listing + " is within itself. Remove its parent.";
  int others = 0;
  for (GroupId group = groups[first].parent; group != first; group = groups[group].parent) {
    if (++others > kMostListed) continue;
    listing += (others == 1 ? " is within " : ", which is within ") + quotedText(groups[group].id);
  }
  if (others > kMostListed) listing += ", and so on through " + grouped(others - kMostListed) + " more to one";
  return listing + ", which is within " + name + ". Remove one of these parents.";
}

void reportGroupCycles(const Field& list, const Reading& reading) {
  const std::vector<Group>& groups = reading.portfolio.groups;
  const GroupId first = reading.directory.firstGroup.back();
  std::vector<GroupId> reachedFrom(list.size(), kNone);
  for (GroupId origin = first; origin < countOf(groups); ++origin) {
    GroupId group = origin;
    for (; group != kNone && reachedFrom[group - first] == kNone; group = groups[group].parent) {
      reachedFrom[group - first] = origin;
    }
    if (group != kNone && reachedFrom[group - first] == origin) {
      list.child(group - first)["parent"].report(listGroupCycle(group, groups));
    }
  }
}

}  // namespace

void readGroups(const Field& groups, Reading& reading) {
  static const Shape kShape{"a group", {"id", "name", "parent", "deadline", "weight", "origin"}, 1};
  Portfolio& portfolio = reading.portfolio;
  const ProjectId project = countOf(portfolio.projects) - 1;
  const GroupId first = countOf(portfolio.groups);
  const int count = groups.listLength();
  if (first + count > limits::kGroups) {
    return groups.report("there are more than " + grouped(limits::kGroups) + " groups, which is the limit.");
  }
  for (int at = 0; at < count; ++at) {
    const Field field = groups.child(at);
    Group& group = portfolio.groups.emplace_back();
    group.project = project;
    if (!field.isObject(kShape)) {
      reading.directory.groups.back().add(field.value().text());
      continue;
    }
    group.id = readId(field, reading.directory.groups.back(), "group");
    if (const std::string* name = field["name"].text()) group.name = *name;
    const DueDate due = readDueDate(field, portfolio.projects.back());
    group.deadline = due.deadline;
    group.weight = due.weight;
  }
  for (int at = 0; at < count; ++at) {
    portfolio.groups[first + at].parent = readGroup(groups.child(at)["parent"], project, reading);
  }
  reportGroupCycles(groups, reading);
}

void warnOfGroupDeadlines(const Field& groups, const Reading& reading) {
  enum class Holds : std::uint8_t { Nothing, FinishedWork, OpenWork };
  const Portfolio& portfolio = reading.portfolio;
  const GroupId first = reading.directory.firstGroup.back();
  std::vector<Holds> holds(portfolio.groups.size() - first, Holds::Nothing);
  for (const ActivityId id : portfolio.projects.back().activities) {
    const Activity& activity = portfolio.activities[id];
    const Holds work = activity.finished ? Holds::FinishedWork : Holds::OpenWork;
    for (GroupId group = activity.group; group != kNone && holds[group - first] < work;) {
      holds[group - first] = work;
      group = portfolio.groups[group].parent;
    }
  }
  for (int at = 0; at < countOf(holds); ++at) {
    const std::optional<Day> deadline = portfolio.groups[first + at].deadline;
    if (holds[at] == Holds::OpenWork) warnIfNeverMet(groups.child(at), deadline, portfolio.projects.back());
    if (holds[at] != Holds::Nothing || !deadline) continue;
    groups.child(at)["deadline"].warn("empty group", "has no effect, since no activity is in this group.");
  }
}

}  // namespace unslip
