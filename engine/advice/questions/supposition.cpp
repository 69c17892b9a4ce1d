#include "advice/questions/supposition.hpp"

#include <algorithm>
#include <cmath>

#include "advice/sorting.hpp"
#include "schedule/latest_dates.hpp"

namespace unslip {

namespace {

/// Among so many likely people, some have the time.
constexpr int kMostCandidates = 24;
/// The latest work is opened up first. These bound what a very large portfolio costs.
constexpr int kMostSeatsOpened = 3000;
constexpr std::int64_t kMostPeopleWeighed = 1'000'000;

bool isUndecided(const ProblemData& data, const Permissions& permissions, SeatId seat, PersonId person) {
  const Activity& activity = data.activityOf(seat);
  return !data.mayTake(seat, person) && permissions.isOpenTo(seat, person) &&
         data.seats().find(data.seats()[seat].activity, person) == kNone &&
         !std::binary_search(activity.exclude.begin(), activity.exclude.end(), person) &&
         !cannotDo(data.portfolio().people[person], activity.skill);
}

/// A kept change that the portfolio does not allow must not come to life.
Choices withOnlyValidKeeps(const ProblemData& real, Choices choices) {
  choices.keep = Permissions(real, choices).kept();
  return choices;
}

}  // namespace

Steps durationAtSpeed(const Portfolio& portfolio, const Activity& activity, double speed) {
  const double own = speedOf(portfolio.people[activity.assignee], activity.skill).value_or(1);
  const Steps unit = activity.duration % kStepsPerDay == 0 ? kStepsPerDay : 1;
  const double units = std::ceil(activity.duration * std::max(1.0, own) / speed / unit - 1e-9);
  return static_cast<Steps>(std::min(units * unit, double{kMostSteps}));
}

Supposition::Supposition(const ProblemData& real, const Choices& choices, Likelihood& likelihood)
    : real_(real),
      choices_(withOnlyValidKeeps(real, choices)),
      data_(supposedPortfolio(likelihood)),
      permissions_(data_, choices_) {}

Portfolio Supposition::supposedPortfolio(Likelihood& likelihood) {
  const Permissions permissions(real_, choices_);
  const std::vector<Steps> lateness = latenessIn(real_, real_.forecast(), real_.dues());
  std::vector<SeatId> seats = permissions.movable();
  sortBy(seats, [&](SeatId seat) { return -lateness[seat]; });

  Portfolio portfolio = real_.portfolio();
  std::vector<bool> isOpened(real_.activityCount());
  std::int64_t weighed = 0;
  for (int at = 0; at < countOf(seats); ++at) {
    if (at == kMostSeatsOpened || weighed + likelihood.effort() > kMostPeopleWeighed) {
      isComplete_ = false;
      break;
    }
    const SeatId seat = seats[at];
    const ActivityId id = real_.seats()[seat].activity;
    if (isOpened[id] || permissions.isKept(seat)) continue;
    isOpened[id] = true;
    Activity& activity = portfolio.activities[id];
    const Steps duration = durationAtSpeed(portfolio, activity, 1);
    int added = 0;
    for (const PersonId person : likelihood.ranking(seat)) {
      ++weighed;
      if (!isUndecided(real_, permissions, seat, person)) continue;
      if (added++ == kMostCandidates) {
        isComplete_ = false;
        break;
      }
      const auto comesFirst = [&](const PersonalDuration& entry) { return entry.person < person; };
      activity.durations.insert(std::partition_point(activity.durations.begin(), activity.durations.end(), comesFirst),
                                {person, duration});
    }
  }
  return portfolio;
}

Changes Supposition::needingOnly(const std::vector<SeatId>& seats, Changes changes) const {
  return withoutThose(std::move(changes), [&](const Change& change) {
    return std::find(seats.begin(), seats.end(), change.seat) == seats.end() && needsYes(change);
  });
}

std::vector<PersonId> Supposition::candidatesFor(SeatId seat) const {
  std::vector<PersonId> people;
  for (const PersonalDuration& entry : data_.activityOf(seat).durations) {
    if (needsYes({seat, entry.person}) && permissions_.mayTake(seat, entry.person)) people.push_back(entry.person);
  }
  return people;
}

}  // namespace unslip
