#include "json/reasons.hpp"

#include "json/write.hpp"

namespace unslip {

Json chainsJson(const Portfolio& portfolio, const std::vector<LateChain>& chains) {
  // Text takes far less room than a tree of values, and chains can be long.
  return Json::list(chains, [&](const LateChain& chain) {
    return Json::object({{"project", portfolio.projects[chain.project].id},
                         {"activities", Json::literal(refsJson(portfolio, chain.activities).dump())},
                         {"text", chain.text}});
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

Json explainedChangesJson(const Portfolio& portfolio, const Changes& changes, std::vector<Reason> reasons) {
  auto reason = reasons.begin();
  return Json::list(changes, [&](const Change& change) {
    Json written = changeJson(portfolio, change);
    written.set("reason", Json::object({{"able", std::move(reason->able)},
                                        {"worth", std::move(reason->worth)},
                                        {"shifts", std::move(reason->shifts)}}));
    ++reason;
    return written;
  });
}

}  // namespace unslip
