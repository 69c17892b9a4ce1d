#include <set>

#include "fitting/fitting.hpp"

namespace unslip {

namespace {

bool takesADayOrLess(const Fitting& fitting, ActivityId id) {
  const Bar& bar = fitting.bar(id);
  if (bar.start && bar.finish) {
    const Steps worked = fitting.calendars.portfolio().workedBetween(*bar.start, *bar.finish);
    return *bar.finish - *bar.start <= kStepsPerDay ||
           (fitting.datingOf(id) == Dating::Hours && worked > 0 && worked <= kStepsPerDay);
  }
  // The one day of a task without a duration is only a default.
  const bool isKnown = bar.hasDuration || bar.meetingSign == MeetingSign::Name;
  return isKnown && fitting.portfolio.activities[id].duration <= kStepsPerDay;
}

int peopleAtWorkIn(const Portfolio& portfolio, const Project& project) {
  std::set<PersonId> people;
  for (const ActivityId id : project.activities) {
    const Activity& activity = portfolio.activities[id];
    for (int at = 0; at < activity.seatCount(); ++at) people.insert(activity.seat(at).person);
  }
  return countOf(people);
}

}  // namespace

void guessMeetings(Fitting& fitting) {
  for (const Project& project : fitting.portfolio.projects) {
    const int everyone = peopleAtWorkIn(fitting.portfolio, project);
    for (const ActivityId id : project.activities) {
      Activity& activity = fitting.portfolio.activities[id];
      const MeetingSign sign = fitting.bar(id).meetingSign;
      const bool isSigned =
          sign == MeetingSign::Name || (sign == MeetingSign::IfEveryones && activity.seatCount() == everyone);
      if (!isSigned || activity.seatCount() < 2 || fitting.isFinished(id) || !takesADayOrLess(fitting, id)) continue;
      activity.meeting = true;
      activity.load = kFullTime;
      activity.with.clear();
      fitting.note(Finding::Kind::Meeting, id);
    }
  }
}

}  // namespace unslip
