// How the rule book reads a file: its plan, its progress and news, and what is due.
#include "support/rule_book.hpp"

#include <algorithm>
#include <set>
#include <tuple>

namespace unslip::test::book {

namespace {

long thousandthsIn(const Json& share) {
  return share.isNull() ? kWhole : std::max(1L, static_cast<long>(share.number() * kWhole + 1e-6));
}

template <typename Items, typename Matches>
int positionIn(const Items& items, Matches matches) {
  const auto found = std::find_if(items.begin(), items.end(), matches);
  return found == items.end() ? kNobody : static_cast<int>(found - items.begin());
}

bool liesWithin(const Json& activity, const Json& group, const Json& groups) {
  for (const Json* id = &activity["group"]; !id->isNull();) {
    if (id->text() == group["id"].text()) return true;
    id = &groups[positionIn(groups.items(), [&](const Json& one) { return one["id"].text() == id->text(); })]["parent"];
  }
  return false;
}

}  // namespace

RuleBook::RuleBook(const Json& file)
    : document(file), office(file["calendar"], nullptr, nullptr), now(morningAt(file["statusDate"])) {
  for (const Json& person : document["people"].items()) {
    people.push_back({&person, person["id"].text(), thousandthsIn(person["capacity"]),
                      Diary(document["calendar"], person, nullptr),
                      Diary(document["calendar"], person, document["disruptions"])});
  }
  for (const Json& project : document["projects"].items()) {
    for (const Json& activity : project["activities"].items()) addJob(project, activity);
  }
  for (Job& job : jobs) addTies(job);
  makePlan();
  for (Job& job : jobs) applyProgress(job);
  applyNews();
  orderQueues();
  addPromises();
  for (Chair& seat : seats) {
    seat.stepsOf.resize(people.size());
    seat.stepsOf[seat.person] = jobs[seat.job].left;
  }
  forecast = outcomeOf(queues).value();
  for (int seat = 0; seat < std::ssize(seats); ++seat) decideWhoMayTake(seat);
}

int RuleBook::personNamed(const Json& id) const {
  return positionIn(people, [&](const Member& person) { return person.id == id.text(); });
}

int RuleBook::jobNamed(const Json& reference) const {
  const std::string& project = reference["project"].text();
  const std::string& id = reference["activity"].text();
  return positionIn(jobs, [&](const Job& job) { return job.id == id && job.project == project; });
}

int RuleBook::seatOf(int job, int person) const {
  return positionIn(seats, [&](const Chair& seat) { return seat.job == job && seat.person == person; });
}

void RuleBook::addJob(const Json& project, const Json& given) {
  Job job;
  job.given = &given;
  job.project = project["id"].text();
  job.id = given["id"].text();
  job.elapsed = given["elapsed"].flag();
  job.left = job.duration = stepsIn(given["duration"]);
  job.notBefore = std::max(morningAt(project["start"]), morningAt(given["notBefore"]));
  if (!given["catchUpBy"].isNull()) job.overdue = morningAt(given["catchUpBy"]) + kDay;
  const auto addSeat = [&](const Json& person, const Json& load) {
    job.seats.push_back(static_cast<int>(seats.size()));
    seats.push_back({static_cast<int>(jobs.size()), personNamed(person), thousandthsIn(load)});
  };
  if (job.duration > 0 && !given["meeting"].flag() && !given["assignee"].isNull()) {
    addSeat(given["assignee"], given["load"]);
    for (const Json& other : given["with"].items()) addSeat(other.isText() ? other : other["person"], other["load"]);
  }
  jobs.push_back(std::move(job));
  if (document["statusDate"].isNull()) now = std::max({now, morningAt(given["started"]), morningAt(given["finished"])});
}

void RuleBook::addTies(Job& job) const {
  for (const Json& link : (*job.given)["after"].items()) {
    const Json source = Json::object({{"project", link["project"].isNull() ? job.project : link["project"].text()},
                                      {"activity", link.isText() ? link : link["activity"]}});
    const std::string type = link["type"].isNull() ? "FS" : link["type"].text();
    job.ties.push_back(
        {jobNamed(source), type[0] == 'F', type[1] == 'F', stepsIn(link["lag"]), link["elapsed"].flag()});
  }
}

void RuleBook::makePlan() {
  queues.resize(people.size());
  std::vector<std::vector<Booking>> bookings(people.size());
  std::vector<bool> isBooked(jobs.size());
  while (planOrder_.size() < jobs.size()) {
    Moment bestRank = kNever;
    int next = 0;
    Period earliest;
    for (int at = 0; at < std::ssize(jobs); ++at) {
      const Job& job = jobs[at];
      const auto isOpen = [&](const Tie& tie) { return !isBooked[tie.source]; };
      if (isBooked[at] || std::any_of(job.ties.begin(), job.ties.end(), isOpen)) continue;
      Period allowed{job.notBefore, kLongAgo};
      for (const Tie& tie : job.ties) obey(allowed, tie, jobs[tie.source].planned);
      const Moment rank = (*job.given)["start"].isNull() ? allowed.start : morningAt((*job.given)["start"]);
      if (rank < bestRank) std::tie(bestRank, next, earliest) = std::tie(rank, at, allowed);
    }

    Job& job = jobs[next];
    std::vector<Worker> crew;
    for (const int seat : job.seats) {
      const int person = seats[seat].person;
      crew.push_back({&people[person].planned, people[person].capacity, seats[seat].load, &bookings[person]});
      queues[person].push_back(seat);
    }
    job.planned = place(job, job.duration, earliest, crew);
    const Moment meant = morningAt((*job.given)["start"]);
    if (meant > (job.duration == 0 ? lastDayOf(job, job.planned.end) : job.planned.start)) {
      for (const Worker& worker : crew) worker.bookings->pop_back();
      job.notBefore = meant;
      job.planned = place(job, job.duration, {meant, earliest.end}, crew);
    }
    job.plannedLastDay = lastDayOf(job, job.planned.end);
    isBooked[next] = true;
    planOrder_.push_back(next);
  }
}

void RuleBook::applyProgress(Job& job) {
  const Json& given = *job.given;
  const Moment started = morningAt(given["started"]);
  const Moment finished = morningAt(given["finished"]);
  if (finished != kLongAgo && job.duration == 0) {
    job.notBefore = finished;
    job.done = {finished, finished};
  } else if (finished != kLongAgo) {
    job.done = {started != kLongAgo ? started : std::min(finished, job.planned.start), finished + kDay};
  } else if (started != kLongAgo && job.duration > 0) {
    job.left = given["remaining"].isNull()
                   ? std::max(job.duration - stepsDoneSince(job, started), std::min(job.duration, kDay))
                   : stepsIn(given["remaining"]);
    if (job.left > 0) job.begun = started;
    if (job.left == 0) job.done = {started, std::max(now, started + kDay)};
  }
}

long RuleBook::stepsDoneSince(const Job& job, Moment started) const {
  if (job.seats.empty()) return (job.elapsed ? Diary::everyDay() : office).stepsBetween(started, now);
  long effort = 0;
  long loads = 0;
  for (const int seat : job.seats) {
    const Member& person = people[seats[seat].person];
    effort += person.actual.stepsBetween(started, now) * std::min(seats[seat].load, person.capacity);
    loads += seats[seat].load;
  }
  return effort / loads;
}

void RuleBook::applyNews() {
  for (Job& job : jobs) {
    for (const Json& news : document["disruptions"].items()) {
      const bool isHit =
          news["project"].text() == job.project && (news["activity"].isNull() || news["activity"].text() == job.id);
      if (!isHit || job.done) continue;
      if (job.duration > 0) job.left += stepsIn(news["days"]);
      job.notBefore = std::max(job.notBefore, morningAt(news["start"]));
    }
    if (job.duration > 0) job.left = std::max(1L, job.left);
  }
}

void RuleBook::orderQueues() {
  for (int person = 0; person < std::ssize(people); ++person) {
    std::vector<int>& queue = queues[person];
    std::erase_if(queue, [&](int seat) { return jobs[seats[seat].job].done.has_value(); });
    std::stable_partition(queue.begin(), queue.end(),
                          [&](int seat) { return jobs[seats[seat].job].begun.has_value(); });
    std::vector<int> agreed;
    std::set<int> positions;
    for (const Json& entry : (*people[person].given)["queue"].items()) {
      const int job = jobNamed(entry);
      const int position = positionIn(queue, [&](int seat) { return seats[seat].job == job; });
      if (position != kNobody && positions.insert(position).second) agreed.push_back(queue[position]);
    }
    auto next = agreed.begin();
    for (const int position : positions) queue[position] = *next++;
  }
}

void RuleBook::addPromises() {
  std::vector<Promise> inner;
  for (const Json& project : document["projects"].items()) {
    const auto promiseOf = [&](const char* kind, const Json& item, auto holds) {
      const Json& weight = item["weight"].isNull() ? project["weight"] : item["weight"];
      Promise promise{project["id"].text(),
                      kind,
                      item["id"].text(),
                      {},
                      morningAt(project["start"]),
                      morningAt(item["deadline"]),
                      weight.isNull() ? 1 : weight.number()};
      for (int at = 0; at < std::ssize(jobs); ++at) {
        if (jobs[at].project == promise.project && holds(*jobs[at].given)) promise.jobs.push_back(at);
      }
      return promise;
    };
    Promise& whole = promises.emplace_back(promiseOf("project", project, [](const Json&) { return true; }));
    if (whole.due == kLongAgo) {
      whole.due = whole.projectStart;
      for (const int job : whole.jobs) whole.due = std::max(whole.due, jobs[job].plannedLastDay);
    }
    for (const Json& group : project["groups"].items()) {
      inner.push_back(
          promiseOf("group", group, [&](const Json& one) { return liesWithin(one, group, project["groups"]); }));
    }
    for (const Json& activity : project["activities"].items()) {
      if (activity["deadline"].isNull()) continue;
      inner.push_back(promiseOf("activity", activity, [&](const Json& one) { return &one == &activity; }));
    }
  }
  for (Promise& promise : inner) {
    const bool hasWorkLeft =
        std::any_of(promise.jobs.begin(), promise.jobs.end(), [&](int job) { return !jobs[job].done; });
    if (promise.due != kLongAgo && hasWorkLeft) promises.push_back(std::move(promise));
  }
}

}  // namespace unslip::test::book
