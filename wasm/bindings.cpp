#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <cstddef>
#include <new>
#include <string>
#include <utility>

#include "json/session.hpp"

namespace {

// JavaScript writes and reads UTF-8 in place: Embind's own strings are copied a character at a time, and twice.
class BoundSession {
 public:
  emscripten::val reserve(std::size_t bytes) {
    answer_ = std::string();
    try {
      request_.resize(bytes);
    } catch (const std::bad_alloc&) {
      return emscripten::val::null();
    }
    return viewOf(request_);
  }

  emscripten::val call(const std::string& method) {
    answer_ = session_.call(method, std::exchange(request_, {}));
    return viewOf(answer_);
  }

 private:
  static emscripten::val viewOf(const std::string& text) {
    const auto* bytes = static_cast<const unsigned char*>(static_cast<const void*>(text.data()));
    return emscripten::val(emscripten::typed_memory_view(text.size(), bytes));
  }

  unslip::Session session_;
  std::string request_;
  std::string answer_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(unslip) {
  emscripten::class_<BoundSession>("Session")
      .constructor<>()
      .function("reserve", &BoundSession::reserve)
      .function("call", &BoundSession::call);
}
