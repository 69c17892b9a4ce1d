#include <algorithm>

#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

/// A skill that is spelled almost like one that people have is probably that one.
void warnOfNearSkill(const Field& field, const std::string& name, const Reading& reading) {
  const std::span<const std::string> held(reading.portfolio.skills.data(), reading.heldSkills);
  const int near = field.speller().nearest(name, held);
  // `skill2` is no slip for `skill1`.
  const bool isNumbered = name.find_first_of("0123456789") != std::string::npos;
  if (near == kNone || (isNumbered && folded(name) != folded(held[near]))) return;
  field.warn("skill " + name, "is nobody's skill." + didYouMean(held[near]));
}

void readWhoCan(const Field& field, Activity& activity, Reading& reading) {
  if (const std::string* skill = field["skill"].text()) {
    if (reading.directory.skills.find(*skill) == kNone) warnOfNearSkill(field["skill"], *skill, reading);
    activity.skill = numberSkill(*skill, reading);
  }
  activity.assignee = readPerson(field["assignee"], reading);
  activity.locked = field["locked"].flag();
  activity.handover = field["handover"].days().value_or(reading.handover);

  const Field durations = field["durations"];
  const int entries = durations.isTable(R"({ "mia": 3 })") ? durations.size() : 0;
  for (int at = 0; at < entries; ++at) {
    const Field entry = durations.child(at);
    const PersonId person = readPersonKey(entry, reading);
    const std::optional<Steps> duration = entry.days();
    if (duration == 0 && !activity.isMilestone()) {
      entry.report("durations gives " + quotedText(entry.key()) + " 0 days. Give more, or remove the entry.");
    }
    activity.durations.push_back({person, duration.value_or(0)});
  }
  const Field exclude = field["exclude"];
  for (int at = 0, count = exclude.listLength(); at < count; ++at) {
    activity.exclude.push_back(readPerson(exclude.child(at), reading));
  }
  std::stable_sort(activity.durations.begin(), activity.durations.end(),
                   [](PersonalDuration one, PersonalDuration other) { return one.person < other.person; });
  std::sort(activity.exclude.begin(), activity.exclude.end());
}

void readProgress(const Field& field, Activity& activity, std::optional<Day> statusDate) {
  activity.started = field["started"].date();
  activity.remaining = field["remaining"].days();
  activity.finished = field["finished"].date();
  if (activity.finished && activity.finished < activity.started) {
    field["finished"].fail("is before started \"" + isoDate(*activity.started) + "\". Swap them, or correct one.");
  }
  if (activity.remaining && !activity.started && !activity.finished && activity.remaining != activity.duration) {
    field["remaining"].warn("remaining", R"(has no effect on work that has not begun. Add "started" or "finished".)");
  }
  if (statusDate && (activity.finished ? activity.finished : activity.started) > statusDate) {
    field[activity.finished ? "finished" : "started"].warn(
        "future", "is after the status date, " + isoDate(*statusDate) + ". Check that both are right.");
  }
}

void readEstimates(const Field& field, Activity& activity) {
  activity.optimistic = field["optimistic"].days();
  activity.pessimistic = field["pessimistic"].days();
  if (activity.pessimistic && activity.pessimistic < activity.optimistic) {
    field["pessimistic"].fail("is less than optimistic " + shownValue(field["optimistic"].value()) + ". Swap them.");
  }
}

void readActivities(const Field& activities, Reading& reading) {
  static const Shape kShape{
      "an activity",
      {"id", "duration", "name", "skill", "assignee", "after", "start", "durations", "notBefore", "locked", "exclude",
       "handover", "started", "remaining", "finished", "optimistic", "pessimistic", "origin"},
      2,
      {"load", "with", "catchUpBy", "meeting", "elapsed", "group", "deadline", "weight"}};
  Portfolio& portfolio = reading.portfolio;
  for (int at = 0; at < activities.size(); ++at) {
    const Field field = activities.child(at);
    portfolio.projects.back().activities.push_back(countOf(portfolio.activities));
    Activity& activity = portfolio.activities.emplace_back();
    activity.project = countOf(portfolio.projects) - 1;
    if (!field.isObject(kShape)) {
      reading.directory.activities.back().add(field.value().text());
      continue;
    }
    activity.id = readId(field, reading.directory.activities.back(), "activity");
    if (const std::string* name = field["name"].text()) activity.name = *name;
    activity.duration = field["duration"].days().value_or(0);
    activity.start = field["start"].date();
    activity.notBefore = field["notBefore"].date();
    readWhoCan(field, activity, reading);
    readSeats(field, activity, reading);
    activity.group = readGroup(field.sinceVersion2("group"), activity.project, reading);
    const DueDate due = readDueDate(field, portfolio.projects.back());
    activity.deadline = due.deadline;
    activity.weight = due.weight;
    readProgress(field, activity, portfolio.statusDate);
    if (!activity.finished) warnIfNeverMet(field, activity.deadline, portfolio.projects.back());
    readEstimates(field, activity);
  }
}

}  // namespace

void warnIfNeverMet(const Field& item, std::optional<Day> deadline, const Project& project) {
  if (!deadline || *deadline >= project.start) return;
  item["deadline"].warn("deadline", "is before the project starts, so it can never be met. Check both dates.");
}

DueDate readDueDate(const Field& item, const Project& project) {
  const Field deadline = item.sinceVersion2("deadline");
  const Field weight = item.sinceVersion2("weight");
  if (weight && !deadline) weight.warn("weight", R"(has no effect without a "deadline" beside it.)");
  return {deadline.date(), weight.number(0, limits::kWeight).value_or(project.weight)};
}

void readProjects(const Field& projects, Reading& reading) {
  static const Shape kShape{"a project",
                            {"id", "start", "activities", "name", "deadline", "deadlineAssumed", "weight", "origin"},
                            3,
                            {"groups"}};
  const int count = projects.listLength();
  int activities = 0;
  for (int at = 0; at < count; ++at) activities += projects.child(at)["activities"].listLength();
  reading.portfolio.activities.reserve(activities);
  reading.lastNamedOn.assign(reading.portfolio.people.size(), kNone);

  for (int at = 0; at < count; ++at) {
    const Field field = projects.child(at);
    Project& project = reading.portfolio.projects.emplace_back();
    reading.directory.activities.emplace_back();
    reading.directory.firstActivity.push_back(countOf(reading.portfolio.activities));
    reading.directory.groups.emplace_back();
    reading.directory.firstGroup.push_back(countOf(reading.portfolio.groups));
    if (!field.isObject(kShape)) {
      reading.directory.projects.add(field.value().text());
      continue;
    }
    project.id = readId(field, reading.directory.projects, "project");
    if (const std::string* name = field["name"].text()) project.name = *name;
    project.start = field["start"].date().value_or(kFirstDay);
    project.deadline = field["deadline"].date();
    warnIfNeverMet(field, project.deadline, project);
    project.deadlineAssumed = field["deadlineAssumed"].flag().value_or(false);
    project.weight = field["weight"].number(0, limits::kWeight).value_or(1);
    const Field groups = field.sinceVersion2("groups");
    readGroups(groups, reading);
    readActivities(field["activities"], reading);
    warnOfGroupDeadlines(groups, reading);
  }
}

}  // namespace unslip
