#include "edits/document.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

void writeDeadline(Json& document, const Portfolio& portfolio, const Deadline& deadline, Day due) {
  if (deadline.activity != kNone)
    return editActivity(document, portfolio, deadline.activity).set("deadline", dateJson(due));
  Json& project = document.edit("projects").edit(deadline.project);
  if (deadline.group != kNone) {
    for (Json& group : project.edit("groups").editItems()) {
      if (group["id"].text() == portfolio.groups[deadline.group].id) group.set("deadline", dateJson(due));
    }
    return;
  }
  fixDeadline(document, deadline.project, due);
  project.set("deadline", dateJson(due));
  // The manager has now chosen it.
  if (portfolio.projects[deadline.project].deadlineAssumed) project.erase("deadlineAssumed");
}

}  // namespace

Json remediedDocument(const OpenFile& file, const RemedyIdea& idea) {
  const Portfolio remedied = withRemedy(file.data, idea);
  Json document = file.document;
  switch (idea.kind) {
    case RemedyIdea::Kind::Hire:
      document.edit("people").push(Json::object({{"id", remedied.people.back().id},
                                                 {"name", remedied.people.back().name},
                                                 {"skills", Json::Array{remedied.skills[idea.skill]}}}));
      break;
    case RemedyIdea::Kind::Learn:
      if (speedOf(file.data.portfolio().people[idea.person], idea.skill)) break;
      setSkillLevel(document.edit("people").edit(idea.person), remedied.skills[idea.skill], "low");
      if (remedied.version > 1)
        dropEntry(document.edit("people").edit(idea.person), "cannot", remedied.skills[idea.skill]);
      break;
    case RemedyIdea::Kind::Unlock:
      editActivity(document, remedied, idea.activity).set("locked", false);
      break;
    case RemedyIdea::Kind::Slip:
      writeDeadline(document, remedied, file.data.deadlines()[idea.deadline], slippedDue(file.data, idea));
      break;
  }
  return document;
}

}  // namespace unslip
