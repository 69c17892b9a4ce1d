#pragma once

#include <optional>
#include <string>

#include "json/names.hpp"
#include "json/reader/field.hpp"
#include "model/portfolio.hpp"

namespace unslip {

/// A portfolio as far as it has been read. It is only valid if nothing was reported.
struct Reading {
  Portfolio portfolio;
  Directory directory;
  Steps handover = 0;
  /// The skills that some person has come first, this many.
  SkillId heldSkills = 0;
  /// Without the list, every name would be reported as unknown.
  bool hasPeople = false;
  /// Counted as `limits::kSeats` says.
  std::int64_t seats = 0;
  /// By person: the last activity that names them.
  std::vector<ActivityId> lastNamedOn;
};

// The parts of a file, in the order in which they are read.
void readCalendar(const Field& calendar, Reading& reading);
void readPeople(const Field& people, Reading& reading);
void readProjects(const Field& projects, Reading& reading);
void readLinks(const Field& projects, Reading& reading);
void reportLinkCycles(const Field& projects, const Reading& reading);
void readQueues(const Field& people, Reading& reading);
/// After the projects, which name skills too.
void readGuessesAndRefusals(const Field& people, Reading& reading);
void readNews(const Field& disruptions, Reading& reading);
/// Only checks and tidies them. A search reads them from the document, as it does its options.
void checkRules(const Field& rules, const Reading& reading);

// The parts of the last project or activity in the reading.
void readGroups(const Field& groups, Reading& reading);
void warnOfGroupDeadlines(const Field& groups, const Reading& reading);
/// After its duration and its assignee.
void readSeats(const Field& field, Activity& activity, Reading& reading);

struct DueDate {
  std::optional<Day> deadline;
  double weight = 1;
};

/// The `deadline` and `weight` of a group or an activity.
DueDate readDueDate(const Field& item, const Project& project);
void warnIfNeverMet(const Field& item, std::optional<Day> deadline, const Project& project);

/// Numbers an item of a list by its `id`, which it returns. Reports one that is taken or too long.
std::string readId(const Field& item, Names& names, std::string_view kind);
SkillId numberSkill(const std::string& name, Reading& reading);

// These give `kNone` for an absent field, and also report an unknown name.
PersonId readPerson(const Field& field, const Reading& reading);
/// For a table whose keys are people.
PersonId readPersonKey(const Field& field, const Reading& reading);
ProjectId readProject(const Field& field, const Reading& reading);
ActivityId readActivity(const Field& field, ProjectId project, const Reading& reading);
GroupId readGroup(const Field& field, ProjectId project, const Reading& reading);

std::vector<Day> readDates(const Field& dates);
std::optional<Weekdays> readWorkdays(const Field& workdays);
/// From an object's `from` and `to`.
std::optional<DayRange> readDayRange(const Field& range);

}  // namespace unslip
