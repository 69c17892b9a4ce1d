#include "search/solution/solution.hpp"

#include "json/read.hpp"
#include "model/random.hpp"
#include "search/bounds/loss_proof.hpp"
#include "search/permissions.hpp"
#include "search/solution/critical_chain.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

ProblemData annHasTwoJobs() {
  return ProblemData(readPortfolio(
      tinyFile("{'id':'ann'}", "{'id':'a','assignee':'ann','duration':1},{'id':'b','assignee':'ann','duration':2}")));
}

bool agreesWithFullTiming(const Solution& solution) {
  const ProblemData& data = solution.data();
  const std::optional<Timetable> full = timeChanges(data, solution.changes());
  if (!full || queuesAfter(data, solution.changes()) != solution.queues()) return false;
  for (NodeId node = 0; node < data.network().size(); ++node) {
    if (solution.span(node) != full->nodes[node].span) return false;
  }
  if (solution.finishes() != full->finish) return false;
  return solution.delay() == Approx(full->delay).margin(1e-7) &&
         (solution.breach() > 0) == (breachOfHardRule(data, *full) != kNone);
}

/// Makes one random permitted move, and checks that the solution refuses it exactly if it closes a cycle.
void moveAtRandom(Solution& solution, const Permissions& permissions, Random& random) {
  const SeatId activity = random.pick(permissions.movable());
  const PersonId person = random.pick(permissions.ablePeople(activity));
  Queues queues = solution.queues();
  std::erase(queues[solution.person(activity)], activity);
  const int at = random.between(0, countOf(queues[person]));
  const SeatId after = at == 0 ? kNone : queues[person][at - 1];
  if (!permissions.mayInsert(solution, activity, person, after)) return;
  queues[person].insert(queues[person].begin() + at, activity);
  REQUIRE(solution.move(activity, person, after) == timeQueues(solution.data(), queues).has_value());
}

}  // namespace

TEST_CASE("incremental timing equals full timing, through moves, removals, roll-backs and loads") {
  const int seed = GENERATE(range(1, 40));
  const int version = GENERATE(1, 2);
  const ProblemData data = randomData(seed, {30, 4, 3, version});
  const Permissions permissions(data, {});
  Solution solution(data);
  Random random(seed);
  REQUIRE(agreesWithFullTiming(solution));
  for (int round = 0; round < 60 && !permissions.movable().empty(); ++round) {
    CAPTURE(seed, version, round);
    const Solution::Mark before = solution.mark();
    const Queues queues = solution.queues();
    for (int moves = random.between(1, 3); moves > 0; --moves) moveAtRandom(solution, permissions, random);
    solution.propagate();
    REQUIRE(agreesWithFullTiming(solution));
    if (random.chance(0.5)) {
      solution.remove(random.pick(permissions.movable()));
      solution.propagate();
      solution.rollBack(before);
      REQUIRE(solution.queues() == queues);
    } else if (random.chance(0.2)) {
      REQUIRE(solution.load(solution.changes()));
    }
    REQUIRE(agreesWithFullTiming(solution));
  }
}

TEST_CASE("a solution that becomes another proposal is that proposal, near or far") {
  const int seed = GENERATE(range(1, 25));
  const ProblemData data = randomData(seed, {60, 5, 3, 1 + seed % 2});
  const Permissions permissions(data, {});
  Solution wanderer(data);
  Solution solution(data);
  Random random(seed);
  std::vector<Changes> seen;
  for (int round = 0; round < 40 && !permissions.movable().empty(); ++round) {
    CAPTURE(seed, round);
    for (int moves = random.between(1, 4); moves > 0; --moves) moveAtRandom(wanderer, permissions, random);
    wanderer.propagate();
    seen.push_back(wanderer.changes());
    const Changes& wanted = random.chance(0.7) ? seen.back() : random.pick(seen);
    REQUIRE(solution.become(wanted));
    REQUIRE(solution.queues() == queuesAfter(data, wanted));
    REQUIRE(solution.changeCount() == countOf(wanted));
    REQUIRE(agreesWithFullTiming(solution));
  }
}

