#include "edits/document.hpp"

#include <algorithm>

#include "json/write.hpp"

namespace unslip {

Json& editActivity(Json& document, const Portfolio& portfolio, ActivityId activity) {
  const ProjectId project = portfolio.activities[activity].project;
  const int within = activity - portfolio.projects[project].activities.front();
  return document.edit("projects").edit(project).edit("activities").edit(within);
}

void fixDeadline(Json& document, ProjectId project, Day due) {
  Json& written = document.edit("projects").edit(project);
  if (!written["deadline"].isNull()) return;
  Json::Object& members = written.editMembers();
  const auto isList = [](const Json::Member& member) { return member.key == "activities"; };
  members.insert(std::find_if(members.begin(), members.end(), isList), {"deadline", dateJson(due)});
}

void dropEntry(Json& object, std::string_view key, const std::string& name) {
  if (object[key].isNull()) return;
  Json& entries = object.edit(key);
  if (entries.isObject()) {
    entries.erase(name);
  } else {
    std::erase_if(entries.editItems(), [&](const Json& item) { return item.text() == name; });
  }
  if (entries.items().empty() && entries.members().empty()) object.erase(key);
}

void setSkillLevel(Json& person, const std::string& skill, const std::string& level) {
  Json& skills = person.edit("skills");
  if (!skills.isObject() && level == "medium") return skills.push(skill);
  if (skills.isArray()) {
    Json levels = Json::object();
    for (const Json& held : skills.items()) levels.set(held.text(), "medium");
    skills = std::move(levels);
  }
  skills.set(skill, level);
}

void agreeQueue(Json& document, const ProblemData& data, PersonId person, const std::vector<SeatId>& queue) {
  const auto activityJson = [&](SeatId seat) { return refJson(data.portfolio(), data.seats()[seat].activity); };
  document.edit("people").edit(person).set("queue", Json::list(queue, activityJson));
}

void agreeQueues(Json& document, const ProblemData& data, const Queues& queues) {
  for (PersonId person = 0; person < countOf(queues); ++person) agreeQueue(document, data, person, queues[person]);
}

}  // namespace unslip
