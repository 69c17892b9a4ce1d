#include "search/annealing/places.hpp"

#include <algorithm>
#include <limits>

#include "search/tuning.hpp"

namespace unslip {

namespace {

/// Among more able people than this, each draw looks at a sample.
constexpr int kMostTakers = 64;
constexpr int kSampledTakers = 24;
/// A day of work counts as a quarter of a day's overshoot, since it uses up room that others could have.
constexpr Steps kWorkPerOvershoot = 4;

/// Fibonacci hashing: the top bits of a multiple of this are a well-spread fraction.
constexpr std::uint32_t kGoldenRatio = 0x9e3779b1U;
constexpr int kFractionBits = 16;

/// Work that no place could hold is cut short for the estimate, so that its sums cannot overflow.
Steps longestAsked(Steps work) { return std::min(work, kMostSteps / 4); }

}  // namespace

Places::Places(const Solution& solution, const LatestDates& latest, const Permissions& permissions, Random& random)
    : solution_(solution),
      latest_(latest),
      permissions_(permissions),
      random_(random),
      takers_(solution.data().seatCount()),
      openings_(solution.data().personCount()),
      seen_(openings_.size() + 1) {}

Places::Taker Places::takerOf(SeatId seat, PersonId person) const {
  const Share load = solution_.seats()[seat].load;
  const Effort effort = Effort{solution_.data().workFor(seat, person)} * load;
  return {person, longestAsked(stepsAtRate(effort, std::min(load, solution_.seats().capacityOf(person))))};
}

std::span<const Places::Taker> Places::takersOf(SeatId seat) {
  const ProblemData& data = solution_.data();
  const Activity& given = data.activityOf(seat);
  const std::vector<PersonId>& skilled = data.peopleWith(given.skill);
  if (countOf(skilled) <= kMostTakers || permissions_.isKept(seat)) {
    std::vector<Taker>& takers = takers_[seat];
    if (!takers.empty()) return takers;
    for (const PersonId person : permissions_.ablePeople(seat)) {
      takers.push_back(takerOf(seat, person));
    }
    return takers;
  }
  sample_.clear();
  const auto add = [&](PersonId person) {
    effort_ += 2;
    if (permissions_.mayTake(seat, person)) sample_.push_back(takerOf(seat, person));
  };
  add(data.seats()[seat].person);
  if (!given.durations.empty()) add(random_.pick(given.durations).person);
  for (int drawn = 0; drawn < kSampledTakers; ++drawn) add(random_.pick(skilled));
  return sample_;
}

Opening Places::openingInSharedTime(PersonId person, SeatId after, SeatId next) const {
  const Share capacity = solution_.seats().capacityOf(person);
  const Share load = std::min(kTypicalLoads[kind_], capacity);
  const Time from = freeBehind(solution_.stay(after), load, capacity);
  Time latestEnd = kDistantFuture;
  if (next != kNone) {
    const bool crowds = load + solution_.stay(next).claim > capacity;
    const Steps joinsLate = std::max(0, solution_.stay(next).join - solution_.span(next).start);
    latestEnd = crowds ? std::min(latest_.endAheadOf(next) + joinsLate, kDistantFuture) : latest_.ends()[next];
  }
  return openingBehind(solution_.data().calendars().of(person), after == kNone ? kNothingAhead : Span{from, from},
                       latestEnd);
}

std::span<const Places::OpeningAfter> Places::openingsOf(PersonId person) {
  std::vector<OpeningAfter>& openings = openings_[person][kind_];
  if (seen_[person + 1][kind_] == epoch_) return openings;
  seen_[person + 1][kind_] = epoch_;
  openings.clear();
  const Calendar& calendar = solution_.data().calendars().of(person);
  SeatId after = permissions_.fence(person);
  do {
    const SeatId next = solution_.behind(person, after);
    if (solution_.data().sharesTime()) {
      openings.push_back({openingInSharedTime(person, after, next), after});
    } else {
      const Time latestEnd = next == kNone ? kDistantFuture : latest_.endAheadOf(next);
      openings.push_back({openingBehind(calendar, solution_.span(after), latestEnd), after});
    }
    after = next;
  } while (after != kNone);
  effort_ += countOf(openings) / 3;
  return openings;
}

Place Places::drawInOwnQueue(SeatId seat, const Window& window, Steps noise) {
  const PersonId person = solution_.person(seat);
  const SeatId previous = solution_.previous(seat);
  Place best;
  Steps bestScore = kDistantFuture;
  bool isPastOwnPlace = false;
  for (const auto& [opening, after] : openingsOf(person)) {
    if (after == previous || after == seat) {
      isPastOwnPlace = true;
      continue;
    }
    const Steps overshoot = window.overshootIn(isPastOwnPlace ? opening.withoutWorkAhead(window.work)
                                                              : opening.withoutWorkBehind(window.work));
    if (overshoot >= bestScore) continue;
    const Steps score = overshoot + random_.below(noise);
    if (score >= bestScore) continue;
    bestScore = score;
    best = {person, after, overshoot};
  }
  return best;
}

template <int kEjected>
Place Places::drawInQueueOf(PersonId person, const Window& window, Steps noise) {
  const std::span<const OpeningAfter> openings = openingsOf(person);
  if (countOf(openings) == kEjected) return {};
  effort_ += countOf(openings) / 16;
  const auto overshootAt = [&](int at) {
    return window.overshootIn({openings[at].opening.from, openings[at + kEjected].opening.until});
  };
  // A draw for each opening would cost more than its estimate, so one draw is hashed with each opening's position.
  // That adds up to half of the noise.
  const std::uint32_t seed = static_cast<std::uint32_t>(random_.next()) * kGoldenRatio;
  int best = 0;
  std::int64_t bestScore = std::numeric_limits<std::int64_t>::max();
  for (int at = 0; at + kEjected < countOf(openings); ++at) {
    const std::int64_t fraction = (seed * (at + 1)) >> kFractionBits;
    const std::int64_t score = overshootAt(at) + (fraction * noise >> (kFractionBits + 1));
    best = score < bestScore ? at : best;
    bestScore = std::min(bestScore, score);
  }
  return {person, openings[best].after, overshootAt(best)};
}

template <int kEjected>
Place Places::drawAmongTakers(SeatId seat) {
  const auto plenty = static_cast<Steps>(tuning::kPlentyDays * kStepsPerDay);
  const Steps noise = 1 + random_.below(static_cast<Steps>(tuning::kNoiseDays * kStepsPerDay));
  const Bounds bounds = solution_.linkBounds(solution_.seats()[seat].activity);
  kind_ = solution_.seats()[seat].load <= kTypicalLoads[1] ? 1 : 0;
  const Span wanted = latest_.byLinks(seat);
  Place best;
  Steps bestScore = kDistantFuture;
  for (const auto [person, work] : takersOf(seat)) {
    ++effort_;
    if (seat == avoided_.seat && person == avoided_.person) continue;
    const Window window = windowOf(solution_.data().calendars().of(person), work, bounds, wanted);
    const Steps handicap = random_.below(noise) + work / kWorkPerOvershoot;
    if (std::max(window.earliestEnd - window.latestEnd, -plenty) + handicap >= bestScore) continue;

    Place place;
    if (person != solution_.person(seat)) {
      place = drawInQueueOf<kEjected>(person, window, noise);
    } else if (kEjected == 0) {
      place = drawInOwnQueue(seat, window, noise);
    }
    const Steps score = std::max(place.overshoot, -plenty) + handicap;
    if (!place.exists() || score >= bestScore) continue;
    bestScore = score;
    best = place;
  }
  return best;
}

Place Places::draw(SeatId seat) { return drawAmongTakers<0>(seat); }

Place Places::drawByEjecting(SeatId seat) { return drawAmongTakers<1>(seat); }

}  // namespace unslip
