#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// When each person is taken: by the forecast's work, and by what is booked on top of it. It serves to choose among
/// people, and decides no date.
class Diaries {
 public:
  explicit Diaries(const ProblemData& data);

  /// Where so much work lands if it joins a person's queue by its start, as the plan would have it.
  [[nodiscard]] Span fit(PersonId person, Steps work, Share load, Bounds bounds) const;
  /// Roughly the steps by which a span at this load puts off the person's next work.
  [[nodiscard]] Steps overlap(PersonId person, Span span, Share load) const;
  /// If it takes all of them, such work that it runs into moves back, and all of that becomes one stretch.
  void book(PersonId person, Span span, Share load);
  /// The length of all that they have been booked for, each by the part of them that it takes.
  [[nodiscard]] std::int64_t booked(PersonId person) const { return booked_[person]; }

 private:
  [[nodiscard]] Share shareOf(PersonId person, Share load) const;
  /// The first few of a person's partial bookings that end after `time`.
  [[nodiscard]] std::vector<Stay> partsAfter(PersonId person, Time time) const;

  const ProblemData& data_;
  /// By person: the end for each start of what takes all of them.
  std::vector<std::map<Time, Time>> taken_;
  /// By person: what takes a part of them, by its end.
  std::vector<std::multimap<Time, Stay>> parts_;
  std::vector<std::int64_t> booked_;
};

}  // namespace unslip
