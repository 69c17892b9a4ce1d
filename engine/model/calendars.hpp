#pragma once

#include <vector>

#include "model/calendar.hpp"
#include "model/portfolio.hpp"

namespace unslip {

/// Every calendar of a portfolio. People with the same days share one.
class Calendars {
 public:
  explicit Calendars(const Portfolio& portfolio);

  /// Makes these days fast, as far as a fixed budget of memory goes.
  void tabulate(DayRange days);

  [[nodiscard]] const Calendar& portfolio() const { return calendars_.front(); }
  /// With the news. For `kNone` it is the portfolio's.
  [[nodiscard]] const Calendar& of(PersonId person) const { return calendars_[actual_[person + 1]]; }
  /// As it was known when the plan was made.
  [[nodiscard]] const Calendar& plannedOf(PersonId person) const { return calendars_[planned_[person + 1]]; }
  /// The days on which anyone could work, for bounds that hold whoever is chosen.
  [[nodiscard]] const Calendar& anyone() const { return calendars_[anyone_]; }
  /// For elapsed work and lags.
  [[nodiscard]] const Calendar& everyDay() const { return calendars_.back(); }

 private:
  std::vector<Calendar> calendars_;
  /// By person, after one entry for nobody.
  std::vector<int> planned_{0};
  std::vector<int> actual_{0};
  int anyone_ = 0;
};

}  // namespace unslip
