#pragma once

#include <algorithm>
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
/// Groups too are numbered through all projects.
using GroupId = std::int32_t;
inline constexpr std::int32_t kNone = -1;

/// Thousandths of a full-time person: a load, a capacity or a claim.
using Share = std::int32_t;
inline constexpr Share kFullTime = 1000;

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

/// A skill that nobody has confirmed.
struct Guess {
  SkillId skill = kNone;
  /// What it rests on, in words that follow the person's name. It may be empty.
  std::string evidence;
};

struct Person {
  std::string id;
  /// Empty if the file gives none.
  std::string name;
  std::vector<Skill> skills;
  bool skillsGuessed = false;
  /// Which of them, if `skillsGuessed`. Empty if all are.
  std::vector<Guess> guesses;
  /// Kinds of work that they are known not to do, and so are not asked about.
  std::vector<SkillId> cannot;
  Share capacity = kFullTime;
  std::optional<Weekdays> workdays;
  std::vector<Day> extraWorkdays;
  std::vector<DayRange> absences;
  std::vector<ActivityId> queue;
};

enum class LinkType : std::uint8_t { FinishToStart, StartToStart, FinishToFinish, StartToFinish };

struct Link {
  ActivityId source = kNone;
  LinkType type = LinkType::FinishToStart;
  /// Its lag counts every day.
  bool elapsed = false;
  Steps lag = 0;

  [[nodiscard]] bool fromFinish() const { return type == LinkType::FinishToStart || type == LinkType::FinishToFinish; }
  [[nodiscard]] bool intoFinish() const { return type == LinkType::FinishToFinish || type == LinkType::StartToFinish; }
};

struct PersonalDuration {
  PersonId person = kNone;
  Steps duration = 0;
};

/// A person's place on an activity.
struct Seat {
  PersonId person = kNone;
  Share load = kFullTime;
};

/// What the file says of work without an assignee, and what only counts once it has one.
struct Vacancy {
  Share load = kFullTime;
  std::optional<Day> catchUpBy;
};

struct Activity {
  std::string id;
  std::string name;
  ProjectId project = kNone;
  SkillId skill = kNone;
  PersonId assignee = kNone;
  /// The assignee's.
  Share load = kFullTime;
  /// Its other people. Empty unless it occupies its assignee.
  std::vector<Seat> with;
  std::optional<Day> catchUpBy;
  Vacancy vacancy;
  bool meeting = false;
  /// It runs on every day. Never set on work that occupies someone.
  bool elapsed = false;
  GroupId group = kNone;
  std::optional<Day> deadline;
  /// Its own, or else its project's.
  double weight = 1;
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
  /// Whom it occupies: a milestone or a meeting occupies nobody, whoever is named on it.
  [[nodiscard]] PersonId person() const { return isMilestone() || meeting ? kNone : assignee; }
  [[nodiscard]] int seatCount() const { return person() == kNone ? 0 : 1 + countOf(with); }
  /// The assignee's comes first.
  [[nodiscard]] Seat seat(int at) const { return at == 0 ? Seat{assignee, load} : with[at - 1]; }
};

/// A phase, an epic, or a story with sub-tasks.
struct Group {
  std::string id;
  std::string name;
  ProjectId project = kNone;
  GroupId parent = kNone;
  std::optional<Day> deadline;
  /// Its own, or else its project's.
  double weight = 1;
};

struct Project {
  std::string id;
  std::string name;
  Day start = 0;
  std::optional<Day> deadline;
  /// Nobody stated the deadline: it is where the project ended before the news.
  bool deadlineAssumed = false;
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
  int version = 1;
  Weekdays workdays = kMondayToFriday;
  std::vector<Day> holidays;
  std::vector<Day> extraWorkdays;
  std::optional<Day> statusDate;
  double spread = 0.3;
  std::vector<std::string> skills;
  std::vector<Person> people;
  std::vector<Project> projects;
  std::vector<Group> groups;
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

inline bool cannotDo(const Person& person, SkillId skill) {
  return std::find(person.cannot.begin(), person.cannot.end(), skill) != person.cannot.end();
}

/// Null if the person is not in its `durations`.
inline const PersonalDuration* exactDuration(const Activity& activity, PersonId person) {
  const auto entry = std::partition_point(activity.durations.begin(), activity.durations.end(),
                                          [&](const PersonalDuration& other) { return other.person < person; });
  return entry != activity.durations.end() && entry->person == person ? &*entry : nullptr;
}

}  // namespace unslip
