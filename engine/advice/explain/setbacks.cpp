#include "advice/explain/setbacks.hpp"

#include <algorithm>

#include "advice/explain/shortfall.hpp"

namespace unslip {

Setbacks::Setbacks(const ProblemData& data, const Timetable& timetable)
    : data_(data),
      timetable_(timetable),
      wording_(data),
      absences_(data.personCount()),
      overrunDays_(data.activityCount()) {
  const News& news = data.portfolio().news;
  for (const Absence& absence : news.absences) absences_[absence.person].push_back(&absence);
  for (const Overrun& overrun : news.overruns) overrunDays_[overrun.activity] += daysOf(overrun.extra);
}

const Absence* Setbacks::absenceWithin(NodeId node, Span span) const {
  if (timetable_.nodes[node].person == kNone) return nullptr;
  for (const SeatId seat : data_.seats().of(node)) {
    const TimedNode& timed = timetable_.nodes[seat];
    const Time first = data_.seats().isInTeam(seat) ? std::max(span.start, timed.stay.join) : span.start;
    const Calendar& planned = data_.calendars().plannedOf(timed.person);
    for (const Absence* absence : absences_[timed.person]) {
      const Time from = std::max(first, morningOf(absence->days.from));
      const Time to = std::min(span.end, morningOf(absence->days.to + 1));
      if (from < to && planned.worked(from) < planned.worked(to)) return absence;
    }
  }
  return nullptr;
}

bool Setbacks::isStrained(NodeId node) const {
  if (hasSlipped(data_, timetable_, node)) return true;
  return data_.network()[node].isQueued() && timetable_.nodes[node].stay.claim > data_.seats()[node].load;
}

Setbacks::Setback Setbacks::describe(ActivityId activity, const Wait& wait, ProjectId about) const {
  const Node& node = data_.network()[activity];
  const Span span = timetable_.nodes[activity].span;
  const auto name = [&] { return wording_.activity(activity, about); };
  if (node.isFinished()) {
    const Day planned = dayOf(data_.plan().activities[activity].span.end - 1);
    const Day actual = dayOf(std::max(node.actual.start, node.actual.end - 1));
    if (actual <= planned) return {};
    return {name() + " finished on " + wording_.date(actual) + " instead of " + wording_.date(planned)};
  }

  const bool overruns = overrunDays_[activity] > 0 && node.work > 0;
  const std::string overrun =
      overruns ? name() + " overruns by " + wording_.daysOn(activity, overrunDays_[activity]) : "";
  const bool isTeam = data_.seats().isInTeam(activity);
  const Absence* absence =
      absenceWithin(activity, {isTeam ? kDistantPast : std::min(wait.until, span.start), span.end});
  if (absence == nullptr) {
    return {overruns || (wait.source != kNone && !wait.slows) ? overrun : describeDates(activity, wait, about)};
  }
  const std::string away =
      wording_.person(absence->person) +
      (absence->leaving ? " has left, and the replacement starts on " + wording_.date(absence->days.to + 1)
                        : " is away " + wording_.during(absence->days));
  if (overruns) return {overrun + ", and " + away};
  if (isStrained(activity) && !hasSlipped(data_, timetable_, activity))
    return {away + ", so " + name() + " has to catch up", absence};
  return {away + (isTeam ? ", which slows down " : ", which holds up ") + name(), absence};
}

std::string Setbacks::describeShortfall(ActivityId activity, ProjectId about) const {
  for (const SeatId seat : data_.seats().of(activity)) {
    std::string text = describeSeat(seat, about);
    if (!text.empty()) return text;
  }
  return "";
}

std::string Setbacks::describeSeat(SeatId seat, ProjectId about) const {
  using Kind = Shortfall::Kind;
  const auto [kind, ahead] = shortfallOf(data_, timetable_, seat);
  if (kind == Kind::None || (kind == Kind::MissesIt && ahead == kNone)) return "";
  const PersonId id = timetable_.nodes[seat].person;
  const std::string person = wording_.person(id);
  const std::string name = wording_.activity(seat, about);
  if (kind == Kind::PartTime) {
    return person + " has " + say::percent(data_.seats().capacityOf(id)) + " of full time to give, where " + name +
           " needs " + say::percent(data_.seats()[seat].load);
  }
  const std::string other = wording_.activity(ahead, about);
  if (kind == Kind::Crowded) {
    return "Beside " + other + ", " + person + " has only part of the time that " + name + " needs";
  }
  return person + " has " + other + " to do first, and " +
         (kind == Kind::MissesIt ? "never gets to " + name
                                 : "joins " + name + " only on " + wording_.date(firstDayOn(data_, timetable_, seat)));
}

std::string Setbacks::describeDates(ActivityId activity, const Wait& wait, ProjectId about) const {
  const Node& node = data_.network()[activity];
  const PlannedActivity& planned = data_.plan().activities[activity];
  if (!isStrained(activity)) return "";
  const std::string name = wording_.activity(activity, about);
  if (node.progress == Progress::Underway) {
    return name + " is behind its plan, with " + wording_.daysOn(activity, daysOf(node.work)) + " still to go";
  }
  if (node.earliest <= planned.span.start || (wait.slows && wait.until > node.earliest)) return "";
  if (dayOf(node.earliest) == data_.today()) {
    return name + " was to start on " + wording_.date(dayOf(planned.span.start)) + " and has not begun";
  }
  return name + " cannot start before " + wording_.date(dayOf(node.earliest));
}

}  // namespace unslip
