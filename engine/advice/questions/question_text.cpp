#include "advice/questions/question_text.hpp"

#include <algorithm>

#include "advice/explain/lateness.hpp"
#include "advice/wording.hpp"
#include "search/solution/critical_chain.hpp"

namespace unslip {

namespace {

/// Each activity once, and the project only where it changes.
std::string namesOfWork(const ProblemData& data, const std::vector<SeatId>& seats, int most) {
  const Wording wording(data);
  std::vector<std::string> names;
  for (int at = 0; at < countOf(seats); ++at) {
    const ProjectId next = at + 1 < countOf(seats) ? data.network()[seats[at + 1]].project : kNone;
    std::string name = wording.activity(seats[at], next);
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(std::move(name));
  }
  if (countOf(names) <= most) return say::list(std::move(names), most);
  return wording.activity(seats.front()) + " and " +
         say::count(countOf(names) - 1, "other activity", "other activities");
}

std::string describeHandOver(const ProblemData& data, const Question& question) {
  constexpr int kMostNamed = 5;
  const Wording wording(data);
  const std::string holder = wording.person(data.seats()[question.seats.front()].person);
  const std::string work = namesOfWork(data, question.seats, kMostNamed);
  const auto isInTeam = [&](SeatId seat) { return data.seats().isInTeam(seat); };
  const bool standsIn = std::any_of(question.seats.begin(), question.seats.end(), isInTeam);
  return "Could " + wording.person(question.person) +
         (standsIn ? " stand in for " + holder + " on " + work : " take " + work + " from " + holder) + "?";
}

/// Follows "that would".
std::string describeGain(const ProblemData& data, double recovers, bool isFurther) {
  const std::vector<DeadlineId> late = lateInForecast(data);
  if (std::any_of(late.begin(), late.end(), [&](DeadlineId deadline) { return data.weight(deadline) != 1; })) {
    return "cut the delay, weighted by priority, by " + std::string(isFurther ? "another " : "") +
           say::amount(recovers);
  }
  return "win back " + say::count(recovers, isFurther ? "more day" : "day");
}

/// Whether the delay would fall if someone were free for each of these seats.
bool helpsToFree(Solution& solution, const std::vector<SeatId>& seats) {
  const Solution::Mark before = solution.mark();
  for (const SeatId seat : seats) solution.remove(seat);
  solution.propagate();
  const bool helps = isLess(solution.delay(), before.delay);
  solution.rollBack(before);
  return helps;
}

/// The seats that hold late work, and would let it end sooner if someone were free for them.
std::vector<SeatId> seatsThatHoldUp(Solution& solution) {
  const ProblemData& data = solution.data();
  const std::vector<bool> holds = whatHoldsLateWork(solution);
  std::vector<SeatId> holding;
  std::vector<SeatId> alone;
  for (SeatId seat = 0; seat < data.seatCount(); ++seat) {
    if (holds[seat] && data.network()[seat].isQueued()) holding.push_back(seat);
  }
  constexpr int kMostTried = 200;
  for (int at = 0; at < std::min(kMostTried, countOf(holding)); ++at) {
    if (!data.isLocked(holding[at]) && helpsToFree(solution, {holding[at]})) alone.push_back(holding[at]);
  }
  return alone.empty() ? holding : alone;
}

std::string obstacleToHandOver(const Supposition& supposition) {
  const ProblemData& data = supposition.data();
  const Permissions& permissions = supposition.permissions();
  Solution solution(data);
  std::vector<SeatId> seats = seatsThatHoldUp(solution);
  const auto isFixed = [&](SeatId seat) { return !permissions.mayMove(seat); };
  if (!helpsToFree(solution, permissions.movable())) {
    std::erase_if(seats, [&](SeatId seat) { return !isFixed(seat); });
    if (seats.empty()) return "the late work waits for nobody, and anyone else would need as long";
    const bool isLocked = std::all_of(seats.begin(), seats.end(), [&](SeatId seat) { return data.isLocked(seat); });
    return "the delay runs through " + namesOfWork(data, seats, 2) +
           (isLocked ? ", and work that is under way or locked stays where it is" : ", which may not move");
  }
  std::erase_if(seats, isFixed);
  const auto hasNoTaker = [&](SeatId seat) { return permissions.ablePeople(seat).size() == 1; };
  if (seats.empty() || !std::all_of(seats.begin(), seats.end(), hasNoTaker)) {
    return "the others have too little time to spare when it is needed";
  }
  const auto isInTeam = [&](SeatId seat) { return data.seats().isInTeam(seat); };
  const auto hasEveryone = [&](SeatId seat) { return data.activityOf(seat).seatCount() == data.personCount(); };
  return std::all_of(seats.begin(), seats.end(), hasEveryone)
             ? "everyone is on " + namesOfWork(data, seats, 2) + " already"
             : "everyone else is ruled out for " + namesOfWork(data, seats, 2) +
                   (std::any_of(seats.begin(), seats.end(), isInTeam) ? ", or is on it already" : "");
}

}  // namespace

std::string describeQuestion(const ProblemData& data, const Question& question, const Ladder& ladder) {
  std::vector<SeatId> others;
  for (const Change& change : question.proposal.changes) {
    const bool isAsked = std::find(question.seats.begin(), question.seats.end(), change.seat) != question.seats.end();
    if (!isAsked && !data.mayTake(change.seat, change.to)) others.push_back(change.seat);
  }
  std::string lead = " That would ";
  if (!others.empty()) {
    lead = " If someone can also take over " + namesOfWork(data, others, 2) + ", that would ";
  } else if (!ladder.rungs.empty()) {
    // More changes might win those days without a yes.
    const int changes = std::max(countOf(question.proposal.changes), countOf(ladder.offered().changes));
    if (countOf(ladder.rungs.back().changes) > changes)
      lead = " With " + say::count(changes, "change") + ", that would ";
  }
  return describeHandOver(data, question) + lead + describeGain(data, question.recovers, !ladder.rungs.empty()) + ".";
}

std::string whyNoHandOverHelps(const Supposition& supposition, bool isProved) {
  if (supposition.data().personCount() == 1) return "There is nobody else to hand work to.";
  return (isProved ? "More skills would not help either: " : "Nor was one found with everyone able to do any work: ") +
         obstacleToHandOver(supposition) + ".";
}

}  // namespace unslip
