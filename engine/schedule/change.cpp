#include "schedule/change.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "model/increasing_run.hpp"

namespace unslip {

namespace {

/// Marks as changed all but a longest run of `queue` that is still in the forecast's order. `queue` holds a person's
/// own seats between two locked ones, and `rank` is each one's place in the forecast.
void markOutOfOrder(const std::vector<SeatId>& queue, const std::vector<int>& rank, std::vector<bool>& changed) {
  IncreasingRun run;
  // By length, and then by position: where such a run ends, and what comes before that.
  std::vector<int> runEnds;
  std::vector<int> before(queue.size(), kNone);
  for (int at = 0; at < countOf(queue); ++at) {
    const int ahead = run.add(rank[queue[at]]);
    runEnds.resize(run.length());
    runEnds[ahead] = at;
    if (ahead > 0) before[at] = runEnds[ahead - 1];
    changed[queue[at]] = true;
  }
  for (int at = runEnds.empty() ? kNone : runEnds.back(); at != kNone; at = before[at]) changed[queue[at]] = false;
}

}  // namespace

Changes withSeatsFollowed(const ProblemData& data, Changes changes) {
  const Seats& seats = data.seats();
  std::map<std::pair<ActivityId, PersonId>, SeatId> taken;
  for (const Change& change : changes) {
    if (seats.isInTeam(change.seat)) taken[{seats[change.seat].activity, change.to}] = change.seat;
  }
  for (Change& change : changes) {
    if (change.after == kNone || !seats.isInTeam(change.after)) continue;
    const auto entry = taken.find({change.after, change.to});
    const SeatId seat = entry == taken.end() ? seats.find(change.after, change.to) : entry->second;
    if (seat != kNone) change.after = seat;
  }
  return changes;
}

std::optional<Queues> queuesAfter(const ProblemData& data, const Changes& changes) {
  std::vector<bool> changed(data.seatCount());
  for (const Change& change : changes) {
    if (changed[change.seat] || data.isLocked(change.seat)) return std::nullopt;
    if (!data.mayTake(change.seat, change.to)) return std::nullopt;
    changed[change.seat] = true;
  }
  Queues queues = data.queues();
  for (std::vector<SeatId>& queue : queues) std::erase_if(queue, [&](SeatId id) { return changed[id]; });
  for (const Change& change : changes) {
    std::vector<SeatId>& queue = queues[change.to];
    auto position = queue.begin();
    if (change.after != kNone) {
      position = std::find(queue.begin(), queue.end(), change.after);
      if (position == queue.end()) return std::nullopt;
      ++position;
    }
    if (std::any_of(position, queue.end(), [&](SeatId id) { return data.blocksQueue(id); })) return std::nullopt;
    queue.insert(position, change.seat);
  }
  return queues;
}

std::optional<Timetable> timeChanges(const ProblemData& data, const Changes& changes) {
  const std::optional<Queues> queues = queuesAfter(data, changes);
  return queues ? timeQueues(data, *queues) : std::nullopt;
}

Timetable timeValidChanges(const ProblemData& data, const Changes& changes) {
  return timeChanges(data, changes).value();
}

Changes without(const Changes& changes, int dropped) {
  Changes rest = changes;
  rest.erase(rest.begin() + dropped);
  for (Change& change : rest) {
    if (change.after == changes[dropped].seat) change.after = changes[dropped].after;
  }
  return rest;
}

void sortByStart(const ProblemData& data, Changes& changes, const Timetable& timetable) {
  for (Change& change : changes) change.after = timetable.nodes[change.seat].previous;
  // Seats that are joined at once must still be listed in the order of their queue.
  const std::vector<int> positions = data.sharesTime() ? positionsIn(timetable) : std::vector<int>();
  const auto rank = [&](const Change& change) {
    return std::pair(timetable.nodes[change.seat].stay.join, positions.empty() ? 0 : positions[change.seat]);
  };
  std::stable_sort(changes.begin(), changes.end(),
                   [&](const Change& one, const Change& other) { return rank(one) < rank(other); });
}

Changes changesOf(const ProblemData& data, const Timetable& timetable, const std::vector<bool>& mustStay,
                  const std::vector<bool>& mustChange) {
  const auto stays = [&](SeatId id) { return data.isLocked(id) || (!mustStay.empty() && mustStay[id]); };
  // An unchanged seat keeps its order, so it has as many locked ones ahead of it as in the forecast.
  std::vector<int> rank(data.seatCount());
  std::vector<int> lockedAhead(data.seatCount());
  for (const std::vector<SeatId>& queue : data.queues()) {
    int locked = 0;
    for (int at = 0; at < countOf(queue); ++at) {
      rank[queue[at]] = at;
      lockedAhead[queue[at]] = locked;
      locked += stays(queue[at]) ? 1 : 0;
    }
  }

  std::vector<bool> changed(data.seatCount());
  std::vector<int> lockedSeen(data.personCount());
  Queues candidates(data.personCount());
  for (const NodeId id : timetable.order) {
    const Node& node = data.network()[id];
    const PersonId person = timetable.nodes[id].person;
    if (person == kNone || node.isFinished()) continue;
    if (stays(id)) {
      ++lockedSeen[person];
    } else if (person != node.person || lockedAhead[id] != lockedSeen[person] ||
               (!mustChange.empty() && mustChange[id])) {
      changed[id] = true;
    } else {
      candidates[person].push_back(id);
    }
  }
  for (const std::vector<SeatId>& queue : candidates) markOutOfOrder(queue, rank, changed);

  Changes changes;
  for (SeatId id = 0; id < data.seatCount(); ++id) {
    if (changed[id]) changes.push_back({id, timetable.nodes[id].person, timetable.nodes[id].previous});
  }
  sortByStart(data, changes, timetable);
  return changes;
}

}  // namespace unslip
