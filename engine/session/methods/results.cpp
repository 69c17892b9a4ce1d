#include "advice/explain/verdict.hpp"
#include "json/result.hpp"
#include "json/write.hpp"
#include "schedule/workload.hpp"
#include "session/methods.hpp"

namespace unslip {

namespace {

Ladder readLadder(const OpenFile& file, const Choices& choices, const Request& request) {
  return makeLadder(file.data, choices, {request["rungs"].rungs(), request["proved"].flag()});
}

ResultShare readShare(const Request& index, const Request& count) {
  constexpr int kMostShares = 1000;
  const auto shares = static_cast<int>(count.integer(1, kMostShares));
  return {static_cast<int>(index.integer(0, shares - 1)), shares};
}

Json answerWithResult(const OpenFile& file, const Request& request, ResultShare share) {
  const Choices choices = request["choices"].choices();
  return resultJson(file, choices, readLadder(file, choices, request), share);
}

}  // namespace

Json methods::document(const OpenFile& file, const Request& /*request*/) { return Json::literal(file.document.dump()); }

Json methods::overview(const OpenFile& file, const Request& /*request*/) { return overviewJson(file); }

Json methods::verdict(const OpenFile& file, const Request& /*request*/) { return forecastVerdict(file.data); }

Json methods::times(const OpenFile& file, const Request& /*request*/) {
  const ProblemData& data = file.data;
  const std::vector<TimedNode>& timed = data.forecast().nodes;
  Json::Array rows;
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const Node& node = data.network()[id];
    const bool isFinished = node.isFinished();
    rows.push_back(Json::object({{"start", data.network().seenByLinks(id, timed[id].span).start},
                                 {"resumes", timed[id].span.start},
                                 {"end", timed[node.finishNode].span.end},
                                 {"work", isFinished ? data.portfolio().activities[id].duration : node.work}}));
  }
  return rows;
}

Json methods::workload(const OpenFile& file, const Request& request) {
  const ProblemData& data = file.data;
  const auto daysJson = [](const BusyDays& stretch) {
    return Json::object({{"from", dateJson(stretch.days.from)},
                         {"to", dateJson(stretch.days.to)},
                         {"busy", static_cast<double>(stretch.busy) / kFullTime}});
  };
  Json::Array rows;
  for (const auto& days : busyDaysIn(data, timeValidChanges(data, request["changes"].allowedChanges()))) {
    rows.push_back(Json::object({{"person", personJson(data.portfolio(), countOf(rows))},
                                 {"days", Json::literal(Json::list(days, daysJson).dump())}}));
  }
  return rows;
}

Json methods::ladder(const OpenFile& file, const Request& request) {
  const Choices choices = request["choices"].choices();
  return ladderJson(file.data, choices, readLadder(file, choices, request));
}

Json methods::result(const OpenFile& file, const Request& request) { return answerWithResult(file, request, {}); }

Json methods::resultShare(const OpenFile& file, const Request& request) {
  return answerWithResult(file, request, readShare(request["share"], request["shares"]));
}

/// Released programs join the parts as text, so the first is the whole result and the others are empty.
Json methods::resultPart(const OpenFile& file, const Request& request) {
  return readShare(request["part"], request["parts"]).index == 0 ? result(file, request) : Json::literal("");
}

Json methods::describe(const OpenFile& file, const Request& request) {
  return proposalJson(file.data, request["changes"].allowedChanges());
}

}  // namespace unslip
