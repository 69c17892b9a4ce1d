#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "model/random.hpp"
#include "schedule/latest_dates.hpp"
#include "schedule/opening.hpp"
#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// A place in a queue, and what it is likely to do.
struct Place {
  PersonId person = kNone;
  SeatId after = kNone;
  /// How much later than wanted the chains through the seat would end there. Negative if there is room to spare.
  Steps overshoot = kDistantFuture;

  [[nodiscard]] bool exists() const { return person != kNone; }
};

/// Draws promising places for a seat from the solution's dates and the latest ones, without re-timing anything.
class Places {
 public:
  Places(const Solution& solution, const LatestDates& latest, const Permissions& permissions, Random& random);

  /// Call these when a person's queue or dates have changed, or everyone's.
  void forget(PersonId person) { seen_[person + 1] = {}; }
  void forgetAll() { ++epoch_; }

  /// No place with this person is drawn for this seat.
  void avoid(Veto veto) { avoided_ = veto; }

  /// The place with the least overshoot, give or take some noise. Never the one that it has.
  Place draw(SeatId seat);
  /// The same among other people, if the seat right behind the place made room.
  Place drawByEjecting(SeatId seat);

  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  struct Taker {
    PersonId person = kNone;
    /// What they need, if they have room.
    Steps work = 0;
  };

  struct OpeningAfter {
    Opening opening;
    SeatId after = kNone;
  };

  std::span<const Taker> takersOf(SeatId seat);
  std::span<const OpeningAfter> openingsOf(PersonId person);
  [[nodiscard]] Opening openingInSharedTime(PersonId person, SeatId after, SeatId next) const;
  [[nodiscard]] Taker takerOf(SeatId seat, PersonId person) const;
  template <int kEjected>
  Place drawAmongTakers(SeatId seat);
  template <int kEjected>
  Place drawInQueueOf(PersonId person, const Window& window, Steps noise);
  Place drawInOwnQueue(SeatId seat, const Window& window, Steps noise);

  const Solution& solution_;
  const LatestDates& latest_;
  const Permissions& permissions_;
  Random& random_;
  /// By seat, filled when first needed.
  std::vector<std::vector<Taker>> takers_;
  std::vector<Taker> sample_;
  Veto avoided_;
  /// Openings are kept for two kinds of seat: those that want someone's whole time, and those that fit beside others.
  static constexpr std::array<Share, 2> kTypicalLoads{kFullTime, kFullTime / 2};
  /// That of the seat at hand.
  int kind_ = 0;
  /// By person and kind, and good while their `seen_` is the epoch. `seen_` has one entry more, for nobody.
  std::vector<std::array<std::vector<OpeningAfter>, 2>> openings_;
  std::vector<std::array<std::int64_t, 2>> seen_;
  std::int64_t epoch_ = 1;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
