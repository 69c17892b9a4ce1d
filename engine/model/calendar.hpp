#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "model/gaps.hpp"
#include "model/portfolio.hpp"
#include "model/time.hpp"

namespace unslip {

/// The days on which someone works. It is exact for any date, and takes two look-ups for dates in its table.
class Calendar {
 public:
  /// `workdays` must not be empty.
  Calendar(Weekdays workdays, const std::vector<Day>& holidays);

  /// The same week and holidays, with work on these days too, whatever the weekday. It has no absences.
  [[nodiscard]] Calendar withExtraWorkdays(std::vector<Day> days) const;
  /// The same week, holidays and extra working days, with these days off.
  [[nodiscard]] Calendar withAbsences(const std::vector<DayRange>& absences) const;

  static constexpr Day kLongestTable = 65'000;
  void tabulate(DayRange days);

  /// Working days before `day`, counted from an origin of the calendar's own.
  [[nodiscard]] std::int32_t workdaysBefore(Day day) const { return floorDivide(worked(morningOf(day)), kStepsPerDay); }
  /// Working days in [from, to).
  [[nodiscard]] std::int32_t workdaysBetween(Day from, Day to) const {
    return workdaysBefore(to) - workdaysBefore(from);
  }
  [[nodiscard]] bool works(Day day) const { return workdaysBetween(day, day + 1) == 1; }

  /// Working steps before `time`, from the same origin.
  [[nodiscard]] Steps worked(Time time) const {
    const auto offset = static_cast<std::uint32_t>(time - tableStart_);
    if (offset >= tableLength_) return workedOffTable(time);
    const std::uint32_t day = offset / kStepsPerDay;
    const Steps before = workdaysBefore_[day];
    const auto intoDay = static_cast<Steps>(offset - day * kStepsPerDay);
    return workedAtTable_ + before * kStepsPerDay + (workdaysBefore_[day + 1] - before) * intoDay;
  }

  /// Working steps in [from, to); negative if `to` comes first.
  [[nodiscard]] Steps workedBetween(Time from, Time to) const { return worked(to) - worked(from); }

  /// The last time at which `worked` steps are done: where further work starts.
  [[nodiscard]] Time startAt(Steps worked) const {
    const auto offset = static_cast<std::uint32_t>(worked - workedAtTable_);
    if (offset >= tableWork_) return startOffTable(worked);
    return tableStart_ + static_cast<Time>(offset) + daysOffBefore_[offset / kStepsPerDay] * kStepsPerDay;
  }

  /// The first time at which `worked` steps are done: where that work ends.
  [[nodiscard]] Time endAt(Steps worked) const { return startAt(worked - 1) + 1; }

  /// The time after so many working steps, or before them if `steps` is negative.
  [[nodiscard]] Time shift(Time time, Steps steps) const {
    if (steps == 0) return time;
    const Steps done = worked(time) + steps;
    return steps > 0 ? endAt(done) : startAt(done);
  }

 private:
  [[nodiscard]] std::int32_t weekdaysBefore(Day day) const;
  [[nodiscard]] std::int32_t usualDaysBefore(Day day) const { return holidays_->rank(weekdaysBefore(day)); }
  [[nodiscard]] std::int32_t openDaysBefore(Day day) const;
  /// The day that has so many open days before it. It may be far out of range.
  [[nodiscard]] std::int64_t openDayAt(std::int32_t rank) const;
  [[nodiscard]] std::int32_t countWorkdays(Day day) const { return absences_.rank(openDaysBefore(day)); }
  [[nodiscard]] Steps workedOffTable(Time time) const;
  [[nodiscard]] Time startOffTable(Steps worked) const;

  Time tableStart_ = 0;
  std::uint32_t tableLength_ = 0;
  Steps workedAtTable_ = 0;
  std::uint32_t tableWork_ = 0;
  /// By day of the table.
  std::vector<std::uint16_t> workdaysBefore_;
  /// By working day of the table.
  std::vector<std::uint16_t> daysOffBefore_;

  Weekdays workdays_;
  std::shared_ptr<const Gaps> holidays_;
  /// In order, and none of them a usual working day. Null if there are none.
  std::shared_ptr<const std::vector<Day>> extraDays_;
  Gaps absences_;
};

}  // namespace unslip
