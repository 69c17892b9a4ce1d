#include "search/annealing/workbench.hpp"

#include <algorithm>

#include "search/home.hpp"
#include "search/tuning.hpp"

namespace unslip {

namespace {

/// What a step costs besides timing and drawing places, counted in timed nodes.
constexpr int kEffortOfStep = 10;

Time graceTime() { return static_cast<Time>(tuning::kGraceDays * kStepsPerDay); }

}  // namespace

Workbench::Workbench(const Situation& situation, const Permissions& permissions, Random& random)
    : permissions_(permissions),
      random_(random),
      draft_(situation),
      latest_(situation.network().size()),
      places_(draft_, latest_, permissions, random),
      targets_(situation.projectCount()),
      hopelessAfter_(situation.network().size()) {}

void Workbench::load(const Changes& changes, Veto ban) {
  draft_.load(changes);
  ban_ = ban.activity == kNone || permissions_.isKept(ban.activity) ? Veto{} : ban;
  places_.avoid(ban_);
  if (ban_.activity != kNone) {
    anyHome(draft_, ban.activity,
            [&](PersonId home, ActivityId after) { return draft_.move(ban.activity, home, after); });
    draft_.settle();
    draft_.commit();
  }
  refreshLatest();
}

void Workbench::refreshLatest() {
  const Situation& situation = draft_.situation();
  const Calendar& calendar = situation.calendars().portfolio();
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    const Day hoped = dayOf(calendar.shift(morningOf(draft_.finish(project)), -stepsOf(tuning::kMarginDays)));
    targets_[project] = std::clamp(hoped, situation.due(project), situation.limit(project));
  }
  latest_.compute(draft_, targets_);
  places_.forgetAll();
  for (NodeId node = 0; node < countOf(hopelessAfter_); ++node) {
    hopelessAfter_[node] = std::max(latest_.ends()[node] + graceTime(), draft_.span(node).end + graceTime() / 2);
  }
  effort_ += situation.network().size() / 2;
  refreshedAt_ = effort();
  acceptedSinceRefresh_ = 0;
}

void Workbench::beginStep(double slack, double slackIfNew) {
  effort_ += kEffortOfStep;
  const auto staleness = static_cast<double>((effort() - refreshedAt_) * acceptedSinceRefresh_);
  if (staleness > tuning::kStalePasses * countOf(hopelessAfter_)) refreshLatest();
  before_ = draft_.mark();
  moved_.clear();
  slack_ = slack;
  slackIfNew_ = slackIfNew;
}

Steps Workbench::toleratedOvershoot(ActivityId activity) const {
  const Calendar& calendar = draft_.calendar(activity);
  const Steps overshoot = calendar.worked(draft_.span(activity).end) - calendar.worked(latest_.ends()[activity]);
  return std::max(0, overshoot) + stepsOf(draft_.isChanged(activity) ? slack_ : slackIfNew_);
}

Place Workbench::drawPlace(ActivityId activity) {
  forgetMovedQueues();
  const Place place = places_.draw(activity);
  forgetMovedQueues();
  return place;
}

void Workbench::forgetMovedQueues() {
  for (const Moved& moved : moved_) {
    places_.forget(moved.from);
    places_.forget(draft_.person(moved.activity));
  }
}

bool Workbench::move(ActivityId activity, PersonId person, ActivityId after) {
  if (activity == ban_.activity && person == ban_.person) return false;
  const Moved moved{activity, draft_.person(activity), draft_.span(activity).end, hopelessAfter_[activity]};
  if (!permissions_.maySit(draft_, activity, person, after) || !draft_.move(activity, person, after)) return false;
  moved_.push_back(moved);
  // Its latest end came partly from the queue that it has left.
  hopelessAfter_[activity] = std::max(latest_.byLinks(activity).end, moved.end) + graceTime();
  return true;
}

double Workbench::addedPressure() const {
  const std::span<const Time> latest = latest_.ends();
  const auto added = [&](NodeId node, Time was) {
    return std::max(draft_.span(node).end, latest[node]) - std::max(was, latest[node]);
  };
  std::int64_t steps = 0;
  for (const Draft::Retimed& retimed : draft_.retimedSince(before_)) steps += added(retimed.node, retimed.was.end);
  for (const Moved& moved : moved_) steps -= added(moved.activity, moved.end);
  return static_cast<double>(steps) / kStepsPerDay;
}

void Workbench::accept() {
  forgetMovedQueues();
  for (const Draft::Retimed& retimed : draft_.retimedSince(before_)) places_.forget(draft_.person(retimed.node));
  draft_.commit();
  ++acceptedSinceRefresh_;
}

void Workbench::reject() {
  for (const Moved& moved : moved_) hopelessAfter_[moved.activity] = moved.hopelessAfter;
  draft_.rollBack(before_);
}

}  // namespace unslip
