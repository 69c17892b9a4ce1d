#include "edits/edits.hpp"

#include "session/methods.hpp"

namespace unslip {

namespace {

Shortlists candidatesIn(const Request& request) {
  Shortlists candidates;
  for (const Request& entry : request.items()) {
    for (const Request& activity : entry["activities"].items())
      candidates.listOf[activity.activity()] = countOf(candidates.lists);
    std::vector<PersonId>& people = candidates.lists.emplace_back();
    for (const Request& person : entry["people"].items()) people.push_back(person.person());
  }
  return candidates;
}

}  // namespace

Json methods::accept(const OpenFile& file, const Request& request) {
  return acceptedDocument(file, request["changes"].allowedChanges());
}

Json methods::asPlannedUntil(const OpenFile& file, const Request& request) {
  const Day date = request["date"].date();
  const std::vector<ProgressMark> marks = progressAsPlanned(file.data, date);
  return Json::object(
      {{"document", documentWithProgress(file, date, marks)}, {"text", describeProgress(file.data, date, marks)}});
}

Json methods::staff(const OpenFile& file, const Request& request) {
  const Choices choices = request["choices"].choices();
  const Staffing staffing = request["candidates"]
                                ? planStaffing(file.data, choices, candidatesIn(request["candidates"]))
                                : planStaffing(file.data, choices);
  return Json::object({{"document", staffedDocument(file, staffing)}, {"text", staffing.text}});
}

}  // namespace unslip
