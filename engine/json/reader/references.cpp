#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

/// People often write an item's name where its id belongs.
template <typename NameAt>
std::string likelyId(const Field& field, std::string_view given, const Names& ids, NameAt nameAt,
                     std::string_view otherwise) {
  for (int at = 0; at < countOf(ids.all()) && !given.empty() && field.speller().affords(1); ++at) {
    if (nameAt(at) == given) return " Use the id, not the name." + didYouMean(ids.all()[at]);
  }
  return field.speller().suggest(given, ids.all(), otherwise);
}

std::string unknownPerson(const Field& field, std::string_view given, const Reading& reading) {
  const auto nameAt = [&](PersonId person) -> const std::string& { return reading.portfolio.people[person].name; };
  return "is not among the people." +
         likelyId(field, given, reading.directory.people, nameAt, " Add them, or name someone else.");
}

}  // namespace

std::string readId(const Field& item, Names& names, std::string_view kind) {
  const Field field = item["id"];
  const std::string* given = field.text();
  std::string id = given == nullptr ? "" : *given;
  if (countOf(id) > limits::kIdBytes) {
    field.fail("is longer than the limit of " + grouped(limits::kIdBytes) + " bytes. Long text belongs in \"name\".");
  }
  if (!names.add(id) && given != nullptr) {
    field.fail("is a duplicate: " + std::string(kind) + " " + std::to_string(names.find(id) + 1) +
               " in the list has it too. Give each its own id.");
  }
  return id;
}

SkillId numberSkill(const std::string& name, Reading& reading) {
  Names& skills = reading.directory.skills;
  if (const SkillId known = skills.find(name); known != kNone) return known;
  skills.add(name);
  reading.portfolio.skills.push_back(name);
  return countOf(skills.all()) - 1;
}

PersonId readPerson(const Field& field, const Reading& reading) {
  const std::string* id = field.text();
  if (id == nullptr) return kNone;
  const PersonId person = reading.directory.people.find(*id);
  if (person == kNone && reading.hasPeople) field.fail(unknownPerson(field, *id, reading));
  return person;
}

PersonId readPersonKey(const Field& field, const Reading& reading) {
  const std::string id(field.key());
  const PersonId person = reading.directory.people.find(id);
  if (person == kNone && reading.hasPeople) {
    field.report("durations names " + quotedText(id) + ", who " + unknownPerson(field, id, reading));
  }
  return person;
}

ProjectId readProject(const Field& field, const Reading& reading) {
  const std::string* id = field.text();
  if (id == nullptr) return kNone;
  const ProjectId project = reading.directory.projects.find(*id);
  if (project != kNone) return project;
  const auto nameAt = [&](ProjectId other) -> const std::string& { return reading.portfolio.projects[other].name; };
  field.fail("is not among the projects." + likelyId(field, *id, reading.directory.projects, nameAt, ""));
  return kNone;
}

GroupId readGroup(const Field& field, ProjectId project, const Reading& reading) {
  const std::string* id = field.text();
  if (id == nullptr) return kNone;
  const Directory& directory = reading.directory;
  const GroupId group = directory.findGroup(project, *id);
  if (group != kNone) return group;
  const auto nameAt = [&](int within) -> const std::string& {
    return reading.portfolio.groups[directory.firstGroup[project] + within].name;
  };
  field.fail(
      "is not a group of project " + quotedText(reading.portfolio.projects[project].id) + "." +
      likelyId(field, *id, directory.groups[project], nameAt, R"( Add it to the project's "groups", or remove it.)"));
  return kNone;
}

ActivityId readActivity(const Field& field, ProjectId project, const Reading& reading) {
  const std::string* id = field.text();
  if (id == nullptr || project == kNone) return kNone;
  const Directory& directory = reading.directory;
  const ActivityId activity = directory.findActivity(project, *id);
  if (activity != kNone) return activity;

  const Portfolio& portfolio = reading.portfolio;
  const auto nameAt = [&](int within) -> const std::string& {
    return portfolio.activities[directory.firstActivity[project] + within].name;
  };
  std::string fix = likelyId(field, *id, directory.activities[project], nameAt, " Correct it, or remove it.");
  for (ProjectId other = 0; other < countOf(portfolio.projects) && field.speller().affords(1); ++other) {
    if (directory.findActivity(other, *id) == kNone) continue;
    fix += " For the one in another project, write { \"project\": " + quotedText(portfolio.projects[other].id) +
           ", \"activity\": " + quotedText(*id) + " }.";
    break;
  }
  field.fail("is not an activity of project " + quotedText(portfolio.projects[project].id) + "." + fix);
  return kNone;
}

}  // namespace unslip
