#include "advice/explain/chains.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "advice/explain/setbacks.hpp"
#include "advice/simulation/as_planned.hpp"

namespace unslip {

namespace {

/// One way to follow the waits back, worked out for all nodes at once because chains share their stretches.
struct Trail {
  NodeId back = kNone;
  NodeId origin = kNone;
  /// Activities from the origin to here.
  int length = 1;
};

class ChainFinder {
 public:
  ChainFinder(const ProblemData& data, const Timetable& timetable, const std::vector<Wait>& waits)
      : data_(data),
        network_(data.network()),
        timetable_(timetable),
        wording_(data),
        setbacks_(data, timetable),
        waits_(waits),
        hasProgress_(projectsWithProgress(data)),
        trails_(waits_.size()) {
    for (const NodeId id : timetable.order) {
      if (network_[id].lead != id) continue;
      const NodeId back = stepBack(id);
      const int added = back != kNone && network_[back].activity == network_[id].activity ? 0 : 1;
      trails_[id] = back == kNone ? Trail{kNone, id} : Trail{back, trails_[back].origin, trails_[back].length + added};
    }
    findEnds();
  }

  /// Their texts are empty.
  [[nodiscard]] std::vector<LateChain> find() const {
    std::vector<LateChain> chains;
    for (DeadlineId id = 0; id < data_.deadlineCount(); ++id) {
      if (lastNodes_[id] != kNone && timetable_.finish[id] > data_.due(id)) chains.push_back({id, {}, ""});
    }
    constexpr int kAlwaysListed = 100;
    for (LateChain& chain : chains) {
      const int most = std::max(kAlwaysListed, 2 * data_.activityCount() / countOf(chains));
      const NodeId last = lastNodes_[chain.deadline];
      const auto add = [&](NodeId id) {
        const ActivityId activity = network_[id].activity;
        if (chain.activities.empty() || chain.activities.back() != activity) chain.activities.push_back(activity);
      };
      for (NodeId id = last; id != kNone && countOf(chain.activities) < most; id = trails_[id].back) add(id);
      add(trails_[last].origin);
      std::reverse(chain.activities.begin(), chain.activities.end());
    }
    return chains;
  }

  /// Up to two setbacks on the chain, and the way from there to the finish.
  [[nodiscard]] std::string story(const LateChain& chain) const {
    const ProjectId project = projectOf(chain);
    std::string text;
    int told = 0;
    const Absence* toldOf = nullptr;
    for (const ActivityId id : chain.activities) {
      const auto [setback, absence] = setbacks_.describe(id, waits_[id], project);
      // Where work runs side by side, one absence strikes much of it.
      if (setback.empty() || (data_.sharesTime() && absence != nullptr && absence == toldOf)) continue;
      toldOf = absence;
      text += (told == 0 ? "" : "Then ") + setback + ". ";
      if (++told == 2) break;
    }
    const std::string shortfall = shortfallOn(chain);
    text += shortfall + faultOfPlan(chain.deadline, told > 0);

    const int length = trails_[lastNodes_[chain.deadline]].length;
    const std::string last = wording_.activity(chain.activities.back(), project);
    const std::string ends = " ends on " + wording_.date(timetable_.finish[chain.deadline]) + ".";
    if (length == 1) return text + (told > 0 && shortfall.empty() ? "It" : last) + ends;
    if (told == 0 || !isSlipping(chain.activities.front())) {
      const bool overlap = std::any_of(chain.activities.begin() + 1, chain.activities.end(),
                                       [&](ActivityId id) { return runsBeside(id); });
      return text + say::activities(length) + (overlap ? " hold one another up, from " : " follow one another from ") +
             wording_.activity(chain.activities.front(), project) + " to " + last + ", which" + ends;
    }
    return text + "The delay passes " + (length == 2 ? "on" : "through " + say::activities(length - 2)) + " to " +
           last + ", which" + ends + crossing(chain);
  }

