#include "json/result.hpp"

#include <utility>

#include "advice/verdict.hpp"
#include "json/methods.hpp"
#include "json/reasons.hpp"
#include "json/write.hpp"
#include "search/ladder.hpp"

namespace unslip {

namespace {

Json forecastJson(const Situation& situation) {
  const Timetable& forecast = situation.forecast();
  return Json::object({{"delay", forecast.delay},
                       {"projects", projectRowsJson(situation, forecast)},
                       {"activities", activityRowsJson(situation, forecast)},
                       {"chains", chainsJson(situation.portfolio(), forecastChains(situation))}});
}

Json proposalJson(const Situation& situation, Explainer& explainer, const Changes& changes) {
  const Portfolio& portfolio = situation.portfolio();
  const Timetable timetable = timeOrRefuse(situation, changes);
  Explanation why = explainer.explain(changes, timetable);
  return Json::object({{"delay", timetable.delay},
                       {"verdict", why.verdict},
                       {"projects", projectRowsJson(situation, timetable)},
                       {"changes", explainedChangesJson(portfolio, changes, std::move(why.reasons))},
                       {"activities", activityRowsJson(situation, timetable)},
                       {"lenders", lendersJson(portfolio, why.lenders)},
                       {"chains", chainsJson(portfolio, why.chains)}});
}

void addLadderSummary(Json& answer, const Situation& situation, const Choices& choices, const Ladder& ladder) {
  answer.set("recommended", ladder.recommended);
  answer.set("lowerBound", ladder.lowerBound);
  answer.set("bestPossible", ladder.bestPossible);
  answer.set("verdict", ladderVerdict(situation, choices, ladder));
}

void addRemarks(Json& answer, const OpenFile& file) {
  answer.set("notices", noticesJson(noticesOf(file.situation)));
  answer.set("warnings", problemsJson(file.warnings));
}

Found readFound(const Request& request) { return {request["rungs"].rungs(), request["proved"].flag()}; }

/// Fitted to profiles. A proposal takes some ten passes over the portfolio, and each change is priced and put in words.
std::int64_t effortOfProposal(const Situation& situation, int changes) {
  constexpr std::int64_t kForNode = 22;
  constexpr std::int64_t kForChange = 1200;
  return kForNode * (1 + situation.network().size()) + kForChange * changes;
}

std::int64_t effortOfForecast(const Situation& situation) { return 3 * effortOfProposal(situation, 0); }

}  // namespace

std::int64_t effortOfResult(const Situation& situation, const std::vector<Rung>& rungs) {
  std::int64_t effort = effortOfForecast(situation);
  for (const Rung& rung : rungs) effort += effortOfProposal(situation, countOf(rung.changes));
  return effort;
}

std::string resultText(const OpenFile& file, const Choices& choices, const Found& found, Part part) {
  const Situation& situation = file.situation;
  const Ladder ladder = makeLadder(situation, choices, found);
  std::string text;
  if (part.index == 0) text = R"({"forecast":)" + forecastJson(situation).dump() + R"(,"proposals":[)";

  Explainer explainer(situation);
  const std::int64_t whole = effortOfResult(situation, ladder.rungs);
  std::int64_t before = effortOfForecast(situation);
  for (const Rung& rung : ladder.rungs) {
    const std::int64_t effort = effortOfProposal(situation, countOf(rung.changes));
    const std::int64_t middle = std::exchange(before, before + effort) + effort / 2;
    if (middle * part.count / whole != part.index) continue;
    if (&rung != ladder.rungs.data()) text += ',';
    proposalJson(situation, explainer, rung.changes).dumpTo(text);
  }
  if (part.index + 1 < part.count) return text;

  Json rest;
  addLadderSummary(rest, situation, choices, ladder);
  addRemarks(rest, file);
  return std::move(text) + "]," + rest.dump().substr(1);
}

Json methods::document(const OpenFile& file, const Request& /*request*/) { return Json::literal(file.document.dump()); }

Json methods::overview(const OpenFile& file, const Request& /*request*/) {
  const std::optional<Day> today = file.situation.today();
  Json answer = Json::object({{"forecast", forecastJson(file.situation)},
                              {"verdict", forecastVerdict(file.situation)},
                              {"today", today ? dateJson(*today) : Json()}});
  addRemarks(answer, file);
  return answer;
}

Json methods::verdict(const OpenFile& file, const Request& /*request*/) { return forecastVerdict(file.situation); }

Json methods::times(const OpenFile& file, const Request& /*request*/) {
  const Situation& situation = file.situation;
  const std::vector<TimedNode>& timed = situation.forecast().nodes;
  Json::Array rows;
  for (ActivityId id = 0; id < situation.activityCount(); ++id) {
    const Node& node = situation.network()[id];
    const bool isFinished = node.progress == Progress::Finished;
    rows.push_back(Json::object({{"start", situation.network().seenByLinks(id, timed[id].span).start},
                                 {"resumes", timed[id].span.start},
                                 {"end", timed[node.finishNode].span.end},
                                 {"work", isFinished ? situation.portfolio().activities[id].duration : node.work}}));
  }
  return rows;
}

Json methods::ladder(const OpenFile& file, const Request& request) {
  const Choices choices = request["choices"].choices();
  const Ladder made = makeLadder(file.situation, choices, readFound(request));
  Json answer = Json::object({{"rungs", rungsJson(file.situation.portfolio(), made.rungs)}});
  addLadderSummary(answer, file.situation, choices, made);
  return answer;
}

Json methods::result(const OpenFile& file, const Request& request) {
  const Choices choices = request["choices"].choices();
  return Json::literal(resultText(file, choices, readFound(request)));
}

Json methods::resultPart(const OpenFile& file, const Request& request) {
  constexpr int kMostParts = 1000;
  const Choices choices = request["choices"].choices();
  const auto count = static_cast<int>(request["parts"].integer(1, kMostParts));
  const auto index = static_cast<int>(request["part"].integer(0, count - 1));
  return Json::literal(resultText(file, choices, readFound(request), {index, count}));
}

Json methods::describe(const OpenFile& file, const Request& request) {
  Explainer explainer(file.situation);
  return proposalJson(file.situation, explainer, request["changes"].changes());
}

}  // namespace unslip
