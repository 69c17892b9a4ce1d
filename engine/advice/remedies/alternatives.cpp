#include "advice/remedies/alternatives.hpp"

#include <algorithm>
#include <tuple>

#include "advice/explain/lateness.hpp"
#include "advice/remedies/placing.hpp"
#include "advice/wording.hpp"
#include "search/solution/home.hpp"

namespace unslip {

namespace {

/// Nodes timed. It is only reached where thousands of people are able.
constexpr std::int64_t kMostAlternativesEffort = 40'000'000;

template <typename Items, typename Item>
bool isAmong(const Items& items, const Item& item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

class AlternativePricer {
 public:
  AlternativePricer(const ProblemData& data, const Changes& changes, SeatId seat, const Choices& choices)
      : data_(data),
        choices_(choices),
        seat_(seat),
        own_(data.seats()[seat].person),
        given_(data.activityOf(seat)),
        wording_(data),
        permissions_(data, choices),
        withoutChoices_(data, {}),
        solution_(data) {
    solution_.load(changes);
    if (data.isLocked(seat)) return;
    solution_.remove(seat);
    solution_.propagate();
  }

  [[nodiscard]] std::vector<PersonId> candidates() const {
    std::vector<PersonId> people = data_.peopleWith(given_.skill);
    for (const PersonalDuration& entry : given_.durations) {
      if (!speedOf(data_.portfolio().people[entry.person], given_.skill)) people.push_back(entry.person);
    }
    std::erase(people, own_);
    people.insert(people.begin(), own_);
    return people;
  }

  Alternative price(PersonId person, int places) {
    Alternative alternative{person, data_.workFor(seat_, person), std::nullopt, 0, ruleAgainst(person)};
    if (!alternative.breaks.empty()) return alternative;
    if (solution_.effort() > kMostAlternativesEffort) {
      alternative.breaks = "Too many people are able to price them all.";
      return alternative;
    }
    const std::optional<Placing> placing = placeWith(person, places);
    if (!placing) {
      alternative.breaks = whyNoPlace(person);
      return alternative;
    }

    const Solution::Mark before = solution_.mark();
    solution_.move(seat_, person, placing->change.after);
    solution_.propagate();
    alternative.change = placing->change;
    const std::vector<Day> finish = solution_.finishes();
    alternative.delay = data_.totalDelay(finish);
    if (solution_.isChanged(seat_)) alternative.breaks = choiceAgainst(*placing);
    if (placing->missesIt && alternative.breaks.empty()) {
      alternative.breaks = wording_.person(person) + " is not free before the others have finished it.";
    }
    for (DeadlineId id = 0; id < countOf(finish) && alternative.breaks.empty(); ++id) {
      if (finish[id] <= data_.limit(id)) continue;
      alternative.breaks = harmTo(data_, id, finish[id]) + ".";
      alternative.mendable = true;
    }
    solution_.rollBack(before);
    return alternative;
  }

 private:
  /// With its own person it stays where the forecast has it, unless another place is really better.
  std::optional<Placing> placeWith(PersonId person, int places) {
    const bool isOwn = person == own_;
    std::optional<Placing> best;
    if (!isOwn || permissions_.mayMove(seat_)) best = bestPlacing(solution_, permissions_, seat_, person, places);
    if (!isOwn) return best;
    const Solution::Mark before = solution_.mark();
    anyHome(solution_, seat_, [&](PersonId home, SeatId after) {
      if (!solution_.move(seat_, home, after)) return false;
      solution_.propagate();
      const Placing atHome{{seat_, home, after}, false, false, solution_.breach(), solution_.delay(), kDistantPast};
      if (!best || !best->isBetterThan(atHome)) best = atHome;
      solution_.rollBack(before);
      return false;
    });
    return best;
  }

  [[nodiscard]] std::string freezeInWords() const {
    return "You froze the next " + say::workingDays(choices_.freezeDays) + ".";
  }

  std::string whyNoPlace(PersonId person) {
    if (choices_.freezeDays > 0 && bestPlacing(solution_, withoutChoices_, seat_, person, 1)) return freezeInWords();
    return "Wherever " + wording_.person(person) + " fits it in, two activities wait for each other.";
  }

  [[nodiscard]] std::string ruleAgainst(PersonId person) const {
    if (data_.network()[seat_].isFinished()) return "It is finished.";
    if (data_.isLocked(seat_)) return given_.locked ? "It is locked." : "It is under way, which locks it.";
    for (const SeatId other : data_.seats().of(data_.seats()[seat_].activity)) {
      if (other == seat_) continue;
      if (solution_.person(other) == person) return wording_.person(person) + " is already on this activity.";
      if (data_.seats()[other].person == person)
        return "Another change takes " + wording_.person(person) + " off this activity.";
    }
    if (!data_.mayTake(seat_, person)) return wording_.person(person) + " is excluded from it.";
    return "";
  }

  [[nodiscard]] std::string choiceAgainst(const Placing& placing) const {
    const PersonId person = placing.change.to;
    const std::string name = wording_.person(person);
    if (isAmong(choices_.leaveAlone, seat_)) return "You chose to leave this activity alone.";
    if (!permissions_.mayMove(seat_) || placing.thaws) return freezeInWords();
    if (!permissions_.mayTake(seat_, person)) {
      const auto forbids = [&](const Veto& veto) { return veto.seat == seat_ && veto.person == person; };
      if (std::any_of(choices_.notPerson.begin(), choices_.notPerson.end(), forbids)) {
        return "You ruled out " + name + " for it.";
      }
      if (permissions_.isOpenTo(seat_, person)) return "You chose to keep " + name + " in another place on it.";
      if (isAmong(choices_.doNotBorrow, person)) return "You chose not to borrow " + name + ".";
      return "You chose not to borrow from " + wording_.project(shieldedProjectOf(person)) + ".";
    }
    if (solution_.changeCount() <= permissions_.maxChanges()) return "";
    return "You allow at most " + say::count(permissions_.maxChanges(), "change") + ".";
  }

  [[nodiscard]] ProjectId shieldedProjectOf(PersonId person) const {
    for (const SeatId id : data_.queues()[person]) {
      const ProjectId project = data_.network()[id].project;
      if (project != given_.project && isAmong(choices_.doNotBorrowFrom, project)) return project;
    }
    return given_.project;
  }

  const ProblemData& data_;
  const Choices& choices_;
  SeatId seat_;
  PersonId own_;
  const Activity& given_;
  Wording wording_;
  Permissions permissions_;
  Permissions withoutChoices_;
  Solution solution_;
};

}  // namespace

std::vector<Alternative> alternativesFor(const ProblemData& data, const Changes& changes, SeatId seat,
                                         Choices choices) {
  if (data.network()[seat].person == kNone) return {};
  // Picking someone replaces an earlier pick for the same seat.
  std::erase_if(choices.keep, [&](const Change& kept) { return kept.seat == seat; });
  AlternativePricer pricer(data, changes, seat, choices);
  const std::vector<PersonId> people = pricer.candidates();
  const int places = placesAffordable(data, countOf(people));

  std::vector<Alternative> alternatives;
  alternatives.reserve(people.size());
  for (const PersonId person : people) alternatives.push_back(pricer.price(person, places));
  const auto rank = [](const Alternative& one) { return std::tuple(!one.breaks.empty(), !one.change, one.delay); };
  std::stable_sort(alternatives.begin(), alternatives.end(),
                   [&](const Alternative& one, const Alternative& other) { return rank(one) < rank(other); });
  return alternatives;
}

}  // namespace unslip
