// Who is on an activity, and how much of them it takes.
#include <algorithm>
#include <utility>

#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

/// Empty if it occupies someone.
std::string kindWithoutSeats(const Field& field, const Activity& activity) {
  if (activity.isMilestone()) return "a milestone";
  if (activity.meeting) return "a meeting";
  return field["assignee"] ? "" : "work without an assignee";
}

Share readLoad(const Field& field, PersonId person, const std::string& seatless, const Reading& reading) {
  // From here on, work that takes so many times as long is less likely than a percentage.
  constexpr int kTimesCapacity = 5;
  const Share load = field.share().value_or(kFullTime);
  if (!seatless.empty()) {
    if (load != kFullTime) field.warn("load " + seatless, "has no effect on " + seatless + ", which occupies nobody.");
    return load;
  }
  if (person != kNone && load >= kTimesCapacity * std::max(kFullTime, reading.portfolio.people[person].capacity)) {
    field.warn("load in percent", "is far more than " + quotedText(reading.portfolio.people[person].id) +
                                      " can put in. If it is a percentage, write 0.5 for 50%.");
  }
  return load;
}

/// Reports someone who is named on the activity for the second time.
void nameOnce(const Field& field, PersonId person, Reading& reading) {
  const ActivityId activity = countOf(reading.portfolio.activities) - 1;
  if (person == kNone || std::exchange(reading.lastNamedOn[person], activity) != activity) return;
  const bool isAssignee = person == reading.portfolio.activities.back().assignee;
  field.fail(std::string("is on this activity twice") + (isAssignee ? ", also as its assignee" : "") +
             ". Name each person once, with their whole load.");
}

std::vector<Seat> readOtherPeople(const Field& with, const std::string& seatless, Reading& reading) {
  static const Shape kShape{"a seat", {"person", "load"}, 1};
  std::vector<Seat> seats;
  for (int at = 0, count = with.listLength(); at < count; ++at) {
    const Field entry = with.child(at);
    const Field name = entry.value().isObject() && entry.isObject(kShape) ? entry["person"] : entry;
    const PersonId person = readPerson(name, reading);
    nameOnce(name, person, reading);
    seats.push_back({person, readLoad(entry["load"], person, seatless, reading)});
  }
  return seats;
}

void readCatchUp(const Field& field, const std::string& seatless, Activity& activity) {
  const std::optional<Day> day = field.date();
  if (!day) return;
  if (!seatless.empty()) {
    activity.vacancy.catchUpBy = day;
    return field.warn("catchUpBy " + seatless, "has no effect on " + seatless + ", which occupies nobody.");
  }
  activity.catchUpBy = day;
  const auto isPartTime = [](Seat seat) { return seat.load < kFullTime; };
  if (activity.load >= kFullTime && std::none_of(activity.with.begin(), activity.with.end(), isPartTime)) {
    field.warn("catchUpBy", R"(has no effect where no load is below 1. For a due date, write "deadline".)");
  }
}

void readElapsed(const Field& field, const std::string& seatless, Activity& activity) {
  if (!field.flag().value_or(false)) return;
  if (seatless.empty()) {
    field.fail("is only for work that occupies nobody. Remove it or the assignee, or give the person more workdays.");
  } else if (activity.isMilestone()) {
    field.warn("elapsed", "has no effect on a milestone, which takes no time.");
  } else {
    activity.elapsed = true;
  }
}

void countSeats(const Field& field, const Activity& activity, Reading& reading) {
  const bool wasWithin = reading.seats <= limits::kSeats;
  for (int at = 0; at < activity.seatCount(); ++at) reading.seats += (activity.seat(at).load - 1) / kFullTime + 1;
  if (wasWithin && reading.seats > limits::kSeats) {
    field.report("with this activity there are more than " + grouped(limits::kSeats) +
                 " seats, which is the limit. A seat with a load above 1 counts as so many.");
  }
}

}  // namespace

void readSeats(const Field& field, Activity& activity, Reading& reading) {
  if (field.version() < 2) return;
  activity.meeting = field["meeting"].flag().value_or(false);
  const std::string seatless = kindWithoutSeats(field, activity);
  nameOnce(field["assignee"], activity.assignee, reading);
  (seatless.empty() ? activity.load : activity.vacancy.load) =
      readLoad(field["load"], activity.assignee, seatless, reading);
  std::vector<Seat> others = readOtherPeople(field["with"], seatless, reading);
  if (seatless.empty()) {
    activity.with = std::move(others);
  } else if (!others.empty() && !activity.meeting && !activity.isMilestone()) {
    field["with"].report(R"(with names people, but there is no assignee. Move the first of them to "assignee".)");
  }
  readCatchUp(field["catchUpBy"], seatless, activity);
  readElapsed(field["elapsed"], seatless, activity);
  countSeats(field, activity, reading);
}

}  // namespace unslip