TEST_CASE("calls in the wrong order trip an assertion") {
  if (!kAssertions) return;
  const ProblemData data = annHasTwoJobs();
  Solution solution(data);
  const Solution::Mark before = solution.mark();
  REQUIRE(solution.move(0, 0, 1));
  CHECK_THROWS_AS(solution.delay(), std::logic_error);
  CHECK_THROWS_AS(solution.mark(), std::logic_error);
  CHECK_THROWS_AS(solution.commit(), std::logic_error);
  REQUIRE_FALSE(solution.propagateWithin(std::vector<Time>(2, kDistantPast)));
  CHECK_THROWS_AS(solution.move(0, 0, kNone), std::logic_error);
  solution.rollBack(before);
  CHECK(solution.delay() == 0);
}

TEST_CASE("a full-assert build notices a date that a timing from scratch does not give") {
  if (!kFullAssert) return;
  ProblemData data = annHasTwoJobs();
  Solution solution(data);
  // Behind the back of the solution, which has its own copy.
  const_cast<Node&>(data.network()[1]).earliest += 10 * kStepsPerDay;
  SECTION("after a move") { REQUIRE(solution.move(0, 0, 1)); }
  SECTION("while an activity is removed") { solution.remove(0); }
  CHECK_THROWS_WITH(solution.propagate(), ContainsSubstring("not true: span("));
}

TEST_CASE("in shared time, no node is past its sure latest end while everything keeps its finish") {
  int compared = 0;
  for (int seed = 1; seed <= 60; ++seed) {
    const ProblemData data = randomData(seed, {30, 4, 3, 2});
    const Solution solution(data);
    LatestDates latest(data.network().size());
    latest.compute(solution, solution.finishes());
    for (const NodeId node : solution.order()) {
      if (data.network()[node].isFinished()) continue;
      CAPTURE(seed, node);
      REQUIRE(solution.span(node).end <= latest.ends()[node]);
      compared += data.sharesTime() ? 1 : 0;
    }
  }
  CHECK(compared > 500);
}

TEST_CASE("but for anomalies, removing a seat that does not hold late work wins nothing") {
  int ruledOut = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    const ProblemData data = randomData(seed, {30, 4, 3, 2});
    if (!data.sharesTime() || data.hasAnomalies()) continue;
    Solution solution(data);
    const Permissions permissions(data, {});
    const std::vector<bool> holds = whatHoldsLateWork(solution);
    const Solution::Mark before = solution.mark();
    for (const SeatId seat : permissions.movable()) {
      if (holds[seat]) continue;
      CAPTURE(seed, seat);
      solution.remove(seat);
      solution.propagate();
      REQUIRE_FALSE(isLess(solution.delay(), before.delay));
      solution.rollBack(before);
      ++ruledOut;
    }
  }
  CHECK(ruledOut > 100);
}

TEST_CASE("a move that is proved to lose does add delay or break the hard rule") {
  int proved = 0;
  int withinHardRule = 0;
  for (int seed = 1; seed <= 120; ++seed) {
    const ProblemData data = randomData(seed, {40, 5, 3, seed <= 60 ? 1 : 2});
    const Permissions permissions(data, {});
    Solution solution(data);
    LossProof proof(solution);
    Random random(seed);
    for (int round = 0; round < 300 && proof.applies() && !permissions.movable().empty(); ++round) {
      CAPTURE(seed, round);
      const SeatId activity =
          random.pick(solution.changed().empty() || round % 2 == 0 ? permissions.movable() : solution.changed());
      const PersonId person = random.pick(permissions.ablePeople(activity));
      const std::vector<SeatId> queue = solution.queues()[person];
      const SeatId after = queue.empty() ? kNone : random.pick(queue);
      const Solution::Mark before = solution.mark();
      proof.prepare();
      if (after == activity || !solution.move(activity, person, after)) continue;
      const bool loses = !solution.propagateWithin(proof.latestEnds()) &&
                         proof.shows(activity, solution.retimedSince(before).back().node);
      solution.rollBack(before);

      solution.move(activity, person, after);
      solution.propagate();
      if (solution.breach() > 0 || isLess(before.delay, solution.delay())) {
        proved += loses ? 1 : 0;
        withinHardRule += loses && solution.breach() == 0 ? 1 : 0;
        solution.rollBack(before);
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
