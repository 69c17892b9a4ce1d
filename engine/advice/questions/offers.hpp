#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "advice/questions/questions.hpp"
#include "advice/questions/supposition.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// A question with its price, before it is put in words.
struct Offer {
  Question question;
  /// Of a yes.
  double chance = 0;

  [[nodiscard]] double expected() const { return chance * question.recovers; }
};

/// Prices hand-overs one question at a time, on top of proposals that need no yes. It searches nothing: it tries the
/// few sensible places in each candidate's queue.
class OfferPricer {
 public:
  OfferPricer(const Supposition& supposition, Likelihood& likelihood, const Ladder& ladder, int mostChanges);

  /// What a proposal with so many changes has to beat.
  [[nodiscard]] double delayToBeat(int changes) const;

  /// Notes each seat that holds this proposal's work late. It needs no yes.
  void lookAround(const Changes& known, const std::function<bool()>& mayGoOn);
  /// Notes what each person hands over in a proposal that may need many a yes.
  void learnFrom(const Rung& supposed);
  /// Prices the most promising of what is noted, for each candidate. False if none is left.
  bool priceNext();
  /// Adds further seats of the same person to an offer, while they are worth the risk of a no.
  Offer extended(Offer offer);
  /// One for each yes that a proposal needs. All have that proposal, and all that it recovers.
  [[nodiscard]] std::vector<Offer> offersIn(const Rung& proposal) const;
  /// The same, timed from scratch and without the changes that it does not need. None if it then wins nothing.
  [[nodiscard]] std::vector<Offer> confirmed(Changes changes) const;
  /// Gives each of its hand-overs in turn to the best bet.
  Rung withLikelyPeople(Rung proposal);

  /// The best for each person and piece of work.
  [[nodiscard]] const std::vector<Offer>& offers() const { return offers_; }
  [[nodiscard]] std::int64_t effort() const { return solution_.effort() + effort_; }

 private:
  /// Seats of one person, and the proposal to which their hand-over would be added.
  struct Lead {
    int base = 0;
    std::vector<SeatId> seats;
    /// What it would recover if someone were free for them.
    double promise = 0;
  };

  void load(const Changes& changes);
  int addBase(const Changes& known);
  /// Leaves the seats removed.
  double promiseOfRemoving(const std::vector<SeatId>& seats);
  void note(int base, std::vector<SeatId> seats);
  /// The seats must be removed, and stay so.
  std::optional<Rung> handOver(const std::vector<SeatId>& seats, PersonId person);
  [[nodiscard]] double chanceOf(const std::vector<SeatId>& seats, PersonId person) const;
  /// If it needs just one yes.
  void keep(const Rung& proposal);

  const Supposition& supposition_;
  const ProblemData& data_;
  Likelihood& likelihood_;
  std::vector<Rung> known_;
  int recommendedChanges_;
  int mostChanges_;
  Solution solution_;
  std::vector<Changes> bases_;
  std::vector<Lead> leads_;
  std::vector<Offer> offers_;
  std::int64_t effort_ = 0;
};

/// Whether the answer to one would answer the other too, or could be made to.
bool askTheSame(const ProblemData& data, const Question& one, const Question& other);

}  // namespace unslip
