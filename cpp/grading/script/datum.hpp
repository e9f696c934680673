#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/value.hpp"
#include "expr/expression.hpp"

namespace saddlepoint::script {

/// A value of the exercise language. A vector is a list, and a matrix is a list of rows. Accessors throw
/// expr::FormulaError for a value of another type.
class Datum {
 public:
  /// A Set is a list that is shown in braces, and an Interval is a list of two ends. Tex is text that is mathematics.
  enum class Type { Nothing, Boolean, Number, Formula, Text, Tex, List, Set, Interval, Record };
  using Items = std::vector<Datum>;

  Datum();
  Datum(double number);
  Datum(expr::Expression formula);
  Datum(Items items, Type type = Type::List);
  Datum(const Datum& other);
  Datum(Datum&& other) noexcept;
  Datum& operator=(const Datum& other);
  Datum& operator=(Datum&& other) noexcept;
  ~Datum();

  static Datum boolean(bool holds);
  static Datum text(std::string text, Type type = Type::Text);
  static Datum record(Names keys, Items values);
  /// `brackets` is "[]", "[)", "(]" or "()". An infinite end is always open.
  static Datum interval(double lower, double upper, std::string brackets);

  Type type() const { return type_; }
  bool isScalar() const { return type_ == Type::Number || type_ == Type::Formula; }
  bool isText() const { return type_ == Type::Text || type_ == Type::Tex; }
  bool isList() const { return type_ >= Type::List && type_ <= Type::Interval; }
  /// A list whose first item is a list.
  bool isNested() const;

  bool truth() const;
  /// Of a number, a truth value (1 or 0) or a formula without variables.
  double number() const;
  int integer() const;
  expr::Expression formula() const;
  const std::string& string() const;
  /// Of an interval.
  const std::string& brackets() const { return text_; }
  /// Of a list.
  const Items& items() const;
  /// Of a record.
  const Names& keys() const;
  const Datum& member(const std::string& key) const;

  [[noreturn]] void expected(std::string_view wanted) const;

 private:
  struct Contents;

  Type type_ = Type::Nothing;
  double number_ = 0;
  std::string text_;
  std::shared_ptr<const Contents> contents_;
};

/// The list of `convert(item)` for each item.
template <typename Range, typename Convert>
Datum listOf(const Range& range, Convert convert) {
  Datum::Items items;
  for (const auto& item : range) items.emplace_back(convert(item));
  return items;
}

/// The items of nested lists, in order; a value that is no list is its only leaf.
Datum::Items leavesOf(const Datum& datum);

/// Formulas become text, or numbers if they have no variable.
Value toValue(const Datum& datum);

/// For solvers' results: text such as "2/7" becomes a number, and numbers shed their rounding error, so that a variant
/// does not depend on a solver's last digits.
Datum fromResult(const Value& value);

}  // namespace saddlepoint::script
