#pragma once

#include <vector>

#include "model/random.hpp"
#include "search/options.hpp"
#include "search/published/method.hpp"

namespace unslip {

/// By seat: its person. `kNone` is a gene that is still to be drawn, which the next walk does.
using Chromosome = std::vector<PersonId>;

/// The mother's genes before `cut`, and the father's from there on.
Chromosome crossOver(const Chromosome& mother, const Chromosome& father, SeatId cut);

/// The genetic algorithm. Each walk is one chromosome's.
class Population final : public WalkMethod {
 public:
  Population(const ProblemData& data, Candidates& candidates, const PublishedSettings& settings, Random random);

  PersonId choose(const Walk& walk) override;
  void endWalk(const Walk& walk, WalkScore score) override;
  void endGeneration() override;

 private:
  struct Parent {
    Chromosome genes;
    WalkScore score;
  };

  /// The better of two that are drawn at random.
  const Chromosome& tournament();
  Chromosome breed();

  const ProblemData& data_;
  Candidates& candidates_;
  PublishedSettings settings_;
  Random random_;
  Chromosome walking_;
  /// This generation so far, and the one before.
  std::vector<Parent> walked_;
  std::vector<Parent> parents_;
};

}  // namespace unslip
