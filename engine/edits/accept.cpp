#include <algorithm>
#include <cmath>

#include "edits/document.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

Steps inProportion(Steps amount, Steps now, Steps before) {
  return static_cast<Steps>(std::min(std::floor(static_cast<double>(amount) * now / before + 0.5), double{kMostSteps}));
}

/// One overrun in the news.
struct OverrunEntry {
  Json* written = nullptr;
  Steps extra = 0;
};

/// By activity.
std::vector<std::vector<OverrunEntry>> findOverruns(Json& document, const Portfolio& portfolio) {
  std::vector<std::vector<OverrunEntry>> entries(portfolio.activities.size());
  if (portfolio.news.overruns.empty()) return entries;
  auto next = portfolio.news.overruns.begin();
  for (Json& disruption : document.edit("disruptions").editItems()) {
    if (disruption["type"].text() != "overrun") continue;
    entries[next->activity].push_back({&disruption, next->extra});
    ++next;
  }
  return entries;
}

/// What an activity's people in a timetable need, if those in the forecast needed `work`.
Steps workWith(const ProblemData& data, const Timetable& timetable, ActivityId activity, Steps work) {
  Effort effort = 0;
  std::int64_t loads = 0;
  for (const SeatId seat : data.seats().of(activity)) {
    effort += Effort{data.workFor(seat, timetable.nodes[seat].person, work)} * data.seats()[seat].load;
    loads += data.seats()[seat].load;
  }
  return stepsAtRate(effort, loads);
}

/// What the new people need without the overruns, and then with one more of them each time.
std::vector<Steps> workByOverrun(const ProblemData& data, const Timetable& timetable, ActivityId activity,
                                 const std::vector<OverrunEntry>& overruns) {
  std::vector<Steps> before{data.network()[activity].work};
  for (int at = countOf(overruns) - 1; at >= 0; --at) {
    before.push_back(std::clamp(before.back() - overruns[at].extra, 1, kMostSteps));
  }
  std::reverse(before.begin(), before.end());

  std::vector<Steps> after;
  bool eachOverrunStays = true;
  for (const Steps work : before) {
    after.push_back(workWith(data, timetable, activity, work));
    const int at = countOf(after) - 1;
    if (at > 0 && work > before[at - 1] && after[at] <= after[at - 1]) eachOverrunStays = false;
  }
  if (eachOverrunStays) return after;

  // Rounding up to whole days has swallowed an overrun, which could then not be withdrawn.
  const Steps handover = data.portfolio().activities[activity].handover;
  for (int at = 0; at < countOf(after); ++at) {
    after[at] = std::max(1, inProportion(before[at], after.back() - handover, before.back())) + handover;
  }
  return after;
}

/// Ratios are taken against `duration`, so the figure that it held must move to `durations` unless speeds imply it. In
/// a team the figure only says that the old person is able.
void keepOldFigure(Json& written, const Portfolio& portfolio, const Activity& activity, PersonId from, PersonId to) {
  const Person& old = portfolio.people[from];
  const bool isExact = activity.with.empty() && !written["durations"][portfolio.people[to].id].isNull();
  if (!written["durations"][old.id].isNull() || (!isExact && speedOf(old, activity.skill))) return;
  Json figure = written["duration"];
  written.edit("durations").set(old.id, std::move(figure));
}

void replacePeople(Json& written, const Portfolio& portfolio, const Activity& activity,
                   const std::vector<PersonId>& people) {
  for (int at = 0; at < countOf(people); ++at) {
    if (people[at] == activity.seat(at).person) continue;
    keepOldFigure(written, portfolio, activity, activity.seat(at).person, people[at]);
    Json& seat = at == 0 ? written.edit("assignee") : written.edit("with").edit(at - 1);
    (seat.isObject() ? seat.edit("person") : seat) = personJson(portfolio, people[at]);
  }
}

void handOver(Json& written, const ProblemData& data, const Timetable& timetable, ActivityId id,
              const std::vector<OverrunEntry>& overruns) {
  const Activity& activity = data.portfolio().activities[id];
  const bool isUnderway = data.network()[id].progress == Progress::Underway;
  const std::vector<Steps> work = workByOverrun(data, timetable, id, overruns);
  const Steps duration = isUnderway ? workWith(data, timetable, id, activity.duration) : work.front();

  replacePeople(written, data.portfolio(), activity, peopleOn(data, timetable, id));
  written.set("duration", daysJson(duration));
  const auto rescale = [&](std::string_view key, std::optional<Steps> amount) {
    if (amount) written.set(key, daysJson(inProportion(*amount, duration, activity.duration)));
  };
  rescale("optimistic", activity.optimistic);
  rescale("pessimistic", activity.pessimistic);
  rescale("remaining", activity.remaining);
  if (isUnderway) written.set("remaining", daysJson(work.front()));
  for (int at = 0; at < countOf(overruns); ++at) overruns[at].written->set("days", daysJson(work[at + 1] - work[at]));
}

bool startsAsPlanned(const Activity& activity) {
  return activity.finished && !activity.started && !activity.isMilestone();
}

/// `started` can only name a morning. Where finished work began later in its day, a link that still counts from that
/// moment takes the difference into its lag.
void countLagsFromMorning(Json& written, const ProblemData& data, ActivityId id) {
  const Network& network = data.network();
  const std::vector<Link>& links = data.portfolio().activities[id].after;
  if (network[id].isFinished()) return;
  for (int at = 0; at < countOf(links); ++at) {
    const Link& link = links[at];
    if (link.fromFinish() || !startsAsPlanned(data.portfolio().activities[link.source])) continue;
    const Span source = network[link.source].actual;
    const Steps intoDay = daysOfLag(data.calendars(), link).workedBetween(morningOf(dayOf(source.start)), source.start);
    if (intoDay == 0 || linkBound(data.calendars(), link, source) <= network[id].earliest) continue;
    written.edit("after").edit(at).set("lag", daysJson(link.lag + intoDay));
  }
}

/// The plan of the accepted file is another one, so all that came from the old plan is written down.
void detachFromPlan(Json& document, const ProblemData& data) {
  const Portfolio& portfolio = data.portfolio();
  for (ProjectId project = 0; project < data.projectCount(); ++project) {
    fixDeadline(document, project, data.due(project));
  }
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const Activity& activity = portfolio.activities[id];
    Json& written = editActivity(document, portfolio, id);
    written.erase("start");
    if (data.plan().activities[id].heldByStart) written.set("notBefore", dateJson(*activity.start));
    if (startsAsPlanned(activity)) written.set("started", dateJson(dayOf(data.network()[id].actual.start)));
    countLagsFromMorning(written, data, id);
  }
}

}  // namespace

Json acceptedDocument(const OpenFile& file, const Changes& changes) {
  const ProblemData& data = file.data;
  const Portfolio& portfolio = data.portfolio();
  const Timetable timetable = timeValidChanges(data, changes);
  Json document = file.document;
  detachFromPlan(document, data);

  const std::vector<std::vector<OverrunEntry>> overruns = findOverruns(document, portfolio);
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    if (peopleOn(data, timetable, id) == peopleOn(data, data.forecast(), id)) continue;
    handOver(editActivity(document, portfolio, id), data, timetable, id, overruns[id]);
  }

  agreeQueues(document, data, queuesOf(data, timetable));
  if (portfolio.version > 1 && !document["rules"]["keep"].isNull()) document.edit("rules").set("keep", Json::Array());
  return document;
}

}  // namespace unslip
