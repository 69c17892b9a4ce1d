#include <array>

#include "advice/remedies/remedy.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"
#include "session/methods.hpp"

namespace unslip {

namespace {

using IdeaKind = RemedyIdea::Kind;

/// In the order of the kinds.
constexpr std::array kIdeaNames{"hire", "learn", "unlock", "slip"};
constexpr int kLongestSlip = 1000;

RemedyIdea readIdea(const Request& given) {
  const std::string& kind = given["kind"].text();
  if (kind == "hire") return {.kind = IdeaKind::Hire, .skill = given["skill"].skill()};
  if (kind == "learn")
    return {.kind = IdeaKind::Learn, .skill = given["skill"].skill(), .person = given["person"].person()};
  if (kind == "unlock") return {.kind = IdeaKind::Unlock, .activity = given.activity()};
  if (kind != "slip") given["kind"].refuse("is not one of hire, learn, unlock and slip.");
  return {.kind = IdeaKind::Slip,
          .deadline = given.deadline(),
          .days = static_cast<int>(given["days"].integer(1, kLongestSlip))};
}

Json ideaJson(const ProblemData& data, const RemedyIdea& idea) {
  const Portfolio& portfolio = data.portfolio();
  Json written = Json::object({{"kind", kIdeaNames.at(static_cast<int>(idea.kind))}});
  if (idea.person != kNone) written.set("person", personJson(portfolio, idea.person));
  if (idea.skill != kNone) written.set("skill", portfolio.skills[idea.skill]);
  if (idea.activity != kNone) {
    written.set("project", portfolio.projects[portfolio.activities[idea.activity].project].id);
    written.set("activity", portfolio.activities[idea.activity].id);
  }
  if (idea.deadline != kNone) {
    const Json slipping = deadlineRefJson(data, idea.deadline);
    for (const Json::Member& member : slipping.members()) written.set(member.key, member.value);
    written.set("days", idea.days);
  }
  return written;
}

}  // namespace

Json methods::remedyIdeas(const OpenFile& file, const Request& request) {
  const Changes best = request["best"].allowedChanges();
  return Json::list(findRemedyIdeas(file.data, best, request["choices"].choices()),
                    [&](const RemedyIdea& idea) { return ideaJson(file.data, idea); });
}

Json methods::priceRemedy(const OpenFile& file, const Request& request) {
  const RemedyIdea idea = readIdea(request["idea"]);
  const Changes best = request["best"].allowedChanges();
  const Choices choices = request["choices"].choices();
  const std::optional<Remedy> remedy = tryRemedy(file.data, idea, best, choices, request["seed"].seed());
  if (!remedy) return nullptr;
  const ProblemData remedied(withRemedy(file.data, remedy->idea));
  Json written = Json::object({{"idea", ideaJson(remedied, remedy->idea)},
                               {"text", remedy->text},
                               {"recovers", remedy->recovers},
                               {"proposal", rungJson(remedied, remedy->proposal)}});
  if (const std::optional<DayRange> needed = remedy->needed) {
    written.set("needed", Json::object({{"from", dateJson(needed->from)}, {"to", dateJson(needed->to)}}));
  }
  return written;
}

Json methods::rankRemedies(const OpenFile& file, const Request& request) {
  // Their proposals may name a person whom this file does not have, so they pass through unread.
  const std::vector<Request> priced = request["priced"].items();
  std::vector<Remedy> remedies(priced.size());
  for (int at = 0; at < countOf(priced); ++at) {
    remedies[at].idea = readIdea(priced[at]["idea"]);
    remedies[at].recovers = priced[at]["recovers"].value().number();
  }
  const RemedySummary summary =
      summariseRemedies(file.data, remedies, request["best"].allowedChanges(), request["choices"].choices());
  const auto earliestJson = [&](const RemedySummary::Earliest& late) {
    Json written = deadlineRefJson(file.data, late.deadline);
    written.set("date", dateJson(late.finish));
    return written;
  };
  return Json::object({{"options", Json::list(summary.ranking, [&](int at) { return priced[at].value(); })},
                       {"earliest", Json::list(summary.earliest, earliestJson)},
                       {"text", summary.text}});
}

Json methods::applyRemedy(const OpenFile& file, const Request& request) {
  const RemedyIdea idea = readIdea(request["idea"]);
  return Json::object({{"document", remediedDocument(file, idea)}, {"text", describeIdea(file.data, idea)}});
}

}  // namespace unslip
