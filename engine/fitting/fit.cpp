#include "fitting/fit.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "fitting/fitting.hpp"
#include "model/problem.hpp"
#include "schedule/problem_data.hpp"

namespace unslip {

namespace {

/// The forecast that a fitting leads to.
class Trial {
 public:
  explicit Trial(const Fitting& fitting) : fitting_(fitting), data_(fitting.portfolio) {}

  [[nodiscard]] const ProblemData& data() const { return data_; }

  [[nodiscard]] bool isOffItsDates(ActivityId id) const {
    const std::optional<Span>& own = fitting_.dates[id].own;
    if (!own || fitting_.isFinished(id)) return false;
    const Activity& activity = fitting_.portfolio.activities[id];
    const ActivityDates row = datesOf(data_, data_.forecast(), id);
    if (activity.isMilestone()) return row.finish != milestoneDay(own->end, morningOf(activity.start.value_or(0)));
    const Day last = dayOf(own->end - 1);
    const bool isFinishOff = fitting_.bar(id).finish ? row.finish != last : row.finish > last;
    return isFinishOff || (!activity.started && row.start != dayOf(own->start));
  }

  /// The less the better: bars off their dates, and then the days by which work without dates is later than wanted.
  [[nodiscard]] std::pair<int, std::int64_t> misses() const {
    std::pair<int, std::int64_t> misses;
    for (ActivityId id = 0; id < fitting_.size(); ++id) {
      if (isOffItsDates(id)) ++misses.first;
      if (fitting_.isFinished(id) || fitting_.dates[id].own) continue;
      misses.second += std::max(0, dayOf(data_.forecast().nodes[id].span.end - 1) - fitting_.bar(id).wantedBy);
    }
    return misses;
  }

  [[nodiscard]] Finding::Kind whyMoved(ActivityId id) const {
    const Activity& activity = fitting_.portfolio.activities[id];
    const Span own = fitting_.dates[id].own.value_or(Span{});
    if (!activity.isMilestone() && !activity.started && own.start < fitting_.now())
      return Finding::Kind::MovedByStatusDate;
    for (const Link& link : data_.network().linksInto(data_.network()[id].finishNode)) {
      const Span source = data_.network().seenByLinks(link.source, data_.forecast().nodes[link.source].span);
      const Time limit = link.intoFinish() ? own.end : own.start;
      if (link.source != id && linkBound(data_.calendars(), link, source) > limit) return Finding::Kind::MovedByLink;
    }
    return Finding::Kind::MovedByOtherWork;
  }

 private:
  const Fitting& fitting_;
  ProblemData data_;
};

/// Catching up never asks for more than full time, and so does nothing for other work.
bool isPartTime(const Activity& activity) {
  return activity.load < kFullTime || std::any_of(activity.with.begin(), activity.with.end(),
                                                  [](const Seat& seat) { return seat.load < kFullTime; });
}

void agreeOn(Portfolio& portfolio, const std::vector<ActivityId>& order) {
  for (Person& person : portfolio.people) person.queue.clear();
  for (const ActivityId id : order) {
    const Activity& activity = portfolio.activities[id];
    for (int at = 0; at < activity.seatCount(); ++at) portfolio.people[activity.seat(at).person].queue.push_back(id);
  }
}

/// Null if old queues and new work form a cycle.
std::unique_ptr<Trial> tryOut(const Fitting& fitting) {
  try {
    return std::make_unique<Trial>(fitting);
  } catch (const PortfolioError&) {
    return nullptr;
  }
}

/// Agreed queues bind later edits, so they are written only where the plan's own order does worse. Returns whether it
/// has done that.
bool settleQueues(Fitting& fitting, const std::vector<ActivityId>& order, std::unique_ptr<Trial>& best) {
  best = tryOut(fitting);
  if (best && best->misses() == std::pair<int, std::int64_t>{}) return false;
  std::vector<Person> unagreed = fitting.portfolio.people;
  agreeOn(fitting.portfolio, order);
  std::unique_ptr<Trial> agreed = best ? tryOut(fitting) : std::make_unique<Trial>(fitting);
  if (best && (!agreed || best->misses() <= agreed->misses())) {
    fitting.portfolio.people = std::move(unagreed);
    return false;
  }
  best = std::move(agreed);
  return true;
}

/// Levelled bars are held against the finish that they had side by side. No other assumed deadline is missed.
void assumeDeadline(Fitting& fitting, ProjectId id, Day finish, bool isLevelled) {
  Project& project = fitting.portfolio.projects[id];
  if (fitting.request.fileOfProject[id] == kNone || project.deadline) return;
  Day unlevelled = project.start;
  for (const ActivityId activity : project.activities) {
    const Activity& given = fitting.portfolio.activities[activity];
    const Day last = dayOf(fitting.dates[activity].expected.end - 1);
    unlevelled = std::max({unlevelled, given.finished.value_or(last), given.start.value_or(kFirstDay)});
  }
  project.deadline = isLevelled ? std::min(unlevelled, finish) : finish;
  project.deadlineAssumed = true;
}

}  // namespace

Fitted fit(Portfolio portfolio, FitRequest request) {
  News news = std::exchange(portfolio.news, {});
  Fitting fitting(std::move(portfolio), std::move(request));
  startProjects(fitting);
  guessMeetings(fitting);
  workDaysOff(fitting);
  readOwnDates(fitting);
  dateProgress(fitting);
  const std::vector<ActivityId> order = orderWork(fitting);

  const std::vector<Activity> unshared = fitting.request.level ? fitting.portfolio.activities : std::vector<Activity>();
  std::vector<ActivityId> lowered = shareTime(fitting);
  fillBars(fitting, order);
  const bool hasOverlaps = !lowered.empty();
  for (const ActivityId id : lowered) {
    Activity& activity = fitting.portfolio.activities[id];
    if (fitting.request.level) {
      activity.load = unshared[id].load;
      activity.with = unshared[id].with;
    } else if (isPartTime(activity)) {
      // Only now, or a duration that is too long would have been caught up with.
      activity.catchUpBy = dayOf(fitting.dates[id].own.value_or(Span{}).end - 1);
    }
  }

  std::unique_ptr<Trial> trial;
  const bool hasAgreedQueues = settleQueues(fitting, order, trial);
  for (ActivityId id = 0; id < fitting.size(); ++id) {
    if (const std::optional<Finding::Kind> known = fitting.dates[id].movedBy) {
      if (known != Finding::Kind::MovedByStatusDate || trial->isOffItsDates(id)) fitting.note(*known, id);
    } else if (trial->isOffItsDates(id)) {
      fitting.note(trial->whyMoved(id), id);
    }
  }
  for (ProjectId id = 0; id < countOf(fitting.portfolio.projects); ++id) {
    assumeDeadline(fitting, id, trial->data().forecast().finish[id], fitting.request.level && hasOverlaps);
  }
  std::erase_if(lowered, [&](ActivityId id) { return fitting.request.level || fitting.isImported(id); });
  fitting.portfolio.news = std::move(news);
  return {std::move(fitting.portfolio), std::move(lowered), std::move(fitting.findings), hasOverlaps, hasAgreedQueues};
}

}  // namespace unslip
