#include "search/places.hpp"

#include <algorithm>

#include "search/tune.hpp"

namespace unslip {

namespace {

/// Among more able people than this, each draw looks at a sample.
constexpr int kMostTakers = 64;
constexpr int kSampledTakers = 24;

}  // namespace

Places::Places(const Draft& draft, const Latest& latest, const Permissions& permissions, Random& random)
    : draft_(draft),
      latest_(latest),
      permissions_(permissions),
      random_(random),
      takers_(draft.situation().activityCount()), openings_(draft.situation().personCount()), seenAt_(openings_.size() + 1) {}

std::span<const Places::Taker> Places::takersOf(ActivityId activity) {
  const Situation& situation = draft_.situation();
  const Activity& given = situation.portfolio().activities[activity];
  const std::vector<PersonId>& skilled = situation.peopleWith(given.skill);
  if (countOf(skilled) <= kMostTakers || permissions_.isKept(activity)) {
    std::vector<Taker>& takers = takers_[activity];
    if (!takers.empty()) return takers;
    for (const PersonId person : permissions_.ablePeople(activity)) {
      takers.push_back({person, situation.workFor(activity, person)});
    }
    return takers;
  }
  sample_.clear();
  const auto add = [&](PersonId person) {
    if (permissions_.mayTake(activity, person)) sample_.push_back({person, situation.workFor(activity, person)});
  };
  add(given.assignee);
  if (!given.durations.empty()) add(random_.pick(given.durations).person);
  for (int drawn = 0; drawn < kSampledTakers; ++drawn) add(random_.pick(skilled));
  return sample_;
}

std::span<const Places::Opening> Places::openingsOf(PersonId person) {
  std::vector<Opening>& openings = openings_[person];
  if (seenAt_[person + 1] == epoch_) return openings;
  seenAt_[person + 1] = epoch_;
  openings.clear();
  const Calendar& calendar = draft_.situation().calendars().of(person);
  ActivityId after = permissions_.fence(person);
  do {
    const ActivityId ahead = draft_.behind(person, after);
    openings.push_back({after == kNone ? kDistantPast : calendar.worked(draft_.span(after).end),
                        ahead == kNone ? kDistantFuture : calendar.worked(latest_.start(ahead)), after});
    after = ahead;
  } while (after != kNone);
  effort_ += countOf(openings) / 3;
  return openings;
}

Place Places::drawInOwnQueue(ActivityId activity, const Window& window, Steps blur) {
  const PersonId person = draft_.person(activity);
  const ActivityId previous = draft_.previous(activity);
  Place best;
  Steps bestScore = kDistantFuture;
  // Once it has gone, what stood behind it can start that much sooner, and what stood ahead that much later.
  bool isPastSeat = false;
  for (const Opening& opening : openingsOf(person)) {
    if (opening.after == previous || opening.after == activity) {
      isPastSeat = true;
      continue;
    }
    const Steps end = std::max(window.earliestEnd, opening.from + (isPastSeat ? 0 : window.work));
    const Steps overshoot = end - std::min(window.latestEnd, opening.until + (isPastSeat ? 0 : window.work));
    if (overshoot >= bestScore) continue;
    const Steps score = overshoot + random_.below(blur);
    if (score >= bestScore) continue;
    bestScore = score;
    best = {person, opening.after, overshoot};
  }
  return best;
}

template <int kEjected>
Place Places::drawAmongTakers(ActivityId activity, Steps blur) {
  const Bounds bounds = draft_.linkBounds(activity);
  const Span wanted = latest_.byLinks(activity);
  const Steps plenty = static_cast<Steps>(TUNE(PLENTY, 8) * kStepsPerDay);
  const int toll = TUNE(TOLL, 0.25) * 16;
  Place best;
  Steps bestScore = kDistantFuture;
  for (const auto [person, work] : takersOf(activity)) {
    ++effort_;
    const Calendar& calendar = draft_.situation().calendars().of(person);
    Window window{work, calendar.worked(bounds.start) + work, calendar.worked(wanted.end)};
    if (bounds.end != kDistantPast) window.earliestEnd = std::max(window.earliestEnd, calendar.worked(bounds.end));
    if (wanted.start != kDistantFuture) window.latestEnd = std::min(window.latestEnd, calendar.worked(wanted.start) + work);
    const Steps handicap = random_.below(blur) + work / 16 * toll;
    if (std::max(window.earliestEnd - window.latestEnd, -plenty) + handicap >= bestScore) continue;

    Place place;
    if (person != draft_.person(activity)) {
      const std::span<const Opening> openings = openingsOf(person);
      effort_ += countOf(openings) / 16;
      // A little noise of each opening's own decides between equals.
      const auto noise = static_cast<std::uint32_t>(random_.next());
      std::int64_t least = std::numeric_limits<std::int64_t>::max();
      for (int at = 0; at + kEjected < countOf(openings); ++at) {
        const Steps end = std::max(window.earliestEnd, openings[at].from + work);
        const std::int64_t overshoot = std::int64_t{end} - std::min(window.latestEnd, openings[at + kEjected].until);
        const auto jitter = static_cast<std::int64_t>((((noise * (at + 1) * 0x9e3779b1U) >> 16U) * std::uint64_t(blur)) >> 17U);
        least = std::min(least, (overshoot + jitter) * 0x100000 + at);
      }
      if (countOf(openings) == kEjected) continue;
      const int at = static_cast<int>(least & 0xfffff);
      const Steps end = std::max(window.earliestEnd, openings[at].from + work);
      place = {person, openings[at].after, end - std::min(window.latestEnd, openings[at + kEjected].until)};
    } else if (kEjected == 0) {
      place = drawInOwnQueue(activity, window, blur);
    }
    const Steps score = std::max(place.overshoot, -plenty) + handicap;
    if (!place.exists() || score >= bestScore) continue;
    bestScore = score;
    best = place;
  }
  return best;
}

Place Places::draw(ActivityId activity, Steps blur) { return drawAmongTakers<0>(activity, blur); }

Place Places::drawByEjecting(ActivityId activity, Steps blur) { return drawAmongTakers<1>(activity, blur); }

}  // namespace unslip
