#include "advice/questions/offers.hpp"

#include <algorithm>
#include <map>

#include "advice/remedies/placing.hpp"
#include "search/solution/critical_chain.hpp"
#include "search/solution/salvage.hpp"

namespace unslip {

namespace {

constexpr int kPlacesTried = 6;
/// A question that names more is hard to answer with one word.
constexpr int kMostSeatsAdded = 3;
/// What each further seat leaves of the chance of a yes, unless it is work of the same kind.
constexpr double kChanceOfFurtherSeat = 0.75;
/// A lead is not priced if, at best, it is worth less than this share of the best offer.
constexpr double kLeastShareOfBest = 0.1;

}  // namespace

bool askTheSame(const ProblemData& data, const Question& one, const Question& other) {
  const auto areAlike = [&](SeatId first, SeatId second) {
    const SkillId kind = data.activityOf(first).skill;
    return data.seats()[first].activity == data.seats()[second].activity ||
           (kind != kNone && kind == data.activityOf(second).skill);
  };
  return one.person == other.person && std::find_first_of(one.seats.begin(), one.seats.end(), other.seats.begin(),
                                                          other.seats.end(), areAlike) != one.seats.end();
}

OfferPricer::OfferPricer(const Supposition& supposition, Likelihood& likelihood, const Ladder& ladder, int mostChanges)
    : supposition_(supposition),
      data_(supposition.data()),
      likelihood_(likelihood),
      known_(ladder.rungs),
      recommendedChanges_(ladder.rungs.empty() ? 0 : countOf(ladder.offered().changes)),
      mostChanges_(mostChanges),
      solution_(data_) {}

double OfferPricer::delayToBeat(int changes) const {
  double delay = data_.forecast().delay;
  for (const Rung& rung : known_) {
    if (countOf(rung.changes) <= std::max(changes, recommendedChanges_)) delay = std::min(delay, rung.delay);
  }
  return delay;
}

void OfferPricer::load(const Changes& changes) {
  salvage(solution_, supposition_.permissions(), changes);
  solution_.commit();
}

int OfferPricer::addBase(const Changes& known) {
  load(known);
  const Changes changes = solution_.changes();
  const auto at = static_cast<int>(std::find(bases_.begin(), bases_.end(), changes) - bases_.begin());
  if (at == countOf(bases_)) bases_.push_back(changes);
  return at;
}

double OfferPricer::promiseOfRemoving(const std::vector<SeatId>& seats) {
  for (const SeatId seat : seats) solution_.remove(seat);
  solution_.propagate();
  const int changes = solution_.changeCount() + countOf(seats);
  return changes > mostChanges_ ? 0 : delayToBeat(changes) - solution_.delay();
}

void OfferPricer::note(int base, std::vector<SeatId> seats) {
  const auto isSame = [&](const Lead& lead) { return lead.base == base && lead.seats == seats; };
  if (supposition_.candidatesFor(seats.front()).empty() || std::any_of(leads_.begin(), leads_.end(), isSame)) return;
  const Solution::Mark before = solution_.mark();
  const double promise = promiseOfRemoving(seats);
  solution_.rollBack(before);
  if (isLess(0, promise)) leads_.push_back({base, std::move(seats), promise});
}

void OfferPricer::lookAround(const Changes& known, const std::function<bool()>& mayGoOn) {
  const int base = addBase(known);
  const std::vector<bool> holds = whatHoldsLateWork(solution_);
  effort_ += data_.network().size();
  for (const NodeId node : std::vector(solution_.order())) {
    if (node >= data_.activityCount() || !holds[node]) continue;
    if (!mayGoOn()) return;
    for (const SeatId seat : data_.seats().of(node)) {
      if (supposition_.permissions().mayMove(seat)) note(base, {seat});
    }
  }
}

void OfferPricer::learnFrom(const Rung& supposed) {
  const std::vector<Offer> offers = offersIn(supposed);
  const int base = addBase(supposition_.needingOnly({}, supposed.changes));
  std::map<PersonId, std::vector<SeatId>> handedOverBy;
  for (const Offer& offer : offers) {
    for (const SeatId seat : offer.question.seats) {
      note(base, {seat});
      handedOverBy[data_.seats()[seat].person].push_back(seat);
    }
  }
  for (const auto& [holder, seats] : handedOverBy) note(base, seats);
  // The search may have placed them better than `handOver` would.
  for (const Offer& offer : offers) {
    load(supposition_.needingOnly(offer.question.seats, supposed.changes));
    if (solution_.breach() == 0) keep({solution_.delay(), solution_.changes()});
  }
}

std::optional<Rung> OfferPricer::handOver(const std::vector<SeatId>& seats, PersonId person) {
  const Permissions& permissions = supposition_.permissions();
  const Solution::Mark removed = solution_.mark();
  const auto place = [&](SeatId seat) {
    if (!permissions.mayTake(seat, person)) return false;
    const std::optional<Placing> best = bestPlacing(solution_, permissions, seat, person, kPlacesTried);
    if (!best || best->thaws || best->missesIt || !solution_.move(seat, person, best->change.after)) return false;
    solution_.propagate();
    return true;
  };
  std::optional<Rung> proposal;
  if (std::all_of(seats.begin(), seats.end(), place) && solution_.breach() == 0 &&
      isLess(solution_.delay(), delayToBeat(solution_.changeCount()))) {
    proposal = {solution_.delay(), solution_.changes()};
  }
  solution_.rollBack(removed);
  return proposal;
}

double OfferPricer::chanceOf(const std::vector<SeatId>& seats, PersonId person) const {
  double chance = 1;
  double further = 1;
  for (const SeatId seat : seats) {
    const SkillId kind = data_.activityOf(seat).skill;
    chance = std::min(chance, likelihood_.of(seat, person));
    if (seat != seats.front() && (kind == kNone || kind != data_.activityOf(seats.front()).skill)) {
      further *= kChanceOfFurtherSeat;
    }
  }
  return chance * further;
}

std::vector<Offer> OfferPricer::offersIn(const Rung& proposal) const {
  const double recovers = delayToBeat(countOf(proposal.changes)) - proposal.delay;
  std::vector<Offer> offers;
  for (const Change& change : proposal.changes) {
    if (!supposition_.needsYes(change)) continue;
    auto offer = std::find_if(offers.begin(), offers.end(), [&](const Offer& other) {
      return other.question.person == change.to &&
             data_.seats()[other.question.seats.front()].person == data_.seats()[change.seat].person;
    });
    if (offer == offers.end()) offer = offers.insert(offer, {{change.to, {}, recovers, proposal, ""}});
    offer->question.seats.push_back(change.seat);
    offer->chance = chanceOf(offer->question.seats, change.to);
  }
  return offers;
}

void OfferPricer::keep(const Rung& proposal) {
  std::vector<Offer> needed = offersIn(proposal);
  if (needed.size() != 1 || !isLess(0, needed.front().question.recovers)) return;
  Offer& offer = needed.front();
  const auto same = std::find_if(offers_.begin(), offers_.end(),
                                 [&](const Offer& kept) { return askTheSame(data_, kept.question, offer.question); });
  if (same == offers_.end()) {
    offers_.push_back(std::move(offer));
  } else if (isLess(same->expected(), offer.expected())) {
    *same = std::move(offer);
  }
}

bool OfferPricer::priceNext() {
  if (leads_.empty()) return false;
  const auto next = std::max_element(leads_.begin(), leads_.end(),
                                     [](const Lead& one, const Lead& other) { return one.promise < other.promise; });
  const Lead lead = std::move(*next);
  leads_.erase(next);
  double best = 0;
  for (const Offer& offer : offers_) best = std::max(best, offer.expected());

  load(bases_[lead.base]);
  const Solution::Mark before = solution_.mark();
  promiseOfRemoving(lead.seats);
  for (const PersonId person : supposition_.candidatesFor(lead.seats.front())) {
    const double atBest = lead.promise * chanceOf(lead.seats, person);
    const Question asked{person, lead.seats, 0, {}, ""};
    const auto isAsGood = [&](const Offer& kept) {
      return !isLess(kept.expected(), atBest) && askTheSame(data_, kept.question, asked);
    };
    if (atBest < kLeastShareOfBest * best || std::any_of(offers_.begin(), offers_.end(), isAsGood)) continue;
    if (std::optional<Rung> proposal = handOver(lead.seats, person)) keep(*proposal);
  }
  solution_.rollBack(before);
  return true;
}

Offer OfferPricer::extended(Offer offer) {
  const PersonId person = offer.question.person;
  const PersonId holder = data_.seats()[offer.question.seats.front()].person;
  for (bool grew = true; grew && countOf(offer.question.seats) < kMostSeatsAdded;) {
    grew = false;
    load(offer.question.proposal.changes);
    const double delay = solution_.delay();
    const std::vector<bool> holds = whatHoldsLateWork(solution_);
    effort_ += data_.network().size();
    const Solution::Mark before = solution_.mark();
    for (const SeatId seat : data_.queues()[holder]) {
      if (!holds[seat] || solution_.person(seat) == person || !supposition_.permissions().mayTake(seat, person))
        continue;
      std::optional<Rung> proposal = isLess(0, promiseOfRemoving({seat})) ? handOver({seat}, person) : std::nullopt;
      solution_.rollBack(before);
      if (!proposal || !isLess(proposal->delay, delay)) continue;
      std::vector<Offer> longer = offersIn(*proposal);
      if (longer.size() != 1 || !isLess(offer.expected(), longer.front().expected())) continue;
      offer = std::move(longer.front());
      grew = true;
    }
  }
  return offer;
}

Rung OfferPricer::withLikelyPeople(Rung proposal) {
  for (const Offer& offer : offersIn(proposal)) {
    const std::vector<SeatId>& seats = offer.question.seats;
    const double toBeat = delayToBeat(countOf(proposal.changes));
    double best = offer.chance * (toBeat - proposal.delay);
    load(proposal.changes);
    const Solution::Mark before = solution_.mark();
    const double promise = promiseOfRemoving(seats);
    for (const PersonId person : supposition_.candidatesFor(seats.front())) {
      const double chance = chanceOf(seats, person);
      std::optional<Rung> other = isLess(best, chance * promise) ? handOver(seats, person) : std::nullopt;
      if (!other || !isLess(best, chance * (toBeat - other->delay))) continue;
      best = chance * (toBeat - other->delay);
      proposal = std::move(*other);
    }
    solution_.rollBack(before);
  }
  return proposal;
}

std::vector<Offer> OfferPricer::confirmed(Changes changes) const {
  const Permissions& permissions = supposition_.permissions();
  std::optional<Timetable> timetable = permissions.timeIfAllowed(changes);
  if (!timetable) return {};
  for (int at = countOf(changes) - 1; at >= 0; --at) {
    Changes fewer = without(changes, at);
    std::optional<Timetable> retimed = permissions.timeIfAllowed(fewer);
    if (!retimed || isLess(timetable->delay, retimed->delay)) continue;
    changes = std::move(fewer);
    timetable = std::move(retimed);
  }
  sortByStart(data_, changes, *timetable);

  // What the other changes win by themselves is not the question's doing, whether or not the ladder has found it.
  const std::optional<Timetable> unaided = permissions.timeIfAllowed(supposition_.needingOnly({}, changes));
  const double toBeat = std::min(delayToBeat(countOf(changes)), (unaided ? *unaided : data_.forecast()).delay);
  if (!isLess(timetable->delay, toBeat)) return {};
  std::vector<Offer> offers = offersIn({timetable->delay, changes});
  for (Offer& offer : offers) offer.question.recovers = toBeat - timetable->delay;
  return offers;
}

}  // namespace unslip
