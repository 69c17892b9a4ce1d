#include "search/permissions.hpp"

#include <algorithm>

namespace unslip {

namespace {

constexpr ProjectId kAnyProject = -2;

}  // namespace

Permissions::Permissions(const ProblemData& data, const Choices& choices)
    : data_(data),
      fences_(data.personCount(), kNone),
      keptWith_(data.seatCount(), kNone),
      vetoes_(choices.notPerson),
      openTo_(data.personCount(), kAnyProject),
      maxChanges_(choices.maxChanges.value_or(data.seatCount())) {
  for (SeatId id = 0; id < data.seatCount(); ++id) fixed_.push_back(data.isLocked(id));
  for (const SeatId id : choices.leaveAlone) fixed_[id] = true;
  keep(choices.keep);
  freeze(choices.freezeDays);
  for (SeatId id = 0; id < data.seatCount(); ++id) {
    if (mayMove(id)) movableList_.push_back(id);
  }

  for (const ProjectId project : choices.doNotBorrowFrom) {
    for (const ActivityId id : data.portfolio().projects[project].activities) {
      if (!data.network()[id].isQueued()) continue;
      for (const SeatId seat : data.seats().of(id)) {
        ProjectId& openTo = openTo_[data.seats()[seat].person];
        openTo = openTo == kAnyProject || openTo == project ? project : kNone;
      }
    }
  }
  for (const PersonId person : choices.doNotBorrow) openTo_[person] = kNone;
}

void Permissions::freeze(int days) {
  const Timetable& forecast = data_.forecast();
  if (days > 0) frozenUntil_ = data_.calendars().portfolio().shift(morningOf(data_.present()), stepsOf(days));
  for (PersonId person = 0; person < data_.personCount(); ++person) {
    for (const SeatId id : data_.queues()[person]) {
      const bool frozen = breaksFreeze(id, forecast.nodes[id].span.start);
      if (frozen) fixed_[id] = true;
      // Someone may join a team long after it has begun.
      if ((frozen && forecast.nodes[id].stay.join < frozenUntil_) || data_.blocksQueue(id)) fences_[person] = id;
    }
  }
}

void Permissions::keep(const Changes& changes) {
  for (const Change& change : changes) {
    const SeatId id = change.seat;
    if (!mayMove(id) || isKept(id) || !data_.mayTake(id, change.to)) continue;
    const TimedNode& forecast = data_.forecast().nodes[id];
    if (change.to == forecast.person && change.after == forecast.previous) continue;
    if (isKeptOn(data_.network()[id].activity, change.to)) continue;
    keptWith_[id] = change.to;
    kept_.push_back(change);
  }
}

bool Permissions::isKeptOn(ActivityId activity, PersonId person) const {
  for (const SeatId seat : data_.seats().of(activity)) {
    if (keptWith_[seat] == person) return true;
  }
  return false;
}

bool Permissions::mayTake(SeatId seat, PersonId person) const {
  if (isKept(seat)) return person == keptWith_[seat];
  const Node& node = data_.network()[seat];
  if (person == node.person) return true;
  if (!mayMove(seat) || (!kept_.empty() && isKeptOn(node.activity, person))) return false;
  return isOpenTo(seat, person) && data_.mayTake(seat, person);
}

bool Permissions::isOpenTo(SeatId seat, PersonId person) const {
  if (openTo_[person] != kAnyProject && openTo_[person] != data_.network()[seat].project) return false;
  const auto forbids = [&](const Veto& veto) { return veto.seat == seat && veto.person == person; };
  return std::none_of(vetoes_.begin(), vetoes_.end(), forbids);
}

std::vector<PersonId> Permissions::ablePeople(SeatId seat) const {
  std::vector<PersonId> able = data_.ablePeople(seat);
  std::erase_if(able, [&](PersonId person) { return !mayTake(seat, person); });
  return able;
}

bool Permissions::mayInsert(const Solution& solution, SeatId seat, PersonId person, SeatId after) const {
  if (solution.isHome(seat, person, after)) return !isKept(seat);
  return fences_[person] == kNone || (after != kNone && !solution.isBefore(after, fences_[person]));
}

int Permissions::changesInFreeze(const Solution& solution) const {
  if (frozenUntil_ == kDistantPast) return 0;
  const auto breaks = [&](SeatId id) { return breaksFreeze(id, solution.span(id).start); };
  return static_cast<int>(std::count_if(solution.changed().begin(), solution.changed().end(), breaks));
}

bool Permissions::holdsKept(const Solution& solution) const {
  return std::all_of(kept_.begin(), kept_.end(), [&](const Change& kept) { return solution.isChanged(kept.seat); });
}

Changes Permissions::changesFor(const Timetable& timetable) const {
  std::vector<bool> kept(data_.seatCount());
  for (const Change& change : kept_) kept[change.seat] = true;
  return changesOf(data_, timetable, fixed_, kept);
}

std::optional<Timetable> Permissions::timeIfAllowed(const Changes& changes) const {
  std::optional<Timetable> timetable = timeChanges(data_, changes);
  if (timetable && !allow(changes, *timetable)) timetable.reset();
  return timetable;
}

bool Permissions::allow(const Changes& changes, const Timetable& timetable) const {
  if (countOf(changes) > maxChanges_ || breachOfHardRule(data_, timetable) != kNone) return false;
  const std::vector<int> positions = positionsIn(timetable);
  int keptSeen = 0;
  for (const Change& change : changes) {
    if (!mayMove(change.seat) || !mayTake(change.seat, change.to)) return false;
    const Time start = timetable.nodes[change.seat].span.start;
    const SeatId fence = fences_[change.to];
    if (breaksFreeze(change.seat, start) || (fence != kNone && positions[change.seat] < positions[fence])) return false;
    keptSeen += isKept(change.seat) ? 1 : 0;
  }
  return keptSeen == countOf(kept_);
}

}  // namespace unslip
