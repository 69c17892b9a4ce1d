// The manager's rules. Deleting a person or an activity leaves rules about them behind, so those are only warned of.
#include <limits>

#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

int findRuled(const Field& field, const Names& names, const std::string& among) {
  const std::string* id = field.text();
  if (id == nullptr) return kNone;
  const int found = names.find(*id);
  if (id->empty()) {
    field.fail("is empty. Give an id, or remove it.");
  } else if (found == kNone) {
    field.warn("rule " + among + shortened(*id),
               "is not " + among + ", so this has no effect." + field.speller().suggest(*id, names.all()));
  }
  return found;
}

void checkRuledPerson(const Field& field, const Reading& reading) {
  findRuled(field, reading.directory.people, "among the people");
}

void checkRuledProject(const Field& field, const Reading& reading) {
  findRuled(field, reading.directory.projects, "among the projects");
}

/// An object's `project` and `activity`.
void checkRuledPlace(const Field& field, const Reading& reading) {
  const ProjectId project = findRuled(field["project"], reading.directory.projects, "among the projects");
  if (project == kNone) return static_cast<void>(field["activity"].text());
  findRuled(field["activity"], reading.directory.activities[project],
            "an activity of project " + quotedText(reading.portfolio.projects[project].id));
}

void checkRuledActivity(const Field& field, const Reading& reading) {
  static const Shape kShape{"a reference to an activity", {"project", "activity"}, 2};
  if (field.isObject(kShape)) checkRuledPlace(field, reading);
}

void checkVeto(const Field& field, const Reading& reading) {
  static const Shape kShape{"an entry of notPerson", {"project", "activity", "person"}, 3};
  if (!field.isObject(kShape)) return;
  checkRuledPlace(field, reading);
  checkRuledPerson(field["person"], reading);
}

void checkKeptChange(const Field& field, const Reading& reading) {
  static const Shape kShape{"a change", {"project", "activity", "to", "from", "after", "reason"}, 3};
  if (!field.isObject(kShape)) return;
  checkRuledPlace(field, reading);
  checkRuledPerson(field["from"], reading);
  checkRuledPerson(field["to"], reading);
  if (field["after"]) return checkRuledActivity(field["after"], reading);
  // Here null says something: first in the queue.
  Json change = field.value();
  change.set("after", nullptr);
  field.replace(std::move(change));
}

}  // namespace

void checkRules(const Field& rules, const Reading& reading) {
  static const Shape kShape{
      "a set of rules",
      {"keep", "notPerson", "leaveAlone", "doNotBorrow", "doNotBorrowFrom", "freezeDays", "maxChanges"}};
  if (!rules.isObject(kShape)) return;
  const auto checkEach = [&](std::string_view key, void (*check)(const Field&, const Reading&)) {
    const Field list = rules[key];
    for (int at = 0, count = list.listLength(); at < count; ++at) check(list.child(at), reading);
  };
  checkEach("keep", checkKeptChange);
  checkEach("notPerson", checkVeto);
  checkEach("leaveAlone", checkRuledActivity);
  checkEach("doNotBorrow", checkRuledPerson);
  checkEach("doNotBorrowFrom", checkRuledProject);
  static_cast<void>(rules["freezeDays"].wholeNumber(static_cast<int>(limits::kDays)));
  static_cast<void>(rules["maxChanges"].wholeNumber(std::numeric_limits<int>::max()));
}

}  // namespace unslip
