#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace unslip {

/// Finds the name that someone probably meant. All look-ups share one budget of work, so that a file with thousands of
/// unknown names among thousands of known ones is still refused at once.
class Speller {
 public:
  /// The position of the nearest name, or `kNone` if none is near.
  int nearest(std::string_view word, std::span<const std::string> names);
  /// ` Did you mean "Mia"?`, or else `otherwise`.
  std::string suggest(std::string_view word, std::span<const std::string> names, std::string_view otherwise = "");
  /// Takes a look at so many names out of the budget. False once it is used up.
  bool affords(std::int64_t names) { return (budget_ -= kCostOfAName * names) >= 0; }

 private:
  static constexpr int kCostOfAName = 40;
  /// In letters compared: some tens of milliseconds.
  std::int64_t budget_ = 20'000'000;
};

/// ` Did you mean "Mia"?`
std::string didYouMean(std::string_view name);

/// In lower case, without spaces, hyphens and underscores.
std::string folded(std::string_view word);

}  // namespace unslip
