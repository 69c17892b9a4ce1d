#pragma once

#include <vector>

#include "schedule/problem_data.hpp"
#include "schedule/timing.hpp"

/// How much of people's time is taken, and how much is left.
namespace unslip {

/// The first day, from `atLeast` on, by whose end these people can have put in so much effort since `from`.
Day dayWhenDone(const ProblemData& data, const std::vector<PersonId>& people, Effort effort, Time from, Day atLeast);

/// By person: the share of a full-time person that they have to spare, on average over a span.
std::vector<double> freeShares(const ProblemData& data, const Timetable& timetable, Span within);

/// By seat: the work that the file books it on top of, if it has to wait for that; or else `kNone`.
/// Work without a `start` is meant to queue up.
std::vector<NodeId> findClashes(const ProblemData& data);

/// Working days in a row on each of which someone puts in the same.
struct BusyDays {
  DayRange days;
  Share busy = 0;
};

/// By person, in order. Finished work counts at its loads. Idle days and days off are left out.
std::vector<std::vector<BusyDays>> busyDaysIn(const ProblemData& data, const Timetable& timetable);

}  // namespace unslip
