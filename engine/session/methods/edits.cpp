#include "edits/edits.hpp"

#include "session/methods.hpp"

namespace unslip {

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
  const Staffing staffing = planStaffing(file.data, request["choices"].choices());
  return Json::object({{"document", staffedDocument(file, staffing)}, {"text", staffing.text}});
}

}  // namespace unslip
