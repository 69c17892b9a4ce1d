#include "advice/questions/questions.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "advice/explain/verdict.hpp"
#include "advice/questions/offers.hpp"
#include "advice/questions/question_text.hpp"
#include "advice/sorting.hpp"
#include "search/bounds/lower_bound.hpp"

namespace unslip {

namespace {

constexpr int kMostQuestions = 5;
/// A question is priced within so many changes, or one more than the recommended rung has.
constexpr int kFewChanges = 5;

/// In timed nodes, of which a million take some 40 ms.
constexpr std::int64_t kLeastEffort = 6'000'000;
constexpr std::int64_t kMostEffort = 30'000'000;
constexpr std::int64_t kEffortForNode = 8'000;
/// Where these stages end, as shares of the effort or of the time.
constexpr double kEndOfSearch = 0.35;
constexpr double kEndOfPruning = 0.45;
constexpr double kEndOfLooking = 0.65;
constexpr double kEndOfPricing = 0.85;

constexpr int kOffersExtended = 10;
/// The list is in the order of days. An offer that would come ahead of the best bet must be nearly as good a bet.
constexpr double kShareToComeFirst = 0.7;
/// So many questions may be about the same work, or the same two people. The rest wait for an answer.
constexpr int kMostAlike = 2;
/// So does someone who is less likely than this, against the first who is asked about that work.
constexpr double kShareOfRival = 0.6;
/// Hand-overs that only pay together are asked about if each one's share is so many times what any wins alone.
constexpr double kGainOfJoining = 1.5;

class Inquirer {
 public:
  Inquirer(const ProblemData& data, const Choices& choices, const Ladder& ladder, const std::function<double()>& clock)
      : data_(data),
        ladder_(ladder),
        clock_(clock),
        budget_(std::clamp(kEffortForNode * data.network().size(), kLeastEffort, kMostEffort)),
        likelihood_(data),
        supposition_(data, choices, likelihood_),
        mostChanges_(mostChangesFor(ladder, supposition_.permissions())),
        pricer_(supposition_, likelihood_, ladder, mostChanges_) {}

  std::vector<Question> questions(std::uint64_t seed) {
    searchSupposing(seed);
    priceOffers();
    const std::vector<Offer> lone = chooseOffers();
    std::vector<Question> questions = jointQuestions(lone.empty() ? 0 : lone.front().question.recovers);
    for (const Offer& offer : lone) {
      const auto isSame = [&](const Question& asked) { return askTheSame(data_, asked, offer.question); };
      if (std::none_of(questions.begin(), questions.end(), isSame)) questions.push_back(offer.question);
    }
    questions.resize(std::min(countOf(questions), kMostQuestions));
    for (Question& question : questions) question.text = describeQuestion(data_, question, ladder_);
    return questions;
  }

  /// Empty if the search found a hand-over that helps, or had no time to.
  [[nodiscard]] std::string whyNone() const {
    const bool isProved =
        supposition_.isComplete() && (isProved_ || !isLess(lowerBound(supposition_.data()), data_.forecast().delay));
    return supposed_.empty() && (isProved || searchEffort_ > 0) ? whyNoHandOverHelps(supposition_, isProved) : "";
  }

 private:
  /// Where nothing else helps, any number of changes is better than none.
  static int mostChangesFor(const Ladder& ladder, const Permissions& permissions) {
    if (ladder.rungs.empty()) return permissions.maxChanges();
    return std::min(permissions.maxChanges(), std::max(kFewChanges, countOf(ladder.offered().changes) + 1));
  }

  [[nodiscard]] bool isBefore(double end) const {
    const auto effort = static_cast<double>(searchEffort_ + pricer_.effort());
    return effort < end * static_cast<double>(budget_) && clock_() < end;
  }

  [[nodiscard]] std::vector<Changes> knownProposals() const {
    std::vector<Changes> proposals;
    for (const Rung& rung : ladder_.rungs) {
      if (countOf(rung.changes) <= mostChanges_) proposals.push_back(rung.changes);
    }
    return proposals;
  }

  /// The one search, which finds the hand-overs that only pay together.
  void searchSupposing(std::uint64_t seed) {
    SearchOptions options;
    options.seed = seed;
    options.startFrom = knownProposals();
    options.choices = supposition_.choices();
    options.choices.maxChanges = mostChanges_;
    const std::unique_ptr<Search> search = startSearch(supposition_.data(), options);
    while (!search->done() && isBefore(kEndOfPruning)) {
      if (!isBefore(kEndOfSearch)) search->windDown();
      search->advance();
      searchEffort_ = search->effort();
    }
    supposed_ = search->rungs();
    isProved_ = search->proved();
  }

  void priceOffers() {
    const auto mayGoOn = [&] { return isBefore(kEndOfLooking); };
    for (const Rung& rung : supposed_) {
      const bool isFew = countOf(rung.changes) <= kFewChanges || !ladder_.rungs.empty();
      if (&rung == &supposed_.front() || (isFew && mayGoOn())) pricer_.learnFrom(rung);
    }
    // The longest proposals leave what no known person can mend, and the forecast has room for any hand-over.
    const std::vector<Changes> known = knownProposals();
    for (const int at : {countOf(known) - 2, countOf(known) - 1}) {
      if (at >= 0 && mayGoOn()) pricer_.lookAround(known[at], mayGoOn);
    }
    if (mayGoOn()) pricer_.lookAround({}, mayGoOn);
    while (pricer_.priceNext() && isBefore(kEndOfPricing)) {
    }
  }

