#pragma once

#include <string>
#include <vector>

#include "json/value.hpp"

/// The rule book's time. A moment is a count of steps, and a day is known by the moment at which it begins.
namespace unslip::test::book {

using Moment = long;

inline constexpr long kDay = 1440;
inline constexpr Moment kLongAgo = 0;
inline constexpr Moment kNever = 1'000'000 * kDay;

/// `kLongAgo` for a date that is not given.
Moment morningAt(const Json& date);
inline Moment morningBefore(Moment moment) { return moment - moment % kDay; }
std::string dateAt(Moment moment);
long stepsIn(const Json& days);
inline long dividedUp(long amount, long parts) { return (amount + parts - 1) / parts; }

struct Period {
  Moment start = kLongAgo;
  Moment end = kLongAgo;
};

/// Someone's working days, in order, until 2035. Past its end it throws `std::out_of_range`.
class Diary {
 public:
  /// `person` is null for the portfolio's own days. `news` holds disruptions, of which that person's absences count.
  Diary(const Json& calendar, const Json& person, const Json& news);
  static const Diary& everyDay();

  [[nodiscard]] bool works(Moment moment) const;
  /// Working steps before a moment, and the moment at which the step with that number begins.
  [[nodiscard]] long stepsBefore(Moment moment) const;
  [[nodiscard]] Moment stepAt(long number) const;
  /// 0 if `to` comes first.
  [[nodiscard]] long stepsBetween(Moment from, Moment to) const;
  /// The finish that a link asks for, or the end of the next working day if it falls on a day off.
  [[nodiscard]] Moment finishAskedAt(Moment moment) const;
  /// The latest start for so many steps that end then.
  [[nodiscard]] Moment startFor(long steps, Moment end) const { return stepAt(stepsBefore(end) - steps); }

 private:
  std::vector<Moment> days_;
};

}  // namespace unslip::test::book
