#include "search/annealing/late_work.hpp"

namespace unslip {

namespace {

/// Tracing a chain costs as much as a few moves, so one serves for a draw to every so many of its activities.
constexpr int kActivitiesPerDraw = 3;
/// A project that breaks the hard rule is drawn this much more readily than its weight says.
constexpr double kUrgencyOfBreach = 4;

}  // namespace

ProjectId LateWork::drawProject() {
  const Situation& situation = draft_.situation();
  const auto urgency = [&](ProjectId project) {
    if (draft_.delayOf(project) == 0) return 0.0;
    const double weight = situation.portfolio().projects[project].weight;
    return draft_.finish(project) > situation.limit(project) ? kUrgencyOfBreach * std::max(1.0, weight) : weight;
  };
  effort_ += situation.projectCount() / 8;
  double left = 0;
  for (ProjectId project = 0; project < situation.projectCount(); ++project) left += urgency(project);
  left *= random_.unit();
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    left -= urgency(project);
    if (left < 0) return project;
  }
  return kNone;
}

ActivityId LateWork::draw() {
  if (drawsLeft_ == 0) {
    const ProjectId project = drawProject();
    if (project == kNone) return kNone;
    traceChain(draft_, project, random_, chain_);
    effort_ += countOf(chain_);
    std::erase_if(
        chain_, [&](NodeId node) { return node >= draft_.situation().activityCount() || !permissions_.mayMove(node); });
    if (chain_.empty()) return kNone;
    drawsLeft_ = 1 + countOf(chain_) / kActivitiesPerDraw;
  }
  --drawsLeft_;
  return random_.pick(chain_);
}

}  // namespace unslip
