#include "json/session.hpp"

#include <array>
#include <new>
#include <optional>

#include "json/parse.hpp"
#include "json/quoting.hpp"
#include "json/write.hpp"
#include "session/methods.hpp"
#include "session/slices.hpp"

namespace unslip {

namespace {

struct NamedMethod {
  std::string_view name;
  Json (*answer)(const OpenFile& file, const Request& request);
};

constexpr std::array kMethods{
    NamedMethod{"document", methods::document},
    NamedMethod{"overview", methods::overview},
    NamedMethod{"verdict", methods::verdict},
    NamedMethod{"times", methods::times},
    NamedMethod{"workload", methods::workload},
    NamedMethod{"ladder", methods::ladder},
    NamedMethod{"result", methods::result},
    NamedMethod{"resultShare", methods::resultShare},
    NamedMethod{"resultPart", methods::resultPart},
    NamedMethod{"describe", methods::describe},
    NamedMethod{"accept", methods::accept},
    NamedMethod{"questions", methods::questions},
    NamedMethod{"answer", methods::answer},
    NamedMethod{"alternatives", methods::alternatives},
    NamedMethod{"handOn", methods::handOn},
    NamedMethod{"asPlannedUntil", methods::asPlannedUntil},
    NamedMethod{"staff", methods::staff},
    NamedMethod{"fit", methods::fit},
    NamedMethod{"remedyIdeas", methods::remedyIdeas},
    NamedMethod{"priceRemedy", methods::priceRemedy},
    NamedMethod{"rankRemedies", methods::rankRemedies},
    NamedMethod{"applyRemedy", methods::applyRemedy},
    NamedMethod{"risk", methods::risk},
    NamedMethod{"keyPeople", methods::keyPeople},
    NamedMethod{"priceAbsence", methods::priceAbsence},
};

std::string faultText(const char* code, const char* message, const std::vector<Problem>& problems = {}) {
  Json fault = Json::object({{"code", code}, {"message", message}, {"problems", problemsJson(problems)}});
  return Json::object({{"error", std::move(fault)}}).dump();
}

}  // namespace

struct Session::State {
  std::unique_ptr<const OpenFile> file;
  /// It reads the file, and so must go first.
  std::optional<SlicedSearch> search;

  Json answer(const std::string& method, const std::string& text) {
    if (method == "open") {
      std::unique_ptr<const OpenFile> opened(new OpenFile(openFile(parseJson(text))));
      search.reset();
      file = std::move(opened);
      return Json::object();
    }
    if (!file) throw std::invalid_argument("No portfolio is open.");
    const Json value = parseRequest(text);
    const Request request(*file, value);
    if (method == "startSearch" || method == "endSearch") {
      search.reset();
      if (method == "startSearch") search.emplace(*file, request);
      return Json::object();
    }
    if (method == "continueSearch") {
      if (!search) throw std::invalid_argument("No search has been started.");
      return search->advance(request);
    }
    for (const NamedMethod& known : kMethods) {
      if (known.name == method) return known.answer(*file, request);
    }
    throw std::invalid_argument("There is no method " + quotedText(method) + ".");
  }
};

Session::Session() : state_(std::make_unique<State>()) {}
Session::Session(Session&& other) noexcept = default;
Session& Session::operator=(Session&& other) noexcept = default;
Session::~Session() = default;

std::string Session::call(const std::string& method, const std::string& request) {
  try {
    return state_->answer(method, request).dump();
  } catch (const PortfolioError& error) {
    return faultText("bad-portfolio", error.what(), error.problems());
  } catch (const std::invalid_argument& error) {
    return faultText("bad-request", error.what());
  } catch (const std::bad_alloc&) {
    // A search may have been left half-way through a move, and freeing it makes room for the answer.
    state_->search.reset();
    return faultText("out-of-memory", "The engine ran out of memory.");
  } catch (const std::exception& error) {
    state_->search.reset();
    return faultText("internal", error.what());
  }
}

}  // namespace unslip
