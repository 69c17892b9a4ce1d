#include "schedule/problem_data.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/problem.hpp"

namespace unslip {

namespace {

std::optional<Day> statusDateOf(const Portfolio& portfolio) {
  if (portfolio.statusDate) return portfolio.statusDate;
  std::optional<Day> latest;
  for (const Activity& activity : portfolio.activities) {
    latest = std::max(latest, activity.finished ? activity.finished : activity.started);
  }
  return latest;
}

/// Work under way goes first, and then the activities of an agreed queue take each other's places.
Queues forecastQueues(const Portfolio& portfolio, const Seats& seats, const Plan& plan, const Network& network) {
  Queues queues = plan.queues;
  std::vector<bool> isAgreed(seats.size());
  for (PersonId person = 0; person < countOf(queues); ++person) {
    std::vector<SeatId>& queue = queues[person];
    std::erase_if(queue, [&](SeatId id) { return network[id].isFinished(); });
    std::stable_partition(queue.begin(), queue.end(),
                          [&](SeatId id) { return network[id].progress == Progress::Underway; });
    std::vector<SeatId> agreed;
    for (const ActivityId activity : portfolio.people[person].queue) {
      const SeatId id = seats.find(activity, person);
      if (id == kNone || network[id].isFinished() || isAgreed[id]) continue;
      isAgreed[id] = true;
      agreed.push_back(id);
    }
    auto next = agreed.begin();
    for (SeatId& id : queue) {
      if (isAgreed[id]) id = *next++;
    }
  }
  return queues;
}

Problem queueCycleProblem(const ProblemData& data) {
  constexpr int kMostListed = 20;
  const Portfolio& portfolio = data.portfolio();
  const Network& network = data.network();
  const std::vector<NodeId> cycle = findCycle(data, data.queues());
  PersonId culprit = kNone;
  std::string listing;
  for (int at = 0; at < countOf(cycle); ++at) {
    const Node& node = network[cycle[at]];
    const ActivityId awaited = network[cycle[(at + 1) % cycle.size()]].activity;
    for (const SeatId seat : data.seats().of(node.activity)) {
      const PersonId person = network[seat].person;
      if (person == kNone || portfolio.people[person].queue.empty() || cycle[at] != node.activity) continue;
      if (data.seats().find(awaited, person) != kNone) culprit = person;
    }
    if (at < kMostListed) listing += portfolio.placeOf(node.activity) + " waits for ";
    if (at == kMostListed) listing += "others, which wait for ";
  }
  const std::string start = portfolio.placeOf(network[cycle.front()].activity);
  std::string message =
      "an agreed queue and the links form a cycle: " + listing + start + ". Reorder or remove the queue.";
  if (culprit == kNone) return {start, std::move(message), ""};
  return {"person \"" + portfolio.people[culprit].id + "\"", std::move(message),
          "/people/" + std::to_string(culprit) + "/queue"};
}

/// From the first unfinished work until well after the forecast ends, which is as far as a search looks.
DayRange daysInPlay(const Network& network, const Timetable& forecast) {
  constexpr Day kMargin = 90;
  DayRange days{kLastDay, kFirstDay};
  for (NodeId id = 0; id < network.size(); ++id) {
    if (network[id].work == 0 || network[id].isFinished()) continue;
    days = {std::min(days.from, dayOf(network[id].earliest)), std::max(days.to, dayOf(forecast.nodes[id].span.end))};
  }
  if (days.to < days.from) return {};
  return {days.from - kMargin, days.to + (days.to - days.from) / 2 + kMargin};
}

Steps roundUpTo(double steps, Steps unit) {
  return static_cast<Steps>(std::min(std::ceil(steps / unit - 1e-9) * unit, double{kMostSteps}));
}

}  // namespace

ProblemData::ProblemData(Portfolio portfolio)
    : portfolio_(std::move(portfolio)),
      calendars_(portfolio_),
      seats_(portfolio_),
      plan_(makePlan(portfolio_, calendars_)),
      today_(statusDateOf(portfolio_)),
      network_(portfolio_, calendars_, seats_, plan_, today_ ? morningOf(*today_) : kDistantPast),
      queues_(forecastQueues(portfolio_, seats_, plan_, network_)),
      peopleBySkill_(portfolio_.skills.size() + 1) {
  listPeopleBySkill();
  makeForecast();
  calendars_.tabulate(daysInPlay(network_, forecast_));
  lockSeats();
}

void ProblemData::listPeopleBySkill() {
  std::vector<std::pair<Skill, PersonId>> holders;
  for (PersonId person = 0; person < personCount(); ++person) {
    for (const Skill& held : portfolio_.people[person].skills) holders.emplace_back(held, person);
  }
  std::stable_sort(holders.begin(), holders.end(),
                   [](const auto& one, const auto& other) { return one.first.speed > other.first.speed; });
  for (const auto& [held, person] : holders) peopleBySkill_[held.skill + 1].push_back(person);
}

void ProblemData::makeForecast() {
  for (DeadlineId id = 0; id < deadlineCount(); ++id) dues_.push_back(deadlines()[id].due);
  std::optional<Timetable> forecast = timeQueues(*this, queues_);
  if (!forecast) throw PortfolioError({queueCycleProblem(*this)});
  forecast_ = std::move(*forecast);
  for (const NodeId id : forecast_.order) {
    insistOnHorizon(portfolio_, network_[id].activity, forecast_.nodes[id].span.end);
  }
  for (DeadlineId id = 0; id < deadlineCount(); ++id) limits_.push_back(std::max(due(id), forecast_.finish[id]));
}

void ProblemData::lockSeats() {
  std::vector<Day> nextAbsence(personCount(), kLastDay + 1);
  for (const Absence& absence : portfolio_.news.absences) {
    if (absence.days.to < today_.value_or(kFirstDay)) continue;
    nextAbsence[absence.person] = std::min(nextAbsence[absence.person], absence.days.from);
  }
  for (SeatId id = 0; id < seatCount(); ++id) {
    const Node& node = network_[id];
    if (!node.isQueued()) {
      locked_.push_back(true);
      continue;
    }
    const bool interrupted = nextAbsence[node.person] <= node.lastDay(forecast_.nodes[node.finishNode].span);
    locked_.push_back(activityOf(id).locked.value_or(node.progress == Progress::Underway && !interrupted));
  }
}

Day ProblemData::present() const {
  Day first = kLastDay;
  for (const Project& project : portfolio_.projects) first = std::min(first, project.start);
  return today_.value_or(first);
}

double ProblemData::totalDelay(const std::vector<Day>& finishByDeadline) const {
  double total = 0;
  for (DeadlineId id = 0; id < deadlineCount(); ++id) total += weight(id) * delayOf(id, finishByDeadline[id]);
  return total;
}

bool ProblemData::mayTake(SeatId seat, PersonId person) const {
  if (person == network_[seat].person) return true;
  const Activity& given = activityOf(seat);
  if (locked_[seat] || std::binary_search(given.exclude.begin(), given.exclude.end(), person)) return false;
  if (!given.with.empty() && seats_.find(network_[seat].activity, person) != kNone) return false;
  return exactDuration(given, person) != nullptr || speedOf(portfolio_.people[person], given.skill).has_value();
}

std::vector<PersonId> ProblemData::ablePeople(SeatId seat) const {
  const PersonId own = network_[seat].person;
  if (own == kNone) return {};
  const Activity& given = activityOf(seat);
  std::vector<PersonId> able = peopleWith(given.skill);
  for (const PersonalDuration& entry : given.durations) {
    if (!speedOf(portfolio_.people[entry.person], given.skill)) able.push_back(entry.person);
  }
  std::erase_if(able, [&](PersonId person) { return person == own || !mayTake(seat, person); });
  able.insert(able.begin(), own);
  return able;
}

bool ProblemData::hasNoOtherTaker(SeatId seat) const {
  if (locked_[seat]) return true;
  const Activity& given = activityOf(seat);
  // Counting spares the list, where thousands have the skill.
  return peopleWith(given.skill).size() <= given.exclude.size() + given.with.size() + 1 && ablePeople(seat).size() == 1;
}

Steps ProblemData::workFor(SeatId seat, PersonId person, Steps work) const {
  const Node& node = network_[seat];
  if (person == node.person) return work;
  const Activity& given = activityOf(seat);
  // A team's days are not one person's, so speeds only say who may take a seat in it.
  if (!given.with.empty()) return work + given.handover;
  if (const PersonalDuration* exact = exactDuration(given, person)) {
    return roundUpTo(static_cast<double>(work) * exact->duration / given.duration, 1) + given.handover;
  }
  const double ratio = speedOf(portfolio_.people[node.person], given.skill).value_or(1) /
                       speedOf(portfolio_.people[person], given.skill).value_or(1);
  // Speeds are rough, so whole days stay whole.
  return roundUpTo(work * ratio, work % kStepsPerDay == 0 ? kStepsPerDay : 1) + given.handover;
}

Steps ProblemData::leastWork(SeatId seat) const {
  Steps least = network_[seat].work;
  if (locked_[seat] || seats_.isInTeam(seat)) return least;
  const Activity& given = activityOf(seat);
  for (const PersonalDuration& entry : given.durations) {
    if (mayTake(seat, entry.person)) least = std::min(least, workFor(seat, entry.person));
  }
  for (const PersonId person : peopleWith(given.skill)) {
    if (person == network_[seat].person || exactDuration(given, person) != nullptr) continue;
    if (mayTake(seat, person)) return std::min(least, workFor(seat, person));
  }
  return least;
}

bool ProblemData::hasAnomalies() const {
  bool linksIntoFinish = false;
  bool partsOfDays = sharesTime();
  for (NodeId node = 0; node < network_.size(); ++node) {
    const Activity& activity = activityOf(node);
    if (network_[node].isQueued() && seats_[node].fullFrom != kNever && seats_[node].load < kFullTime) return true;
    partsOfDays = partsOfDays || network_[node].work % kStepsPerDay != 0 || activity.handover % kStepsPerDay != 0 ||
                  !activity.durations.empty();
    for (const Link& link : network_.linksInto(node)) {
      linksIntoFinish = linksIntoFinish || (link.intoFinish() && network_[node].work > 0);
      partsOfDays = partsOfDays || link.lag % kStepsPerDay != 0;
    }
  }
  return linksIntoFinish && partsOfDays;
}

}  // namespace unslip
