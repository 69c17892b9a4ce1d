#include "json/result.hpp"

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

}  // namespace

Json resultJson(const OpenFile& file, const Choices& choices, const Found& found) {
  const Situation& situation = file.situation;
  const Ladder ladder = makeLadder(situation, choices, found);
  Json answer = Json::object({{"forecast", forecastJson(situation)}});
  Explainer explainer(situation);
  answer.set("proposals", Json::list(ladder.rungs, [&](const Rung& rung) {
               return proposalJson(situation, explainer, rung.changes);
             }));
  addLadderSummary(answer, situation, choices, ladder);
  addRemarks(answer, file);
  return answer;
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
  return resultJson(file, choices, readFound(request));
}

Json methods::describe(const OpenFile& file, const Request& request) {
  Explainer explainer(file.situation);
  return proposalJson(file.situation, explainer, request["changes"].changes());
}

}  // namespace unslip
