#include "base/input.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "base/format.hpp"
#include "base/input_error.hpp"

namespace saddlepoint {
namespace {

/// Each carries its path, so it takes many times the room of a number.
constexpr std::size_t kMostItems = 2'000'000;

std::string describe(const Value& value) {
  if (value.isBoolean()) return value.boolean() ? "true" : "false";
  if (value.isNumber()) return std::isnan(value.number()) ? "NaN" : exactText(value.number());
  if (value.isText()) return inQuotes(value.text());
  if (value.isList()) return "a list of " + counted(static_cast<std::int64_t>(value.size()), "item");
  return "an object";
}

double parseDecimal(const std::string& text) {
  if (text.find_first_of("xX") != std::string::npos) return std::nan("");  // strtod would read hexadecimal.
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  const auto used = static_cast<std::size_t>(end - text.c_str());
  return used > 0 && text.find_first_not_of(' ', used) == std::string::npos ? number : std::nan("");
}

/// NaN unless the value is a number, or text that holds a decimal or a quotient of two.
double numberIn(const Value& value) {
  if (!value.isText()) return value.number();
  const std::string& text = value.text();
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) return parseDecimal(text);
  const double denominator = parseDecimal(text.substr(slash + 1));
  return denominator == 0 || std::isinf(denominator) ? std::nan("") : parseDecimal(text.substr(0, slash)) / denominator;
}

}  // namespace

Input::Input(Value value, std::string name) : value_(std::move(value)), field_(name), path_(std::move(name)) {}

Input Input::child(Value value, std::string path) const {
  Input input(std::move(value), std::move(path));
  input.root_ = false;
  if (!root_ || value_.isList()) input.field_ = field_;
  return input;
}

Input Input::operator[](std::string_view key) const {
  if (present() && !value_.isRecord()) expected("an object");
  return child(value_.get(key), root_ ? std::string(key) : concat({path_, ".", key}));
}

void Input::allowKeys(const Names& keys) const {
  if (present() && !value_.isRecord()) expected("an object");
  for (const auto& entry : value_.record()) {
    if (!contains(keys, entry.first)) (*this)[entry.first].fail("is not a known key. " + suggest(entry.first, keys));
  }
}

std::vector<Input> Input::items() const {
  if (!value_.isList()) expected("a list");
  if (value_.size() > kMostItems) expected("a list of at most two million items");
  std::vector<Input> inputs;
  inputs.reserve(value_.size());
  for (std::size_t i = 0; i < value_.size(); ++i) inputs.push_back(item(i));
  return inputs;
}

Input Input::item(std::size_t index) const {
  return child(value_.item(index), concat({path_, "[", std::to_string(index), "]"}));
}

double Input::number() const {
  const double x = numberIn(value_);
  if (!std::isfinite(x)) expected("a finite number (or text such as \"1/3\")");
  return x;
}

double Input::number(double fallback) const {
  return present() ? number() : fallback;
}

double Input::bound(double absent) const {
  if (!present()) return absent;
  const double x = numberIn(value_);
  if (std::isnan(x)) expected("a number, or null for no bound");
  return x;
}

double Input::positive() const {
  const double x = number();
  if (x <= 0) expected("positive");
  return x;
}

double Input::positive(double fallback) const {
  return present() ? positive() : fallback;
}

double Input::between(double low, double high, double fallback) const {
  if (!present()) return fallback;
  const double x = number();
  if (x <= low || x >= high) expected(concat({"strictly between ", exactText(low), " and ", exactText(high)}));
  return x;
}

int Input::integer(int low, int high) const {
  const double x = numberIn(value_);
  if (!(x >= low && x <= high) || x != std::floor(x)) {
    expected(concat({"a whole number from ", std::to_string(low), " to ", std::to_string(high)}));
  }
  return static_cast<int>(x);
}

int Input::integer(int low, int high, int fallback) const {
  return present() ? integer(low, high) : fallback;
}

std::uint64_t Input::seed(std::uint64_t fallback) const {
  if (!present()) return fallback;
  const double x = numberIn(value_);
  if (!(x >= 0 && x < 0x1p53) || x != std::floor(x)) expected("a whole number from 0 to 2^53 - 1");
  return static_cast<std::uint64_t>(x);
}

bool Input::flag(bool fallback) const {
  if (!present()) return fallback;
  if (!value_.isBoolean()) expected("true or false");
  return value_.boolean();
}

std::string Input::text() const {
  if (!value_.isText()) expected("text");
  return value_.text();
}

std::string Input::text(std::string fallback) const {
  return present() ? text() : std::move(fallback);
}

Names Input::texts() const {
  Names names;
  for (const Input& item : items()) names.push_back(item.text());
  return names;
}

std::size_t Input::position(const Names& names) const {
  if (!value_.isText()) expected(concat({"one of ", listInWords(names, "or")}));
  const auto found = std::find(names.begin(), names.end(), value_.text());
  if (found == names.end()) fail(concat({"cannot be ", inQuotes(value_.text()), ". ", suggest(value_.text(), names)}));
  return static_cast<std::size_t>(found - names.begin());
}

void Input::fail(std::string_view complaint) const {
  throw InputError(field_, concat({path_, " ", complaint}));
}

void Input::expected(std::string_view wanted) const {
  if (!present()) fail(concat({"is missing. It must be ", wanted, "."}));
  fail(concat({"must be ", wanted, ", but it is ", describe(value_), "."}));
}

}  // namespace saddlepoint
