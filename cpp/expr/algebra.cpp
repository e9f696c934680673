#include "expr/algebra.hpp"

#include <algorithm>
#include <cmath>

#include "expr/terms.hpp"

namespace saddlepoint::expr {
namespace {

bool isWhole(double x) {
  return x == std::floor(x);
}

/// a ± b. Most sums are built one new term at a time, which needs no rebuilding.
Expression combine(const Expression& a, const Expression& b, double sign) {
  if (b.is(0)) return a;
  Term last(b);
  last.coefficient *= sign;
  if (a.is(0)) return last.formula();
  const auto isBracket = [](const Expression& e) { return isSum(e.op() == Op::Negate ? e[0] : e); };
  const std::uint64_t likeness = likenessOf(b);
  bool interacts = !isSum(a) || isBracket(b);
  forEachTerm(a, [&](const Expression& term, double) { interacts |= isBracket(term) || likenessOf(term) == likeness; });
  if (!interacts) return appendTerm(a, std::move(last));
  Terms terms;
  terms.add(a);
  terms.add(b, sign);
  return terms.formula();
}

/// A function of constants becomes a number only where that loses nothing: log 2 stays, and √2 prints as a root.
Expression buildFunction(Op op, std::vector<Expression> operands) {
  if (op == Op::Sqrt) return power(operands[0], 0.5);
  if (op == Op::Log && operands[0].op() == Op::Exp) return operands[0][0];
  const bool numeric = std::all_of(operands.begin(), operands.end(), [](const Expression& e) { return e.isNumber(); });
  Expression result(op, std::move(operands));
  if (!result.isConstant()) return result;
  const double value = constantValue(result);
  const bool selects = numeric && (op == Op::Abs || op == Op::Min || op == Op::Max);
  return selects || (isWhole(value) && std::abs(value) <= 1) ? Expression(value) : result;
}

}  // namespace

Expression operator+(const Expression& a, const Expression& b) {
  return combine(a, b, 1);
}

Expression operator-(const Expression& a, const Expression& b) {
  return combine(a, b, -1);
}

Expression operator-(const Expression& a) {
  return -1.0 * a;
}

Expression operator*(const Expression& a, const Expression& b) {
  Term product(a);
  product.multiply(b);
  return product.formula();
}

Expression operator/(const Expression& a, const Expression& b) {
  if (b.is(0) && !a.isNumber()) return {Op::Divide, {a, b}};
  Term quotient(a);
  quotient.multiply(b, -1);
  return quotient.formula();
}

Expression power(const Expression& base, const Expression& exponent) {
  if (base.name() == "e" && base.op() == Op::Number && !exponent.is(1)) return build(Op::Exp, {exponent});
  if (!exponent.isNumber() || !std::isfinite(exponent.number())) return {Op::Power, {base, exponent}};
  Term result;
  result.multiply(base, exponent.number());
  return result.formula();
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
  return isFunction(op) ? buildFunction(op, std::move(operands)) : Expression(op, std::move(operands));
}

Expression substitute(const Expression& formula, const Names& variables, const std::vector<Expression>& values) {
  if (formula.op() == Op::Number) return formula;
  if (formula.op() == Op::Variable) {
    const auto found = std::find(variables.begin(), variables.end(), formula.name());
    return found == variables.end() ? formula : values.at(found - variables.begin());
  }
  if (isSum(formula)) {
    Terms terms;
    forEachTerm(formula,
                [&](const Expression& term, double sign) { terms.add(substitute(term, variables, values), sign); });
    return terms.formula();
  }
  if (formula.op() == Op::Multiply) {
    // All the factors at once, since rebuilding a long product for each would take cubic time.
    std::vector<const Expression*> spine{&formula};
    while (spine.back()->op() == Op::Multiply) spine.push_back(&(*spine.back())[0]);
    Term product(substitute(*spine.back(), variables, values));
    for (std::size_t i = spine.size() - 1; i-- > 0;) product.multiply(substitute((*spine[i])[1], variables, values));
    return product.formula();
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
