#pragma once

#include <cstddef>

/// What a file may hold. docs/limits.md states the same figures.
namespace unslip::limits {

inline constexpr int kMegabytes = 64;
inline constexpr std::size_t kBytes = std::size_t{kMegabytes} << 20U;
/// Of any kind. It keeps a file of tiny values from taking ten times its size in memory.
inline constexpr int kValues = 6'000'000;
/// Copying, dumping and freeing a value recurse this deep.
inline constexpr int kDepth = 100;

inline constexpr int kActivities = 100'000;
inline constexpr int kPeople = 20'000;
inline constexpr int kProjects = 20'000;
inline constexpr int kLinks = 2'000'000;
inline constexpr int kGroups = 100'000;
/// A seat with a load above 1 counts as so many, so that twice the sum of all claims fits into a `Share`.
inline constexpr int kSeats = 1'000'000;
/// A result repeats ids in every row.
inline constexpr int kIdBytes = 1'000;

/// Of one duration, lag, handover or overrun: about a hundred years of work.
inline constexpr double kDays = 25'000;
inline constexpr double kLeastSpeed = 0.001;
inline constexpr double kMostSpeed = 1'000;
/// Of one load or capacity, in full-time people.
inline constexpr double kShare = 1'000;
inline constexpr double kWeight = 1'000'000;
inline constexpr double kSpread = 10;

/// Reading stops after so many problems.
inline constexpr int kProblems = 1'000;

}  // namespace unslip::limits
