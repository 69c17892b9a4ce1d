#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace unslip {

/// Days since 1970-01-01.
using Day = std::int32_t;
/// Steps since 1970-01-01. Work covers [start, end).
using Time = std::int32_t;
/// An amount of working time.
using Steps = std::int32_t;

inline constexpr Steps kStepsPerDay = 1440;

/// Before and after every real time, with room to add to them.
inline constexpr Time kDistantPast = -1'000'000'000;
inline constexpr Time kDistantFuture = 1'000'000'000;
/// Later still, and only for comparing.
inline constexpr Time kNever = std::numeric_limits<Time>::max();

/// 1900-01-01 and 2999-12-31: a plan or forecast that leaves this range is refused.
inline constexpr Day kFirstDay = -25'567;
inline constexpr Day kLastDay = 376'199;

/// Amounts are cut off here, which already ends past `kLastDay`, so that no sum overflows.
inline constexpr Steps kMostSteps = 420'000'000;

constexpr std::int32_t floorDivide(std::int32_t value, std::int32_t divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

constexpr Day dayOf(Time time) { return floorDivide(time, kStepsPerDay); }
constexpr Time morningOf(Day day) { return day * kStepsPerDay; }
constexpr double daysOf(Steps steps) { return static_cast<double>(steps) / kStepsPerDay; }

/// 0 is Monday.
constexpr int weekdayOf(Day day) { return day + 3 - 7 * floorDivide(day + 3, 7); }

/// Rounds down to a step, but never to nothing.
Steps stepsOf(double days);

struct Span {
  Time start = 0;
  Time end = 0;

  bool operator==(const Span&) const = default;
};

/// Both ends are included.
struct DayRange {
  Day from = 0;
  Day to = 0;
};

struct Date {
  int year = 1970;
  int month = 1;
  int day = 1;
};

Date dateOf(Day day);
/// Nothing if there is no such date.
std::optional<Day> toDay(Date date);
/// Reads exactly `YYYY-MM-DD`.
std::optional<Day> parseIsoDate(std::string_view text);
std::string isoDate(Day day);

}  // namespace unslip
