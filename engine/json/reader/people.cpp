#include <utility>

#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

double readSpeed(const Field& level) {
  static const std::vector<std::string> kLevels{"high", "medium", "low"};
  constexpr std::array kSpeeds{1.25, 1.0, 0.8};
  if (level.value().text().find_first_of("0123456789") != std::string::npos) {
    return level.number(limits::kLeastSpeed, limits::kMostSpeed).value_or(1);
  }
  const int word = level.oneOf(kLevels);
  return word == kNone ? 1 : kSpeeds[word];
}

/// The skills of the people read so far.
struct SkillsSeen {
  /// By skill: the last person who has it.
  std::vector<PersonId> holder;
  /// By skill: its name without case and spacing.
  Names loosely;
};

void giveSkill(const Field& field, const std::string& name, double speed, SkillsSeen& seen, Reading& reading) {
  const PersonId person = countOf(reading.portfolio.people) - 1;
  const SkillId skill = numberSkill(name, reading);
  if (skill == countOf(seen.holder)) {
    seen.holder.push_back(kNone);
    if (!seen.loosely.add(folded(name))) {
      const std::string& twin = reading.portfolio.skills[seen.loosely.find(folded(name))];
      field.warn("skill " + name,
                 "counts as another skill than " + quotedText(twin) + ". If they are one, spell them alike.");
    }
  }
  if (std::exchange(seen.holder[skill], person) != person)
    reading.portfolio.people[person].skills.push_back({skill, speed});
}

void readSkills(const Field& skills, SkillsSeen& seen, Reading& reading) {
  if (!skills) return;
  if (skills.value().text().find_first_of(",;") != std::string::npos) {
    skills.fail(R"(is one text, and may mean several skills. Write a list, like ["sql", "css"].)");
  }
  const bool hasLevels = skills.value().isObject() && skills.isTable("");
  for (int at = 0, count = hasLevels ? skills.size() : skills.listLength(); at < count; ++at) {
    const Field entry = skills.child(at);
    if (hasLevels) {
      giveSkill(entry, std::string(entry.key()), readSpeed(entry), seen, reading);
    } else if (const std::string* name = entry.text()) {
      giveSkill(entry, *name, 1, seen, reading);
    }
  }
}

std::vector<DayRange> readAbsences(const Field& absences) {
  static const Shape kShape{"an absence", {"from", "to"}, 1};
  std::vector<DayRange> ranges;
  for (int at = 0, count = absences.listLength(); at < count; ++at) {
    const Field absence = absences.child(at);
    if (!absence.isObject(kShape)) continue;
    if (const std::optional<DayRange> days = readDayRange(absence)) ranges.push_back(*days);
  }
  return ranges;
}

void readGuesses(const Field& guesses, Person& person, const Reading& reading) {
  static const Shape kShape{"a guess", {"skill", "evidence"}, 1};
  for (int at = 0, count = guesses.listLength(); at < count; ++at) {
    const Field guess = guesses.child(at);
    if (!guess.isObject(kShape)) continue;
    const std::string* skill = guess["skill"].text();
    const std::string* evidence = guess["evidence"].text();
    // One whose skill has been taken away still says that the other skills are no guess.
    if (skill != nullptr)
      person.guesses.push_back({reading.directory.skills.find(*skill), evidence != nullptr ? *evidence : ""});
  }
}

void readRefusals(const Field& cannot, Person& person, const Reading& reading) {
  for (int at = 0, count = cannot.listLength(); at < count; ++at) {
    const Field entry = cannot.child(at);
    const SkillId skill = entry.text() != nullptr ? reading.directory.skills.find(entry.value().text()) : kNone;
    if (skill == kNone) continue;
    if (speedOf(person, skill)) {
      entry.warn("cannot", "is among their skills too, and counts as a skill. Take it off one of the two lists.");
    }
    person.cannot.push_back(skill);
  }
}

}  // namespace

void readPeople(const Field& people, Reading& reading) {
  static const Shape kShape{"a person",
                            {"id", "name", "skills", "skillsGuessed", "workdays", "absences", "queue", "origin"},
                            1,
                            {"capacity", "extraWorkdays", "guesses", "cannot"}};
  const int count = people.listLength();
  reading.hasPeople = static_cast<bool>(people);
  SkillsSeen seen;
  for (int at = 0; at < count; ++at) {
    const Field field = people.child(at);
    Person& person = reading.portfolio.people.emplace_back();
    if (!field.isObject(kShape)) {
      reading.directory.people.add(field.value().text());
      continue;
    }
    person.id = readId(field, reading.directory.people, "person");
    if (const std::string* name = field["name"].text()) person.name = *name;
    readSkills(field["skills"], seen, reading);
    person.skillsGuessed = field["skillsGuessed"].flag().value_or(false);
    person.workdays = readWorkdays(field["workdays"]);
    person.capacity = field.sinceVersion2("capacity").share().value_or(kFullTime);
    person.extraWorkdays = readDates(field.sinceVersion2("extraWorkdays"));
    person.absences = readAbsences(field["absences"]);
  }
  reading.heldSkills = countOf(reading.portfolio.skills);
}

void readGuessesAndRefusals(const Field& people, Reading& reading) {
  for (PersonId id = 0; id < people.size(); ++id) {
    readGuesses(people.child(id).sinceVersion2("guesses"), reading.portfolio.people[id], reading);
    readRefusals(people.child(id).sinceVersion2("cannot"), reading.portfolio.people[id], reading);
  }
}

void readQueues(const Field& people, Reading& reading) {
  static const Shape kShape{"an entry of a queue", {"project", "activity"}, 2};
  std::vector<PersonId> listedBy(reading.portfolio.activities.size(), kNone);
  for (PersonId person = 0; person < people.size(); ++person) {
    const Field queue = people.child(person)["queue"];
    for (int at = 0, count = queue.listLength(); at < count; ++at) {
      const Field entry = queue.child(at);
      if (!entry.isObject(kShape)) continue;
      const std::string* project = entry["project"].text();
      const std::string* id = entry["activity"].text();
      if (project == nullptr || id == nullptr) continue;
      const ActivityId activity = reading.directory.findActivity(reading.directory.projects.find(*project), *id);
      if (activity == kNone) {
        // Deleting an activity leaves these behind, and the order of the rest still means the same.
        entry["activity"].warn("stale queue", "is in the queue but not in project " + quotedText(*project) +
                                                  ", and is skipped. Correct the entry, or remove it.");
      } else if (std::exchange(listedBy[activity], person) == person) {
        entry["activity"].fail("is in the queue twice. Keep the place that is right.");
      } else {
        reading.portfolio.people[person].queue.push_back(activity);
      }
    }
  }
}

}  // namespace unslip
