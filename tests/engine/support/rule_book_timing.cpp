// The rule book's dates for a given set of queues, and who may take which seat.
#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

#include "support/rule_book.hpp"

namespace unslip::test::book {

namespace {

/// 0 for someone who lacks the skill.
double speedAt(const Json& person, const Json& skill) {
  if (skill.isNull()) return 0;
  for (const Json& held : person["skills"].items()) {
    if (held.text() == skill.text()) return 1;
  }
  const Json& level = person["skills"][skill.text()];
  const std::map<std::string, double> words{{"high", 1.25}, {"medium", 1}, {"low", 0.8}};
  return level.isText() ? words.at(level.text()) : level.number();
}

}  // namespace

/// Goes round the activities, and times each as soon as all that it waits for is timed.
class RuleBook::Timing {
 public:
  Timing(const RuleBook& book, const Lines& lines)
      : book_(book), lines_(lines), bookings_(lines.size()), times_(book.jobs.size()) {
    for (const Chair& seat : book.seats) outcome_.holder.push_back(seat.person);
    for (int person = 0; person < std::ssize(lines); ++person) {
      for (const int seat : lines[person]) outcome_.holder[seat] = person;
    }
    outcome_.busy.resize(book.jobs.size());
    outcome_.lastDay.resize(book.jobs.size());
  }

  std::optional<Outcome> run() {
    std::vector<int> open = book_.planOrder_;
    while (!open.empty()) {
      gotOn_ = false;
      std::vector<int> stillOpen;
      for (const int job : open) {
        if (!timeWork(job) || !timeFinish(job)) stillOpen.push_back(job);
      }
      if (!gotOn_) return std::nullopt;
      open = std::move(stillOpen);
    }
    for (const Promise& promise : book_.promises) {
      Moment& finish = outcome_.finish.emplace_back(promise.projectStart);
      for (const int job : promise.jobs) finish = std::max(finish, outcome_.lastDay[job]);
      outcome_.delay += promise.weight * static_cast<double>(book_.daysLate(promise, finish));
    }
    return std::move(outcome_);
  }

 private:
  /// False if a link leads from a moment that is not known yet.
  bool follow(Period& earliest, const Tie& tie) const {
    const Period source = times_[tie.source];
    if ((tie.fromFinish ? source.end : source.start) == kLongAgo) return false;
    book_.obey(earliest, tie, source);
    return true;
  }

  bool timeWork(int number) {
    const Job& job = book_.jobs[number];
    if (times_[number].start != kLongAgo) return true;
    const std::optional<Period> busy = job.done ? job.done : workOn(job);
    if (!busy) return false;
    outcome_.busy[number] = *busy;
    times_[number].start = job.begun.value_or(busy->start);
    return gotOn_ = true;
  }

  std::optional<Period> workOn(const Job& job) {
    Period earliest{job.begun.value_or(job.notBefore), kLongAgo};
    if (job.duration > 0) earliest.start = std::max(earliest.start, book_.now);
    for (const Tie& tie : job.ties) {
      if (!job.begun && !follow(earliest, tie)) return std::nullopt;
    }
    std::vector<Worker> crew;
    long effort = 0;
    long loads = 0;
    for (const int number : job.seats) {
      const int person = outcome_.holder[number];
      if (lines_[person][bookings_[person].size()] != number) return std::nullopt;
      const Chair& seat = book_.seats[number];
      crew.push_back({&book_.people[person].actual, book_.people[person].capacity, seat.load, &bookings_[person]});
      effort += seat.stepsOf[person].value() * seat.load;
      loads += seat.load;
    }
    return book_.place(job, crew.empty() ? job.left : dividedUp(effort, loads), earliest, crew);
  }

  /// Links into the finish of work under way hold that finish after its people have gone on.
  bool timeFinish(int number) {
    const Job& job = book_.jobs[number];
    Period earliest = outcome_.busy[number];
    for (const Tie& tie : job.ties) {
      if (job.begun && tie.intoFinish && !follow(earliest, tie)) return false;
    }
    times_[number].end = earliest.end;
    outcome_.lastDay[number] = lastDayOf(job, earliest.end);
    return gotOn_ = true;
  }

