// Formulas in x and y for the tests.
#pragma once

#include <array>
#include <cmath>

#include "base/random.hpp"
#include "expr/parse.hpp"

namespace saddlepoint::test {

inline const Names kXY{"x", "y"};

inline expr::Expression formula(std::string_view text) {
  return expr::parse(text, kXY);
}

/// By walking the tree, which shares nothing with the tape or the algebra.
inline double valueAt(const expr::Expression& e, double x, double y) {
  if (e.op() == expr::Op::Number) return e.number();
  if (e.op() == expr::Op::Variable) return e.name() == "x" ? x : y;
  std::array<double, 3> v{};
  for (std::size_t i = 0; i < e.operands().size(); ++i) v.at(i) = valueAt(e[i], x, y);
  return expr::apply(e.op(), v[0], v[1], v[2]);
}

/// Every part that is evaluated has a moderate value, so rounding is not magnified much.
inline bool isTameAt(const expr::Expression& e, double x, double y) {
  const double size = std::abs(valueAt(e, x, y));
  bool tame = size < 1e3 && (size > 1e-3 || expr::isRelation(e.op()));
  // At ±1 these have an infinite slope, and the chain rule does not apply.
  if (e.op() == expr::Op::Asin || e.op() == expr::Op::Acos) tame &= std::abs(valueAt(e[0], x, y)) < 1;
  for (const expr::Expression& operand : e.operands()) tame &= isTameAt(operand, x, y);
  return tame;
}

/// Braces fix the order of evaluation, so every compiler draws the same formulas.
inline expr::Expression randomFormula(Random& random, int depth) {
  using expr::Expression;
  using expr::Op;
  const auto pick = [&](Op first, Op last) {
    return static_cast<Op>(random.integer(static_cast<int>(first), static_cast<int>(last)));
  };
  const auto part = [&] { return randomFormula(random, depth - 1); };
  const auto condition = [&] { return Expression{pick(Op::Less, Op::GreaterEqual), {part(), formula("x/7 + 0.123")}}; };
  if (depth == 0) {
    constexpr std::array kLeaves{"x", "x", "x", "y", "y", "1", "2", "3", "0.37", "pi", "e"};
    return random.integer(0, 11) == 0 ? Expression(-1.5) : formula(kLeaves.at(random.integer(0, 10)));
  }
  constexpr std::array kPowers{2.0, 2.0, 3.0, -1.0, -2.0, 0.5, 1.5};
  switch (random.integer(0, 15)) {
    case 0:
      return randomFormula(random, 0);
    case 1:
      return {Op::Negate, {part()}};
    case 2:
    case 3:
      return {Op::Power, {part(), kPowers.at(random.integer(0, 6))}};
    case 4:
    case 5:
      return {pick(Op::Sqrt, Op::Abs), {part()}};
    case 6:
      return {pick(Op::Min, Op::Max), {part(), part()}};
    case 7:
      if (random.integer(0, 2) > 0) return {Op::Select, {condition(), part(), part()}};
      return {Op::Select,
              {Expression{pick(Op::And, Op::Or), {condition(), Expression(Op::Not, {condition()})}}, part(), part()}};
    case 8:
      return {Op::Power, {part(), part()}};
    default:
      return {pick(Op::Add, Op::Divide), {part(), part()}};
  }
}

/// Calls check(formula, x, y) on `count` random formulas, each at a point where it is tame.
template <typename Check>
void forRandomFormulas(std::uint64_t seed, int count, Check check) {
  Random random(seed);
  while (count > 0) {
    const expr::Expression e = randomFormula(random, static_cast<int>(random.integer(1, 4)));
    const double x = 4 * random.uniform() - 1.5;
    const double y = 4 * random.uniform() - 1.5;
    if (!isTameAt(e, x, y)) continue;
    check(e, x, y);
    --count;
  }
}

}  // namespace saddlepoint::test
