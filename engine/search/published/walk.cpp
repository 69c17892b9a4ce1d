#include "search/published/walk.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace unslip {

Walk::Walk(const ProblemData& data, const Permissions& permissions)
    : data_(data),
      permissions_(permissions),
      base_(timeChanges(data, permissions.kept()).value_or(data.forecast())),
      baseNext_(data.network().size(), kNone),
      baseFirst_(data.personCount(), kNone),
      timetable_(base_) {
  for (const NodeId id : base_.order) {
    const TimedNode& timed = base_.nodes[id];
    if (!data.network()[id].isQueued()) continue;
    (timed.previous == kNone ? baseFirst_[timed.person] : baseNext_[timed.previous]) = id;
  }
  restart();
}

void Walk::restart() {
  const Network& network = data_.network();
  timetable_.order.clear();
  turns_.clear();
  waitingFor_.resize(network.size());
  bounds_.resize(network.size());
  lastGiven_.assign(data_.personCount(), kNone);
  nextOwn_ = baseFirst_;
  pastFence_.clear();
  for (PersonId person = 0; person < data_.personCount(); ++person) {
    pastFence_.push_back(permissions_.fence(person) == kNone ? 1 : 0);
  }
  changeCount_ = countOf(permissions_.kept());
  for (NodeId id = 0; id < network.size(); ++id) {
    bounds_[id] = {network[id].earliest};
    waitingFor_[id] = 1 + countOf(network.linksInto(id));
    if (base_.nodes[id].previous != kNone) ++waitingFor_[network[id].lead];
  }
  for (NodeId id = 0; id < network.size(); ++id) {
    if (network[id].lead == id) release(id);
  }
  goToNextChoice();
}

bool Walk::isDelayed() const {
  const Span planned = data_.plan().activities[data_.seats()[seat_].activity].span;
  // Work under way has started, whenever it resumes.
  const bool startsLate = data_.network()[seat_].progress == Progress::Open && assigneeSpan_.start > planned.start;
  return startsLate || assigneeSpan_.end > planned.end;
}

std::optional<Time> Walk::endWith(Candidate candidate) const {
  if (pastFence_[candidate.person] == 0 || changeCount_ >= permissions_.maxChanges()) return std::nullopt;
  for (const SeatId seat : data_.seats().of(data_.seats()[seat_].activity)) {
    if (timetable_.nodes[seat].person == candidate.person) return std::nullopt;
  }
  const Span span = spanWith(seat_, candidate.person, candidate.work);
  if (permissions_.breaksFreeze(seat_, span.start)) return std::nullopt;
  return span.end;
}

void Walk::giveTo(PersonId person) {
  if (person != assignee()) {
    ++changeCount_;
    assign(seat_, person, data_.workFor(seat_, person));
  }
  const ActivityId activity = data_.seats()[seat_].activity;
  if (stopAtSeatFrom(data_.seats()[seat_].next)) return;
  insert(activity);
  goToNextChoice();
}

void Walk::goToNextChoice() {
  while (!turns_.empty()) {
    std::pop_heap(turns_.begin(), turns_.end(), std::greater<>());
    const NodeId id = std::get<2>(turns_.back());
    turns_.pop_back();
    if (data_.network()[id].isQueued()) {
      for (const SeatId seat : data_.seats().of(id)) {
        const PersonId person =
            permissions_.isKept(seat) ? permissions_.ablePeople(seat).front() : data_.seats()[seat].person;
        assign(seat, person, data_.workFor(seat, person));
      }
      if (stopAtSeatFrom(id)) return;
    }
    insert(id);
  }
  seat_ = kNone;
  retime(data_, timetable_);
}

bool Walk::stopAtSeatFrom(SeatId first) {
  for (seat_ = first; seat_ != kNone; seat_ = data_.seats()[seat_].next) {
    if (!permissions_.mayMove(seat_) || permissions_.isKept(seat_)) continue;
    assigneeSpan_ = spanWith(seat_, assignee(), data_.network()[seat_].work);
    return true;
  }
  return false;
}

void Walk::release(NodeId id) {
  if (--waitingFor_[id] > 0) return;
  const ActivityId activity = data_.network()[id].activity;
  const Time planned = std::min(data_.plan().activities[activity].span.start, base_.nodes[id].span.start);
  // Work that nothing may interrupt is inserted first, so that it never keeps its person from being asked.
  bool blocks = false;
  for (const SeatId seat : data_.seats().of(activity)) blocks = blocks || data_.blocksQueue(seat);
  turns_.emplace_back(blocks ? kDistantPast : std::max(planned, bounds_[id].start), planned, id);
  std::push_heap(turns_.begin(), turns_.end(), std::greater<>());
}

void Walk::assign(SeatId seat, PersonId person, Steps work) const {
  TimedNode& timed = timetable_.nodes[seat];
  timed.person = person;
  timed.work = work;
  timed.previous = lastGiven_[person];
}

void Walk::insert(NodeId id) {
  const Network& network = data_.network();
  const TimetableView dates(data_, timetable_);
  Span& span = timetable_.nodes[id].span;
  if (isTimedBySeats(dates, id)) {
    span = placeSeats(dates, id, bounds_[id], data_.calendars().portfolio(), team_,
                      [&](SeatId seat, const Stay& stay, Span /*span*/) { timetable_.nodes[seat].stay = stay; });
  } else if (!network[id].isFinished()) {
    span = place(dates.calendar(id), dates.work(id), queuedBehind(dates.span(dates.previous(id)), bounds_[id]));
  }
  for (const auto& [follower, link] : network.followersOf(id)) {
    tighten(bounds_[follower], link, askedBy(data_, link, span));
    release(follower);
  }
  if (id >= data_.activityCount()) return timetable_.order.push_back(id);
  for (const SeatId seat : data_.seats().of(id)) {
    timetable_.order.push_back(seat);
    if (!network[seat].isQueued()) continue;
    const PersonId person = dates.person(seat);
    lastGiven_[person] = seat;
    nextOwn_[base_.nodes[seat].person] = baseNext_[seat];
    if (permissions_.fence(person) == seat) pastFence_[person] = 1;
    if (baseNext_[seat] != kNone) release(network[baseNext_[seat]].lead);
  }
}

Span Walk::spanWith(SeatId seat, PersonId person, Steps work) const {
  const TimetableView dates(data_, timetable_);
  const ActivityId activity = data_.seats()[seat].activity;
  if (!data_.sharesTime()) {
    return place(data_.calendars().of(person), work, queuedBehind(dates.span(lastGiven_[person]), bounds_[activity]));
  }
  const TimedNode before = timetable_.nodes[seat];
  assign(seat, person, work);
  gatherTeam(dates, activity, bounds_[activity].start, team_);
  timetable_.nodes[seat] = before;
  return team_.place(data_.calendars().portfolio(), bounds_[activity].end);
}

}  // namespace unslip
