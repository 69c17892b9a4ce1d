#include "json/result.hpp"

#include <algorithm>
#include <utility>

#include "advice/explain/ability.hpp"
#include "advice/explain/explain.hpp"
#include "advice/explain/notices.hpp"
#include "advice/explain/verdict.hpp"
#include "advice/questions/answer.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

Json chainsJson(const ProblemData& data, const std::vector<LateChain>& chains) {
  // Text takes far less room than a tree of values, and chains can be long.
  return Json::list(chains, [&](const LateChain& chain) {
    Json written = deadlineRefJson(data, chain.deadline);
    written.set("activities", Json::literal(refsJson(data.portfolio(), chain.activities).dump()));
    written.set("text", chain.text);
    return written;
  });
}

Json lendersJson(const Portfolio& portfolio, const std::vector<Lender>& lenders) {
  return Json::list(lenders, [&](const Lender& lender) {
    return Json::object({{"project", portfolio.projects[lender.project].id},
                         {"people", Json::list(lender.people, [&](PersonId id) { return personJson(portfolio, id); })},
                         {"slackBefore", lender.slackBefore},
                         {"slackAfter", lender.slackAfter}});
  });
}

Json noticesJson(const std::vector<Notice>& notices) {
  return Json::list(notices, [](const Notice& notice) {
    return Json::object({{"kind", std::string(notice.kind)}, {"text", notice.text}});
  });
}

Json explainedChangesJson(const ProblemData& data, const Changes& changes, std::vector<Reason> reasons) {
  auto reason = reasons.begin();
  return Json::list(changes, [&](const Change& change) {
    Json written = changeJson(data, change);
    written.set("reason", Json::object({{"able", std::move(reason->able)},
                                        {"worth", std::move(reason->worth)},
                                        {"shifts", std::move(reason->shifts)}}));
    ++reason;
    addGuess(written, data, change);
    return written;
  });
}

Json forecastJson(const ProblemData& data) {
  const Timetable& forecast = data.forecast();
  Json written = Json::object({{"delay", forecast.delay}});
  addDueRows(written, data, forecast);
  written.set("activities", activityRowsJson(data, forecast));
  written.set("chains", chainsJson(data, forecastChains(data)));
  return written;
}

Json explainedJson(const ProblemData& data, Explainer& explainer, const Changes& changes) {
  const Portfolio& portfolio = data.portfolio();
  const Timetable timetable = timeValidChanges(data, changes);
  Explanation why = explainer.explain(changes, timetable);
  Json written = Json::object({{"delay", timetable.delay}, {"verdict", why.verdict}});
  addDueRows(written, data, timetable);
  written.set("changes", explainedChangesJson(data, changes, std::move(why.reasons)));
  written.set("activities", activityRowsJson(data, timetable));
  written.set("lenders", lendersJson(portfolio, why.lenders));
  written.set("chains", chainsJson(data, why.chains));
  return written;
}

void addLadderSummary(Json& answer, const ProblemData& data, const Choices& choices, const Ladder& ladder) {
  answer.set("recommended", ladder.recommended);
  answer.set("lowerBound", ladder.lowerBound);
  answer.set("bestPossible", ladder.bestPossible);
  answer.set("verdict", ladderVerdict(data, choices, ladder));
  if (ladder.failed > 0) answer.set("fault", faultOf(ladder));
}

void addRemarks(Json& answer, const OpenFile& file) {
  answer.set("notices", noticesJson(noticesOf(file.data)));
  answer.set("warnings", problemsJson(file.warnings));
}

/// Fitted to profiles. A proposal takes some ten passes over the portfolio, and each change is priced and put in words.
std::int64_t effortOfProposal(const ProblemData& data, int changes) {
  constexpr std::int64_t kForNode = 22;
  constexpr std::int64_t kForChange = 1200;
  return kForNode * (1 + data.network().size()) + kForChange * changes;
}

std::int64_t effortOfForecast(const ProblemData& data) { return 3 * effortOfProposal(data, 0); }

}  // namespace

void addGuess(Json& written, const ProblemData& data, const Change& change) {
  const std::optional<Guess> guess = guessBehind(data, change);
  if (!guess) return;
  written.set("guess", Json::object({{"skill", data.portfolio().skills[guess->skill]},
                                     {"text", describeGuess(data, change.to, *guess) + "."}}));
}

std::int64_t effortOfResult(const ProblemData& data, const std::vector<Rung>& rungs) {
  std::int64_t effort = effortOfForecast(data);
  for (const Rung& rung : rungs) effort += effortOfProposal(data, countOf(rung.changes));
  return effort;
}

Json overviewJson(const OpenFile& file) {
  const std::optional<Day> today = file.data.today();
  Json answer = Json::object({{"forecast", forecastJson(file.data)},
                              {"verdict", forecastVerdict(file.data)},
                              {"today", today ? dateJson(*today) : Json()}});
  addRemarks(answer, file);
  return answer;
}

Json proposalJson(const ProblemData& data, const Changes& changes) {
  Explainer explainer(data);
  return explainedJson(data, explainer, changes);
}

Json ladderJson(const ProblemData& data, const Choices& choices, const Ladder& ladder) {
  Json answer = Json::object({{"rungs", rungsJson(data, ladder.rungs)}});
  addLadderSummary(answer, data, choices, ladder);
  return answer;
}

Json inquiryJson(const ProblemData& data, const Inquiry& inquiry) {
  const Portfolio& portfolio = data.portfolio();
  const auto questionJson = [&](const Question& question) {
    const auto activityJson = [&](SeatId seat) { return refJson(portfolio, data.seats()[seat].activity); };
    Json written = Json::object({{"person", personJson(portfolio, question.person)},
                                 {"from", personJson(portfolio, data.seats()[question.seats.front()].person)},
                                 {"activities", Json::list(question.seats, activityJson)},
                                 {"recovers", question.recovers},
                                 {"text", question.text},
                                 {"proposal", rungJson(data, question.proposal)},
                                 {"alike", countAlike(data, question)}});
    const SkillId kind = data.activityOf(question.seats.front()).skill;
    const auto isOfKind = [&](SeatId seat) { return data.activityOf(seat).skill == kind; };
    if (kind != kNone && std::all_of(question.seats.begin(), question.seats.end(), isOfKind)) {
      written.set("skill", portfolio.skills[kind]);
    }
    return written;
  };
  return Json::object({{"verdict", inquiry.verdict}, {"questions", Json::list(inquiry.questions, questionJson)}});
}

Json resultJson(const OpenFile& file, const Choices& choices, const Ladder& ladder, ResultShare share) {
  const ProblemData& data = file.data;
  Json result;
  if (share.index == 0) result.set("forecast", forecastJson(data));

  Explainer explainer(data);
  Json::Array proposals;
  const std::int64_t whole = effortOfResult(data, ladder.rungs);
  std::int64_t before = effortOfForecast(data);
  for (const Rung& rung : ladder.rungs) {
    const std::int64_t effort = effortOfProposal(data, countOf(rung.changes));
    const std::int64_t middle = std::exchange(before, before + effort) + effort / 2;
    if (middle * share.count / whole != share.index) continue;
    // As text it takes far less memory.
    proposals.push_back(Json::literal(explainedJson(data, explainer, rung.changes).dump()));
  }
  result.set("proposals", std::move(proposals));
  if (share.index + 1 < share.count) return result;

  addLadderSummary(result, data, choices, ladder);
  addRemarks(result, file);
  return result;
}

}  // namespace unslip
