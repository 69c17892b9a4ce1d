#include "search/annealer.hpp"

#include <algorithm>
#include <bit>

#include "search/prune.hpp"
#include "search/tune.hpp"

namespace unslip {

namespace {

/// An exponential draw with mean 1, from a logarithm that is straight between the powers of two.
double drawExponential(Random& random) {
  const std::uint64_t bits = random.next() | 1U;
  const int zeros = std::countl_zero(bits);
  const double fraction = static_cast<double>(static_cast<std::int32_t>((bits << zeros) >> 40U)) * 0x1p-23;
  return 0.693 * (zeros + 2 - fraction);
}

}  // namespace

Annealer::Annealer(const Situation& situation, const Permissions& permissions, Front& front, Random& random)
    : situation_(situation),
      permissions_(permissions),
      front_(front),
      random_(random),
      draft_(situation),
      latest_(situation.network().size()),
      places_(draft_, latest_, permissions, random),
      targets_(situation.projectCount()),
      giveUp_(situation.network().size()) {
  int days = 0;
  for (ProjectId project = 0; project < situation.projectCount(); ++project) days += draft_.delayOf(project);
  if (days > 0) dayWeight_ = draft_.delay() / days;
}

void Annealer::begin(const Episode& episode) {
  episode_ = episode;
  stepsDone_ = 0;
  price_ = episode.price;
  draft_.load(episode.from);
  chainUses_ = 0;
  refreshLatest();
}

void Annealer::refreshLatest() {
  const Calendar& calendar = situation_.calendars().portfolio();
  const int margin = TUNE(MARGIN, 2);
  for (ProjectId project = 0; project < situation_.projectCount(); ++project) {
    const Day hoped = dayOf(calendar.shift(morningOf(draft_.finish(project)), -margin * kStepsPerDay));
    targets_[project] = std::clamp(hoped, situation_.due(project), situation_.limit(project));
  }
  latest_.compute(draft_, targets_);
  places_.forgetAll();
  const Time grace = TUNE(GRACE, 10) * kStepsPerDay;
  for (NodeId node = 0; node < countOf(giveUp_); ++node)
    giveUp_[node] = std::max(latest_.ends()[node], draft_.span(node).end - grace / 2) + grace;
  effort_ += situation_.network().size() / 2;
  refreshedAt_ = effort();
  acceptedSinceRefresh_ = 0;
}

ActivityId Annealer::drawCritical() {
  if (chainUses_ <= 0) {
    late_.clear();
    for (ProjectId project = 0; project < situation_.projectCount(); ++project) {
      const bool breaches = draft_.finish(project) > situation_.limit(project);
      if (breaches || (draft_.delayOf(project) > 0 && (draft_.breach() == 0 || random_.chance(0.3))))
        late_.push_back(project);
    }
    if (late_.empty()) return kNone;
    traceChain(draft_, random_.pick(late_), random_, chain_);
    effort_ += countOf(chain_);
    std::erase_if(chain_, [&](const ChainStep& step) {
      return step.node >= situation_.activityCount() || !permissions_.mayMove(step.node);
    });
    if (chain_.empty()) return kNone;
    chainUses_ = 1 + countOf(chain_) / TUNE(CHAINUSE, 3);
  }
  --chainUses_;
  return random_.pick(chain_).node;
}

bool Annealer::move(ActivityId activity, PersonId person, ActivityId after) {
  const PersonId from = draft_.person(activity);
  if (!permissions_.maySit(draft_, activity, person, after) || !draft_.move(activity, person, after)) return false;
  moved_.push_back({activity, from, giveUp_[activity], draft_.span(activity).end});
  giveUp_[activity] = std::max(latest_.byLinks(activity).end, draft_.span(activity).end) + TUNE(GRACE, 10) * kStepsPerDay;
  return true;
}

void Annealer::forgetMovedQueues() {
  for (const Moved& moved : moved_) {
    places_.forget(moved.from);
    places_.forget(draft_.person(moved.activity));
  }
}

Steps Annealer::toleratedOvershoot(ActivityId activity) const {
  const Calendar& calendar = draft_.calendar(activity);
  const Steps was = std::max(0, calendar.worked(draft_.span(activity).end) - calendar.worked(latest_.ends()[activity]));
  const double days = TUNE(FILTER, 1) + TUNE(FILTERA, 1) * (allowance_ - (draft_.isChanged(activity) ? 0 : TUNE(FILTERP, 0.3) * price_)) / dayWeight_;
  return was + static_cast<Steps>(days * kStepsPerDay);
}

bool Annealer::relocate(ActivityId activity) {
  const Place place = places_.draw(activity, 1 + random_.below(TUNE(BLUR, 12) * kStepsPerDay));
  return place.exists() && place.overshoot <= toleratedOvershoot(activity) && move(activity, place.person, place.after);
}

bool Annealer::eject(ActivityId activity) {
  const Time blur = 1 + random_.below(TUNE(BLUR, 12) * kStepsPerDay);
  const Place place = places_.drawByEjecting(activity, blur);
  const Steps tolerated = toleratedOvershoot(activity);
  if (!place.exists() || place.overshoot > tolerated) return false;
  const ActivityId ejected = draft_.behind(place.person, place.after);
  if (!permissions_.mayMove(ejected)) return false;
  const PersonId vacated = draft_.person(activity);
  const ActivityId vacatedAfter = draft_.previous(activity);
  if (!move(activity, place.person, place.after)) return false;
  if (draft_.isChanged(ejected) && random_.chance(TUNE(EJHOME, 0.3))) return revert(ejected);
  if (random_.chance(TUNE(SWAP, 0.2)) && permissions_.mayTake(ejected, vacated)) return move(ejected, vacated, vacatedAfter);
  forgetMovedQueues();
  const Place second = places_.draw(ejected, blur);
  forgetMovedQueues();
  return second.exists() && second.overshoot <= tolerated && move(ejected, second.person, second.after);
}

bool Annealer::recall() {
  if (memory_.empty()) return false;
  Change change = random_.pick(memory_);
  if (random_.chance(TUNE(FROMFRONT, 0.5)) && !front_.entries().empty()) {
    const Front::Entry* entry = front_.entryWithin(1 + random_.below(2 * draft_.changeCount() + 5));
    if (entry != nullptr) change = random_.pick(entry->rung.changes);
  }
  if (draft_.isChanged(change.activity) && draft_.person(change.activity) == change.to) return false;
  if (change.after != kNone && draft_.person(change.after) != change.to) return relocate(change.activity);
  if (draft_.person(change.activity) == change.to && draft_.previous(change.activity) == change.after) return false;
  return move(change.activity, change.to, change.after);
}

bool Annealer::revert(ActivityId activity) {
  if (permissions_.isKept(activity)) return false;
  Change home;
  int seen = 0;
  anyHome(draft_, activity, [&](PersonId person, ActivityId after) {
    if (random_.below(++seen) == 0) home = {activity, person, after};
    return false;
  });
  return seen > 0 && move(activity, home.to, home.after);
}

double Annealer::cost() const {
  return draft_.delay() + TUNE(BREACH, 2) * dayWeight_ * draft_.breach() + price_ * draft_.changeCount();
}

double Annealer::pressureChange(const Draft::Mark& before) const {
  std::int64_t change = 0;
  const std::span<const Time> latest = latest_.ends();
  for (const Draft::Retimed& retimed : draft_.retimedSince(before)) {
    change +=
        std::max(draft_.span(retimed.node).end, latest[retimed.node]) - std::max(retimed.was.end, latest[retimed.node]);
  }
  for (const Moved& moved : moved_) {
    change -= std::max(draft_.span(moved.activity).end, latest[moved.activity]) - std::max(moved.end, latest[moved.activity]);
  }
  return dayWeight_ * static_cast<double>(change) / kStepsPerDay;
}

void Annealer::step() {
  ++stepsDone_;
  effort_ += 10;
  if (episode_.adapts && stepsDone_ % 16 == 0) {
    const double rate = 1 + TUNE(ADAPT, 0.03);
    if (draft_.changeCount() > episode_.changes) price_ *= rate;
    if (draft_.changeCount() < episode_.changes) price_ /= rate;
    price_ = std::clamp(price_, episode_.price / 20, episode_.price * 20);
  }
  if (acceptedSinceRefresh_ > 0 &&
      (effort() - refreshedAt_) * acceptedSinceRefresh_ > TUNE(REFRESH, 2) * situation_.network().size())
    refreshLatest();

  const double left = 1 - static_cast<double>(stepsDone_) / episode_.steps;
  allowance_ = episode_.heat * (TUNE(COLD, 0.2) + left) * drawExponential(random_);
  const Draft::Mark before = draft_.mark();
  const double costBefore = cost();

  const double kind = random_.unit();
  const bool hasChanges = draft_.changeCount() > 0;
  bool moved = false;
  moved_.clear();
  int type = 0;
  if (hasChanges && kind < TUNE(PREVERT, 0.15)) {
    moved = revert(random_.pick(draft_.changed()));
  } else if (kind > 1 - TUNE(PRECALL, 0.15)) {
    type = 5;
    moved = recall();
  } else {
    const bool ofChanged = hasChanges && kind < TUNE(PREVERT, 0.15) + TUNE(PCHANGED, 0.15);
    const ActivityId activity = ofChanged ? random_.pick(draft_.changed()) : drawCritical();
    const bool ejects = random_.chance(TUNE(PEJECT, 0.25));
    type = 1 + (ofChanged ? 0 : 2) + (ejects ? 1 : 0);
    if (activity != kNone) moved = ejects ? eject(activity) : relocate(activity);
  }
  ++stats[type][0];
  if (moved) {
    ++movesPriced_;
    ++stats[type][1];
    if (draft_.settleWithin(giveUp_)) {
      front_.offer(draft_, permissions_);
      if (cost() - costBefore + TUNE(ALPHA, 0.02) * pressureChange(before) <= allowance_) {
        forgetMovedQueues();
        for (const Draft::Retimed& retimed : draft_.retimedSince(before)) places_.forget(draft_.person(retimed.node));
        if (isLess(draft_.delay(), before.delay)) {
          for (const Moved& moved : moved_) {
            if (!draft_.isChanged(moved.activity)) continue;
            const Change change{moved.activity, draft_.person(moved.activity), draft_.previous(moved.activity)};
            if (countOf(memory_) < TUNE(MEMORY, 200)) memory_.push_back(change); else memory_[random_.below(countOf(memory_))] = change;
          }
        }
        draft_.commit();
        ++acceptedSinceRefresh_;
        ++stats[type][2];
        chainUses_ = 0;
        return;
      }
    }
  }
  for (const Moved& moved : moved_) giveUp_[moved.activity] = moved.giveUp;
  draft_.rollBack(before);
}

}  // namespace unslip
