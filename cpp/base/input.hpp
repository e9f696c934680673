#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/value.hpp"
#include "base/words.hpp"

namespace saddlepoint {

/// A value from a user together with its place in the problem. Each reader returns what was asked for or throws an
/// InputError that names the place and the cause. Null counts as absent.
class Input {
 public:
  /// The root of a problem. `name` stands for it in messages about the whole.
  explicit Input(Value value, std::string name = "problem");

  const Value& value() const { return value_; }
  /// "lineSearch.c1", "A[2]".
  const std::string& path() const { return path_; }
  bool present() const { return !value_.isNull(); }

  /// A key of a record; absent if the record is.
  Input operator[](std::string_view key) const;
  /// Rejects any other key, and suggests the nearest.
  void allowKeys(const Names& keys) const;
  std::vector<Input> items() const;
  /// Requires a list that is long enough.
  Input item(std::size_t index) const;

  /// Finite; may be given as text such as "1/3".
  double number() const;
  double number(double fallback) const;
  /// As `number`, but ±∞ is allowed and absence gives `absent`.
  double bound(double absent) const;
  double positive() const;
  double positive(double fallback) const;
  /// Strictly between `low` and `high`.
  double between(double low, double high, double fallback) const;
  int integer(int low, int high) const;
  int integer(int low, int high, int fallback) const;
  /// A whole number from 0 to 2⁵³ − 1.
  std::uint64_t seed(std::uint64_t fallback = 0) const;
  bool flag(bool fallback = false) const;
  std::string text() const;
  std::string text(std::string fallback) const;
  Names texts() const;

  /// The position of the text among `names`, as an enumeration listed in the same order.
  template <typename Enum>
  Enum choice(const Names& names) const {
    return static_cast<Enum>(position(names));
  }
  template <typename Enum>
  Enum choice(const Names& names, Enum fallback) const {
    return present() ? choice<Enum>(names) : fallback;
  }

  /// Throws "PATH COMPLAINT", so the complaint starts with a verb: "must be square, but it is 2 × 3."
  [[noreturn]] void fail(std::string_view complaint) const;
  /// Throws "PATH must be WANTED, but it is ...", or says that it is missing.
  [[noreturn]] void expected(std::string_view wanted) const;

 private:
  Input child(Value value, std::string path) const;
  std::size_t position(const Names& names) const;

  Value value_;
  std::string field_;
  std::string path_;
  bool root_ = true;
};

}  // namespace saddlepoint
