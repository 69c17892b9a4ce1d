#include "search/published/colony.hpp"

#include <utility>

namespace unslip {

Colony::Colony(const ProblemData& data, Candidates& candidates, const PublishedSettings& settings, Random random,
               std::optional<AdaptiveRules> rules)
    : candidates_(candidates),
      settings_(settings),
      random_(random),
      rules_(std::move(rules)),
      pheromone_(data.seatCount()),
      bestPeople_(data.seatCount(), kNone) {}

PersonId Colony::choose(const Walk& walk) {
  if (!walk.isDelayed()) return walk.assignee();
  const std::vector<Candidate>& candidates = candidates_.of(walk.seat());
  if (rules_) {
    rules_->narrow(walk, candidates, drawn_);
  } else {
    drawn_.assign(1, walk.assignee());
    for (const Candidate candidate : candidates) {
      if (walk.endWith(candidate)) drawn_.push_back(candidate.person);
    }
  }
  return pheromone_.draw(walk.seat(), drawn_, random_);
}

void Colony::endWalk(const Walk& walk, WalkScore score) {
  if (score.breach > 0 || (bestDelay_ && score.delay >= *bestDelay_)) return;
  bestDelay_ = score.delay;
  for (SeatId id = 0; id < countOf(bestPeople_); ++id) bestPeople_[id] = walk.timetable().nodes[id].person;
}

void Colony::endGeneration() {
  if (!bestDelay_) return;
  for (SeatId id = 0; id < countOf(bestPeople_); ++id) pheromone_.deposit(id, bestPeople_[id], settings_.deposit);
  pheromone_.evaporate(settings_.evaporation);
}

}  // namespace unslip
