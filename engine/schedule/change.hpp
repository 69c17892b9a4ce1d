#pragma once

#include <optional>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// A seat goes into the queue of `to`, right behind `after` (`kNone`: at the front).
struct Change {
  SeatId seat = kNone;
  PersonId to = kNone;
  SeatId after = kNone;

  bool operator==(const Change&) const = default;
};

using Changes = std::vector<Change>;

/// For changes whose `after` is an activity, as in a result: with the seat that `to` has on it instead.
Changes withSeatsFollowed(const ProblemData& data, Changes changes);

/// The forecast's queues with the changes replayed. Nothing if a change is not allowed: its seat is locked or
/// listed twice, the person may not take it, `after` is not in their queue, or it interrupts locked work.
std::optional<Queues> queuesAfter(const ProblemData& data, const Changes& changes);

/// Nothing if a change is not allowed or closes a cycle, as one person's two seats on an activity do.
/// The hard rule is not checked.
std::optional<Timetable> timeChanges(const ProblemData& data, const Changes& changes);

/// For changes that are known to be allowed, and to close no cycle.
Timetable timeValidChanges(const ProblemData& data, const Changes& changes);

/// The list with one change dropped. Changes that followed it now follow what it followed.
Changes without(const Changes& changes, int dropped);

/// The same for every change that passes a test.
Changes withoutThose(Changes changes, const auto& isDropped) {
  for (int at = countOf(changes) - 1; at >= 0; --at) {
    if (isDropped(changes[at])) changes = without(changes, at);
  }
  return changes;
}

/// Restates the changes that led to a timetable, earliest first.
void sortByStart(const ProblemData& data, Changes& changes, const Timetable& timetable);

/// The fewest changes that turn the forecast into this timetable, earliest first. Locked seats are never among
/// them. By seat, `mustStay` names others that are not, and `mustChange` any that have to be.
Changes changesOf(const ProblemData& data, const Timetable& timetable, const std::vector<bool>& mustStay = {},
                  const std::vector<bool>& mustChange = {});

}  // namespace unslip
