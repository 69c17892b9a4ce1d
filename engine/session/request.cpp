#include "session/request.hpp"

#include <cmath>
#include <set>
#include <utility>

#include "json/parse.hpp"
#include "json/quoting.hpp"

namespace unslip {

namespace {

std::string whyNotAllowed(const ProblemData& data, const Changes& changes) {
  const Portfolio& portfolio = data.portfolio();
  const auto placeOf = [&](SeatId seat) { return portfolio.placeOf(data.seats()[seat].activity); };
  std::vector<bool> changed(data.seatCount());
  std::set<std::pair<ActivityId, PersonId>> seated;
  for (const Change& change : changes) {
    const std::string place = placeOf(change.seat);
    if (changed[change.seat]) return place + " is changed twice.";
    if (data.isLocked(change.seat)) return place + " cannot change: it is locked, begun or has nobody.";
    if (!data.mayTake(change.seat, change.to)) {
      return quotedText(portfolio.people[change.to].id) + " may not take " + place + ".";
    }
    changed[change.seat] = true;
    if (!seated.emplace(data.seats()[change.seat].activity, change.to).second) {
      return quotedText(portfolio.people[change.to].id) + " would have two seats on " + place + ".";
    }
  }
  std::vector<PersonId> holder(data.seatCount(), kNone);
  for (PersonId person = 0; person < data.personCount(); ++person) {
    for (const SeatId id : data.queues()[person]) holder[id] = changed[id] ? kNone : person;
  }
  for (const Change& change : changes) {
    if (change.after != kNone && holder[change.after] != change.to) {
      return placeOf(change.seat) + " cannot follow " + placeOf(change.after) + ", which is not in the queue of " +
             quotedText(portfolio.people[change.to].id) + ".";
    }
    holder[change.seat] = change.to;
  }
  return queuesAfter(data, changes) ? "These changes make work wait for itself, through queues and links."
                                    : "One of these changes goes ahead of work under way.";
}

}  // namespace

Json parseRequest(std::string_view text) {
  try {
    return parseJson(text);
  } catch (const PortfolioError& error) {
    throw std::invalid_argument(std::string("The request is not JSON. ") + error.what());
  }
}

void Request::refuse(const std::string& complaint) const {
  throw std::invalid_argument(std::string(name_) + " " +
                              (*this ? shownValue(*value_) + " " + complaint : "is missing."));
}

Request Request::operator[](std::string_view key) const {
  if (*this && !value_->isObject()) refuse("is not an object.");
  return {*file_, (*value_)[key], key};
}

std::vector<Request> Request::items() const {
  if (*this && !value_->isArray()) refuse("is not a list.");
  std::vector<Request> all;
  all.reserve(value_->items().size());
  for (const Json& item : value_->items()) all.emplace_back(*file_, item, name_);
  return all;
}

const std::string& Request::text() const {
  if (!value_->isText() && !value_->isNumber()) refuse("is not text.");
  return value_->text();
}

bool Request::flag() const {
  if (*this && !value_->isFlag()) refuse("is neither true nor false.");
  return value_->flag();
}

double Request::number(double least, double most) const {
  const double given = value_->number();
  if (!value_->isNumber() || given < least || given > most) refuse("is not a number " + fromTo(least, most) + ".");
  return given;
}

std::int64_t Request::integer(std::int64_t least, std::int64_t most) const {
  const double given = value_->number();
  const auto low = static_cast<double>(least);
  const auto high = static_cast<double>(most);
  if (!value_->isNumber() || given < low || given > high || given != std::floor(given)) {
    refuse("is not a whole number " + fromTo(low, high) + ".");
  }
  return static_cast<std::int64_t>(given);
}

Day Request::date() const {
  const std::optional<Day> day = parseIsoDate(text());
  if (!day || *day < kFirstDay || *day > kLastDay) {
    refuse("is not a date from " + isoDate(kFirstDay) + " to " + isoDate(kLastDay) + ".");
  }
  return *day;
}

PersonId Request::person() const {
  const PersonId person = findIn(file_->directory.people);
  if (person == kNone) refuse("is not among the people.");
  return person;
}

ProjectId Request::project() const {
  const ProjectId project = findIn(file_->directory.projects);
  if (project == kNone) refuse("is not among the projects.");
  return project;
}

SkillId Request::skill() const {
  const SkillId skill = findIn(file_->directory.skills);
  if (skill == kNone) refuse("is not a skill in this portfolio.");
  return skill;
}

ActivityId Request::findActivity() const {
  const Directory& directory = file_->directory;
  return directory.findActivity((*this)["project"].findIn(directory.projects), (*this)["activity"].text());
}

ActivityId Request::activity() const {
  const ActivityId activity = findActivity();
  if (activity != kNone) return activity;
  const Project& project = file_->data.portfolio().projects[(*this)["project"].project()];
  (*this)["activity"].refuse("is not in project " + quotedText(project.id) + ".");
}

DeadlineId Request::deadline() const {
  const ProblemData& data = file_->data;
  const ProjectId project = (*this)["project"].project();
  const bool isActivity = static_cast<bool>((*this)["activity"]);
  const Request within = (*this)[isActivity ? "activity" : "group"];
  if (!within || data.portfolio().version < 2) return project;
  const std::int32_t item = isActivity ? activity() : file_->directory.findGroup(project, within.text());
  for (DeadlineId id = data.projectCount(); item != kNone && id < data.deadlineCount(); ++id) {
    if (item == (isActivity ? data.deadlines()[id].activity : data.deadlines()[id].group)) return id;
  }
  within.refuse("has no open deadline in project " + quotedText(data.portfolio().projects[project].id) + ".");
}

SeatId Request::findSeat() const {
  const ActivityId activity = findActivity();
  if (activity == kNone || !(*this)["from"]) return activity;
  const Seats& seats = file_->data.seats();
  // Whoever has it now, there is no doubt about the only seat.
  return seats.isInTeam(activity) ? seats.find(activity, (*this)["from"].findIn(file_->directory.people)) : activity;
}

SeatId Request::seat() const {
  const ActivityId id = activity();
  const Request from = (*this)["from"];
  const Portfolio& portfolio = file_->data.portfolio();
  if (!from || from.person() == portfolio.activities[id].assignee) return id;
  const SeatId seat = file_->data.seats().find(id, from.person());
  if (seat != kNone) return seat;
  from.refuse("does not have " + portfolio.placeOf(id) + ". These changes are for another version of the portfolio.");
}

Changes Request::changes() const {
  if (!*this) refuse("");
  Changes changes;
  for (const Request& item : items()) {
    changes.push_back({item.seat(), item["to"].person(), item["after"] ? item["after"].activity() : kNone});
  }
  return withSeatsFollowed(file_->data, std::move(changes));
}

Changes Request::allowedChanges() const {
  Changes given = changes();
  if (!timeChanges(file_->data, given)) throw std::invalid_argument(whyNotAllowed(file_->data, given));
  return given;
}

std::vector<Rung> Request::rungs() const {
  std::vector<Rung> rungs;
  for (const Request& item : items()) rungs.push_back({item["delay"].value().number(), item["changes"].changes()});
  return rungs;
}

}  // namespace unslip
