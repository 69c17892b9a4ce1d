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
};

// The parts of a file, in the order in which they are read.
void readCalendar(const Field& calendar, Reading& reading);
void readPeople(const Field& people, Reading& reading);
void readProjects(const Field& projects, Reading& reading);
void readLinks(const Field& projects, Reading& reading);
void reportLinkCycles(const Field& projects, const Reading& reading);
void readQueues(const Field& people, Reading& reading);
void readNews(const Field& disruptions, Reading& reading);

/// Numbers an item of a list by its `id`, which it returns. Reports one that is taken or too long.
std::string readId(const Field& item, Names& names, std::string_view kind);
SkillId numberSkill(const std::string& name, Reading& reading);

// These give `kNone` for an absent field, and also report an unknown name.
PersonId readPerson(const Field& field, const Reading& reading);
/// For a table whose keys are people.
PersonId readPersonKey(const Field& field, const Reading& reading);
ProjectId readProject(const Field& field, const Reading& reading);
ActivityId readActivity(const Field& field, ProjectId project, const Reading& reading);

std::optional<Weekdays> readWorkdays(const Field& workdays);
/// From an object's `from` and `to`.
std::optional<DayRange> readDayRange(const Field& range);

}  // namespace unslip
