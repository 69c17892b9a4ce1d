#include "json/value.hpp"

namespace unslip {

void appendQuoted(std::string& out, std::string_view text) {
  constexpr std::string_view kEscaped = "\"\\\b\f\n\r\t";
  constexpr std::string_view kLetters = "\"\\bfnrt";
  constexpr std::string_view kHex = "0123456789abcdef";
  out += '"';
  std::size_t plainFrom = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (byte >= ' ' && byte != '"' && byte != '\\') continue;
    out.append(text.substr(plainFrom, at - plainFrom)) += '\\';
    plainFrom = at + 1;
    if (const std::size_t known = kEscaped.find(text[at]); known != std::string_view::npos) {
      out += kLetters[known];
    } else {
      out.append("u00").append({kHex[byte / 16], kHex[byte % 16]});
    }
  }
  out.append(text.substr(plainFrom)) += '"';
}

/// Enough unless there are escapes. A result can be many megabytes, which growing by doubling would hold three times.
std::size_t Json::dumpedSize() const {
  std::size_t size = text().size() + sizeof "false";
  for (const Json& item : items()) size += item.dumpedSize();
  for (const Member& member : members()) size += member.key.size() + member.value.dumpedSize();
  return size;
}

std::string Json::dump() const {
  std::string out;
  out.reserve(dumpedSize());
  dumpTo(out);
  return out;
}

void Json::dumpTo(std::string& out) const {
  if (isText()) {
    appendQuoted(out, text());
  } else if (isNumber()) {
    out += text();
  } else if (isArray()) {
    out += '[';
    for (const Json& item : items()) {
      if (&item != items().data()) out += ',';
      item.dumpTo(out);
    }
    out += ']';
  } else if (isObject()) {
    out += '{';
    for (const Member& member : members()) {
      if (&member != members().data()) out += ',';
      appendQuoted(out, member.key);
      out += ':';
      member.value.dumpTo(out);
    }
    out += '}';
  } else if (isFlag()) {
    out += flag() ? "true" : "false";
  } else {
    out += "null";
  }
}

}  // namespace unslip
