#include "expr/algebra.hpp"
#include "expr/terms.hpp"

namespace saddlepoint::expr {
namespace {

/// The second derivative of n factors has about n³ of them.
constexpr std::size_t kMostVaryingFactors = 50;

Expression of(Op function, const Expression& argument) {
  return build(function, {argument});
}

/// f'(u) for e = f(u).
Expression outerSlope(const Expression& e, const Expression& u) {
  switch (e.op()) {
    case Op::Exp:
      return e;
    case Op::Log:
      return 1 / u;
    case Op::Sin:
      return of(Op::Cos, u);
    case Op::Cos:
      return -of(Op::Sin, u);
    case Op::Tan:
      return 1 / power(of(Op::Cos, u), 2);
    case Op::Asin:
      return 1 / of(Op::Sqrt, 1 - power(u, 2));
    case Op::Acos:
      return -1 / of(Op::Sqrt, 1 - power(u, 2));
    case Op::Atan:
      return 1 / (1 + power(u, 2));
    case Op::Sinh:
      return of(Op::Cosh, u);
    case Op::Cosh:
      return of(Op::Sinh, u);
    case Op::Tanh:
      return 1 - power(e, 2);
    case Op::Abs:
      return of(Op::Sign, u);
    default:
      return 0;
  }
}

Expression slopeOf(const Expression& e, const std::string& variable);

/// A factor uᵖ that depends on the variable.
struct Varying {
  Expression u;
  double p;
  Expression du;
};

/// Π uᵖ, in which the factor at `differentiated`, if there is one, is replaced by its derivative.
Expression productWithSlope(const std::vector<Varying>& factors, std::size_t differentiated) {
  Term term;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const auto& [u, p, du] = factors[i];
    if (i == differentiated) term.multiply(p * du);
    term.multiply(u, i == differentiated ? p - 1 : p);
  }
  return term.formula();
}

Expression productRule(const std::vector<Varying>& factors) {
  if (factors.size() == 1) return productWithSlope(factors, 0);
  Terms sum;
  for (std::size_t i = 0; i < factors.size(); ++i) sum.add(productWithSlope(factors, i));
  return sum.formula();
}

/// The numerator of a quotient rule often collapses when it is multiplied out.
Expression shorterForm(const Expression& e) {
  constexpr std::size_t kLargestWorthTrying = 60;
  if (!isSum(e) || nodeCount(e) > kLargestWorthTrying) return e;
  try {
    const Expression expanded = expand(e);
    return nodeCount(expanded) < nodeCount(e) ? expanded : e;
  } catch (const FormulaError&) {
    return e;
  }
}

/// (N / vᵖ)′ = (N′v − pNv′) / vᵖ⁺¹, one denominator v at a time.
Expression quotientRule(const std::vector<Varying>& above, const std::vector<Varying>& below) {
  Expression top = productRule(above);
  Expression original = productWithSlope(above, above.size());
  Term result;
  for (const auto& [v, p, dv] : below) {
    top = top * v - p * original * dv;
    original = original * v;
    result.multiply(v, -p - 1);
  }
  return below.empty() ? top : shorterForm(top) * result.formula();
}

Expression slopeOfTerm(const Term& term, const std::string& variable) {
  std::vector<Varying> above;
  std::vector<Varying> below;
  // Constant factors stay on the side where they were: x²y gives 2xy.
  Term before;
  Term after;
  for (const auto& [u, p, likeness] : term.factors) {
    const Expression du = slopeOf(u, variable);
    if (du.is(0)) {
      (above.empty() ? before : after).multiply(u, p);
    } else {
      (p > 0 ? above : below).push_back({u, std::abs(p), du});
    }
  }
  if (above.empty() && below.empty()) return 0;
  if (above.size() + below.size() > kMostVaryingFactors) {
    throw FormulaError("The product is too long: more than 50 of its factors vary.");
  }
  return term.coefficient * before.formula() * quotientRule(above, below) * after.formula();
}

Expression slopeOf(const Expression& e, const std::string& variable) {
  if (e.isConstant() || isRelation(e.op())) return 0;
  if (e.op() == Op::Variable) return e.name() == variable ? 1 : 0;
  if (e.op() == Op::Select) return build(Op::Select, {e[0], slopeOf(e[1], variable), slopeOf(e[2], variable)});
  if (isFactorable(e)) return slopeOfTerm(Term(e), variable);
  if (isSum(e)) {
    Terms sum;
    forEachTerm(e, [&](const Expression& term, double sign) { sum.add(slopeOf(term, variable), sign); });
    return sum.formula();
  }
  const Expression& u = e[0];
  const Expression du = slopeOf(u, variable);
  if (e.operands().size() == 1) return du.is(0) ? du : du * outerSlope(e, u);
  const Expression& v = e[1];
  const Expression dv = slopeOf(v, variable);
  if (e.op() == Op::Power)
    return (du.is(0) ? du : du * v * power(u, v - 1)) + (dv.is(0) ? dv : dv * of(Op::Log, u) * e);
  return build(Op::Select, {Expression(e.op() == Op::Min ? Op::LessEqual : Op::GreaterEqual, {u, v}), du, dv});
}

}  // namespace

Expression derivative(const Expression& formula, const std::string& variable) {
  return slopeOf(substitute(formula, {}, {}), variable);
}

}  // namespace saddlepoint::expr
