#pragma once

#include <cstdint>

#include "json/value.hpp"
#include "model/time.hpp"

namespace unslip::test {

/// Adds the fields of version 2 to a random portfolio whose work takes about `length` days from `first`. A seed picks
/// which kinds: sometimes all, and often only one or two, as the engine has a shorter way for what a file leaves out.
void addVersion2(Json& file, std::uint64_t seed, Day first, int length);

}  // namespace unslip::test
