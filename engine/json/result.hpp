#pragma once

#include "json/open_file.hpp"
#include "search/search.hpp"

namespace unslip {

/// The forecast, and the ladder that the found rungs make, with every date and reason.
Json resultJson(const OpenFile& file, const Choices& choices, const Found& found);

}  // namespace unslip
