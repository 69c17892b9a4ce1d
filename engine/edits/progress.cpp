#include <algorithm>
#include <map>
#include <utility>

#include "edits/document.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

/// An activity's first overrun gets all that is left of them, and the others go.
void trimOverruns(Json& document, const Portfolio& portfolio, std::map<ActivityId, Steps> left) {
  if (left.empty()) return;
  Json::Array kept;
  auto overrun = portfolio.news.overruns.begin();
  for (Json& disruption : document.edit("disruptions").editItems()) {
    const auto trimmed = disruption["type"].text() == "overrun" ? left.find((overrun++)->activity) : left.end();
    if (trimmed != left.end()) {
      if (trimmed->second == 0) continue;
      disruption.set("days", daysJson(std::exchange(trimmed->second, 0)));
    }
    kept.push_back(std::move(disruption));
  }
  document.set("disruptions", std::move(kept));
}

/// Work under way goes to the front of a queue, in the order of the plan. Where a team has begun without someone, or
/// new work has begun beside old, the order must be written down to stay as it is.
void keepOrderOfWork(Json& document, const ProblemData& data, const std::vector<ProgressMark>& marks) {
  std::vector<Progress> progress(data.activityCount(), Progress::Open);
  for (const ProgressMark& mark : marks)
    progress[mark.activity] = mark.finished ? Progress::Finished : Progress::Underway;
  const auto progressOf = [&](SeatId seat) { return progress[data.seats()[seat].activity]; };
  for (PersonId person = 0; person < data.personCount(); ++person) {
    std::vector<SeatId> queue = data.queues()[person];
    std::erase_if(queue, [&](SeatId seat) { return progressOf(seat) == Progress::Finished; });
    const auto isUnderway = [&](SeatId seat) { return progressOf(seat) == Progress::Underway; };
    const auto wasUnderway = [&](SeatId seat) { return data.network()[seat].progress == Progress::Underway; };
    const auto underway = std::count_if(queue.begin(), queue.end(), isUnderway);
    const auto formerly = std::count_if(queue.begin(), queue.end(), wasUnderway);
    const bool keepsOrder =
        formerly == underway || (formerly == 0 && std::is_partitioned(queue.begin(), queue.end(), isUnderway));
    if (!keepsOrder) agreeQueue(document, data, person, queue);
  }
}

}  // namespace

Json documentWithProgress(const OpenFile& file, Day date, const std::vector<ProgressMark>& marks) {
  const Portfolio& portfolio = file.data.portfolio();
  Json document = file.document;
  document.set("statusDate", dateJson(date));
  std::map<ActivityId, Steps> overrunsLeft;
  for (const ProgressMark& mark : marks) {
    Json& written = editActivity(document, portfolio, mark.activity);
    if (mark.started) written.set("started", dateJson(*mark.started));
    if (mark.finished) {
      written.erase("remaining");
      written.set("finished", dateJson(*mark.finished));
    } else {
      written.set("remaining", daysJson(mark.remaining));
    }
    if (mark.overrunLeft) overrunsLeft[mark.activity] = *mark.overrunLeft;
  }
  trimOverruns(document, portfolio, std::move(overrunsLeft));
  if (file.data.sharesTime()) keepOrderOfWork(document, file.data, marks);
  return document;
}

}  // namespace unslip