  /// What keeps a reassignment from shortening the chain, as far as one thing stands out.
  [[nodiscard]] std::string obstacle(const LateChain& chain) const {
    std::map<PersonId, double> queued;
    ActivityId stuck = kNone;
    for (const ActivityId id : chain.activities) {
      const TimedNode& timed = timetable_.nodes[id];
      if (network_[id].isFinished() || timed.work == 0) continue;
      if (waits_[id].isForPerson()) queued[waits_[id].person] += daysInQueue(id);
      if ((stuck == kNone || timed.work > timetable_.nodes[stuck].work) &&
          holdsForAllSeats(id, &ProblemData::hasNoOtherTaker))
        stuck = id;
    }
    const auto longest = std::max_element(queued.begin(), queued.end(),
                                          [](const auto& one, const auto& other) { return one.second < other.second; });
    const double stuckDays = stuck == kNone ? 0 : daysOf(timetable_.nodes[stuck].work);
    if (longest != queued.end() && longest->second > stuckDays) {
      return " Work on this chain waits longest for " + wording_.person(longest->first) + ", who has other work first.";
    }
    return stuck == kNone ? "" : " " + whyStuck(stuck, projectOf(chain));
  }

 private:
  [[nodiscard]] bool isSlipping(NodeId id) const { return setbacks_.isStrained(id); }
  [[nodiscard]] ProjectId projectOf(const LateChain& chain) const { return data_.deadlines()[chain.deadline].project; }

  /// Whether it begins before the work ends with which it shares a person.
  [[nodiscard]] bool runsBeside(ActivityId id) const {
    return waits_[id].inQueue && timetable_.nodes[waits_[id].source].span.end > timetable_.nodes[id].span.start;
  }

  [[nodiscard]] bool holdsForAllSeats(ActivityId id, bool (ProblemData::*test)(SeatId) const) const {
    for (const SeatId seat : data_.seats().of(id)) {
      if (!(data_.*test)(seat)) return false;
    }
    return true;
  }

  /// A delay starts where work that has slipped waits for work that has not, or waits out an absence anyway.
  [[nodiscard]] NodeId stepBack(NodeId id) const {
    const Wait& wait = waits_[id];
    const TimedNode& timed = timetable_.nodes[id];
    if (wait.source == kNone) return kNone;
    if (const Absence* absence = setbacks_.absenceWithin(id, {wait.until, timed.span.start})) {
      if (morningOf(absence->days.from) < wait.until) return kNone;
    }
    if (isSlipping(wait.source)) return wait.source;
    if (network_[wait.source].isFinished()) return kNone;
    const bool waitsLongerThanPlanned = wait.until > data_.plan().activities[network_[id].activity].span.start;
    return !isSlipping(id) || (wait.inQueue && waitsLongerThanPlanned) ? wait.source : kNone;
  }

  void findEnds() {
    const Deadlines& deadlines = data_.deadlines();
    lastNodes_.assign(deadlines.size(), kNone);
    plannedFinish_ = deadlines.starts();
    const auto rank = [&](NodeId id) {
      const Span span = timetable_.nodes[id].span;
      const ActivityId activity = network_[id].activity;
      return std::tuple(network_[activity].lastDay(span), span.end, trails_[id].length, -activity);
    };
    const auto offer = [&](DeadlineId deadline, NodeId id) {
      if (lastNodes_[deadline] == kNone || rank(id) > rank(lastNodes_[deadline])) lastNodes_[deadline] = id;
    };
    for (ActivityId id = 0; id < data_.activityCount(); ++id) {
      const DeadlineId deadline = network_[id].deadline;
      offer(deadline, network_[id].finishNode);
      const PlannedActivity& planned = data_.plan().activities[id];
      plannedFinish_[deadline] = std::max(plannedFinish_[deadline], milestoneDay(planned.span.end, planned.notBefore));
    }
    deadlines.carryOutwards(plannedFinish_);
    for (DeadlineId id = deadlines.size() - 1; id >= data_.projectCount(); --id)
      offer(deadlines[id].outer, lastNodes_[id]);
  }

  /// The first activity on the chain that gets too little of someone; of those that have slipped, if there is one.
  [[nodiscard]] std::string shortfallOn(const LateChain& chain) const {
    if (!data_.sharesTime()) return "";
    for (const bool slipping : {true, false}) {
      for (const ActivityId id : chain.activities) {
        const std::string text = isSlipping(id) == slipping ? setbacks_.describeShortfall(id, projectOf(chain)) : "";
        if (!text.empty()) return text + ". ";
      }
    }
    return "";
  }

  /// An import fits the forecast to the file's dates. The plan books finished work afresh, and knows no agreed queue.
  [[nodiscard]] bool mayPlanMislead(ProjectId project) const {
    const Portfolio& portfolio = data_.portfolio();
    const auto hasQueue = [](const Person& person) { return !person.queue.empty(); };
    const auto isBegun = [](const Activity& activity) { return activity.started || activity.finished; };
    return portfolio.projects[project].deadlineAssumed &&
           (std::any_of(portfolio.people.begin(), portfolio.people.end(), hasQueue) ||
            std::any_of(portfolio.activities.begin(), portfolio.activities.end(), isBegun));
  }

