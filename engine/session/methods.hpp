#pragma once

#include "json/open_file.hpp"
#include "json/value.hpp"
#include "session/request.hpp"

/// The methods of web/solver/engine.ts that only read the open file. session.cpp has the table of their names.
namespace unslip::methods {

Json document(const OpenFile& file, const Request& request);
Json overview(const OpenFile& file, const Request& request);
Json verdict(const OpenFile& file, const Request& request);
Json times(const OpenFile& file, const Request& request);
Json workload(const OpenFile& file, const Request& request);
Json ladder(const OpenFile& file, const Request& request);
Json result(const OpenFile& file, const Request& request);
Json resultShare(const OpenFile& file, const Request& request);
Json resultPart(const OpenFile& file, const Request& request);
Json describe(const OpenFile& file, const Request& request);
Json accept(const OpenFile& file, const Request& request);

Json questions(const OpenFile& file, const Request& request);
Json answer(const OpenFile& file, const Request& request);

Json alternatives(const OpenFile& file, const Request& request);
Json handOn(const OpenFile& file, const Request& request);
Json asPlannedUntil(const OpenFile& file, const Request& request);
Json staff(const OpenFile& file, const Request& request);
Json fit(const OpenFile& file, const Request& request);
Json remedyIdeas(const OpenFile& file, const Request& request);
Json priceRemedy(const OpenFile& file, const Request& request);
Json rankRemedies(const OpenFile& file, const Request& request);
Json applyRemedy(const OpenFile& file, const Request& request);
Json risk(const OpenFile& file, const Request& request);
Json keyPeople(const OpenFile& file, const Request& request);
Json priceAbsence(const OpenFile& file, const Request& request);

}  // namespace unslip::methods
