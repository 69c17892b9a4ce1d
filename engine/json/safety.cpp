#include "advice/key_people.hpp"
#include "advice/risk.hpp"
#include "json/accept.hpp"
#include "json/methods.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

constexpr int kMostDraws = 100'000;

Json projectRisksJson(const Portfolio& portfolio, const std::vector<ProjectRisk>& risks) {
  auto project = portfolio.projects.begin();
  return Json::list(risks, [&](const ProjectRisk& risk) {
    return Json::object({{"project", (project++)->id},
                         {"chance", risk.chance},
                         {"safeDate", dateJson(risk.safeDate)},
                         {"range", Json::list(risk.range, dateJson)}});
  });
}

/// An absence strikes the plan that was agreed, and the changes against it count from there.
OpenFile withChangesAccepted(const OpenFile& file, const Request& request) {
  return openFile(acceptedDocument(file, request["changes"].changes()));
}

}  // namespace

Json methods::risk(const OpenFile& file, const Request& request) {
  const Situation& situation = file.situation;
  const Portfolio& portfolio = situation.portfolio();
  const int draws =
      request["draws"] ? static_cast<int>(request["draws"].integer(1, kMostDraws)) : usualDraws(situation);
  const std::uint64_t seed = request["seed"].seed();
  const std::vector<ProjectRisk> forecast = simulate(situation, situation.forecast(), draws, seed);

  const auto warningJson = [&](const RiskWarning& warning) {
    return Json::object({{"project", portfolio.projects[warning.project].id}, {"text", warning.text}});
  };
  const auto proposalRiskJson = [&](const Request& changes) {
    const std::vector<ProjectRisk> risks = simulate(situation, timeOrRefuse(situation, changes.changes()), draws, seed);
    return Json::object({{"projects", projectRisksJson(portfolio, risks)},
                         {"warnings", Json::list(riskWarnings(situation, forecast, risks), warningJson)}});
  };
  return Json::object({{"draws", draws},
                       {"spread", portfolio.spread},
                       {"assumption", riskAssumption(situation, draws)},
                       {"forecast", projectRisksJson(portfolio, forecast)},
                       {"proposals", Json::list(request["proposals"].items(), proposalRiskJson)}});
}

Json methods::keyPeople(const OpenFile& file, const Request& request) {
  return Json::list(shortlistKeyPeople(withChangesAccepted(file, request).situation),
                    [&](PersonId person) { return personJson(file.situation.portfolio(), person); });
}

Json methods::priceAbsence(const OpenFile& file, const Request& request) {
  const PersonId person = request["person"].person();
  const KeyPerson priced = tryAbsence(withChangesAccepted(file, request).situation, person, request["seed"].seed());
  return Json::object({{"person", personJson(file.situation.portfolio(), person)},
                       {"from", dateJson(priced.days.from)},
                       {"to", dateJson(priced.days.to)},
                       {"addedDelay", priced.addedDelay},
                       {"addedAfterChanges", priced.addedAfterChanges},
                       {"changes", priced.changes}});
}

}  // namespace unslip
