#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/random.hpp"
#include "search/draft.hpp"
#include "search/latest.hpp"
#include "search/permissions.hpp"

namespace unslip {

/// A place in a queue, and what it is likely to do.
struct Place {
  PersonId person = kNone;
  ActivityId after = kNone;
  /// How much later than wanted the chains through the activity would end there. Negative if there is room to spare.
  Time overshoot = kDistantFuture;

  [[nodiscard]] bool exists() const { return person != kNone; }
};

/// Draws promising places for an activity from the draft's dates and the latest ones, without re-timing anything.
class Places {
 public:
  Places(const Draft& draft, const Latest& latest, const Permissions& permissions, Random& random);

  /// The place with the least overshoot, once each is blurred by up to `blur`. Never the one that it has.
  Place draw(ActivityId activity, Time blur);
  /// The same, if the activity right behind the place made room. That one may move.
  Place drawByEjecting(ActivityId activity, Time blur);

  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  struct Taker {
    PersonId person = kNone;
    Steps work = 0;
  };

  template <bool kEjects>
  Place drawPlace(ActivityId activity, Time blur);
  std::span<const Taker> takersOf(ActivityId activity);

  const Draft& draft_;
  const Latest& latest_;
  const Permissions& permissions_;
  Random& random_;
  /// By activity, filled when first needed.
  std::vector<std::vector<Taker>> takers_;
  std::vector<Taker> sample_;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
