#include "model/calendars.hpp"

#include <algorithm>
#include <map>

namespace unslip {

namespace {

/// A day takes four bytes a calendar, so the tables stay under 16 MB.
constexpr Day kTabulatedDays = 4'000'000;
constexpr Weekdays kWholeWeek = 0b1111111;

}  // namespace

Calendars::Calendars(const Portfolio& portfolio) {
  // A key is the week, the number of extra working days, those days, and then the two ends of each absence.
  std::map<std::vector<Day>, int> known;
  const auto share = [&](const std::vector<Day>& key, const auto& make) {
    const auto [entry, isNew] = known.try_emplace(key, countOf(calendars_));
    if (isNew) calendars_.push_back(make());
    return entry->second;
  };
  const auto find = [&](Weekdays workdays, const std::vector<Day>& extra, const std::vector<DayRange>& absences) {
    const int week = share({workdays, 0}, [&] {
      return Calendar(workdays, portfolio.holidays).withExtraWorkdays(portfolio.extraWorkdays);
    });
    std::vector<Day> key{workdays, countOf(extra)};
    key.insert(key.end(), extra.begin(), extra.end());
    const int own = share(key, [&] { return calendars_[week].withExtraWorkdays(extra); });
    for (const DayRange& days : absences) key.insert(key.end(), {days.from, days.to});
    return share(key, [&] { return calendars_[own].withAbsences(absences); });
  };

  find(portfolio.workdays, {}, {});
  Weekdays anyWeekday = portfolio.workdays;
  std::vector<Day> anyExtra;
  std::vector<std::vector<DayRange>> away;
  for (const Person& person : portfolio.people) {
    anyWeekday |= person.workdays.value_or(0);
    anyExtra.insert(anyExtra.end(), person.extraWorkdays.begin(), person.extraWorkdays.end());
    planned_.push_back(find(person.workdays.value_or(portfolio.workdays), person.extraWorkdays, person.absences));
    away.push_back(person.absences);
  }
  for (const Absence& absence : portfolio.news.absences) away[absence.person].push_back(absence.days);
  for (PersonId id = 0; id < countOf(portfolio.people); ++id) {
    const Person& person = portfolio.people[id];
    actual_.push_back(find(person.workdays.value_or(portfolio.workdays), person.extraWorkdays, away[id]));
  }
  anyone_ = find(anyWeekday, anyExtra, {});
  calendars_.emplace_back(kWholeWeek, std::vector<Day>{});
}

void Calendars::tabulate(DayRange days) {
  std::vector<int> used = actual_;
  used.insert(used.end(), {anyone_, countOf(calendars_) - 1});
  std::sort(used.begin(), used.end());
  used.erase(std::unique(used.begin(), used.end()), used.end());
  days.to = std::min(days.to, days.from + kTabulatedDays / countOf(used));
  for (const int calendar : used) calendars_[calendar].tabulate(days);
}

}  // namespace unslip
