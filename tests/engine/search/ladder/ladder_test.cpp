
#include "advice/explain/verdict.hpp"
#include "json/read.hpp"
#include "search/bounds/lower_bound.hpp"
#include "search/ladder/pareto_front.hpp"
#include "session/slices.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"
#include "support/search_ladder.hpp"

namespace unslip::test {

namespace {

/// Projects that start on Monday 1 March 2027, each given as its deadline's day in March and its activities.
ProblemData marchData(const std::string& people, const std::vector<std::pair<std::string, std::string>>& projects) {
  std::string text = "{'version':1,'people':[" + people + "],'projects':[";
  for (int at = 0; at < countOf(projects); ++at) {
    text += at == 0 ? "{" : ",{";
    text += "'id':'P" + std::to_string(at) + "','start':'2027-03-01','deadline':'2027-03-" + projects[at].first;
    text += "','activities':[" + projects[at].second + "]}";
  }
  return ProblemData(readPortfolio(doubleQuoted(text + "]}")));
}

std::string sqlJob(const std::string& id, const std::string& assignee, int days, const std::string& rest = "") {
  return "{'id':'" + id + "','skill':'sql','assignee':'" + assignee + "','duration':" + std::to_string(days) + rest +
         "}";
}

constexpr PersonId kBob = 1;
constexpr PersonId kCem = 2;
constexpr const char* kThreeWithSql =
    "{'id':'ann','skills':['sql']},{'id':'bob','skills':['sql']},{'id':'cem','skills':['sql']}";

/// Ann has jobs of 2, 3 and 4 days that are due after four: five days late. Handing on the longest leaves one, and
/// handing on two leaves none. Bob has a day's work in another project, which has time to spare.
ProblemData annIsOverloaded() {
  return marchData(kThreeWithSql,
                   {{"04", sqlJob("a", "ann", 2) + "," + sqlJob("b", "ann", 3) + "," + sqlJob("c", "ann", 4)},
                    {"31", sqlJob("d", "bob", 1, ",'locked':true")}});
}

}  // namespace

TEST_CASE("the ladder gives the least delay for each number of changes, and knows when it is the best") {
  const Ladder ladder = searchLadder(annIsOverloaded());
  CHECK(rungsOf(ladder) == std::vector<Step>{{1, 1}, {2, 0}});
  CHECK(ladder.bestPossible);
  CHECK(ladder.recommended == 1);
}

TEST_CASE("between equals, the change that shifts fewer dates wins") {
  // Either way the project ends on Friday, but ahead of Bob's own job c would shift that too.
  Choices choices;
  choices.doNotBorrow = {kCem};
  CHECK(searchLadder(annIsOverloaded(), choices).rungs.at(0).changes == Changes{{2, kBob, 3}});
}

TEST_CASE("the manager's choices hold in every rung") {
  const ProblemData data = annIsOverloaded();
  Choices choices;
  SECTION("at most one change") {
    choices.maxChanges = 1;
    CHECK(rungsOf(searchLadder(data, choices)) == std::vector<Step>{{1, 1}});
  }
  SECTION("c is left alone, so Ann keeps at least four days") {
    choices.leaveAlone = {2};
    CHECK(rungsOf(searchLadder(data, choices)) == std::vector<Step>{{1, 2}, {2, 0}});
  }
  SECTION("c does not go to Cem") {
    choices.notPerson = {{2, kCem}};
    CHECK(searchLadder(data, choices).rungs.at(0).changes == Changes{{2, kBob, 3}});
  }
  SECTION("nobody may be borrowed") {
    choices.doNotBorrow = {kCem};
    choices.doNotBorrowFrom = {1};
    const Ladder ladder = searchLadder(data, choices);
    CHECK(ladder.rungs.empty());
    CHECK(ladder.bestPossible);
    CHECK(ladder.lowerBound == 0);
  }
  SECTION("a stays with Bob, which alone recovers two days") {
    choices.keep = {{0, kBob, 3}};
    const Ladder ladder = searchLadder(data, choices);
    CHECK(rungsOf(ladder) == std::vector<Step>{{1, 3}, {2, 0}});
    for (const Rung& rung : ladder.rungs) {
      const auto isKept = [](const Change& change) { return change.seat == 0 && change.to == kBob; };
      CHECK(std::any_of(rung.changes.begin(), rung.changes.end(), isKept));
    }
  }
  SECTION("a kept change outranks the freeze: a goes to Cem on Monday, and b to Bob on Tuesday") {
    choices.freezeDays = 1;
    choices.keep = {{0, kCem, kNone}};
    CHECK(rungsOf(searchLadder(data, choices)) == std::vector<Step>{{1, 3}, {2, 0}});
  }
  SECTION("Monday is frozen: a stays, Cem would start too soon, and Bob is free from Tuesday") {
    choices.freezeDays = 1;
    const Ladder ladder = searchLadder(data, choices);
    CHECK(rungsOf(ladder) == std::vector<Step>{{1, 1}});
    CHECK(ladder.rungs.at(0).changes == Changes{{2, kBob, 3}});
  }
}

TEST_CASE("a kept change for which there is no place leaves the search nothing to report") {
  // Giving b to Bob would help, but a has to stay with Ann and leave its place, and b cannot go ahead of it.
  const ProblemData data = marchData("{'id':'ann','skills':['sql']},{'id':'bob','skills':{'sql':2}}",
                                     {{"04", sqlJob("a", "ann", 2) + "," + sqlJob("b", "ann", 4, ",'after':['a']")}});
  SearchOptions options;
  options.iterations = 100;
  options.choices.keep = {{0, 0, 1}};
  CHECK(searchInTurn(data, options).rungs.empty());
}

TEST_CASE("a rung that fails the final check is counted, named in the verdict, and proves nothing") {
  const ProblemData data = annIsOverloaded();
  const Rung sound{1, {{2, kCem, kNone}}};
  const Rung ofLockedWork{0, {{2, kCem, kNone}, {3, kCem, 2}}};
  const Ladder ladder = makeLadder(data, {}, {{sound, ofLockedWork}, true});
  CHECK(rungsOf(ladder) == std::vector<Step>{{1, 1}});
  CHECK(ladder.failed == 1);
  CHECK_FALSE(ladder.bestPossible);
  CHECK_THAT(ladderVerdict(data, {}, ladder),
             EndsWith("1 proposal failed the final check against the rules, and is left out."));
}

TEST_CASE("a search starts from an earlier ladder, without the changes that no longer apply") {
  const ProblemData data = annIsOverloaded();
  SearchOptions options;
  options.worker = 1;
  options.choices.leaveAlone = {0};
  options.startFrom = {{{0, kCem, kNone}, {2, kCem, 0}}};
  options.iterations = 0;
  const std::unique_ptr<Search> search = startSearch(data, options);
  while (!search->done()) search->advance();
  const std::vector<Rung> rungs = search->rungs();
  REQUIRE(rungs.size() == 1);
  CHECK(rungs[0].changes == Changes{{2, kCem, kNone}});
}

TEST_CASE("where all is pinned the search is over before it begins") {
  const ProblemData data = marchData(kThreeWithSql, {{"01", sqlJob("a", "ann", 3, ",'locked':true")}});
  CHECK(startSearch(data, {})->done());
  CHECK(searchLadder(data).lowerBound == 2);
}

TEST_CASE("the lower bound counts the critical path with the fastest able people") {
  // Bob needs 2 + 3 days for the chain, which is due after three.
  CHECK(lowerBound(marchData("{'id':'ann','skills':['sql']},{'id':'bob','skills':{'sql':2}}",
                             {{"03", sqlJob("a", "ann", 4) + "," + sqlJob("b", "ann", 6, ",'after':['a']")}})) == 2);
}

TEST_CASE("the lower bound counts the load on a scarce skill") {
  const std::string people =
      "{'id':'ann','skills':['sql']},{'id':'bob','skills':['sql']},{'id':'cem','skills':['css']}";
  const std::string threeJobs = sqlJob("a", "ann", 2) + "," + sqlJob("b", "ann", 2) + "," + sqlJob("c", "bob", 2);
  // Two people need three days for six days of work, which are due after two.
  CHECK(lowerBound(marchData(people, {{"02", threeJobs}})) == 1);
  // Of two such projects, one ends after three days at best, and the other after six.
  CHECK(lowerBound(marchData(people, {{"02", threeJobs}, {"02", threeJobs}})) == 1 + 4);
}

TEST_CASE("past 20 changes the ladder is thinned to ten rungs, or fewer for a large portfolio, the best among them") {
  const auto [activities, beyond] = GENERATE(table<int, int>({{300, 10}, {4000, 10}, {10'000, 4}, {100'000, 3}}));
  ParetoFront front(1000, 1000, activities);
  for (int changes = 1; changes <= 300; ++changes) front.offer({1000.0 - changes, Changes(changes)});
  const std::vector<Rung> rungs = front.rungs();
  REQUIRE(countOf(rungs) == 20 + beyond);
  CHECK(rungs[19].changes.size() == 20);
  CHECK(rungs.back().delay == 700);
}

}  // namespace unslip::test
