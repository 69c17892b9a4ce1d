#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "model/calendars.hpp"
#include "model/portfolio.hpp"
#include "schedule/network.hpp"
#include "schedule/plan.hpp"
#include "schedule/timetable.hpp"

namespace unslip {

/// A portfolio with its plan and its forecast: all that a search starts from. It never changes.
class ProblemData {
 public:
  /// Throws `PortfolioError` for a cycle, or for dates past `kLastDay`.
  explicit ProblemData(Portfolio portfolio);

  [[nodiscard]] const Portfolio& portfolio() const { return portfolio_; }
  [[nodiscard]] const Calendars& calendars() const { return calendars_; }
  [[nodiscard]] const Seats& seats() const { return seats_; }
  /// False if everyone does one thing at a time, alone and full time.
  [[nodiscard]] bool sharesTime() const { return seats_.shareTime(); }
  [[nodiscard]] const Plan& plan() const { return plan_; }
  [[nodiscard]] const Network& network() const { return network_; }
  /// The status date, given or implied by progress.
  [[nodiscard]] std::optional<Day> today() const { return today_; }
  /// The status date, or without one the day on which the first project starts.
  [[nodiscard]] Day present() const;
  /// The forecast's queues. They hold unfinished work only.
  [[nodiscard]] const Queues& queues() const { return queues_; }
  [[nodiscard]] const Timetable& forecast() const { return forecast_; }

  [[nodiscard]] ActivityId activityCount() const { return countOf(portfolio_.activities); }
  [[nodiscard]] SeatId seatCount() const { return seats_.size(); }
  [[nodiscard]] PersonId personCount() const { return countOf(portfolio_.people); }
  [[nodiscard]] ProjectId projectCount() const { return countOf(portfolio_.projects); }

  /// The activity that a seat is on, or that a gate closes.
  [[nodiscard]] const Activity& activityOf(NodeId node) const { return portfolio_.activities[network_[node].activity]; }
  /// The days on which a node runs if this person has it, or nobody does.
  [[nodiscard]] const Calendar& calendarOf(NodeId node, PersonId person) const {
    return person == kNone && network_[node].elapsed ? calendars_.everyDay() : calendars_.of(person);
  }

  [[nodiscard]] const Deadlines& deadlines() const { return network_.deadlines(); }
  [[nodiscard]] DeadlineId deadlineCount() const { return deadlines().size(); }
  [[nodiscard]] Day due(DeadlineId deadline) const { return dues_[deadline]; }
  [[nodiscard]] const std::vector<Day>& dues() const { return dues_; }
  /// The last day that the hard rule allows.
  [[nodiscard]] Day limit(DeadlineId deadline) const { return limits_[deadline]; }
  [[nodiscard]] const std::vector<Day>& limits() const { return limits_; }
  [[nodiscard]] double weight(DeadlineId deadline) const { return deadlines()[deadline].weight; }
  /// Working days past the due date, not weighted.
  [[nodiscard]] int delayOf(DeadlineId deadline, Day finish) const { return workdaysPast(due(deadline), finish); }
  /// Working days past the limit.
  [[nodiscard]] int breachOf(DeadlineId deadline, Day finish) const { return workdaysPast(limit(deadline), finish); }
  /// Working days to spare before the due date.
  [[nodiscard]] int slackOf(DeadlineId deadline, Day finish) const {
    return std::max(0, calendars_.portfolio().workdaysBetween(finish + 1, due(deadline) + 1));
  }
  [[nodiscard]] double totalDelay(const std::vector<Day>& finishByDeadline) const;

  [[nodiscard]] bool isLocked(SeatId seat) const { return locked_[seat]; }
  /// Locked work under way: no change goes ahead of it.
  [[nodiscard]] bool blocksQueue(SeatId seat) const {
    return locked_[seat] && network_[seat].progress == Progress::Underway;
  }
  /// The fastest first.
  [[nodiscard]] const std::vector<PersonId>& peopleWith(SkillId skill) const { return peopleBySkill_[skill + 1]; }
  /// Its own person always may.
  [[nodiscard]] bool mayTake(SeatId seat, PersonId person) const;
  /// All who may take it, its own person first. Empty if it has no person.
  [[nodiscard]] std::vector<PersonId> ablePeople(SeatId seat) const;
  /// Nobody but its own person may take it.
  [[nodiscard]] bool hasNoOtherTaker(SeatId seat) const;
  /// What someone who may take it needs for the rest of it, at its load and with the handover.
  [[nodiscard]] Steps workFor(SeatId seat, PersonId person) const { return workFor(seat, person, network_[seat].work); }
  /// The same, if its own person needed `work`.
  [[nodiscard]] Steps workFor(SeatId seat, PersonId person, Steps work) const;
  /// What the quickest of those who may take it needs, if they have the capacity.
  [[nodiscard]] Steps leastWork(SeatId seat) const;

  /// Whether a later bound can make something end sooner. That takes a link into a finish, and parts of days: a finish
  /// that is asked for on a day off moves to the end of the next working day, past one that is asked for at its noon.
  /// A project may then end sooner although nothing on its chain has moved. In shared time any link into a finish can
  /// do that, and so can catching up: who joins later claims more.
  [[nodiscard]] bool hasAnomalies() const;

 private:
  [[nodiscard]] int workdaysPast(Day last, Day finish) const {
    return finish <= last ? 0 : 1 + calendars_.portfolio().workdaysBetween(last + 1, finish);
  }
  void listPeopleBySkill();
  void makeForecast();
  void lockSeats();

  Portfolio portfolio_;
  Calendars calendars_;
  Seats seats_;
  Plan plan_;
  std::optional<Day> today_;
  Network network_;
  Queues queues_;
  Timetable forecast_;
  /// By deadline.
  std::vector<Day> dues_;
  std::vector<Day> limits_;
  std::vector<bool> locked_;
  /// After one empty entry for no skill.
  std::vector<std::vector<PersonId>> peopleBySkill_;
};

/// Compares two weighted delays, which may differ in their last bits and be the same.
inline bool isLess(double delay, double other) { return delay < other - 1e-7; }

}  // namespace unslip
