#include "advice/explain/lateness.hpp"

#include <algorithm>
#include <limits>

#include "advice/sorting.hpp"
#include "advice/wording.hpp"

namespace unslip {

namespace {

int forecastDelayOf(const ProblemData& data, DeadlineId deadline) {
  return data.delayOf(deadline, data.forecast().finish[deadline]);
}

std::string projectsOnTime(const ProblemData& data) {
  const int projects = data.projectCount();
  int assumed = 0;
  for (ProjectId project = 0; project < projects; ++project) assumed += isAssumed(data, project) ? 1 : 0;
  if (projects == 1) {
    return Wording(data).project(0) + (assumed == 1 ? " is on plan" : " finishes by its due date");
  }
  const std::string all = (projects == 2 ? "both" : "all " + say::amount(projects)) + " projects ";
  if (assumed == 0) return all + "finish by their due dates";
  return all + (assumed == projects ? "are on plan" : "are on time or on plan");
}

std::string nothingIsLate(const ProblemData& data) {
  if (data.projectCount() == 0) return "Nothing is late: there are no projects yet.";
  const std::string text = "Nothing is late: " + projectsOnTime(data);
  const int inner = data.deadlineCount() - data.projectCount();
  if (inner == 0) return text + ".";
  const std::string within = data.projectCount() == 1 ? " within it " : " within them ";
  if (inner == 1) return text + ", and the open deadline" + within + "is met.";
  return text + ", and " + (inner == 2 ? "both" : "all " + say::amount(inner)) + " open deadlines" + within +
         "are met.";
}

/// Follows an opening such as "2 projects are late".
std::string byHowMuch(const ProblemData& data, const std::vector<DeadlineId>& late, ProjectId about = kNone) {
  constexpr int kMostNamed = 3;
  const Wording wording(data);
  const std::string worst = wording.deadline(late.front(), about);
  const int worstDelay = forecastDelayOf(data, late.front());
  if (countOf(late) > kMostNamed) {
    return " by " + say::workingDays(daysLateIn(data, data.forecast(), late)) + " in all, " + worst + " by " +
           say::amount(worstDelay) + ".";
  }
  std::vector<std::string> parts{worst + " by " + say::workingDays(worstDelay)};
  for (int at = 1; at < countOf(late); ++at) {
    parts.push_back(wording.deadline(late[at], about) + " by " + say::amount(forecastDelayOf(data, late[at])));
  }
  return ": " + say::list(parts) + ".";
}

/// For late projects whose due dates are all stated or all assumed, or else for late deadlines within projects.
std::string describeLate(const ProblemData& data, const std::vector<DeadlineId>& late) {
  const Wording wording(data);
  const DeadlineId worst = late.front();
  const bool assumed = isAssumed(data, worst);
  if (late.size() == 1) {
    const std::string days = say::workingDays(forecastDelayOf(data, worst));
    return wording.deadline(worst) + (assumed ? " ends " + days + " later than planned." : " is " + days + " late.");
  }
  const std::string number = say::amount(countOf(late));
  if (worst < data.projectCount()) {
    return number + (assumed ? " projects end later than planned" : " projects are late") + byHowMuch(data, late);
  }
  const ProjectId project = data.deadlines()[worst].project;
  const auto isInIt = [&](DeadlineId deadline) { return data.deadlines()[deadline].project == project; };
  if (!std::all_of(late.begin(), late.end(), isInIt)) {
    return number + " deadlines within projects are missed" + byHowMuch(data, late);
  }
  return number + " deadlines within " + wording.project(project) + " are missed" + byHowMuch(data, late, project);
}

}  // namespace

std::vector<DeadlineId> lateInForecast(const ProblemData& data) {
  std::vector<DeadlineId> late;
  for (DeadlineId deadline = 0; deadline < data.deadlineCount(); ++deadline) {
    if (forecastDelayOf(data, deadline) > 0) late.push_back(deadline);
  }
  sortBy(late, [&](DeadlineId deadline) { return -forecastDelayOf(data, deadline); });
  return late;
}

int daysLateIn(const ProblemData& data, const Timetable& timetable, const std::vector<DeadlineId>& deadlines) {
  std::int64_t days = 0;
  for (const DeadlineId deadline : deadlines) days += data.delayOf(deadline, timetable.finish[deadline]);
  return static_cast<int>(std::min<std::int64_t>(days, std::numeric_limits<int>::max()));
}

std::string forecastVerdict(const ProblemData& data) {
  std::vector<DeadlineId> stated;
  std::vector<DeadlineId> assumed;
  std::vector<DeadlineId> inner;
  for (const DeadlineId deadline : lateInForecast(data)) {
    std::vector<DeadlineId>& projects = isAssumed(data, deadline) ? assumed : stated;
    (deadline < data.projectCount() ? projects : inner).push_back(deadline);
  }
  std::string text;
  for (const std::vector<DeadlineId>* late : {&stated, &assumed, &inner}) {
    if (!late->empty()) text += (text.empty() ? "" : " ") + describeLate(data, *late);
  }
  return text.empty() ? nothingIsLate(data) : text;
}

std::string harmTo(const ProblemData& data, DeadlineId deadline, Day finish) {
  const int before = forecastDelayOf(data, deadline);
  const std::string name = Wording(data).deadline(deadline);
  const std::string added = say::workingDays(std::max(1, data.delayOf(deadline, finish) - before));
  if (before > 0) return name + " would end " + added + " later than if nobody acted";
  return name +
         (isAssumed(data, deadline) ? " would end " + added + " later than planned" : " would be " + added + " late");
}

}  // namespace unslip
