#include "search/published/population.hpp"

#include <algorithm>
#include <utility>

namespace unslip {

Chromosome crossOver(const Chromosome& mother, const Chromosome& father, SeatId cut) {
  Chromosome child = mother;
  std::copy(father.begin() + cut, father.end(), child.begin() + cut);
  return child;
}

Population::Population(const ProblemData& data, Candidates& candidates, const PublishedSettings& settings,
                       Random random)
    : data_(data), candidates_(candidates), settings_(settings), random_(random) {
  walking_ = breed();
}

PersonId Population::choose(const Walk& walk) {
  PersonId& gene = walking_[walk.seat()];
  if (gene == kNone) {
    const std::vector<Candidate>& candidates = candidates_.of(walk.seat());
    const int drawn = random_.between(0, countOf(candidates));
    gene = drawn == countOf(candidates) ? walk.assignee() : candidates[drawn].person;
  }
  const bool lends = gene != walk.assignee() && walk.endWith({gene, data_.workFor(walk.seat(), gene)});
  return lends ? gene : walk.assignee();
}

void Population::endWalk(const Walk& /*walk*/, WalkScore score) {
  walked_.push_back({std::move(walking_), score});
  walking_ = breed();
}

void Population::endGeneration() {
  parents_ = std::exchange(walked_, {});
  // The best one lives on unchanged, unless it is the only one.
  const auto isBetter = [](const Parent& one, const Parent& other) { return one.score < other.score; };
  walking_ = parents_.size() > 1 ? std::min_element(parents_.begin(), parents_.end(), isBetter)->genes : breed();
}

const Chromosome& Population::tournament() {
  const Parent& one = random_.pick(parents_);
  const Parent& other = random_.pick(parents_);
  return other.score < one.score ? other.genes : one.genes;
}

Chromosome Population::breed() {
  Chromosome child(data_.seatCount(), kNone);
  if (parents_.empty()) return child;
  child = tournament();
  if (random_.chance(settings_.crossoverRate)) {
    const Chromosome& father = tournament();
    child = crossOver(child, father, random_.below(countOf(child)));
  }
  for (PersonId& gene : child) {
    if (random_.chance(settings_.mutationRate)) gene = kNone;
  }
  return child;
}

}  // namespace unslip
