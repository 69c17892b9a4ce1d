#pragma once

/// The default search's constants. They come from sweeps over generated portfolios of all sizes, and each sits on a
/// broad optimum: halving or doubling one costs about a percent at most.
///
/// A rung is the best proposal with so many changes, and the top rung is the one with the most. An episode is a short
/// run of annealing that aims at one rung, and a step tries one move. Costs are in days of delay of a project of
/// average weight, and each change has a price in those days.
namespace unslip::tuning {

// What else a worker does, as shares of the effort that its annealing has taken.

/// Trying every move around the low rungs.
inline constexpr double kNeighbourhoodShare = 0.8;
/// The same in shared time, where bounds rule out fewer of those moves.
inline constexpr double kNeighbourhoodShareInSharedTime = 0.4;
/// Dropping needless changes from rungs before they are reported.
inline constexpr double kPruningShare = 0.15;
/// The search gives up after at least this many steps without gain, for each movable activity and each open rung.
inline constexpr double kPatience = 800;

// Which rung an episode aims at, and where it starts.

/// The chance that it aims at the top rung, while that is above the lower bound.
inline constexpr double kTopShare = 0.3;
/// If not, the chance that it aims at one of the first two dozen rungs, from which managers choose.
inline constexpr double kLowShare = 0.9;
/// The chance that it starts from any lower rung and not from a near one, so that it can find other changes.
inline constexpr double kFreshShare = 0.15;

// Getting out of a local optimum.

/// The chance that an episode's temperature is raised, up to fourfold. It doubles as the search gets stuck.
inline constexpr double kReheatShare = 0.2;
/// The search is wholly stuck after this many episodes without gain.
inline constexpr double kEpisodesUntilStuck = 30;
/// When wholly stuck, the chance that an episode bans one of the changes that it starts with. Annealing alone never
/// gives up the change that recovers most.
inline constexpr double kBanShare = 0.6;

// An episode's length, temperature and price.

/// Steps for each change of the rung. Many short episodes beat few long ones: each starts from what the others found.
inline constexpr double kStepsPerChange = 120;
/// The same for the top rung, which may have hundreds of changes: a fixed number, and a few more for each.
inline constexpr double kTopSteps = 2000;
inline constexpr double kTopStepsPerChange = 20;
/// As a share of the price of a change, which is what one more change recovers near this rung. That is enough to give
/// up one change for another.
inline constexpr double kTemperature = 0.4;
/// The same two for the top rung, where only days count. The small price keeps needless changes from piling up.
inline constexpr double kTopTemperatureDays = 0.2;
inline constexpr double kTopPriceDays = 0.3;
/// The temperature falls in a straight line, from 1 + this share of the episode's own to this share.
inline constexpr double kLastTemperature = 0.2;
/// Every few steps the price rises by this share if there are more changes than the rung's, and falls if fewer.
inline constexpr double kPriceDrift = 0.04;

// Penalties, which a step pays besides delay and the price of changes.

/// For each day by which a project breaks the hard rule. It is finite, as better proposals may lie beyond.
inline constexpr double kBreachPenaltyDays = 2;
/// For each day by which an activity ends after its latest end. Most moves leave the delay as it is, since that is a
/// maximum over chains, and this tells them apart.
inline constexpr double kLatenessPenaltyDays = 0.015;
/// Latest ends are reckoned from this far before each late project's finish, so that nearly critical chains count too.
inline constexpr double kMarginDays = 2;

// The chance of each move. The other steps move an activity from a chain that makes a project late.

/// Taking a change back.
inline constexpr double kRevertShare = 0.27;
/// Making a change that has recovered days before, and how many of those are remembered.
inline constexpr double kRecallShare = 0.15;
inline constexpr double kRemembered = 200;
/// Moving an activity that is already changed.
inline constexpr double kRedoShare = 0.1;
/// When an activity is moved, the chance that it ejects another one and takes its place.
inline constexpr double kEjectShare = 0.18;
/// The chance that the ejected one, if it is changed, goes back to its place in the forecast.
inline constexpr double kEjectHomeShare = 0.3;
/// If not, the chance that the two swap. Otherwise it is placed like any other.
inline constexpr double kEjectSwapShare = 0.2;

// Choosing a place in a queue by its estimate: how far past its latest end the activity would end there.

/// The most noise on an estimate. Without it, an activity would always be offered the same place.
inline constexpr double kNoiseDays = 10;
/// Ending sooner than this before its latest end makes a place no better.
inline constexpr double kPlentyDays = 6;
/// Estimates are rough, so a place is still timed if it misses the acceptance threshold by up to this.
inline constexpr double kDoubtDays = 1;
/// A place that adds a change must look better by this share of the price.
inline constexpr double kPromisedShare = 0.5;
/// Timing is abandoned once an activity is this far past its latest end. Less would miss trades between projects.
inline constexpr double kGraceDays = 18;
/// The same in shared time, where teams carry a delay to more people, and timing all of it costs more than it finds.
inline constexpr double kGraceDaysInSharedTime = 6;
/// Latest dates go stale as moves are accepted. They are renewed when the moves accepted since the last time, times
/// the nodes timed since then, exceed this many for each node of the portfolio.
inline constexpr double kStalePasses = 12;

}  // namespace unslip::tuning
