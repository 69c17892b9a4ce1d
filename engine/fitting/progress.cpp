#include <algorithm>

#include "fitting/fitting.hpp"

namespace unslip {

namespace {

void keepEarliest(std::optional<Day>& earliest, std::optional<Day> day) {
  if (day && (!earliest || *day < *earliest)) earliest = day;
}

/// The share of a task that its file says is still to do.
double shareLeft(const Fitting& fitting, ActivityId id) {
  const Bar& bar = fitting.bar(id);
  if (!bar.remaining) return 1 - bar.done;
  const Steps whole = bar.hasDuration || !fitting.dates[id].own ? fitting.portfolio.activities[id].duration
                                                                : fitting.stepsWithin(id, *fitting.dates[id].own);
  return static_cast<double>(*bar.remaining) / std::max(whole, 1);
}

Steps stepsLeft(const Fitting& fitting, ActivityId id, Span own) {
  const Steps whole = fitting.stepsWithin(id, own);
  const auto left = stepsOf(daysOf(whole) * std::min(1.0, shareLeft(fitting, id)));
  return std::max(1, std::min(left, fitting.bar(id).remaining.value_or(left)));
}

/// What one file, or the portfolio that the files join, says about today.
struct Status {
  std::optional<Day> stated;
  bool hasProgress = false;
  /// The last day on which work is known to have been done.
  std::optional<Day> lastWorked;
  /// A later status date would move some work off its dates.
  std::optional<Day> firstLeft;
};

void addTo(Status& status, const Fitting& fitting, ActivityId id) {
  const Activity& activity = fitting.portfolio.activities[id];
  const Bar& bar = fitting.bar(id);
  const std::optional<Span>& own = fitting.dates[id].own;
  status.hasProgress |= bar.progress != Progress::Open;
  status.lastWorked = std::max({status.lastWorked, activity.started, activity.finished});
  if (!fitting.isFitted(id)) {
    keepEarliest(status.firstLeft, fitting.portfolio.projects[activity.project].start);
  } else if (bar.progress == Progress::Open) {
    if (!activity.isMilestone()) keepEarliest(status.firstLeft, activity.start);
  } else if (own && bar.progress == Progress::Finished) {
    status.lastWorked = std::max<std::optional<Day>>(status.lastWorked, dayOf(std::max(own->start, own->end - 1)));
  } else if (own) {
    const Day resumes = dayOf(std::max(own->start, fitting.shift(id, own->end, -stepsLeft(fitting, id, *own))));
    keepEarliest(status.firstLeft, resumes);
    status.lastWorked = std::max<std::optional<Day>>(status.lastWorked, resumes - 1);
  }
}

/// The earliest that any file is read as of, since a later day would move work that it has not reported on yet.
std::optional<Day> chooseStatusDate(const Fitting& fitting) {
  const std::vector<ImportedFile>& files = fitting.request.files;
  std::vector<Status> statuses(files.size() + 1);
  for (ActivityId id = 0; id < fitting.size(); ++id) addTo(statuses[fitting.bar(id).file + 1], fitting, id);
  const Status& open = statuses.front();
  if (fitting.portfolio.statusDate) return fitting.portfolio.statusDate;
  if (open.lastWorked) return open.lastWorked;

  std::optional<Day> day;
  std::optional<Day> limit = open.firstLeft;
  for (std::int32_t file = 0; file < countOf(files); ++file) {
    const Status& status = statuses[file + 1];
    const std::optional<Day> stated = files[file].statusDate;
    const bool isDerived = files[file].dating == Dating::Derived;
    // Without any progress, a status date is only when the file was saved.
    if (stated && (isDerived || status.hasProgress || *stated <= status.firstLeft.value_or(*stated))) {
      keepEarliest(day, stated);
    } else if (isDerived && status.lastWorked) {
      keepEarliest(day, status.lastWorked);
    } else {
      keepEarliest(limit, status.firstLeft);
      if (status.lastWorked) keepEarliest(day, *status.lastWorked + 1);
    }
  }
  for (ActivityId id = 0; id < fitting.size() && !day; ++id) {
    if (fitting.bar(id).progress != Progress::Open) day = dayOf(fitting.heldUntil(id));
  }
  if (day) keepEarliest(day, limit);
  return day;
}

void dateFinished(Fitting& fitting, ActivityId id, Day today) {
  Activity& activity = fitting.portfolio.activities[id];
  if (const std::optional<Span>& own = fitting.dates[id].own) {
    const Day last = activity.isMilestone() ? dayOf(own->start) : dayOf(own->end - 1);
    activity.finished = activity.finished.value_or(last);
    if (activity.isMilestone()) return;
    activity.started = std::min(dayOf(own->start), *activity.finished);
    if (const Steps worked = fitting.stepsWithin(id, *own); worked > 0 && fitting.bar(id).finish)
      activity.duration = worked;
  } else if (!activity.finished) {
    const Day yesterday = dayOf(fitting.calendars.portfolio().shift(morningOf(today), -1));
    activity.finished = std::max(std::min(yesterday, fitting.bar(id).wantedBy), activity.started.value_or(kFirstDay));
    fitting.note(Finding::Kind::Undated, id);
  }
}

void dateUnderway(Fitting& fitting, ActivityId id, Day today) {
  Activity& activity = fitting.portfolio.activities[id];
  const Bar& bar = fitting.bar(id);
  BarDates& dates = fitting.dates[id];
  if (!dates.own) {
    activity.started = activity.started.value_or(activity.start.value_or(today));
    const auto left = stepsOf(daysOf(activity.duration) * (1 - bar.done));
    if (bar.remaining || bar.done > 0) activity.remaining = std::max(1, bar.remaining.value_or(left));
    return;
  }
  activity.started = dayOf(dates.own->start);
  if (fitting.now() <= morningOf(*activity.started)) return;
  // Work that is ahead of the status date keeps its finish, and so does work that says nothing of how far it is.
  const Steps toFinish = fitting.stepsWithin(id, {fitting.now(), dates.own->end});
  const bool isMeasured = bar.remaining || bar.done >= 0.005;
  const Steps left = isMeasured ? stepsLeft(fitting, id, *dates.own)
                                : std::min(kStepsPerDay, toFinish > 0 ? toFinish : activity.duration);
  activity.remaining = std::max(left, toFinish);
  if (left > toFinish) dates.movedBy = Finding::Kind::MovedByStatusDate;
}

}  // namespace

void dateProgress(Fitting& fitting) {
  const std::optional<Day> today = fitting.portfolio.statusDate = chooseStatusDate(fitting);
  for (ActivityId id = 0; id < fitting.size(); ++id) {
    if (!fitting.isImported(id)) continue;
    const Progress progress = fitting.bar(id).progress;
    Activity& activity = fitting.portfolio.activities[id];
    if (today && progress == Progress::Finished) dateFinished(fitting, id, *today);
    if (today && progress == Progress::Underway) dateUnderway(fitting, id, *today);

    // What a tracker has yet to do does not start in the past, whatever day the portfolio is read as of.
    const std::optional<Day> stated = fitting.request.files[fitting.bar(id).file].statusDate;
    const bool isBacklog = fitting.isFitted(id) && progress == Progress::Open && !activity.start;
    if (isBacklog && stated > today && morningOf(*stated) > fitting.heldUntil(id)) activity.notBefore = stated;
  }
}

}  // namespace unslip
