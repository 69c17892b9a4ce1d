#include <algorithm>
#include <set>

#include "fitting/fitting.hpp"

namespace unslip {

namespace {

bool isAwayOn(const Person& person, Day day) {
  return std::any_of(person.absences.begin(), person.absences.end(),
                     [&](const DayRange& days) { return days.from <= day && day <= days.to; });
}

void cutLeave(Person& person, Day day) {
  std::vector<DayRange> left;
  for (const DayRange& days : person.absences) {
    if (days.from < day) left.push_back({days.from, std::min(days.to, day - 1)});
    if (days.to > day) left.push_back({std::max(days.from, day + 1), days.to});
  }
  person.absences = std::move(left);
}

class DaysOff {
 public:
  explicit DaysOff(Fitting& fitting)
      : fitting_(fitting), people_(fitting.portfolio.people), extraDays_(people_.size()), hasOldWork_(people_.size()) {
    for (ActivityId id = 0; id < fitting.size(); ++id) {
      const Activity& activity = fitting.portfolio.activities[id];
      if (fitting.isFitted(id)) continue;
      for (int at = 0; at < activity.seatCount(); ++at) hasOldWork_[activity.seat(at).person] = true;
    }
  }

  void run() && {
    for (ActivityId id = 0; id < fitting_.size(); ++id) {
      const Bar& bar = fitting_.bar(id);
      Activity& activity = fitting_.portfolio.activities[id];
      if (!fitting_.isFitted(id) || !bar.start || !bar.finish || activity.isMilestone()) continue;
      if (fitting_.isFinished(id) || *bar.finish <= *bar.start) continue;
      const std::vector<Day> days = daysOffAtWork(id, {*bar.start, *bar.finish});
      if (activity.person() != kNone) {
        for (const Day day : days) work(id, day);
      } else if (!days.empty()) {
        activity.elapsed = true;
        fitting_.note(Finding::Kind::RunsEveryDay, id);
      }
    }
    for (PersonId person = 0; person < countOf(people_); ++person) {
      std::vector<Day>& days = fitting_.portfolio.people[person].extraWorkdays;
      if (extraDays_[person].empty()) continue;
      extraDays_[person].insert(days.begin(), days.end());
      days.assign(extraDays_[person].begin(), extraDays_[person].end());
    }
    fitting_.calendars = Calendars(fitting_.portfolio);
  }

 private:
  [[nodiscard]] bool isWorked(ActivityId id, Day day) const {
    return fitting_.workedPart(id, {morningOf(day), morningOf(day + 1)}).has_value();
  }

  /// Days off within a bar are passed over, unless its duration counts them or it has no others.
  [[nodiscard]] std::vector<Day> daysOffAtWork(ActivityId id, Span span) const {
    const Steps stated = fitting_.bar(id).hasDuration ? fitting_.portfolio.activities[id].duration : 0;
    const Steps worked = fitting_.stepsWithin(id, span);
    const DayRange ends{dayOf(span.start), dayOf(span.end - 1)};
    // A planning tool has counted the duration on its own calendar. If that needs no day off, the morning or evening of
    // one only stands for the nearest working moment.
    const bool mayPass =
        fitting_.datingOf(id) == Dating::Hours && stated > 0 && worked > 0 && stated < worked + kStepsPerDay / 2;
    const bool startsOff = !isWorked(id, ends.from) && !(mayPass && span.start == morningOf(ends.from));
    const bool endsOff = !isWorked(id, ends.to) && !(mayPass && span.end == morningOf(ends.to + 1));

    std::vector<Day> days;
    if (!startsOff && !endsOff) return days;
    const Calendar& usual = fitting_.calendars.portfolio();
    const bool isEveryDay = stated >= span.end - span.start || usual.workedBetween(span.start, span.end) == 0;
    for (Day day = ends.from; day <= ends.to; ++day) {
      const bool isEnd = (startsOff && day == ends.from) || (endsOff && day == ends.to);
      if (isEnd || ((isEveryDay || (worked == 0 && usual.works(day))) && !isWorked(id, day))) days.push_back(day);
    }
    return days;
  }

  /// Leave gives way only if all of its people are on leave, and never where other work has been planned round it.
  void work(ActivityId id, Day day) {
    const Activity& activity = fitting_.portfolio.activities[id];
    bool isAnyoneIn = false;
    for (int at = 0; at < activity.seatCount(); ++at) isAnyoneIn |= !isAwayOn(people_[activity.seat(at).person], day);
    for (int at = 0; at < activity.seatCount(); ++at) {
      const PersonId person = activity.seat(at).person;
      const bool isAway = isAwayOn(people_[person], day);
      if (isAway && (isAnyoneIn || hasOldWork_[person])) continue;
      if (isAway) cutLeave(fitting_.portfolio.people[person], day);
      const Weekdays week = people_[person].workdays.value_or(fitting_.portfolio.workdays);
      const bool isUsual = (week >> weekdayOf(day) & 1) != 0 && fitting_.calendars.portfolio().works(day);
      if (!isUsual) extraDays_[person].insert(day);
      fitting_.note(isAway ? Finding::Kind::LeaveCut : Finding::Kind::ExtraWorkday, id);
    }
  }

  Fitting& fitting_;
  /// As the files have them.
  std::vector<Person> people_;
  /// By person.
  std::vector<std::set<Day>> extraDays_;
  std::vector<bool> hasOldWork_;
};

}  // namespace

void workDaysOff(Fitting& fitting) { DaysOff(fitting).run(); }

}  // namespace unslip
