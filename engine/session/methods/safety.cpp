#include "advice/simulation/key_people.hpp"
#include "advice/simulation/risk.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"
#include "session/methods.hpp"

namespace unslip {

namespace {

constexpr int kMostDraws = 100'000;

/// Sets the projects' rows under this key, and from version 2 on `deadlines`.
void addRisks(Json& answer, std::string_view key, const ProblemData& data, const std::vector<DeadlineRisk>& risks) {
  const auto rowsOf = [&](DeadlineId first, DeadlineId last) {
    Json::Array rows;
    for (DeadlineId id = first; id < last; ++id) {
      Json& row = rows.emplace_back(deadlineRefJson(data, id));
      row.set("chance", risks[id].chance);
      row.set("safeDate", dateJson(risks[id].safeDate));
      row.set("range", Json::list(risks[id].range, dateJson));
    }
    return rows;
  };
  answer.set(key, rowsOf(0, data.projectCount()));
  if (data.portfolio().version > 1) answer.set("deadlines", rowsOf(data.projectCount(), data.deadlineCount()));
}

/// An absence strikes the plan that was agreed, and the changes against it count from there.
OpenFile withChangesAccepted(const OpenFile& file, const Request& request) {
  return openFile(acceptedDocument(file, request["changes"].allowedChanges()));
}

}  // namespace

Json methods::risk(const OpenFile& file, const Request& request) {
  const ProblemData& data = file.data;
  const Portfolio& portfolio = data.portfolio();
  const int draws = request["draws"] ? static_cast<int>(request["draws"].integer(1, kMostDraws)) : usualDraws(data);
  const std::uint64_t seed = request["seed"].seed();
  const std::vector<DeadlineRisk> forecast = simulate(data, data.forecast(), draws, seed);

  const auto warningJson = [&](const RiskWarning& warning) {
    Json written = deadlineRefJson(data, warning.deadline);
    written.set("text", warning.text);
    return written;
  };
  const auto proposalRiskJson = [&](const Request& changes) {
    const std::vector<DeadlineRisk> risks =
        simulate(data, timeValidChanges(data, changes.allowedChanges()), draws, seed);
    Json written;
    addRisks(written, "projects", data, risks);
    written.set("warnings", Json::list(riskWarnings(data, forecast, risks), warningJson));
    return written;
  };
  Json answer =
      Json::object({{"draws", draws}, {"spread", portfolio.spread}, {"assumption", riskAssumption(data, draws)}});
  addRisks(answer, "forecast", data, forecast);
  answer.set("proposals", Json::list(request["proposals"].items(), proposalRiskJson));
  return answer;
}

Json methods::keyPeople(const OpenFile& file, const Request& request) {
  return Json::list(shortlistKeyPeople(withChangesAccepted(file, request).data),
                    [&](PersonId person) { return personJson(file.data.portfolio(), person); });
}

Json methods::priceAbsence(const OpenFile& file, const Request& request) {
  const PersonId person = request["person"].person();
  const KeyPerson priced =
      tryAbsence(withChangesAccepted(file, request).data, person, request["choices"].choices(), request["seed"].seed());
  return Json::object({{"person", personJson(file.data.portfolio(), person)},
                       {"from", dateJson(priced.days.from)},
                       {"to", dateJson(priced.days.to)},
                       {"addedDelay", priced.addedDelay},
                       {"addedAfterChanges", priced.addedAfterChanges},
                       {"changes", priced.changes}});
}

}  // namespace unslip
