#pragma once

#include <cstdint>
#include <optional>

#include "search/draft.hpp"
#include "search/permissions.hpp"

namespace unslip {

/// A shorter list than a settled draft's changes that is as good, where moves within a queue can be put another way.
/// Its work is added to `effort`.
std::optional<Changes> restateReorderings(const Draft& draft, const Permissions& permissions, std::int64_t& effort);

}  // namespace unslip
