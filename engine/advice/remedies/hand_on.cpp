#include "advice/remedies/hand_on.hpp"

#include <algorithm>
#include <set>

#include "advice/explain/shortfall.hpp"
#include "advice/remedies/placing.hpp"
#include "advice/sorting.hpp"
#include "advice/wording.hpp"

namespace unslip {

namespace {

/// Later rounds mend what the first could not know: where the rest of the work would go.
constexpr int kHandOnRounds = 3;
/// Nodes timed, after which no further round starts and each activity is offered to fewer people.
constexpr std::int64_t kHandOnEffort = 10'000'000;
/// After this the rest is left for another go. It takes thousands of waiting activities to get here.
constexpr std::int64_t kMostHandOnEffort = 30'000'000;
constexpr int kMostTakersTried = 40;
constexpr int kTakersTriedInHaste = 3;

std::vector<SeatId> workWaitingFor(const ProblemData& data, PersonId person) {
  const auto isLeaving = [&](const Absence& absence) { return absence.person == person && absence.leaving; };
  const std::vector<Absence>& absences = data.portfolio().news.absences;
  const auto leaving = std::find_if(absences.begin(), absences.end(), isLeaving);
  std::vector<SeatId> waiting = data.queues()[person];
  if (leaving == absences.end()) return waiting;

  Portfolio stayed = data.portfolio();
  std::erase_if(stayed.news.absences, isLeaving);
  const ProblemData ifStayed(std::move(stayed));
  std::erase_if(waiting, [&](SeatId id) {
    const DayRange on{firstDayOn(ifStayed, ifStayed.forecast(), id), dayOf(ifStayed.forecast().nodes[id].span.end - 1)};
    return std::max(on.from, leaving->days.from) > std::min(on.to, leaving->days.to);
  });
  return waiting;
}

std::vector<PersonId> withoutLeavers(std::vector<PersonId> people, const std::vector<bool>& hasLeft) {
  std::erase_if(people, [&](PersonId person) { return hasLeft[person]; });
  return people;
}

/// Moves a seat to its best place with another person, if there is one that keeps the hard rule.
void passOn(Solution& solution, const Permissions& permissions, SeatId seat, std::vector<PersonId> takers, int places) {
  const int most = solution.effort() > kHandOnEffort ? kTakersTriedInHaste : kMostTakersTried;
  if (countOf(takers) > most) {
    const auto load = [&](PersonId person) { return solution.data().queues()[person].size(); };
    sortBy(takers, load);
    // Each activity gets other people, or the same few would be given everything.
    std::rotate(takers.begin(), takers.begin() + solution.changeCount() % countOf(takers), takers.end());
    takers.resize(most);
  }
  const Solution::Mark before = solution.mark();
  const bool wasPassedOn = solution.isChanged(seat);
  solution.remove(seat);
  solution.propagate();
  std::optional<Placing> best;
  for (const PersonId person : takers) {
    const std::optional<Placing> placing = bestPlacing(solution, permissions, seat, person, places);
    if (placing && (!best || placing->isBetterThan(*best))) best = placing;
  }
  if (best && !best->thaws && !best->missesIt && best->breach == 0 &&
      !(wasPassedOn && isLess(before.delay, best->delay))) {
    solution.move(seat, best->change.to, best->change.after);
    solution.propagate();
  } else {
    solution.rollBack(before);
  }
  solution.commit();
}

/// What came of trying, besides the plan.
struct Attempt {
  bool triedAll = true;
  /// Those that the manager's choices keep where they are.
  std::set<SeatId> ruledOut;
};

std::string describeHandOn(const ProblemData& data, PersonId person, const HandOn& plan, const Attempt& attempt) {
  const Wording wording(data);
  const int waiting = countOf(plan.waiting);
  if (waiting == 0) return "No work waits for " + wording.person(person) + ".";
  // A team does not wait: it carries on, more slowly.
  const auto isInTeam = [&](const WaitingWork& work) { return data.seats().isInTeam(work.seat); };
  const bool allWait = std::none_of(plan.waiting.begin(), plan.waiting.end(), isInTeam);
  std::string text = say::activities(waiting) + (allWait ? " wait" : " count") + (waiting == 1 ? "s" : "") +
                     (allWait ? " for " : " on ") + wording.person(person) + ".";

  std::set<PersonId> takers;
  std::set<SkillId> missing;
  int locked = 0;
  int unskilled = 0;
  int harmful = 0;
  for (const WaitingWork& work : plan.waiting) {
    if (work.to != kNone) takers.insert(work.to);
    if (work.missingSkill != kNone) missing.insert(work.missingSkill);
    if (work.to != kNone || work.missingSkill != kNone || attempt.ruledOut.contains(work.seat)) continue;
    if (data.isLocked(work.seat)) {
      ++locked;
    } else {
      ++(data.ablePeople(work.seat).size() == 1 ? unskilled : harmful);
    }
  }
  if (const int passed = countOf(plan.changes); passed > 0) {
    const std::string all = waiting == 1 ? "it" : "all of them";
    const double before = data.forecast().delay;
    const std::string unharmed = hasInnerDeadlines(data) ? ", and no deadline suffers." : ", and no project slips.";
    text += " " + wording.people(takers) + (allWait ? " can take " : " can step in on ") +
            (passed == waiting ? all : say::amount(passed)) +
            (plan.delay < before
                 ? ", which cuts the delay from " + say::workingDays(before) + " to " + say::amount(plan.delay) + "."
                 : unharmed);
  }
  if (!missing.empty()) text += " Nobody else can step in for " + wording.skills(missing) + ".";
  if (locked > 0) text += " " + say::activities(locked) + (locked == 1 ? " is" : " are") + " locked.";
  if (unskilled > 0) {
    text += " " + say::activities(unskilled) + (unskilled == 1 ? " names" : " name") + " no skill to find someone by.";
  }
  if (!attempt.ruledOut.empty())
    text += " Your rules keep " + say::activities(countOf(attempt.ruledOut)) + " from moving.";
  if (!attempt.triedAll) return text + " That is as much as can be placed in one go. Hand on again for the rest.";
  if (harmful == 0) return text;
  if (!allWait || hasInnerDeadlines(data)) {
    return text + " For " + say::activities(harmful) + ", nobody is free in time without harm to a due date.";
  }
  text += " Handing on " + say::activities(harmful) + " would make a project slip.";
  return text;
}

}  // namespace

HandOn planHandOn(const ProblemData& data, PersonId person, Choices choices) {
  const std::vector<SeatId> waiting = workWaitingFor(data, person);
  std::vector<bool> hasLeft(data.personCount());
  hasLeft[person] = true;
  for (const Absence& absence : data.portfolio().news.absences) {
    if (absence.leaving && absence.days.to >= data.present()) hasLeft[absence.person] = true;
  }

  choices.keep.clear();
  const Permissions permissions(data, choices);
  Solution solution(data);
  constexpr int kTypicalTakers = 10;
  const int places = placesAffordable(data, std::int64_t{countOf(waiting)} * kTypicalTakers);
  const auto takersOf = [&](SeatId id) {
    const bool isAffordable = solution.isChanged(id) || solution.changeCount() < permissions.maxChanges();
    return isAffordable ? withoutLeavers(permissions.ablePeople(id), hasLeft) : std::vector<PersonId>();
  };
  Attempt attempt;
  for (int round = 0; round < kHandOnRounds && solution.effort() < kHandOnEffort; ++round) {
    for (const SeatId id : waiting) {
      if (solution.effort() > kMostHandOnEffort) {
        attempt.triedAll = round > 0;
        break;
      }
      std::vector<PersonId> takers = takersOf(id);
      if (!takers.empty()) passOn(solution, permissions, id, std::move(takers), places);
    }
  }

  HandOn plan;
  plan.changes = solution.changes();
  plan.delay = timeValidChanges(data, plan.changes).delay;
  for (const SeatId id : waiting) {
    const bool isStuck = !solution.isChanged(id) && !data.isLocked(id);
    const bool lacksSkill = isStuck && withoutLeavers(data.ablePeople(id), hasLeft).empty();
    if (isStuck && !lacksSkill && takersOf(id).empty()) attempt.ruledOut.insert(id);
    plan.waiting.push_back(
        {id, solution.isChanged(id) ? solution.person(id) : kNone, lacksSkill ? data.activityOf(id).skill : kNone});
  }
  plan.text = describeHandOn(data, person, plan, attempt);
  return plan;
}

}  // namespace unslip
