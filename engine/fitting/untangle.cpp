#include "fitting/untangle.hpp"

#include <algorithm>

namespace unslip {

namespace {

/// A depth-first walk back along queues and links.
class Untangler {
 public:
  Untangler(Fitting& fitting, const std::vector<ActivityId>& order)
      : fitting_(fitting), places_(fitting.size(), kNone), ahead_(fitting.size()), states_(fitting.size()) {
    std::vector<ActivityId> last(fitting.portfolio.people.size(), kNone);
    for (int place = 0; place < countOf(order); ++place) {
      const ActivityId id = order[place];
      const Activity& activity = fitting.portfolio.activities[id];
      places_[id] = place;
      for (int at = 0; at < activity.seatCount(); ++at) {
        ActivityId& previous = last[activity.seat(at).person];
        if (previous != kNone) ahead_[id].push_back(previous);
        previous = id;
      }
    }
  }

  void add(ActivityId root, std::vector<ActivityId>& result) {
    if (states_[root] == State::New) enter(root);
    while (!path_.empty()) {
      Step& step = path_.back();
      const ActivityId id = step.activity;
      if (++step.next == countOf(ahead_[id]) + countOf(linksInto(id))) {
        states_[id] = State::Done;
        result.push_back(id);
        path_.pop_back();
      } else if (const ActivityId source = sourceOf(step); source != kNone && states_[source] != State::Done) {
        states_[source] == State::New ? enter(source) : cutCycle();
      }
    }
  }

 private:
  enum class State : std::uint8_t { New, OnPath, Done };

  struct Step {
    ActivityId activity = kNone;
    /// Counts those ahead of it in queues, and then its links.
    int next = -1;
  };

  std::vector<Link>& linksInto(ActivityId id) { return fitting_.portfolio.activities[id].after; }

  void enter(ActivityId id) {
    states_[id] = State::OnPath;
    path_.push_back({id});
  }

  /// `kNone` if it holds nothing back.
  ActivityId sourceOf(const Step& step) {
    const ActivityId id = step.activity;
    if (step.next < countOf(ahead_[id])) return ahead_[id][step.next];
    const Link& link = linksInto(id)[step.next - countOf(ahead_[id])];
    const bool holds = fitting_.isFitted(id) ? fitting_.counts(id, link) : fitting_.bar(id).progress == Progress::Open;
    return holds && places_[link.source] != kNone ? link.source : kNone;
  }

  /// Queues run forwards, so the cycle at the end of the path has a link from later work.
  void cutCycle() {
    while (places_[sourceOf(path_.back())] < places_[path_.back().activity]) {
      states_[path_.back().activity] = State::New;
      path_.pop_back();
    }
    Step& step = path_.back();
    const ActivityId source = sourceOf(step);
    std::erase(fitting_.findings, Finding{Finding::Kind::LagShortened, step.activity, source});
    std::vector<Link>& links = linksInto(step.activity);
    links.erase(links.begin() + (step.next-- - countOf(ahead_[step.activity])));
    fitting_.note(Finding::Kind::LinkDropped, step.activity, source);
  }

  Fitting& fitting_;
  /// By activity.
  std::vector<int> places_;
  std::vector<std::vector<ActivityId>> ahead_;
  std::vector<State> states_;
  std::vector<Step> path_;
};

}  // namespace

std::vector<ActivityId> untangle(Fitting& fitting, const std::vector<ActivityId>& order) {
  Untangler untangler(fitting, order);
  std::vector<ActivityId> result;
  for (const ActivityId id : order) untangler.add(id, result);
  return result;
}

}  // namespace unslip
