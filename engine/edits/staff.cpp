#include "edits/document.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"

namespace unslip {

Json staffedDocument(const OpenFile& file, const Staffing& staffing) {
  const Portfolio& portfolio = file.data.portfolio();
  Json document = file.document;
  for (const auto& [activity, person] : staffing.assignments) {
    editActivity(document, portfolio, activity).set("assignee", personJson(portfolio, person));
  }
  agreeQueues(document, file.data, staffing.queues);
  for (const ProjectId project : staffing.dueToFix) fixDeadline(document, project, file.data.due(project));
  return document;
}

}  // namespace unslip
