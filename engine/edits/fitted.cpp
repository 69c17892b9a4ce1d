#include <algorithm>
#include <array>

#include "edits/document.hpp"
#include "edits/edits.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

void setOrErase(Json& object, std::string_view key, Json value) {
  value.isNull() ? object.erase(key) : object.set(key, std::move(value));
}

Json optionalDateJson(std::optional<Day> day) { return day ? dateJson(*day) : Json(); }

Json loadOrNull(Share load) { return load == kFullTime ? Json() : Json(static_cast<double>(load) / kFullTime); }

void writeSeats(Json& written, const Activity& activity) {
  setOrErase(written, "load", loadOrNull(activity.load));
  for (int at = 0; at < countOf(written["with"].items()); ++at) {
    Json& seat = written.edit("with").edit(at);
    Json person = seat.isObject() ? seat["person"] : seat;
    // The people of a meeting have no seats.
    Json load = at < countOf(activity.with) ? loadOrNull(activity.with[at].load) : Json();
    if (!seat.isObject()) seat = Json::object({{"person", person}});
    setOrErase(seat, "load", std::move(load));
    if (seat.members().size() == 1) seat = std::move(person);
  }
  setOrErase(written, "catchUpBy", optionalDateJson(activity.catchUpBy));
}

Json fittedLinkJson(const Portfolio& portfolio, ProjectId project, const Link& link) {
  static constexpr std::array kTypes{"FS", "SS", "FF", "SF"};
  const Activity& source = portfolio.activities[link.source];
  Json written = Json::object({{"activity", source.id}});
  if (source.project != project) written.set("project", portfolio.projects[source.project].id);
  if (link.type != LinkType::FinishToStart) written.set("type", kTypes.at(static_cast<std::size_t>(link.type)));
  if (link.lag != 0) written.set("lag", daysJson(link.lag));
  if (link.lag != 0 && link.elapsed) written.set("elapsed", true);
  return written.members().size() == 1 ? Json(source.id) : written;
}

void writeImported(Json& written, const Portfolio& portfolio, const Activity& activity) {
  writeSeats(written, activity);
  if (activity.meeting) written.set("meeting", true);
  if (activity.elapsed) written.set("elapsed", true);
  written.set("duration", daysJson(activity.duration));
  const auto linkJson = [&](const Link& link) { return fittedLinkJson(portfolio, activity.project, link); };
  setOrErase(written, "after", activity.after.empty() ? Json() : Json::list(activity.after, linkJson));
  setOrErase(written, "start", optionalDateJson(activity.start));
  setOrErase(written, "notBefore", optionalDateJson(activity.notBefore));
  setOrErase(written, "started", optionalDateJson(activity.started));
  setOrErase(written, "remaining", activity.remaining ? daysJson(*activity.remaining) : Json());
  setOrErase(written, "finished", optionalDateJson(activity.finished));
}

void writeOwnDays(Json& written, const Person& before, const Person& person) {
  const auto sameDays = [](const DayRange& a, const DayRange& b) { return a.from == b.from && a.to == b.to; };
  const auto daysAway = [](const DayRange& days) {
    return Json::object({{"from", dateJson(days.from)}, {"to", dateJson(days.to)}});
  };
  if (person.extraWorkdays != before.extraWorkdays)
    written.set("extraWorkdays", Json::list(person.extraWorkdays, dateJson));
  if (!std::equal(person.absences.begin(), person.absences.end(), before.absences.begin(), before.absences.end(),
                  sameDays)) {
    setOrErase(written, "absences", person.absences.empty() ? Json() : Json::list(person.absences, daysAway));
  }
}

}  // namespace

Json fittedDocument(const OpenFile& file, const Fitted& fitted, const std::vector<ProjectId>& imported) {
  const Portfolio& portfolio = fitted.portfolio;
  Json document = file.document;
  setOrErase(document, "statusDate", optionalDateJson(portfolio.statusDate));
  for (PersonId id = 0; id < countOf(portfolio.people); ++id) {
    Json& written = document.edit("people").edit(id);
    writeOwnDays(written, file.data.portfolio().people[id], portfolio.people[id]);
    if (fitted.hasAgreedQueues) written.set("queue", refsJson(portfolio, portfolio.people[id].queue));
  }
  for (const ProjectId id : imported) {
    const Project& project = portfolio.projects[id];
    Json& written = document.edit("projects").edit(id);
    written.set("start", dateJson(project.start));
    setOrErase(written, "deadline", optionalDateJson(project.deadline));
    if (project.deadlineAssumed) written.set("deadlineAssumed", true);
    for (const ActivityId activity : project.activities) {
      writeImported(editActivity(document, portfolio, activity), portfolio, portfolio.activities[activity]);
    }
  }
  for (const ActivityId id : fitted.shared) writeSeats(editActivity(document, portfolio, id), portfolio.activities[id]);
  return document;
}

}  // namespace unslip
