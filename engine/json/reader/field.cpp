#include "json/reader/field.hpp"

#include <algorithm>

#include "json/quoting.hpp"

namespace unslip {

namespace {

std::string pointerStep(std::string_view key) {
  std::string step = "/";
  for (const char letter : key) {
    if (letter == '~' || letter == '/') {
      step += letter == '~' ? "~0" : "~1";
    } else {
      step += letter;
    }
  }
  return step;
}

/// What a planner calls the item at this position of the list `key`, within the place `outer`.
std::string placeOfItem(std::string_view key, const Json& item, int position, const std::string& outer,
                        const Json& owner) {
  const std::string& id = item["id"].text();
  const std::string ordinal = std::to_string(position + 1);
  const std::string label = id.empty() ? ordinal : quotedText(id);
  if (key == "people") return "person " + label;
  if (key == "projects") return "project " + label;
  if (key == "disruptions") return "disruption " + ordinal;
  if (key == "groups") return outer + ", group " + label;
  if (key != "activities") return outer;
  const std::string& project = owner["id"].text();
  return id.empty() || project.empty() ? outer + ", activity " + label : shortened(project) + "/" + shortened(id);
}

/// Names that other planning tools use, which no spelling check would find.
std::string_view usualNameOf(const std::string& foldedKey) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 21> kSynonyms{{
      {"tasks", "activities"}, {"resources", "people"},   {"employees", "people"},  {"predecessors", "after"},
      {"dependson", "after"},  {"dependencies", "after"}, {"owner", "assignee"},    {"assignedto", "assignee"},
      {"person", "assignee"},  {"days", "duration"},      {"estimate", "duration"}, {"due", "deadline"},
      {"duedate", "deadline"}, {"end", "deadline"},       {"startdate", "start"},   {"title", "name"},
      {"priority", "weight"},  {"today", "statusDate"},   {"news", "disruptions"},  {"leave", "absences"},
      {"until", "to"},
  }};
  for (const auto& [theirs, ours] : kSynonyms) {
    if (theirs == foldedKey) return ours;
  }
  return {};
}

bool isListed(const std::vector<std::string>& keys, std::string_view key) {
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

bool saysNothing(const Json& value) { return value.isNull() || (value.isText() && value.text().empty()); }

}  // namespace

Field Field::operator[](std::string_view key) const {
  if (value_ != nullptr) {
    const Json::Object& members = value_->members();
    for (int at = 0; at < countOf(members); ++at) {
      if (members[at].key == key) return child(at);
    }
  }
  return absent(key);
}

Field Field::absent(std::string_view key) const {
  Field inner = *this;
  inner.value_ = nullptr;
  inner.key_ = key;
  return inner;
}

bool Field::isFieldOf(const Shape& shape, std::string_view key) const {
  return isListed(shape.fields, key) || (version_ >= 2 && isListed(shape.sinceVersion2, key));
}

int Field::size() const { return value_ == nullptr ? 0 : countOf(value_->items()) + countOf(value_->members()); }

Field Field::child(int position) const {
  Field inner = *this;
  inner.path_[inner.depth_++] = position;
  if (value_->isArray()) {
    inner.value_ = &value_->edit(position);
  } else {
    Json::Member& member = value_->editMembers()[position];
    inner.value_ = &member.value;
    inner.key_ = member.key;
  }
  return inner;
}

bool Field::isObject(const Shape& shape) const {
  if (value_ == nullptr) return false;
  if (!value_->isObject()) {
    fail("is not " + std::string(shape.kind) + ". Write it like { \"" + shape.fields.front() + "\": … }.");
    return false;
  }
  const auto isKnown = [&](const std::string& key) { return isFieldOf(shape, key); };
  reportDoubledKeys();
  std::erase_if(value_->editMembers(),
                [&](const Json::Member& member) { return saysNothing(member.value) && isKnown(member.key); });
  for (int at = 0; at < size(); ++at) {
    if (!isKnown(value_->members()[at].key)) child(at).reportUnknown(shape);
  }
  for (int at = 0; at < shape.required; ++at) {
    const std::string& name = shape.fields[at];
    const Field required = (*this)[name];
    if (required) continue;
    std::string fix = " Add it: " + std::string(shape.kind) + " needs one.";
    for (const Json::Member& member : value_->members()) {
      if (isKnown(member.key)) continue;
      if (usualNameOf(folded(member.key)) == name || speller().nearest(member.key, {&name, 1}) != kNone) {
        fix = " Is " + quotedText(member.key) + " meant to be it?";
      }
    }
    required.report(std::string(name).append(" is missing.").append(fix));
  }
  return true;
}

bool Field::isTable(std::string_view example) const {
  if (value_ == nullptr) return false;
  if (value_->isArray() && size() == 0) replace(Json::object());
  if (!value_->isObject()) {
    fail("is not an object. Write it like " + std::string(example) + ".");
    return false;
  }
  reportDoubledKeys();
  std::erase_if(value_->editMembers(), [](const Json::Member& member) { return saysNothing(member.value); });
  return true;
}

int Field::listLength() const {
  if (value_ != nullptr && !value_->isArray()) {
    Json::Array items;
    if (!value_->isObject() || size() > 0) items.push_back(std::move(*value_));
    replace(std::move(items));
  }
  return size();
}

void Field::reportDoubledKeys() const {
  constexpr int kFewKeys = 24;
  const Json::Object& members = value_->members();
  Names seen;
  for (int at = 0; at < countOf(members); ++at) {
    const std::string& key = members[at].key;
    const auto isSame = [&](const Json::Member& member) { return member.key == key; };
    if (countOf(members) <= kFewKeys ? std::any_of(members.begin(), members.begin() + at, isSame) : !seen.add(key)) {
      child(at).report(quotedText(key) + " is given twice. Keep the one that is right.");
    }
  }
}

void Field::reportUnknown(const Shape& shape) const {
  if (!findings_->admitWarning(std::string(shape.kind).append(key_.substr(0, limits::kIdBytes)))) return;
  const std::string notAField = quotedText(key_) + " is not a field of " + std::string(shape.kind);
  if (isListed(shape.sinceVersion2, key_)) {
    return findings_->addWarning(
        problem(notAField + R"( in version 1, and has no effect. Version 2 has it: to use it, write "version": 2.)"));
  }
  const std::string_view usual = usualNameOf(folded(key_));
  std::vector<std::string> known = shape.fields;
  if (version_ >= 2) known.insert(known.end(), shape.sinceVersion2.begin(), shape.sinceVersion2.end());
  findings_->addWarning(problem(notAField + ", and has no effect." +
                                (isListed(known, usual) ? didYouMean(usual) : speller().suggest(key_, known))));
}

Problem Field::problem(std::string message) const {
  Problem found{"portfolio", std::move(message), ""};
  const Json* value = document_;
  const Json* owner = document_;
  std::string_view key;
  for (int level = 0; level < depth_; ++level) {
    const int position = path_[level];
    if (value->isArray()) {
      value = &(*value)[position];
      found.pointer += "/" + std::to_string(position);
      found.place = placeOfItem(key, *value, position, found.place, *owner);
    } else {
      owner = value;
      key = owner->members()[position].key;
      value = &owner->members()[position].value;
      found.pointer += pointerStep(key);
      if (level == 0 && (key == "calendar" || (key == "rules" && depth_ > 1))) found.place = key;
    }
  }
  if (value_ == nullptr) found.pointer += pointerStep(key_);
  return found;
}

std::string Field::subject() const { return (key_.empty() ? "" : shortened(key_) + " ") + shownValue(*value_) + " "; }

void Field::fail(const std::string& complaint) const { report(subject() + complaint); }

void Field::report(std::string message) const { findings_->add(problem(std::move(message))); }

void Field::warn(const std::string& kind, const std::string& complaint) const {
  if (findings_->admitWarning(kind)) findings_->addWarning(problem(subject() + complaint));
}

}  // namespace unslip
