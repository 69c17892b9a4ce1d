#include "model/calendar.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "model/check.hpp"

namespace unslip {

namespace {

/// Day 0 is a Thursday, and weeks are counted from Mondays.
constexpr Day kDaysSinceMonday = 3;

}  // namespace

Calendar::Calendar(Weekdays workdays, const std::vector<Day>& holidays) : workdays_(workdays) {
  UNSLIP_ASSERT(workdays != 0);
  std::vector<Gaps::Stretch> closed;
  closed.reserve(holidays.size());
  for (const Day day : holidays) closed.push_back({weekdaysBefore(day), weekdaysBefore(day + 1)});
  holidays_ = std::make_shared<const Gaps>(std::move(closed));
}

Calendar Calendar::withExtraWorkdays(std::vector<Day> days) const {
  if (extraDays_) days.insert(days.end(), extraDays_->begin(), extraDays_->end());
  std::erase_if(days, [&](Day day) { return usualDaysBefore(day + 1) > usualDaysBefore(day); });
  std::sort(days.begin(), days.end());
  days.erase(std::unique(days.begin(), days.end()), days.end());
  Calendar longer(workdays_, {});
  longer.holidays_ = holidays_;
  if (!days.empty()) longer.extraDays_ = std::make_shared<const std::vector<Day>>(std::move(days));
  return longer;
}

Calendar Calendar::withAbsences(const std::vector<DayRange>& absences) const {
  std::vector<Gaps::Stretch> away;
  away.reserve(absences.size());
  for (const DayRange& days : absences) away.push_back({openDaysBefore(days.from), openDaysBefore(days.to + 1)});
  Calendar personal(workdays_, {});
  personal.holidays_ = holidays_;
  personal.extraDays_ = extraDays_;
  personal.absences_ = Gaps(std::move(away));
  return personal;
}

void Calendar::tabulate(DayRange days) {
  const Day length = std::min(days.to - days.from + 1, kLongestTable);
  const std::int32_t origin = countWorkdays(days.from);
  workdaysBefore_.assign(length + 1, 0);
  daysOffBefore_.clear();
  for (Day day = 0; day < length; ++day) {
    workdaysBefore_[day + 1] = static_cast<std::uint16_t>(countWorkdays(days.from + day + 1) - origin);
    if (workdaysBefore_[day + 1] == workdaysBefore_[day]) continue;
    daysOffBefore_.push_back(static_cast<std::uint16_t>(day - workdaysBefore_[day]));
  }
  tableStart_ = morningOf(days.from);
  tableLength_ = length * kStepsPerDay;
  workedAtTable_ = origin * kStepsPerDay;
  tableWork_ = countOf(daysOffBefore_) * kStepsPerDay;
}

std::int32_t Calendar::weekdaysBefore(Day day) const {
  const unsigned earlierInWeek = workdays_ & ((1U << static_cast<unsigned>(weekdayOf(day))) - 1);
  return floorDivide(day + kDaysSinceMonday, 7) * std::popcount(workdays_) + std::popcount(earlierInWeek);
}

std::int32_t Calendar::openDaysBefore(Day day) const {
  if (!extraDays_) return usualDaysBefore(day);
  const auto extra = std::lower_bound(extraDays_->begin(), extraDays_->end(), day) - extraDays_->begin();
  return usualDaysBefore(day) + static_cast<std::int32_t>(extra);
}

std::int64_t Calendar::openDayAt(std::int32_t rank) const {
  if (extraDays_) {
    const auto next = std::partition_point(extraDays_->begin(), extraDays_->end(),
                                           [&](Day day) { return openDaysBefore(day) < rank; });
    if (next != extraDays_->end() && openDaysBefore(*next) == rank) return *next;
    rank -= static_cast<std::int32_t>(next - extraDays_->begin());
  }
  const std::int32_t weekday = holidays_->select(rank);
  const int perWeek = std::popcount(workdays_);
  const std::int32_t week = floorDivide(weekday, perWeek);
  unsigned left = workdays_;
  for (int skipped = week * perWeek; skipped < weekday; ++skipped) left &= left - 1;
  return std::int64_t{week} * 7 + std::countr_zero(left) - kDaysSinceMonday;
}

Steps Calendar::workedOffTable(Time time) const {
  const Day day = dayOf(time);
  const std::int32_t before = countWorkdays(day);
  return before * kStepsPerDay + (countWorkdays(day + 1) - before) * (time - morningOf(day));
}

Time Calendar::startOffTable(Steps worked) const {
  const std::int32_t workday = floorDivide(worked, kStepsPerDay);
  const std::int64_t day = openDayAt(absences_.select(workday));
  const std::int64_t time = day * kStepsPerDay + (worked - workday * kStepsPerDay);
  return static_cast<Time>(std::clamp<std::int64_t>(time, kDistantPast, kDistantFuture));
}

}  // namespace unslip
