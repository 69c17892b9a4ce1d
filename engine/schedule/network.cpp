#include "schedule/network.hpp"

#include <algorithm>
#include <numeric>

namespace unslip {

namespace {

/// The days of an activity that its people could have put in since `start`, with their capacity to themselves.
Steps spentSince(const Portfolio& portfolio, const Calendars& calendars, const Activity& activity, Time start,
                 Time now) {
  if (now <= start) return 0;
  if (activity.person() == kNone) {
    return (activity.elapsed ? calendars.everyDay() : calendars.portfolio()).workedBetween(start, now);
  }
  std::int64_t effort = 0;
  std::int64_t loads = 0;
  for (int at = 0; at < activity.seatCount(); ++at) {
    const auto [person, load] = activity.seat(at);
    effort += std::int64_t{calendars.of(person).workedBetween(start, now)} *
              std::min(load, portfolio.people[person].capacity);
    loads += load;
  }
  return static_cast<Steps>(effort / std::max<std::int64_t>(1, loads));
}

Node nodeWithProgress(const Portfolio& portfolio, const Calendars& calendars, const Activity& activity,
                      const PlannedActivity& planned, Time now) {
  Node node;
  node.elapsed = activity.elapsed;
  node.project = activity.project;
  node.person = activity.person();
  node.work = activity.duration;
  node.earliest = activity.isMilestone() ? planned.notBefore : std::max(planned.notBefore, now);

  if (activity.finished) {
    const Time morning = morningOf(*activity.finished);
    const Time start = activity.started ? morningOf(*activity.started) : std::min(planned.span.start, morning);
    node.progress = Progress::Finished;
    node.actual = activity.isMilestone() ? Span{morning, morning} : Span{start, morning + kStepsPerDay};
    node.earliest = node.actual.start;
  } else if (activity.started && !activity.isMilestone()) {
    const Time start = morningOf(*activity.started);
    const Steps spent = spentSince(portfolio, calendars, activity, start, now);
    node.work =
        activity.remaining.value_or(std::max(activity.duration - spent, std::min(activity.duration, kStepsPerDay)));
    node.progress = node.work == 0 ? Progress::Finished : Progress::Underway;
    node.actual = {start, std::max(now, start + kStepsPerDay)};
    node.earliest = std::max(start, now);
  }
  return node;
}

void applyNews(const Portfolio& portfolio, std::vector<Node>& nodes) {
  for (const Overrun& overrun : portfolio.news.overruns) {
    Node& node = nodes[overrun.activity];
    if (node.work > 0) node.work = std::clamp(node.work + overrun.extra, 1, kMostSteps);
  }
  const auto hold = [](Node& node, Day start) {
    if (node.progress == Progress::Open) node.earliest = std::max(node.earliest, morningOf(start));
  };
  std::vector<Day> projectStart(portfolio.projects.size(), kFirstDay);
  for (const LateStart& late : portfolio.news.lateStarts) {
    if (late.activity == kNone) {
      projectStart[late.project] = std::max(projectStart[late.project], late.start);
    } else {
      hold(nodes[late.activity], late.start);
    }
  }
  for (Node& node : nodes) hold(node, projectStart[node.project]);
}

std::vector<Node> activityNodes(const Portfolio& portfolio, const Calendars& calendars, const Plan& plan, Time now) {
  std::vector<Node> nodes;
  nodes.reserve(portfolio.activities.size());
  for (ActivityId id = 0; id < countOf(portfolio.activities); ++id) {
    nodes.push_back(nodeWithProgress(portfolio, calendars, portfolio.activities[id], plan.activities[id], now));
    nodes.back().activity = nodes.back().lead = nodes.back().finishNode = id;
  }
  applyNews(portfolio, nodes);
  return nodes;
}

std::vector<bool> whichAreFinished(const std::vector<Node>& nodes) {
  std::vector<bool> finished;
  finished.reserve(nodes.size());
  for (const Node& node : nodes) finished.push_back(node.isFinished());
  return finished;
}

}  // namespace

Network::Network(const Portfolio& portfolio, const Calendars& calendars, const Seats& seats, const Plan& plan, Time now)
    : nodes_(activityNodes(portfolio, calendars, plan, now)), deadlines_(portfolio, plan, whichAreFinished(nodes_)) {
  const ActivityId activities = size();
  for (ActivityId id = 0; id < activities; ++id) nodes_[id].deadline = deadlines_.innermostOf(id);
  nodes_.resize(seats.size());
  for (ActivityId id = 0; id < activities; ++id) {
    const std::vector<Link>& links = portfolio.activities[id].after;
    if (nodes_[id].progress != Progress::Underway) continue;
    if (std::none_of(links.begin(), links.end(), [](const Link& link) { return link.intoFinish(); })) continue;
    Node gate;
    gate.activity = id;
    gate.project = nodes_[id].project;
    gate.deadline = nodes_[id].deadline;
    gate.lead = gate.finishNode = nodes_[id].finishNode = size();
    nodes_.push_back(gate);
  }
  for (SeatId seat = activities; seat < seats.size(); ++seat) {
    nodes_[seat] = nodes_[seats[seat].activity];
    nodes_[seat].person = seats[seat].person;
  }
  addLinks(portfolio);
  addFollowers();
  findSinks(portfolio);
}

void Network::addLinks(const Portfolio& portfolio) {
  firstLink_.push_back(0);
  for (NodeId id = 0; id < size(); ++id) {
    const Node& node = nodes_[id];
    const bool isGate = node.activity != id && node.lead == id;
    if (isGate) links_.push_back({node.activity, LinkType::FinishToFinish});
    for (Link link : portfolio.activities[node.activity].after) {
      if (node.progress != Progress::Open || node.lead != id || (isGate && !link.intoFinish())) continue;
      if (link.fromFinish()) link.source = nodes_[link.source].finishNode;
      links_.push_back(link);
    }
    firstLink_.push_back(countOf(links_));
  }
}

void Network::addFollowers() {
  firstFollower_.assign(nodes_.size() + 1, 0);
  for (const Link& link : links_) ++firstFollower_[link.source + 1];
  std::partial_sum(firstFollower_.begin(), firstFollower_.end(), firstFollower_.begin());
  std::vector<std::int32_t> next = firstFollower_;
  followers_.resize(links_.size());
  for (NodeId id = 0; id < size(); ++id) {
    for (const Link& link : linksInto(id)) followers_[next[link.source]++] = {id, link};
  }
}

void Network::findSinks(const Portfolio& portfolio) {
  sinks_.resize(deadlines_.size());
  for (const Day start : deadlines_.starts()) leastEnds_.push_back(morningOf(start) + 1);
  for (NodeId id = 0; id < size(); ++id) {
    Node& node = nodes_[id];
    const auto outlasts = [&](const Follower& follower) {
      return follower.link.fromFinish() && follower.link.lag >= 0 &&
             deadlines_.isWithin(nodes_[follower.node].deadline, node.deadline);
    };
    const std::span<const Follower> followers = followersOf(id);
    node.isSink = node.lead == id && !node.isFinished() && std::none_of(followers.begin(), followers.end(), outlasts);
    if (node.isSink) sinks_[node.deadline].push_back(id);
    Time& leastEnd = leastEnds_[node.deadline];
    if (node.isFinished()) leastEnd = std::max(leastEnd, node.actual.end);
    if (portfolio.activities[node.activity].isMilestone()) leastEnd = std::max(leastEnd, node.earliest + 1);
  }
}

}  // namespace unslip
