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
      takers_(draft.situation().activityCount()) {}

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

template <bool kEjects>
Place Places::drawPlace(ActivityId activity, Time blur) {
  const Bounds bounds = draft_.linkBounds(activity);
  const Span wanted = latest_.byLinks(activity);
  const Time plenty = static_cast<Time>(TUNE(PLENTY, 8) * kStepsPerDay);
  Place best;
  Time bestScore = kDistantFuture;
  for (const auto [person, work] : takersOf(activity)) {
    const Calendar& calendar = draft_.situation().calendars().of(person);
    const auto behind = [&, person = person](ActivityId after) {
      const ActivityId ahead = draft_.behind(person, after);
      return ahead == activity ? draft_.next(ahead) : ahead;
    };
    const bool isOwn = person == draft_.person(activity);
    const Time toll = static_cast<Time>(TUNE(TOLL, 0) * (work - draft_.work(activity)));
    ActivityId after = permissions_.fence(person);
    ActivityId ahead = behind(after);
    int skipped = 0;
    for (; ahead != kNone && draft_.span(ahead).end <= bounds.start; ahead = behind(after)) {
      after = ahead;
      ++skipped;
    }
    effort_ += skipped / 8;

    // In its own queue, all that stands behind its seat moves up once it has gone.
    Time freed = 0;
    for (;; after = ahead, ahead = behind(after)) {
      ++effort_;
      const bool isSeat = isOwn && after == draft_.previous(activity);
      const Time free =
          freed > 0 ? draft_.calendar(after).shift(draft_.span(after).end, -freed) : draft_.span(after).end;
      const Time start = std::max(bounds.start, free);
      const Time end = std::max(bounds.end, calendar.endAt(calendar.worked(start) + work));
      const Time byLinks = std::max(end - wanted.end, start - wanted.start);
      if (byLinks + toll >= bestScore) break;
      const bool isOpen = kEjects ? !isOwn && ahead != kNone && permissions_.mayMove(ahead) : !isSeat;
      if (isOpen) {
        Time latestNext = latest_.start(kEjects ? draft_.next(ahead) : ahead);
        if (isOwn && freed == 0 && !isSeat && ahead != kNone) latestNext = calendar.shift(latestNext, work);
        const Time overshoot = std::max(byLinks, end - latestNext);
        const Time score = std::max(overshoot, -plenty) + toll;
        if (score < bestScore) {
          const Time blurred = score + random_.below(blur);
          if (blurred < bestScore) {
            bestScore = blurred;
            best = {person, after, overshoot};
          }
        }
      }
      if (isSeat) freed = work;
      if (ahead == kNone) break;
    }
  }
  return best;
}

Place Places::draw(ActivityId activity, Time blur) { return drawPlace<false>(activity, blur); }

Place Places::drawByEjecting(ActivityId activity, Time blur) { return drawPlace<true>(activity, blur); }

}  // namespace unslip
