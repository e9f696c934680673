#pragma once

#include <optional>
#include <string_view>

namespace saddlepoint::expr {

/// Relations and logic give 1 or 0. `Select` is (condition, then, otherwise).
enum class Op {
  Number,
  Variable,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
  Negate,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  And,
  Or,
  Not,
  Select,
  Min,
  Max,
  Sqrt,
  Exp,
  Log,
  Sin,
  Cos,
  Tan,
  Asin,
  Acos,
  Atan,
  Sinh,
  Cosh,
  Tanh,
  Abs,
  Sign,
};

inline bool isComparison(Op op) {
  return op >= Op::Less && op <= Op::NotEqual;
}
/// True for what has a truth value.
inline bool isRelation(Op op) {
  return op >= Op::Less && op <= Op::Not;
}
inline bool isFunction(Op op) {
  return op >= Op::Min;
}

/// Requires isFunction(op).
std::string_view functionName(Op op);
/// Takes lower-case names, and synonyms such as "ln".
std::optional<Op> functionNamed(std::string_view name);

/// NaN where the operation is undefined.
double apply(Op op, double a, double b = 0, double c = 0);

/// The first and second partial derivatives of an operation with respect to its operands a and b.
struct Partials {
  double a = 0, b = 0, aa = 0, ab = 0, bb = 0;
};
/// `value` is apply(op, a, b). At a kink, |·| has slope 0 and min and max follow their first operand.
Partials partials(Op op, double a, double b, double value);

}  // namespace saddlepoint::expr