  const RuleBook& book_;
  const Lines& lines_;
  /// By person: one for each seat of their queue that is timed.
  std::vector<std::vector<Booking>> bookings_;
  /// By job: the start and the finish that links see. `kLongAgo` until known.
  std::vector<Period> times_;
  Outcome outcome_;
  bool gotOn_ = false;
};

std::optional<Outcome> RuleBook::outcomeOf(const Lines& lines) const {
  try {
    return Timing(*this, lines).run();
  } catch (const std::out_of_range&) {
    return std::nullopt;
  }
}

void RuleBook::obey(Period& earliest, const Tie& tie, Period source) const {
  Moment bound = tie.fromFinish ? source.end : source.start;
  const Diary& counted = tie.elapsed ? Diary::everyDay() : office;
  if (tie.lag > 0) bound = counted.stepAt(counted.stepsBefore(bound) + tie.lag - 1) + 1;
  if (tie.lag < 0) bound = counted.startFor(-tie.lag, bound);
  // To finish by Monday's start is to finish on Friday.
  if (!tie.fromFinish && tie.intoFinish) bound = office.startFor(1, bound) + 1;
  Moment& raised = tie.intoFinish ? earliest.end : earliest.start;
  raised = std::max(raised, bound);
}

Period RuleBook::place(const Job& job, long steps, Period earliest, const std::vector<Worker>& crew) const {
  const Task task{steps, job.overdue, earliest};
  return crew.empty() ? letRun(task, job.elapsed ? Diary::everyDay() : office) : workTogether(task, crew, office);
}

Moment RuleBook::lastDayOf(const Job& job, Moment end) {
  return morningBefore(job.duration == 0 ? std::max(end - 1, job.notBefore) : end - 1);
}

long RuleBook::daysLate(const Promise& promise, Moment finish) const {
  // The last day counts even if it is a day off.
  return finish <= promise.due ? 0 : office.stepsBetween(promise.due + kDay, finish) / kDay + 1;
}

const Promise* RuleBook::brokenBy(const Outcome& outcome) const {
  for (std::size_t at = 0; at < promises.size(); ++at) {
    if (outcome.finish[at] > promises[at].due && outcome.finish[at] > forecast.finish[at]) return &promises[at];
  }
  return nullptr;
}

void RuleBook::decideWhoMayTake(int number) {
  Chair& seat = seats[number];
  const Job& job = jobs[seat.job];
  const auto interrupts = [&](const Json& news) {
    const Moment from = morningAt(news["from"]);
    return personNamed(news["person"]) == seat.person && from <= forecast.lastDay[seat.job] &&
           std::max(from, morningAt(news["to"])) >= now;
  };
  const Json::Array& news = document["disruptions"].items();
  const Json& said = (*job.given)["locked"];
  seat.locked =
      job.done || (said.isFlag() ? said.flag() : job.begun && std::none_of(news.begin(), news.end(), interrupts));
  for (int person = 0; person < std::ssize(people) && !seat.locked; ++person) {
    const bool isOnIt =
        std::any_of(job.seats.begin(), job.seats.end(), [&](int other) { return seats[other].person == person; });
    if (!isOnIt) seat.stepsOf[person] = stepsOfNewcomer(job, person);
  }
}

std::optional<long> RuleBook::stepsOfNewcomer(const Job& job, int person) const {
  const Json& given = *job.given;
  const Json& exact = given["durations"][people[person].id];
  const double speed = speedAt(*people[person].given, given["skill"]);
  const Json::Array& excluded = given["exclude"].items();
  const bool isExcluded =
      std::any_of(excluded.begin(), excluded.end(), [&](const Json& id) { return personNamed(id) == person; });
  if (isExcluded || (exact.isNull() && speed == 0)) return std::nullopt;

  const long handover = stepsIn(given["handover"].isNull() ? document["handover"] : given["handover"]);
  if (job.seats.size() > 1) return job.left + handover;
  if (!exact.isNull()) return dividedUp(job.left * stepsIn(exact), job.duration) + handover;
  const double ownSpeed = speedAt(*people[seats[job.seats.front()].person].given, given["skill"]);
  const long unit = job.left % kDay == 0 ? kDay : 1;
  const long units = job.left / unit;
  const double needed = static_cast<double>(units) * (ownSpeed == 0 ? 1 : ownSpeed) / speed;
  return std::lround(std::ceil(needed - 1e-7)) * unit + handover;
}

}  // namespace unslip::test::book
