#include "advice/remedies/alternatives.hpp"
#include "advice/remedies/hand_on.hpp"
#include "json/result.hpp"
#include "json/write.hpp"
#include "session/methods.hpp"

namespace unslip {

Json methods::alternatives(const OpenFile& file, const Request& request) {
  const Portfolio& portfolio = file.data.portfolio();
  const Changes changes = request["changes"].allowedChanges();
  const SeatId seat = request["activity"].seat();
  return Json::list(alternativesFor(file.data, changes, seat, request["choices"].choices()),
                    [&](const Alternative& one) {
                      Json written = Json::object({{"person", personJson(portfolio, one.person)},
                                                   {"days", daysJson(one.work)},
                                                   {"change", one.change ? changeJson(file.data, *one.change) : Json()},
                                                   {"delay", one.change ? Json(one.delay) : Json()},
                                                   {"mendable", Json(one.mendable)},
                                                   {"breaks", one.breaks.empty() ? Json() : Json(one.breaks)}});
                      addGuess(written, file.data, {seat, one.person});
                      return written;
                    });
}

Json methods::handOn(const OpenFile& file, const Request& request) {
  const Portfolio& portfolio = file.data.portfolio();
  const HandOn plan = planHandOn(file.data, request["person"].person(), request["choices"].choices());
  const auto waitingJson = [&](const WaitingWork& work) {
    Json written = refJson(portfolio, file.data.seats()[work.seat].activity);
    written.set("to", personJson(portfolio, work.to));
    written.set("missingSkill", work.missingSkill == kNone ? Json() : Json(portfolio.skills[work.missingSkill]));
    return written;
  };
  return Json::object({{"waiting", Json::list(plan.waiting, waitingJson)},
                       {"changes", changesJson(file.data, plan.changes)},
                       {"delay", plan.delay},
                       {"text", plan.text}});
}

}  // namespace unslip
