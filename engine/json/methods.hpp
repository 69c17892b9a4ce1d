#pragma once

#include "json/open_file.hpp"
#include "json/request.hpp"
#include "json/value.hpp"

/// The methods of web/solver/engine.ts that only read the open file. session.cpp has the table of their names.
namespace unslip::methods {

Json document(const OpenFile& file, const Request& request);
Json overview(const OpenFile& file, const Request& request);
Json times(const OpenFile& file, const Request& request);
Json ladder(const OpenFile& file, const Request& request);
Json result(const OpenFile& file, const Request& request);
Json describe(const OpenFile& file, const Request& request);
Json accept(const OpenFile& file, const Request& request);

}  // namespace unslip::methods
