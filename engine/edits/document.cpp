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

void agreeQueues(Json& document, const Portfolio& portfolio, const Seats& seats, const Queues& queues) {
  for (PersonId person = 0; person < countOf(queues); ++person) {
    const auto activityJson = [&](SeatId seat) { return refJson(portfolio, seats[seat].activity); };
    document.edit("people").edit(person).set("queue", Json::list(queues[person], activityJson));
  }
}

}  // namespace unslip
