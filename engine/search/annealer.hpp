#pragma once

#include <cstdint>
#include <vector>

#include "model/random.hpp"
#include "search/chain.hpp"
#include "search/draft.hpp"
#include "search/front.hpp"
#include "search/latest.hpp"
#include "search/permissions.hpp"
#include "search/places.hpp"

namespace unslip {

struct Episode {
  Changes from;
  int changes = 0;
  int steps = 0;
  double price = 0;
  double heat = 0;
  bool adapts = true;
};

class Annealer {
 public:
  Annealer(const Situation& situation, const Permissions& permissions, Front& front, Random& random);

  void begin(const Episode& episode);
  void step();
  [[nodiscard]] bool done() const { return stepsDone_ >= episode_.steps; }
  [[nodiscard]] std::int64_t effort() const { return draft_.effort() + places_.effort() + effort_; }
  [[nodiscard]] std::int64_t movesPriced() const { return movesPriced_; }
  Draft& draft() { return draft_; }
  std::int64_t stats[8][3] = {};

 private:
  struct Moved { ActivityId activity; PersonId from; Time giveUp; Time end; };
  std::vector<Moved> moved_;
  Changes memory_;
  bool recall();
  bool move(ActivityId activity, PersonId person, ActivityId after);
  void forgetMovedQueues();
  Steps toleratedOvershoot(ActivityId activity) const;
  void refreshLatest();
  ActivityId drawCritical();
  bool relocate(ActivityId activity);
  bool eject(ActivityId activity);
  bool revert(ActivityId activity);
  [[nodiscard]] double cost() const;
  [[nodiscard]] double pressureChange(const Draft::Mark& before) const;

  const Situation& situation_;
  const Permissions& permissions_;
  Front& front_;
  Random& random_;
  Draft draft_;
  Latest latest_;
  Places places_;
  Episode episode_;
  int stepsDone_ = 0;
  double price_ = 0;
  double dayWeight_ = 1;
  double allowance_ = 0;
  std::vector<Day> targets_;
  std::vector<ProjectId> late_;
  std::vector<Time> giveUp_;
  std::vector<ChainStep> chain_;
  int chainUses_ = 0;
  std::int64_t refreshedAt_ = 0;
  int acceptedSinceRefresh_ = 0;
  std::int64_t effort_ = 0;
  std::int64_t movesPriced_ = 0;
};

}  // namespace unslip
