#pragma once

#include <cstdint>

#include "json/value.hpp"
#include "schedule/problem_data.hpp"

namespace unslip::test {

struct RandomSize {
  int activities = 8;
  int people = 3;
  int projects = 2;
  int version = 1;
};

/// A valid portfolio file, usually late, that draws on every field of its version. A seed also picks how common each
/// field is, so that some portfolios are plain and others are crowded with one kind of corner. `laterBy` days shifts
/// all its dates.
Json randomPortfolio(std::uint64_t seed, RandomSize size = {}, Day laterBy = 0);

ProblemData randomData(std::uint64_t seed, RandomSize size = {});

}  // namespace unslip::test
