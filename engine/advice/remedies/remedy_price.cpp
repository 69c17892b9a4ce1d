#include <algorithm>

#include "advice/explain/shortfall.hpp"
#include "advice/remedies/remedy.hpp"
#include "advice/wording.hpp"
#include "search/permissions.hpp"
#include "search/short_search.hpp"

namespace unslip {

namespace {

/// The changes that the portfolio allows as it is.
Changes withoutRemedy(const ProblemData& data, Changes changes) {
  return withoutThose(std::move(changes), [&](const Change& change) {
    return change.to >= data.personCount() || data.isLocked(change.seat) || !data.mayTake(change.seat, change.to);
  });
}

/// Whether a proposal does as well on the portfolio as it is.
bool needsNoRemedy(const ProblemData& data, const Choices& choices, const Changes& changes, double delay) {
  const std::optional<Timetable> timetable = Permissions(data, choices).timeIfAllowed(changes);
  return timetable && !isLess(delay, timetable->delay);
}

std::string describeUse(const ProblemData& remedied, const Timetable& timetable, Remedy& remedy) {
  const RemedyIdea& idea = remedy.idea;
  if (idea.kind != RemedyIdea::Kind::Hire && idea.kind != RemedyIdea::Kind::Learn) return "";
  const PersonId helper = idea.kind == RemedyIdea::Kind::Hire ? remedied.personCount() - 1 : idea.person;
  std::vector<SeatId> taken;
  DayRange days{kLastDay, kFirstDay};
  for (const Change& change : remedy.proposal.changes) {
    if (change.to != helper || remedied.activityOf(change.seat).skill != idea.skill) continue;
    const DayRange on{firstDayOn(remedied, timetable, change.seat), dayOf(timetable.nodes[change.seat].span.end - 1)};
    if (on.from > on.to) continue;
    days = {std::min(days.from, on.from), std::max(days.to, on.to)};
    taken.push_back(change.seat);
  }
  if (taken.empty()) return "";
  if (idea.kind == RemedyIdea::Kind::Hire) remedy.needed = days;
  const Wording wording(remedied);
  const SeatId first = taken.front();
  std::string work = taken.size() == 1 ? wording.activity(first) : say::activities(countOf(taken));
  if (taken.size() == 1 && remedied.seats().isInTeam(first)) {
    work = "the place of " + wording.person(remedied.seats()[first].person) + " on " + work;
  }
  return ", to take " + work + " " + wording.during(days);
}

}  // namespace

std::optional<Remedy> tryRemedy(const ProblemData& data, const RemedyIdea& idea, const Changes& best,
                                const Choices& choices, std::uint64_t seed) {
  const Timetable before = timeValidChanges(data, best);
  const ProblemData remedied(withRemedy(data, idea));
  Remedy remedy{idea, "", 0, searchBriefly(remedied, choices, {best}, seed), std::nullopt};
  const Changes& changes = remedy.proposal.changes;
  const std::optional<Timetable> after = timeChanges(remedied, changes);
  if (!after || !isLess(after->delay, before.delay)) return std::nullopt;

  const Changes plain = withoutRemedy(data, changes);
  if (needsNoRemedy(data, choices, plain, after->delay)) return std::nullopt;
  const double unaided = std::min(before.delay, searchBriefly(data, choices, {best, plain}, seed).delay);
  if (!isLess(after->delay, unaided)) return std::nullopt;
  remedy.recovers = unaided - after->delay;

  if (idea.kind == RemedyIdea::Kind::Slip) {
    const int used = data.delayOf(idea.deadline, after->finish[idea.deadline]);
    if (used == 0) return std::nullopt;
    remedy.idea.days = std::min(idea.days, used);
  }
  remedy.text = describeIdea(data, remedy.idea) + describeUse(remedied, *after, remedy) + ".";
  return remedy;
}

}  // namespace unslip
