#include "expr/algebra.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"

namespace saddlepoint::expr {
namespace {

/// coefficient × rest.
struct Term {
  double coefficient;
  Expression rest;
};

Term termOf(const Expression& e) {
  if (e.isNumber()) return {e.number(), 1};
  if (e.op() == Op::Negate) {
    const Term inner = termOf(e[0]);
    return {-inner.coefficient, inner.rest};
  }
  if (e.op() == Op::Multiply && e[0].isNumber()) return {e[0].number(), e[1]};
  if (e.op() == Op::Divide) {
    const Term top = termOf(e[0]);
    if (top.coefficient != 1) return {top.coefficient, Expression(Op::Divide, {top.rest, e[1]})};
  }
  return {1, e};
}

Expression scaled(double coefficient, const Expression& rest) {
  if (coefficient == 0 || rest.is(1)) return coefficient;
  if (coefficient == 1) return rest;
  if (rest.op() == Op::Divide) {
    if (coefficient < 0) return {Op::Negate, {scaled(-coefficient, rest)}};
    // (3/4)(x/y) reads better as 3x/(4y).
    const auto fraction = tidyFraction(coefficient, 1000, 1e-15);
    const double below = fraction ? static_cast<double>(fraction->denominator) : 1;
    const double above = fraction ? static_cast<double>(fraction->numerator) : coefficient;
    return {Op::Divide, {above * rest[0], below * rest[1]}};
  }
  return coefficient == -1 ? Expression(Op::Negate, {rest}) : Expression(Op::Multiply, {coefficient, rest});
}

bool isSum(const Expression& e) {
  return e.op() == Op::Add || e.op() == Op::Subtract;
}

/// e as baseᵖ with a numeric p.
std::pair<Expression, double> powerOf(const Expression& e) {
  if (e.op() == Op::Power && e[1].isNumber()) return {e[0], e[1].number()};
  return {e, 1};
}

Expression multiplyFactors(const Expression& a, const Expression& b) {
  if (a.is(1)) return b;
  if (b.is(1)) return a;
  if (a.op() == Op::Divide) return a[0] * b / a[1];
  if (b.op() == Op::Divide) return a * b[0] / b[1];
  const auto [baseA, powerA] = powerOf(a);
  const auto [baseB, powerB] = powerOf(b);
  if (identical(baseA, baseB)) return power(baseA, powerA + powerB);
  // x eˣ, not eˣ x.
  const bool swap = isFunction(a.op()) && baseB.op() == Op::Variable;
  return {Op::Multiply, {swap ? b : a, swap ? a : b}};
}

bool isWhole(double x) {
  return x == std::floor(x);
}

}  // namespace

Expression operator+(const Expression& a, const Expression& b) {
  if (a.is(0)) return b;
  if (b.is(0)) return a;
  if (b.op() == Op::Add) return a + b[0] + b[1];
  if (b.op() == Op::Subtract) return a + b[0] - b[1];
  const Term right = termOf(b);
  if (const Term left = termOf(a); identical(left.rest, right.rest)) {
    return scaled(left.coefficient + right.coefficient, left.rest);
  }
  if (isSum(a) && a[1].isNumber() && b.isNumber()) return a[0] + apply(a.op(), b.number(), a[1].number());
  if (right.coefficient < 0) return {Op::Subtract, {a, scaled(-right.coefficient, right.rest)}};
  return {Op::Add, {a, b}};
}

Expression operator-(const Expression& a, const Expression& b) {
  return a + -b;
}

Expression operator-(const Expression& a) {
  return -1.0 * a;
}

Expression operator*(const Expression& a, const Expression& b) {
  const Term left = termOf(a);
  const Term right = termOf(b);
  const Term both = termOf(multiplyFactors(left.rest, right.rest));
  return scaled(left.coefficient * right.coefficient * both.coefficient, both.rest);
}

Expression operator/(const Expression& a, const Expression& b) {
  if (a.isNumber() && b.isNumber()) return a.number() / b.number();
  if (b.is(0)) return {Op::Divide, {a, b}};
  const Term top = termOf(a);
  const Term bottom = termOf(b);
  const double coefficient = top.coefficient / bottom.coefficient;
  if (bottom.rest.is(1)) return scaled(coefficient, top.rest);
  if (top.rest.op() == Op::Divide) return coefficient * (top.rest[0] / (top.rest[1] * bottom.rest));
  if (bottom.rest.op() == Op::Divide) return coefficient * (top.rest * bottom.rest[1] / bottom.rest[0]);
  const auto [baseTop, powerTop] = powerOf(top.rest);
  const auto [baseBottom, powerBottom] = powerOf(bottom.rest);
  if (!identical(baseTop, baseBottom)) return scaled(coefficient, Expression(Op::Divide, {top.rest, bottom.rest}));
  if (powerTop >= powerBottom) return coefficient * power(baseTop, powerTop - powerBottom);
  return coefficient / power(baseTop, powerBottom - powerTop);
}

Expression power(const Expression& base, const Expression& exponent) {
  if (base.name() == "e" && base.op() == Op::Number) return build(Op::Exp, {exponent});
  if (!exponent.isNumber()) return {Op::Power, {base, exponent}};
  const double p = exponent.number();
  if (base.isNumber()) return apply(Op::Power, base.number(), p);
  if (p == 0) return 1;
  if (p == 1) return base;
  if (isWhole(p)) {
    if (const Term term = termOf(base); term.coefficient != 1) {
      return apply(Op::Power, term.coefficient, p) * power(term.rest, p);
    }
    if (const auto [inner, q] = powerOf(base); q != 1 && isWhole(q)) return power(inner, p * q);
  }
  return {Op::Power, {base, exponent}};
}

Expression build(Op op, std::vector<Expression> operands) {
  switch (op) {
    case Op::Add:
      return operands[0] + operands[1];
    case Op::Subtract:
      return operands[0] - operands[1];
    case Op::Multiply:
      return operands[0] * operands[1];
    case Op::Divide:
      return operands[0] / operands[1];
    case Op::Power:
      return power(operands[0], operands[1]);
    case Op::Negate:
      return -operands[0];
    case Op::Select:
      if (identical(operands[1], operands[2])) return operands[1];
      if (operands[0].isConstant()) return operands[constantValue(operands[0]) != 0 ? 1 : 2];
      break;
    default:
      break;
  }
  const bool numeric = std::all_of(operands.begin(), operands.end(), [](const Expression& e) { return e.isNumber(); });
  Expression result(op, std::move(operands));
  if (!numeric || !isFunction(op)) return result;
  // log 2 stays as it is; √2 is printed as a root again.
  const double value = constantValue(result);
  const bool exact = op == Op::Sqrt || op == Op::Abs || op == Op::Min || op == Op::Max || isWhole(value);
  return exact ? Expression(value) : result;
}

Expression substitute(const Expression& formula, const Names& variables, const std::vector<Expression>& values) {
  if (formula.op() == Op::Number) return formula;
  if (formula.op() == Op::Variable) {
    const auto found = std::find(variables.begin(), variables.end(), formula.name());
    return found == variables.end() ? formula : values.at(found - variables.begin());
  }
  std::vector<Expression> operands;
  for (const Expression& operand : formula.operands()) operands.push_back(substitute(operand, variables, values));
  return build(formula.op(), std::move(operands));
}

std::optional<int> polynomialDegree(const Expression& formula) {
  constexpr int kHighestDegree = 1000;
  if (formula.isConstant()) return 0;
  if (formula.op() == Op::Variable) return 1;
  const auto first = polynomialDegree(formula[0]);
  if (!first || formula.op() == Op::Negate) return first;
  if (formula.op() > Op::Power) return std::nullopt;
  const auto second = polynomialDegree(formula[1]);
  if (!second) return std::nullopt;
  if (isSum(formula)) return std::max(*first, *second);
  if (formula.op() == Op::Multiply) return *first + *second;
  if (!formula[1].isConstant()) return std::nullopt;
  if (formula.op() == Op::Divide) return first;
  const double p = constantValue(formula[1]);
  if (!(p >= 0 && isWhole(p) && p * *first <= kHighestDegree)) return std::nullopt;
  return static_cast<int>(p * *first);
}

}  // namespace saddlepoint::expr
