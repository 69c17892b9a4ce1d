#include "json/write.hpp"

#include <cmath>

namespace unslip {

namespace {

/// Opens an object with an activity's `project` and `activity`.
void appendRefFields(std::string& out, const Portfolio& portfolio, ActivityId id) {
  const Activity& activity = portfolio.activities[id];
  appendQuoted(out.append(R"({"project":)"), portfolio.projects[activity.project].id);
  appendQuoted(out.append(R"(,"activity":)"), activity.id);
}

void appendDateField(std::string& out, std::string_view key, Day day) {
  out.append(",\"").append(key).append("\":\"").append(isoDate(day)) += '"';
}

/// To the step, which is quicker to tell than whether the days are the same.
bool isAsForecast(const ProblemData& data, const Timetable& timetable, ActivityId id) {
  const std::vector<TimedNode>& forecast = data.forecast().nodes;
  for (const SeatId seat : data.seats().of(id)) {
    if (timetable.nodes[seat].person != forecast[seat].person) return false;
  }
  return timetable.nodes[id].span == forecast[id].span && data.network()[id].finishNode == id;
}

}  // namespace

Json dateJson(Day day) { return isoDate(day); }

Json daysJson(Steps steps) {
  // A millionth of a day is less than the thousandth of a step that reading allows for.
  constexpr double kScale = 1e6;
  return std::floor(daysOf(steps) * kScale + 0.5) / kScale;
}

Json personJson(const Portfolio& portfolio, PersonId person) {
  return person == kNone ? Json() : Json(portfolio.people[person].id);
}

Json refJson(const Portfolio& portfolio, ActivityId activity) {
  if (activity == kNone) return {};
  const Activity& given = portfolio.activities[activity];
  return Json::object({{"project", portfolio.projects[given.project].id}, {"activity", given.id}});
}

Json refsJson(const Portfolio& portfolio, const std::vector<ActivityId>& activities) {
  return Json::list(activities, [&](ActivityId id) { return refJson(portfolio, id); });
}

Json changeJson(const ProblemData& data, const Change& change) {
  const Portfolio& portfolio = data.portfolio();
  const Seats& seats = data.seats();
  Json written = refJson(portfolio, seats[change.seat].activity);
  written.set("from", personJson(portfolio, seats[change.seat].person));
  written.set("to", personJson(portfolio, change.to));
  written.set("after", refJson(portfolio, change.after == kNone ? kNone : seats[change.after].activity));
  return written;
}

Json problemsJson(const std::vector<Problem>& problems) {
  return Json::list(problems, [](const Problem& problem) {
    Json written = Json::object({{"place", problem.place}, {"message", problem.message}});
    if (!problem.pointer.empty()) written.set("pointer", problem.pointer);
    return written;
  });
}

Json changesJson(const ProblemData& data, const Changes& changes) {
  const Portfolio& portfolio = data.portfolio();
  const Seats& seats = data.seats();
  std::string out = "[";
  for (const Change& change : changes) {
    if (out.size() > 1) out += ',';
    appendRefFields(out, portfolio, seats[change.seat].activity);
    personJson(portfolio, seats[change.seat].person).dumpTo(out.append(R"(,"from":)"));
    personJson(portfolio, change.to).dumpTo(out.append(R"(,"to":)"));
    out.append(R"(,"after":)");
    if (change.after != kNone) appendRefFields(out, portfolio, seats[change.after].activity);
    out.append(change.after == kNone ? "null}" : "}}");
  }
  return Json::literal(std::move(out += ']'));
}

Json rungJson(const ProblemData& data, const Rung& rung) {
  return Json::object({{"delay", rung.delay}, {"changes", changesJson(data, rung.changes)}});
}

Json rungsJson(const ProblemData& data, const std::vector<Rung>& rungs) {
  return Json::list(rungs, [&](const Rung& rung) { return rungJson(data, rung); });
}

Json activityRowsJson(const ProblemData& data, const Timetable& timetable) {
  const bool isForecast = &timetable == &data.forecast();
  std::string out = "[";
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    if (!isForecast && isAsForecast(data, timetable, id)) continue;
    const ActivityDates dates = datesOf(data, timetable, id);
    if (!isForecast && dates == datesOf(data, data.forecast(), id)) continue;
    if (out.size() > 1) out += ',';
    appendRefFields(out, data.portfolio(), id);
    personJson(data.portfolio(), dates.person).dumpTo(out.append(R"(,"assignee":)"));
    if (!dates.with.empty()) {
      Json::list(dates.with, [&](PersonId person) {
        return personJson(data.portfolio(), person);
      }).dumpTo(out.append(R"(,"with":)"));
    }
    appendDateField(out, "start", dates.start);
    appendDateField(out, "finish", dates.finish);
    if (dates.resumes) appendDateField(out, "resumes", *dates.resumes);
    out += '}';
  }
  out += ']';
  out.shrink_to_fit();
  return Json::literal(std::move(out));
}

Json deadlineRefJson(const ProblemData& data, DeadlineId id) {
  const Portfolio& portfolio = data.portfolio();
  const Deadline& deadline = data.deadlines()[id];
  Json written = Json::object({{"project", portfolio.projects[deadline.project].id}});
  if (deadline.group != kNone) written.set("group", portfolio.groups[deadline.group].id);
  if (deadline.activity != kNone) written.set("activity", portfolio.activities[deadline.activity].id);
  return written;
}

void addDueRows(Json& answer, const ProblemData& data, const Timetable& timetable) {
  const auto rowsOf = [&](DeadlineId first, DeadlineId last) {
    Json::Array rows;
    for (DeadlineId id = first; id < last; ++id) {
      Json& row = rows.emplace_back(deadlineRefJson(data, id));
      row.set("due", dateJson(data.due(id)));
      row.set("finish", dateJson(timetable.finish[id]));
      row.set("delay", data.delayOf(id, timetable.finish[id]));
      row.set("slack", data.slackOf(id, timetable.finish[id]));
    }
    return rows;
  };
  answer.set("projects", rowsOf(0, data.projectCount()));
  if (data.portfolio().version > 1) answer.set("deadlines", rowsOf(data.projectCount(), data.deadlineCount()));
}

}  // namespace unslip
