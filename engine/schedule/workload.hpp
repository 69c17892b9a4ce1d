#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "schedule/problem_data.hpp"
#include "schedule/timing.hpp"

/// How much of people's time is taken, and how much is left.
namespace unslip {

/// The first day, from `atLeast` on, by whose end these people can have put in so much effort since `from`.
Day dayWhenDone(const ProblemData& data, const std::vector<PersonId>& people, Effort effort, Time from, Day atLeast);

/// By person: the share of a full-time person that they have to spare, on average over a span.
std::vector<double> freeShares(const ProblemData& data, const Timetable& timetable, Span within);

/// By seat: the work that the file books it on top of, if both do not fit into its person's time; or else `kNone`.
/// Work without a `start` is meant to queue up.
std::vector<NodeId> findClashes(const ProblemData& data);

/// Working days in a row on each of which someone puts in the same.
struct BusyDays {
  DayRange days;
  Share busy = 0;
};

/// By person, in order. Finished work counts at its loads. Idle days and days off are left out.
std::vector<std::vector<BusyDays>> busyDaysIn(const ProblemData& data, const Timetable& timetable);

/// When each person is taken: by the forecast's work, and by what is booked on top of it.
class Diaries {
 public:
  explicit Diaries(const ProblemData& data);

  /// Where so much work lands if it joins a person's queue by its start, as the plan would have it.
  [[nodiscard]] Span fit(PersonId person, Steps work, Bounds bounds) const;
  /// Steps by which a span runs into the person's next work.
  [[nodiscard]] Steps overlap(PersonId person, Span span) const;
  /// Work that it runs into moves back, and all of that becomes one stretch.
  void book(PersonId person, Span span);
  /// The length of all that they have been booked for.
  [[nodiscard]] std::int64_t booked(PersonId person) const { return booked_[person]; }

 private:
  const Calendars& calendars_;
  /// By person: the end for each start.
  std::vector<std::map<Time, Time>> taken_;
  std::vector<std::int64_t> booked_;
};

}  // namespace unslip
