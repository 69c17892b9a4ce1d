#pragma once

#include <optional>
#include <string>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// What to write on an activity. One that is not finished has `remaining`.
struct ProgressMark {
  ActivityId activity = kNone;
  /// A milestone needs none.
  std::optional<Day> started;
  std::optional<Day> finished;
  Steps remaining = 0;
  /// Where part of an overrun has passed: what is left of it. The rules add an overrun to `remaining` in full.
  std::optional<Steps> overrunLeft;
};

/// The progress by the morning of `date`, if nothing but the news and the recorded progress has happened. Written
/// with that status date, it keeps the dates of all later work, except where a lag counts from the middle of a day.
std::vector<ProgressMark> progressAsPlanned(const ProblemData& data, Day date);

/// What those marks do, in a sentence.
std::string describeProgress(const ProblemData& data, Day date, const std::vector<ProgressMark>& marks);

/// By project: whether any of its activities has started or finished.
std::vector<bool> projectsWithProgress(const ProblemData& data);

}  // namespace unslip
