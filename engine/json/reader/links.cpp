#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

Link readLink(const Field& field, ProjectId own, const Reading& reading) {
  static const Shape kShape{"a link", {"activity", "project", "type", "lag"}, 1, {"elapsed"}};
  // In the order of `LinkType`.
  static const std::vector<std::string> kTypes{"FS", "SS", "FF", "SF"};
  if (!field.value().isObject() || !field.isObject(kShape)) return {readActivity(field, own, reading)};
  const ProjectId project = field["project"] ? readProject(field["project"], reading) : own;
  const ActivityId source = readActivity(field["activity"], project, reading);
  const int type = field["type"].oneOf(kTypes);
  const Steps lag = field["lag"].days(-limits::kDays).value_or(0);
  const bool elapsed = field.sinceVersion2("elapsed").flag().value_or(false);
  if (elapsed && !field["lag"]) field["elapsed"].warn("elapsed link", R"(has no effect on a link without a "lag".)");
  return {source, type == kNone ? LinkType::FinishToStart : static_cast<LinkType>(type), elapsed, lag};
}

Field linksField(const Field& projects, ActivityId id, const Reading& reading) {
  const ProjectId project = reading.portfolio.activities[id].project;
  return projects.child(project)["activities"].child(id - reading.directory.firstActivity[project])["after"];
}

/// An activity on the path of a depth-first walk along the links.
struct LinkVisit {
  ActivityId activity = kNone;
  int nextLink = 0;
  /// The deepest position on the path, up to this one, that is in a cycle already reported.
  int lastReported = kNone;
};

std::string listCycle(std::span<const LinkVisit> cycle, const Portfolio& portfolio) {
  constexpr int kMostListed = 40;
  const auto name = [&](const LinkVisit& visit) { return shortened(portfolio.placeOf(visit.activity)); };
  if (cycle.size() == 1)
    return "the links form a cycle: " + name(cycle.front()) + " waits for itself. Remove that link.";
  std::string listing = "the links form a cycle: " + name(cycle.back());
  for (int at = 0; at < countOf(cycle); ++at) {
    if (at == kMostListed && countOf(cycle) > kMostListed + 2) {
      listing += ", and so on through " + grouped(countOf(cycle) - at - 2) + " more to " + name(cycle.end()[-2]);
      at = countOf(cycle) - 1;
    }
    listing += (at == 0 ? " waits for " : ", which waits for ") + name(cycle[at]);
  }
  return listing + ". Remove one of these links.";
}

}  // namespace

void readLinks(const Field& projects, Reading& reading) {
  for (ActivityId id = 0; id < countOf(reading.portfolio.activities); ++id) {
    Activity& activity = reading.portfolio.activities[id];
    const Field after = linksField(projects, id, reading);
    const int count = after.listLength();
    activity.after.reserve(count);
    for (int at = 0; at < count; ++at) activity.after.push_back(readLink(after.child(at), activity.project, reading));
  }
}

/// Lists cycles that share no activity: in a knot, one wrong link closes many.
void reportLinkCycles(const Field& projects, const Reading& reading) {
  constexpr int kLeft = -2;
  const std::vector<Activity>& activities = reading.portfolio.activities;
  std::vector<int> positionOnPath(activities.size(), kNone);
  std::vector<LinkVisit> path;
  const auto enter = [&](ActivityId id) {
    positionOnPath[id] = countOf(path);
    path.push_back({id, 0, path.empty() ? kNone : path.back().lastReported});
  };
  for (ActivityId root = 0; root < countOf(activities); ++root) {
    if (positionOnPath[root] == kNone) enter(root);
    while (!path.empty()) {
      const ActivityId id = path.back().activity;
      const int link = path.back().nextLink++;
      if (link == countOf(activities[id].after)) {
        positionOnPath[id] = kLeft;
        path.pop_back();
        continue;
      }
      const ActivityId source = activities[id].after[link].source;
      const int position = source == kNone ? kLeft : positionOnPath[source];
      if (position == kNone) enter(source);
      if (position <= path.back().lastReported) continue;
      linksField(projects, id, reading)
          .child(link)
          .report(listCycle(std::span(path).subspan(position), reading.portfolio));
      for (int at = position; at < countOf(path); ++at) path[at].lastReported = at;
    }
  }
}

}  // namespace unslip
