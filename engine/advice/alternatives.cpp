#include "advice/alternatives.hpp"

#include <algorithm>
#include <tuple>

#include "advice/placing.hpp"
#include "advice/verdict.hpp"
#include "advice/wording.hpp"
#include "model/sorting.hpp"
#include "search/home.hpp"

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
  AlternativePricer(const Situation& situation, const Changes& changes, ActivityId activity, const Choices& choices)
      : situation_(situation),
        choices_(choices),
        activity_(activity),
        given_(situation.portfolio().activities[activity]),
        wording_(situation),
        permissions_(situation, choices),
        draft_(situation) {
    draft_.load(changes);
    if (situation.isLocked(activity)) return;
    draft_.lift(activity);
    draft_.settle();
  }

  [[nodiscard]] std::vector<PersonId> candidates() const {
    std::vector<PersonId> people = situation_.peopleWith(given_.skill);
    for (const PersonalDuration& entry : given_.durations) {
      if (!speedOf(situation_.portfolio().people[entry.person], given_.skill)) people.push_back(entry.person);
    }
    std::erase(people, given_.person());
    people.insert(people.begin(), given_.person());
    return people;
  }

  Alternative price(PersonId person, int places) {
    Alternative alternative{person, situation_.workFor(activity_, person), std::nullopt, 0, ruleAgainst(person)};
    if (!alternative.breaks.empty()) return alternative;
    if (draft_.effort() > kMostAlternativesEffort) {
      alternative.breaks = "Too many people are able to price them all.";
      return alternative;
    }
    const std::optional<Placing> placing = placeWith(person, places);
    if (!placing) {
      alternative.breaks = "Wherever " + wording_.person(person) + " fits it in, two activities wait for each other.";
      return alternative;
    }

    const Draft::Mark before = draft_.mark();
    draft_.move(activity_, person, placing->change.after);
    draft_.settle();
    alternative.change = placing->change;
    std::vector<Day> finish(situation_.projectCount());
    for (ProjectId project = 0; project < countOf(finish); ++project) finish[project] = draft_.finish(project);
    alternative.delay = situation_.totalDelay(finish);
    if (draft_.isChanged(activity_)) alternative.breaks = choiceAgainst(*placing);
    for (ProjectId project = 0; project < countOf(finish) && alternative.breaks.empty(); ++project) {
      if (finish[project] <= situation_.limit(project)) continue;
      alternative.breaks = harmTo(situation_, project, finish[project]) + ".";
      alternative.mendable = true;
    }
    draft_.rollBack(before);
    return alternative;
  }

 private:
  /// With its own person it stays where the forecast has it, unless another place is really better.
  std::optional<Placing> placeWith(PersonId person, int places) {
    const bool isOwn = person == given_.person();
    std::optional<Placing> best;
    if (!isOwn || permissions_.mayMove(activity_)) best = bestPlacing(draft_, permissions_, activity_, person, places);
    if (!isOwn) return best;
    const Draft::Mark before = draft_.mark();
    anyHome(draft_, activity_, [&](PersonId home, ActivityId after) {
      if (!draft_.move(activity_, home, after)) return false;
      draft_.settle();
      const Placing atHome{{activity_, home, after}, false, draft_.breach(), draft_.delay(), kDistantPast};
      if (!best || !best->isBetterThan(atHome)) best = atHome;
      draft_.rollBack(before);
      return false;
    });
    return best;
  }

  [[nodiscard]] std::string ruleAgainst(PersonId person) const {
    if (situation_.network()[activity_].progress == Progress::Finished) return "It is finished.";
    if (situation_.isLocked(activity_)) return given_.locked ? "It is locked." : "It is under way, which locks it.";
    if (!situation_.mayTake(activity_, person)) return wording_.person(person) + " is excluded from it.";
    return "";
  }

  [[nodiscard]] std::string choiceAgainst(const Placing& placing) const {
    const PersonId person = placing.change.to;
    const std::string name = wording_.person(person);
    if (isAmong(choices_.leaveAlone, activity_)) return "You chose to leave this activity alone.";
    if (!permissions_.mayMove(activity_) || placing.thaws) {
      return "You froze the next " + say::workingDays(choices_.freezeDays) + ".";
    }
    if (!permissions_.mayTake(activity_, person)) {
      const auto forbids = [&](const Veto& veto) { return veto.activity == activity_ && veto.person == person; };
      if (std::any_of(choices_.notPerson.begin(), choices_.notPerson.end(), forbids)) {
        return "You ruled out " + name + " for it.";
      }
      if (isAmong(choices_.doNotBorrow, person)) return "You chose not to borrow " + name + ".";
      return "You chose not to borrow from " + wording_.project(shieldedProjectOf(person)) + ".";
    }
    if (draft_.changeCount() <= permissions_.maxChanges()) return "";
    return "You allow at most " + say::count(permissions_.maxChanges(), "change") + ".";
  }

  [[nodiscard]] ProjectId shieldedProjectOf(PersonId person) const {
    for (const ActivityId id : situation_.queues()[person]) {
      const ProjectId project = situation_.network()[id].project;
      if (project != given_.project && isAmong(choices_.doNotBorrowFrom, project)) return project;
    }
    return given_.project;
  }

  const Situation& situation_;
  const Choices& choices_;
  ActivityId activity_;
  const Activity& given_;
  Wording wording_;
  Permissions permissions_;
  Draft draft_;
};

}  // namespace

std::vector<Alternative> alternativesFor(const Situation& situation, const Changes& changes, ActivityId activity,
                                         Choices choices) {
  if (situation.network()[activity].person == kNone) return {};
  // Picking someone replaces an earlier pick for the same activity.
  std::erase_if(choices.keep, [&](const Change& kept) { return kept.activity == activity; });
  AlternativePricer pricer(situation, changes, activity, choices);
  const std::vector<PersonId> people = pricer.candidates();
  const int places = placesAffordable(situation, countOf(people));

  std::vector<Alternative> alternatives;
  alternatives.reserve(people.size());
  for (const PersonId person : people) alternatives.push_back(pricer.price(person, places));
  const auto rank = [](const Alternative& one) { return std::tuple(!one.breaks.empty(), !one.change, one.delay); };
  stableSort(alternatives, [&](const Alternative& one, const Alternative& other) { return rank(one) < rank(other); });
  return alternatives;
}

}  // namespace unslip
