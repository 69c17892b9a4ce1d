#include "search/draft.hpp"

#include <catch2/catch.hpp>

#include "model/random.hpp"
#include "search/loss_proof.hpp"
#include "search/permissions.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

Queues queuesOf(const Draft& draft) {
  Queues queues(draft.situation().personCount());
  for (PersonId person = 0; person < countOf(queues); ++person) {
    for (ActivityId id = draft.behind(person, kNone); id != kNone; id = draft.next(id)) queues[person].push_back(id);
  }
  return queues;
}

bool agreesWithFullTiming(const Draft& draft) {
  const Situation& situation = draft.situation();
  const std::optional<Timetable> full = timeChanges(situation, draft.changes());
  if (!full || queuesAfter(situation, draft.changes()) != queuesOf(draft)) return false;
  for (NodeId node = 0; node < situation.network().size(); ++node) {
    if (draft.span(node) != full->nodes[node].span) return false;
  }
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    if (draft.finish(project) != full->finish[project]) return false;
  }
  return draft.delay() == Approx(full->delay).margin(1e-7) &&
         (draft.breach() > 0) == (breachOfHardRule(situation, *full) != kNone);
}

/// Makes one random permitted move, and checks that the draft refuses it exactly if it closes a cycle.
void moveAtRandom(Draft& draft, const Permissions& permissions, Random& random) {
  const ActivityId activity = random.pick(permissions.movable());
  const PersonId person = random.pick(permissions.ablePeople(activity));
  Queues queues = queuesOf(draft);
  std::erase(queues[draft.person(activity)], activity);
  const int at = random.between(0, countOf(queues[person]));
  const ActivityId after = at == 0 ? kNone : queues[person][at - 1];
  if (!permissions.maySit(draft, activity, person, after)) return;
  queues[person].insert(queues[person].begin() + at, activity);
  REQUIRE(draft.move(activity, person, after) == timeQueues(draft.situation(), queues).has_value());
}

}  // namespace

TEST_CASE("incremental timing equals full timing, through moves, lifts, roll-backs and loads") {
  const int seed = GENERATE(range(1, 40));
  const Situation situation = randomSituation(seed, {30, 4, 3});
  const Permissions permissions(situation, {});
  Draft draft(situation);
  Random random(seed);
  REQUIRE(agreesWithFullTiming(draft));
  for (int round = 0; round < 60 && !permissions.movable().empty(); ++round) {
    CAPTURE(seed, round);
    const Draft::Mark before = draft.mark();
    const Queues queues = queuesOf(draft);
    for (int moves = random.between(1, 3); moves > 0; --moves) moveAtRandom(draft, permissions, random);
    draft.settle();
    REQUIRE(agreesWithFullTiming(draft));
    if (random.chance(0.5)) {
      draft.lift(random.pick(permissions.movable()));
      draft.settle();
      draft.rollBack(before);
      REQUIRE(queuesOf(draft) == queues);
    } else if (random.chance(0.2)) {
      REQUIRE(draft.load(draft.changes()));
    }
    REQUIRE(agreesWithFullTiming(draft));
  }
}

TEST_CASE("a draft that becomes another proposal is that proposal, near or far") {
  const int seed = GENERATE(range(1, 25));
  const Situation situation = randomSituation(seed, {60, 5, 3});
  const Permissions permissions(situation, {});
  Draft wanderer(situation);
  Draft draft(situation);
  Random random(seed);
  std::vector<Changes> seen;
  for (int round = 0; round < 40 && !permissions.movable().empty(); ++round) {
    CAPTURE(seed, round);
    for (int moves = random.between(1, 4); moves > 0; --moves) moveAtRandom(wanderer, permissions, random);
    wanderer.settle();
    seen.push_back(wanderer.changes());
    const Changes& wanted = random.chance(0.7) ? seen.back() : random.pick(seen);
    REQUIRE(draft.become(wanted));
    REQUIRE(queuesOf(draft) == queuesAfter(situation, wanted));
    REQUIRE(draft.changeCount() == countOf(wanted));
    REQUIRE(agreesWithFullTiming(draft));
  }
}

TEST_CASE("a move that is proved to lose does add delay or break the hard rule") {
  int proved = 0;
  int withinHardRule = 0;
  for (int seed = 1; seed <= 60; ++seed) {
    const Situation situation = randomSituation(seed, {40, 5, 3});
    const Permissions permissions(situation, {});
    Draft draft(situation);
    LossProof proof(draft);
    Random random(seed);
    for (int round = 0; round < 300 && !permissions.movable().empty(); ++round) {
      CAPTURE(seed, round);
      const ActivityId activity =
          random.pick(draft.changed().empty() || round % 2 == 0 ? permissions.movable() : draft.changed());
      const PersonId person = random.pick(permissions.ablePeople(activity));
      const std::vector<ActivityId> queue = queuesOf(draft)[person];
      const ActivityId after = queue.empty() ? kNone : random.pick(queue);
      const Draft::Mark before = draft.mark();
      proof.prepare();
      if (after == activity || !draft.move(activity, person, after)) continue;
      const bool loses =
          !draft.settleWithin(proof.latestEnds()) && proof.shows(activity, draft.retimedSince(before).back().node);
      draft.rollBack(before);

      draft.move(activity, person, after);
      draft.settle();
      if (draft.breach() > 0 || isLess(before.delay, draft.delay())) {
        proved += loses ? 1 : 0;
        withinHardRule += loses && draft.breach() == 0 ? 1 : 0;
        draft.rollBack(before);
      } else {
        REQUIRE_FALSE(loses);
        proof.follow();
      }
    }
  }
  CHECK(proved > 1000);
  CHECK(withinHardRule > 100);
}

}  // namespace unslip::test
