#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/time.hpp"

namespace unslip {

/// Positions in the portfolio's lists. Activities are numbered through all projects, in file order.
using PersonId = std::int32_t;
using ProjectId = std::int32_t;
using ActivityId = std::int32_t;
using SkillId = std::int32_t;
inline constexpr std::int32_t kNone = -1;

/// Bit 0 is Monday.
using Weekdays = std::uint8_t;
inline constexpr Weekdays kMondayToFriday = 0b0011111;

template <typename Items>
std::int32_t countOf(const Items& items) {
  return static_cast<std::int32_t>(items.size());
}

struct Skill {
  SkillId skill = kNone;
  double speed = 1;
};

struct Person {
  std::string id;
  /// Empty if the file gives none.
  std::string name;
  std::vector<Skill> skills;
  bool skillsGuessed = false;
  std::optional<Weekdays> workdays;
  std::vector<DayRange> absences;
  std::vector<ActivityId> queue;
};

enum class LinkType : std::uint8_t { FinishToStart, StartToStart, FinishToFinish, StartToFinish };

struct Link {
  ActivityId source = kNone;
  LinkType type = LinkType::FinishToStart;
  Steps lag = 0;

  [[nodiscard]] bool fromFinish() const { return type == LinkType::FinishToStart || type == LinkType::FinishToFinish; }
  [[nodiscard]] bool intoFinish() const { return type == LinkType::FinishToFinish || type == LinkType::StartToFinish; }
};

struct PersonalDuration {
  PersonId person = kNone;
  Steps duration = 0;
};

struct Activity {
  std::string id;
  std::string name;
  ProjectId project = kNone;
  SkillId skill = kNone;
  PersonId assignee = kNone;
  Steps duration = 0;
  std::optional<Day> start;
  std::vector<Link> after;
  /// Sorted by person, as is `exclude`: either may name thousands.
  std::vector<PersonalDuration> durations;
  std::optional<Day> notBefore;
  std::optional<bool> locked;
  std::vector<PersonId> exclude;
  /// Its own, or else the portfolio's.
  Steps handover = 0;
  std::optional<Day> started;
  std::optional<Steps> remaining;
  std::optional<Day> finished;
  std::optional<Steps> optimistic;
  std::optional<Steps> pessimistic;

  [[nodiscard]] bool isMilestone() const { return duration == 0; }
  /// Whom it occupies: a milestone occupies nobody, whoever is named on it.
  [[nodiscard]] PersonId person() const { return isMilestone() ? kNone : assignee; }
};

struct Project {
  std::string id;
  std::string name;
  Day start = 0;
  std::optional<Day> deadline;
  double weight = 1;
  std::vector<ActivityId> activities;
};

struct Absence {
  PersonId person = kNone;
  DayRange days;
  bool leaving = false;
};

struct Overrun {
  ActivityId activity = kNone;
  Steps extra = 0;
};

struct LateStart {
  ProjectId project = kNone;
  /// `kNone` holds the whole project.
  ActivityId activity = kNone;
  Day start = 0;
};

struct News {
  std::vector<Absence> absences;
  std::vector<Overrun> overruns;
  std::vector<LateStart> lateStarts;
};

/// What a valid file says, with names turned into numbers.
struct Portfolio {
  Weekdays workdays = kMondayToFriday;
  std::vector<Day> holidays;
  std::optional<Day> statusDate;
  double spread = 0.3;
  std::vector<std::string> skills;
  std::vector<Person> people;
  std::vector<Project> projects;
  std::vector<Activity> activities;
  News news;

  /// `project/activity`, by their ids.
  [[nodiscard]] std::string placeOf(ActivityId activity) const {
    return projects[activities[activity].project].id + "/" + activities[activity].id;
  }
};

/// Nothing if the person lacks the skill.
inline std::optional<double> speedOf(const Person& person, SkillId skill) {
  for (const Skill& held : person.skills) {
    if (held.skill == skill) return held.speed;
  }
  return std::nullopt;
}

}  // namespace unslip
