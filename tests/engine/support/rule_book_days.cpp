#include "support/rule_book_days.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <stdexcept>

#include "model/time.hpp"

namespace unslip::test::book {

namespace {

void addDates(std::set<Moment>& days, const Json& dates) {
  for (const Json& date : dates.items()) days.insert(morningAt(date));
}

void addRange(std::set<Moment>& days, const Json& range) {
  const Moment from = morningAt(range["from"]);
  for (Moment day = from; day <= std::max(from, morningAt(range["to"])); day += kDay) days.insert(day);
}

}  // namespace

Moment morningAt(const Json& date) { return date.isNull() ? kLongAgo : parseIsoDate(date.text()).value() * kDay; }

std::string dateAt(Moment moment) { return isoDate(static_cast<Day>(moment / kDay)); }

long stepsIn(const Json& days) {
  const long steps = std::max(1L, static_cast<long>(std::abs(days.number()) * kDay + 0.001));
  return days.number() == 0 ? 0 : (days.number() < 0 ? -steps : steps);
}

Diary::Diary(const Json& calendar, const Json& person, const Json& news) {
  constexpr std::array kNames{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
  constexpr int kWeeks = 500;
  static const Moment kFirstMonday = morningAt("2025-09-08");

  std::set<Moment> holidays;
  addDates(holidays, calendar["holidays"]);
  std::set<Moment> extra;
  addDates(extra, calendar["extraWorkdays"]);
  addDates(extra, person["extraWorkdays"]);
  std::set<Moment> away;
  for (const Json& absence : person["absences"].items()) addRange(away, absence);
  for (const Json& item : news.items()) {
    if (item["type"].text() == "absence" && item["person"].text() == person["id"].text()) addRange(away, item);
  }
  const Json& week = person["workdays"].isNull() ? calendar["workdays"] : person["workdays"];
  std::array<bool, 7> isUsual{};
  for (int day = 0; day < 7; ++day) {
    isUsual[day] = week.isNull() ? day < 5 : week.dump().find(kNames[day]) != std::string::npos;
  }

  for (int number = 0; number < 7 * kWeeks; ++number) {
    const Moment day = kFirstMonday + number * kDay;
    const bool isOpen = (isUsual[number % 7] && !holidays.contains(day)) || extra.contains(day);
    if (isOpen && !away.contains(day)) days_.push_back(day);
  }
}

const Diary& Diary::everyDay() {
  static const Diary kDiary(Json::object({{"workdays", Json::Array{"mon", "tue", "wed", "thu", "fri", "sat", "sun"}}}),
                            nullptr, nullptr);
  return kDiary;
}

bool Diary::works(Moment moment) const {
  if (moment > days_.back()) throw std::out_of_range("the diary has ended");
  return std::binary_search(days_.begin(), days_.end(), morningBefore(moment));
}

long Diary::stepsBefore(Moment moment) const {
  const auto next = std::lower_bound(days_.begin(), days_.end(), morningBefore(moment));
  const bool isWorkingDay = next != days_.end() && *next <= moment;
  return (next - days_.begin()) * kDay + (isWorkingDay ? moment % kDay : 0);
}

Moment Diary::stepAt(long number) const { return days_.at(number / kDay) + number % kDay; }

long Diary::stepsBetween(Moment from, Moment to) const { return std::max(0L, stepsBefore(to) - stepsBefore(from)); }

Moment Diary::finishAskedAt(Moment moment) const {
  return works(moment - 1) ? moment : stepAt(stepsBefore(moment)) + kDay;
}

}  // namespace unslip::test::book
