#include "schedule/network.hpp"

#include <algorithm>
#include <numeric>

namespace unslip {

namespace {

Node nodeWithProgress(const Activity& activity, const PlannedActivity& planned, const Calendar& calendar, Time now) {
  Node node;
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
    const Steps spent = std::max(0, calendar.workedBetween(start, now));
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

}  // namespace

Network::Network(const Portfolio& portfolio, const Calendars& calendars, const Plan& plan, Time now) {
  const ActivityId activities = countOf(portfolio.activities);
  for (ActivityId id = 0; id < activities; ++id) {
    const Activity& activity = portfolio.activities[id];
    nodes_.push_back(nodeWithProgress(activity, plan.activities[id], calendars.of(activity.person()), now));
    nodes_.back().activity = nodes_.back().finishNode = id;
  }
  applyNews(portfolio, nodes_);

  for (ActivityId id = 0; id < activities; ++id) {
    const std::vector<Link>& links = portfolio.activities[id].after;
    if (nodes_[id].progress != Progress::Underway) continue;
    if (std::none_of(links.begin(), links.end(), [](const Link& link) { return link.intoFinish(); })) continue;
    Node gate;
    gate.activity = id;
    gate.project = nodes_[id].project;
    gate.finishNode = nodes_[id].finishNode = size();
    nodes_.push_back(gate);
  }
  addLinks(portfolio);
  addFollowers();
  findSinks(portfolio);
}

void Network::addLinks(const Portfolio& portfolio) {
  firstLink_.push_back(0);
  for (NodeId id = 0; id < size(); ++id) {
    const Node& node = nodes_[id];
    const bool isGate = node.activity != id;
    if (isGate) links_.push_back({node.activity, LinkType::FinishToFinish});
    for (Link link : portfolio.activities[node.activity].after) {
      if (node.progress != Progress::Open || (isGate && !link.intoFinish())) continue;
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
  sinks_.resize(portfolio.projects.size());
  for (const Project& project : portfolio.projects) leastEnds_.push_back(morningOf(project.start) + 1);
  for (NodeId id = 0; id < size(); ++id) {
    Node& node = nodes_[id];
    const auto outlasts = [&](const Follower& follower) {
      return follower.link.fromFinish() && follower.link.lag >= 0 && nodes_[follower.node].project == node.project;
    };
    const std::span<const Follower> followers = followersOf(id);
    node.isSink = !node.isFinished() && std::none_of(followers.begin(), followers.end(), outlasts);
    if (node.isSink) sinks_[node.project].push_back(id);
    Time& leastEnd = leastEnds_[node.project];
    if (node.isFinished()) leastEnd = std::max(leastEnd, node.actual.end);
    if (portfolio.activities[node.activity].isMilestone()) leastEnd = std::max(leastEnd, node.earliest + 1);
  }
}

}  // namespace unslip