  [[nodiscard]] std::string faultOfPlan(DeadlineId deadline, bool followsSetbacks) const {
    const Day planned = plannedFinish_[deadline];
    if (planned <= data_.due(deadline) || mayPlanMislead(data_.deadlines()[deadline].project)) return "";
    // Progress or changes may have made up for some of it, and then the plan's figure would only confuse.
    const bool stillHolds = planned <= timetable_.finish[deadline];
    const std::string days = stillHolds ? say::workingDays(data_.delayOf(deadline, planned)) + " " : "";
    if (isAssumed(data_, deadline)) {
      // That date may have allowed for work that is done, which the plan does not.
      if (!stillHolds || hasProgress_[deadline]) return "";
      return "As it is booked, the work already ran " + days + "past its planned end. ";
    }
    if (deadline >= data_.projectCount()) {
      return "In the plan itself, " + wording_.deadline(deadline, data_.deadlines()[deadline].project) + " ends " +
             days + "after its deadline. ";
    }
    return (followsSetbacks ? "The plan already ended " : "The plan itself ends ") + days + "after the due date. ";
  }

  /// How a delay that began in another project gets into this one.
  [[nodiscard]] std::string crossing(const LateChain& chain) const {
    const ProjectId project = projectOf(chain);
    if (network_[chain.activities.front()].project == project) return "";
    for (const ActivityId id : chain.activities) {
      if (network_[id].project != project) continue;
      if (!waits_[id].inQueue) break;
      return " It reaches " + wording_.project(project) + " because " + wording_.person(waits_[id].person) +
             " works on " + wording_.project(network_[waits_[id].source].project) +
             (waits_[id].slows ? " at the same time." : " first.");
    }
    return "";
  }

  [[nodiscard]] double daysInQueue(ActivityId id) const {
    const Calendar& calendar = data_.calendars().portfolio();
    return daysOf(calendar.workedBetween(waits_[id].ready, waits_[id].until));
  }

  [[nodiscard]] std::string whyStuck(ActivityId id, ProjectId about) const {
    const Activity& activity = data_.portfolio().activities[id];
    const std::string name = wording_.activity(id, about);
    if (activity.meeting) return name + " is a meeting, so no reassignment shortens it.";
    if (activity.person() == kNone) return name + " has nobody, so no reassignment shortens it.";
    const std::string person = wording_.people(peopleOn(data_, timetable_, id));
    if (holdsForAllSeats(id, &ProblemData::isLocked)) {
      return name + (activity.locked ? " is locked" : " is under way") + " and stays with " + person + ".";
    }
    if (activity.skill == kNone) return name + " names no skill, so only " + person + " can do it.";
    return "Only " + person + " can do " + name + ", which needs the skill " + wording_.skill(activity.skill) + ".";
  }

  const ProblemData& data_;
  const Network& network_;
  const Timetable& timetable_;
  Wording wording_;
  Setbacks setbacks_;
  const std::vector<Wait>& waits_;
  /// By project.
  std::vector<bool> hasProgress_;
  std::vector<Trail> trails_;
  /// By deadline: the node that ends last, or `kNone`; and the day on which the plan has its work end.
  std::vector<NodeId> lastNodes_;
  std::vector<Day> plannedFinish_;
};

}  // namespace

std::vector<LateChain> forecastChains(const ProblemData& data) {
  const std::vector<Wait> waits = waitsIn(data, data.forecast());
  const ChainFinder finder(data, data.forecast(), waits);
  std::vector<LateChain> chains = finder.find();
  for (LateChain& chain : chains) chain.text = finder.story(chain);
  return chains;
}

std::vector<LateChain> remainingChains(const ProblemData& data, const Timetable& timetable,
                                       const std::vector<Wait>& waits, const std::vector<Day>& earliest) {
  const ChainFinder finder(data, timetable, waits);
  std::vector<LateChain> chains = finder.find();
  for (LateChain& chain : chains) {
    chain.text = finder.story(chain) + finder.obstacle(chain);
    if (timetable.finish[chain.deadline] <= earliest[chain.deadline]) {
      chain.text += " No reassignment can make it finish sooner.";
    }
  }
  return chains;
}

}  // namespace unslip
