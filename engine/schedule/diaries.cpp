#include "schedule/diaries.hpp"

#include <algorithm>

namespace unslip {

Diaries::Diaries(const ProblemData& data)
    : data_(data), taken_(data.personCount()), parts_(data.personCount()), booked_(data.personCount()) {
  for (PersonId person = 0; person < data.personCount(); ++person) {
    for (const SeatId id : data.queues()[person]) {
      const TimedNode& timed = data.forecast().nodes[id];
      const Span span{std::max(timed.span.start, timed.stay.join), timed.span.end};
      if (span.start < span.end) book(person, span, timed.stay.claim);
    }
  }
}

Share Diaries::shareOf(PersonId person, Share load) const { return std::min(load, data_.seats().capacityOf(person)); }

std::vector<Stay> Diaries::partsAfter(PersonId person, Time time) const {
  constexpr int kMostLookedAt = 32;
  std::vector<Stay> parts;
  auto next = parts_[person].upper_bound(time);
  for (; next != parts_[person].end() && countOf(parts) < kMostLookedAt; ++next) parts.push_back(next->second);
  return parts;
}

Span Diaries::fit(PersonId person, Steps work, Share load, Bounds bounds) const {
  const auto next = taken_[person].upper_bound(bounds.start);
  const bool isFirst = next == taken_[person].begin();
  const Span ahead = isFirst ? kNothingAhead : Span{std::prev(next)->first, std::prev(next)->second};
  const Bounds queued = queuedBehind(ahead, bounds);
  const Calendar& calendar = data_.calendars().of(person);
  if (!data_.sharesTime() && load == kFullTime && parts_[person].empty()) return place(calendar, work, queued);

  Team alone;
  alone.begin(kNever);
  alone.addSeat(calendar, data_.seats().capacityOf(person), load, work, queued.start);
  for (const Stay& part : partsAfter(person, queued.start)) {
    if (part.join <= queued.start) alone.addAhead(part, kNever);
  }
  return alone.place(data_.calendars().portfolio(), queued.end);
}

Steps Diaries::overlap(PersonId person, Span span, Share load) const {
  const Share capacity = data_.seats().capacityOf(person);
  const Share share = shareOf(person, load);
  const auto next = taken_[person].lower_bound(span.start);
  const Steps intoWhole = next == taken_[person].end() ? 0 : std::max(0, freeAfter(span) - next->first);

  Effort beyondRoom = 0;
  std::int64_t claimed = share;
  for (const Stay& part : partsAfter(person, span.start)) {
    if (part.join >= span.end) continue;
    claimed += part.claim;
    // What began earlier has slowed this work down instead, and `fit` has counted that.
    if (part.join <= span.start) continue;
    beyondRoom += std::clamp<Effort>(claimed - capacity, 0, part.claim) * (std::min(part.leave, span.end) - part.join);
  }
  return static_cast<Steps>(std::min<Effort>((Effort{intoWhole} * share + beyondRoom) / capacity, kDistantFuture));
}

void Diaries::book(PersonId person, Span span, Share load) {
  const Share capacity = data_.seats().capacityOf(person);
  booked_[person] += Effort{span.end - span.start} * shareOf(person, load) / capacity;
  if (load < capacity) {
    parts_[person].emplace(span.end, Stay{span.start, span.end, load});
    return;
  }
  const Calendar& calendar = data_.calendars().of(person);
  std::map<Time, Time>& taken = taken_[person];
  for (auto next = taken.lower_bound(span.start); next != taken.end() && next->first < freeAfter(span);) {
    const Steps work = calendar.workedBetween(next->first, next->second);
    span.end = std::min(calendar.shift(freeAfter(span), work), morningOf(kLastDay));
    next = taken.erase(next);
  }
  taken.emplace(span.start, span.end);
}

}  // namespace unslip