  /// What an offer is worth once the chosen ones are asked: nothing more if one of them gets the same work taken over.
  [[nodiscard]] double worthBeside(const Offer& offer, const std::vector<Offer>& chosen) const {
    double worth = offer.expected();
    const std::vector<SeatId>& seats = offer.question.seats;
    int rivals = 0;
    int ofSamePair = 0;
    for (const Offer& earlier : chosen) {
      const std::vector<SeatId>& asked = earlier.question.seats;
      if (askTheSame(data_, offer.question, earlier.question)) return 0;
      const bool isSamePair = earlier.question.person == offer.question.person &&
                              data_.seats()[asked.front()].person == data_.seats()[seats.front()].person;
      if (isSamePair && ++ofSamePair == kMostAlike) return 0;
      if (std::find_first_of(seats.begin(), seats.end(), asked.begin(), asked.end()) != seats.end()) {
        if (++rivals == kMostAlike || offer.chance < kShareOfRival * earlier.chance) return 0;
        worth *= 1 - earlier.chance;
      }
    }
    const bool comesFirst = !chosen.empty() && isLess(chosen.front().question.recovers, offer.question.recovers);
    return comesFirst && offer.expected() < kShareToComeFirst * chosen.front().expected() ? 0 : worth;
  }

  std::vector<Offer> chooseOffers() {
    std::vector<Offer> offers = pricer_.offers();
    sortBy(offers, [](const Offer& offer) { return -offer.expected(); });
    for (int at = 0; at < std::min(kOffersExtended, countOf(offers)) && isBefore(1); ++at) {
      offers[at] = pricer_.extended(std::move(offers[at]));
    }
    std::vector<Offer> chosen;
    while (countOf(chosen) < kMostQuestions && !offers.empty()) {
      const auto best = std::max_element(offers.begin(), offers.end(), [&](const Offer& one, const Offer& other) {
        return isLess(worthBeside(one, chosen), worthBeside(other, chosen));
      });
      if (worthBeside(*best, chosen) == 0) break;
      for (Offer& offer : pricer_.confirmed(best->question.proposal.changes)) chosen.push_back(std::move(offer));
      offers.erase(best);
    }
    sortBy(chosen, [](const Offer& offer) { return -std::round(offer.question.recovers * 1e6); });
    return chosen;
  }

  /// Where two people hold up the same work, relieving one of them wins little or nothing.
  std::vector<Question> jointQuestions(double bestAlone) {
    const auto shareOf = [](const std::vector<Offer>& offers) {
      return offers.empty() ? 0 : offers.front().question.recovers / countOf(offers);
    };
    const Rung* best = nullptr;
    double bestShare = kGainOfJoining * bestAlone;
    for (const Rung& rung : supposed_) {
      const double share = shareOf(pricer_.offersIn(rung));
      if (isLess(bestShare, share)) std::tie(best, bestShare) = std::pair(&rung, share);
      if (best != nullptr && countOf(rung.changes) >= kFewChanges) break;
    }
    if (best == nullptr) return {};
    const std::vector<Offer> offers = pricer_.confirmed(pricer_.withLikelyPeople(*best).changes);
    if (!isLess(bestAlone, shareOf(offers))) return {};
    std::vector<Question> questions;
    questions.reserve(offers.size());
    for (const Offer& offer : offers) questions.push_back(offer.question);
    return questions;
  }

  const ProblemData& data_;
  const Ladder& ladder_;
  const std::function<double()>& clock_;
  std::int64_t budget_;
  Likelihood likelihood_;
  Supposition supposition_;
  int mostChanges_;
  OfferPricer pricer_;
  std::vector<Rung> supposed_;
  bool isProved_ = false;
  std::int64_t searchEffort_ = 0;
};

bool isWorthAsking(const ProblemData& data, const Choices& choices, const Ladder& ladder) {
  const double delay = ladder.rungs.empty() ? data.forecast().delay : ladder.offered().delay;
  const Permissions permissions(data, choices);
  return delay > 0 && ladder.failed == 0 && !permissions.movable().empty() && permissions.maxChanges() > 0;
}

}  // namespace

Inquiry inquire(const ProblemData& data, const Choices& choices, const Ladder& ladder, std::uint64_t seed,
                const std::function<double()>& shareOfTime) {
  if (!isWorthAsking(data, choices, ladder)) return {{}, ladderVerdict(data, choices, ladder)};
  Inquirer inquirer(data, choices, ladder, shareOfTime);
  Inquiry inquiry{inquirer.questions(seed), ""};
  inquiry.verdict = ladderVerdict(data, choices, ladder, !inquiry.questions.empty());
  if (ladder.rungs.empty() && inquiry.questions.empty()) {
    if (const std::string why = inquirer.whyNone(); !why.empty()) inquiry.verdict += " " + why;
  }
  return inquiry;
}

}  // namespace unslip
