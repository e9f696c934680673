#include "optim/convexity/curvature.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "expr/algebra.hpp"
#include "optim/convexity/quadratic_form.hpp"

namespace saddlepoint::optim {
namespace {

using expr::Expression;
using expr::Op;

/// What has been proved of a formula; false only means not proved.
struct Proved {
  bool convex = false, concave = false, nonnegative = false, nonpositive = false;
  /// Positive, with a convex logarithm. Sums keep this, which is why log Σ exp is convex.
  bool logConvex = false;
  /// Nonnegative, with a convex square root, as ‖Ax − b‖² is.
  bool rootConvex = false;

  bool affine() const { return convex && concave; }
};

Proved prove(const Expression& e, const VariableBox& box);

/// Also with the sign that the box gives it.
Proved proveWithSign(const Expression& e, const VariableBox& box) {
  Proved u = prove(e, box);
  if (box.variables.empty()) return u;
  const Enclosure values = enclose(e, box);
  u.nonnegative = u.nonnegative || values.low >= 0;
  u.nonpositive = u.nonpositive || values.high <= 0;
  return u;
}

Proved provedOfMultiple(double c, const Proved& u) {
  if (c > 0 && std::isfinite(c)) return u;
  if (c < 0 && std::isfinite(c)) return {u.concave, u.convex, u.nonpositive, u.nonnegative};
  // Zero times u is still undefined where u is.
  return c == 0 && u.affine() ? Proved{true, true, true, true, false, true} : Proved{};
}

Proved provedOfBoth(const Proved& u, const Proved& v) {
  return {u.convex && v.convex,           u.concave && v.concave,     u.nonnegative && v.nonnegative,
          u.nonpositive && v.nonpositive, u.logConvex && v.logConvex, u.rootConvex && v.rootConvex};
}

Proved provedOfQuadratic(const Expression& e) {
  const Names variables = expr::variablesOf(e);
  const auto form = quadraticFormOf({e, variables});
  if (!form) return {};
  // The formula is ½ (x, 1)ᵀ M (x, 1).
  const Index n = form->c.size();
  Matrix M(n + 1, n + 1);
  M.topLeftCorner(n, n) = form->H;
  M.col(n).head(n) = form->c;
  M.row(n).head(n) = form->c;
  M(n, n) = 2 * form->constant;
  const bool isSumOfSquares = hasNoNegativeCurvature(M);
  return {hasNoNegativeCurvature(form->H),
          hasNoNegativeCurvature(-form->H),
          isSumOfSquares,
          hasNoNegativeCurvature(-M),
          false,
          isSumOfSquares};
}

/// The quadratic terms are judged together, since x² − xy + y² is convex and −xy is not.
Proved provedOfSum(const Expression& sum, const VariableBox& box) {
  const auto [quadratic, terms] = splitOffQuadratic(sum);
  Proved others{true, true, true, true, true, true};
  for (const auto& [term, sign] : terms) others = provedOfBoth(others, provedOfMultiple(sign, prove(term, box)));
  return quadratic.is(0) ? others : provedOfBoth(others, prove(quadratic, box));
}

/// h(u) is convex for a convex h that grows with |u|.
bool hasConvexSize(const Proved& u) {
  return u.affine() || (u.convex && u.nonnegative) || (u.concave && u.nonpositive);
}

Proved provedOfPower(const Proved& u, double p) {
  if (p == 1) return u;
  const bool isEven = std::fmod(p, 2) == 0;
  // uᵖ = ±(−u)ᵖ for a whole p.
  if (p == std::floor(p) && u.nonpositive && !u.nonnegative)
    return provedOfMultiple(isEven ? 1 : -1, provedOfPower(provedOfMultiple(-1, u), p));
  // A fractional power confines its base to u ≥ 0.
  const bool onHalfLine = u.nonnegative || p != std::floor(p);
  Proved result{.nonnegative = isEven || onHalfLine, .logConvex = u.logConvex && p > 0};
  if (p > 1) {
    result.convex = result.nonnegative && hasConvexSize(u) && (isEven || !u.nonpositive);
    result.rootConvex = result.convex && p >= 2;
  } else if (p > 0) {
    result.concave = u.concave;
  } else if (p < 0) {
    result.convex = u.concave && onHalfLine;
  }
  result.convex = result.convex || result.logConvex || (u.rootConvex && p >= 0.5);
  return result;
}

Proved provedOfExponential(const Proved& u) {
  return {.convex = u.convex, .nonnegative = true, .logConvex = u.convex, .rootConvex = u.convex};
}

/// c · u · log u with an affine u, in any order.
Proved provedOfEntropy(const Expression& factor, const Expression& logarithm) {
  if (logarithm.op() != Op::Log || !prove(logarithm[0], {}).affine()) return {};
  if (expr::identical(factor, logarithm[0])) return {.convex = true};
  if (factor.op() == Op::Negate) return provedOfMultiple(-1, provedOfEntropy(factor[0], logarithm));
  if (factor.op() != Op::Multiply || !factor[0].isConstant()) return {};
  return provedOfMultiple(expr::constantValue(factor[0]), provedOfEntropy(factor[1], logarithm));
}

Proved provedOfProduct(const Expression& a, const Expression& b, const VariableBox& box) {
  if (a.isConstant()) return provedOfMultiple(expr::constantValue(a), prove(b, box));
  if (b.isConstant()) return provedOfMultiple(expr::constantValue(b), prove(a, box));
  if (b.op() == Op::Log) return provedOfEntropy(a, b);
  if (a.op() == Op::Log) return provedOfEntropy(b, a);
  return prove(a, box).logConvex && prove(b, box).logConvex ? provedOfExponential({.convex = true}) : Proved{};
}

Proved provedOfFunction(Op op, const Proved& u, const Proved& v) {
  switch (op) {
    case Op::Negate:
      return provedOfMultiple(-1, u);
    case Op::Max:
      return {u.convex && v.convex, false, u.nonnegative || v.nonnegative, u.nonpositive && v.nonpositive};
    case Op::Min:
      return {false, u.concave && v.concave, u.nonnegative && v.nonnegative, u.nonpositive || v.nonpositive};
    case Op::Sqrt:
      return provedOfPower(u, 0.5);
    case Op::Exp:
      return provedOfExponential(u);
    case Op::Log:
      return {.convex = u.logConvex, .concave = u.concave};
    case Op::Abs:
    case Op::Cosh:
      return {.convex = hasConvexSize(u), .nonnegative = true};
    default:
      return {};
  }
}

Proved prove(const Expression& e, const VariableBox& box) {
  if (e.isConstant()) {
    const double c = expr::constantValue(e);
    return std::isfinite(c) ? Proved{true, true, c >= 0, c <= 0, c > 0, c >= 0} : Proved{};
  }
  const int degree = expr::polynomialDegree(e).value_or(3);
  if (degree <= 1) return {true, true};
  if (degree == 2) return provedOfQuadratic(e);
  if (e.op() == Op::Add || e.op() == Op::Subtract) return provedOfSum(e, box);
  if (e.op() == Op::Multiply) return provedOfProduct(e[0], e[1], box);
  if (e.op() == Op::Divide || e.op() == Op::Power) {
    const bool divides = e.op() == Op::Divide;
    if (!e[0].isConstant() && !e[1].isConstant()) return {};
    const double c = expr::constantValue(e[e[0].isConstant() ? 0 : 1]);
    if (e[1].isConstant())
      return divides ? provedOfMultiple(1 / c, prove(e[0], box)) : provedOfPower(proveWithSign(e[0], box), c);
    if (divides) return provedOfMultiple(c, provedOfPower(proveWithSign(e[1], box), -1));
    return c > 0 ? provedOfExponential(provedOfMultiple(std::log(c), prove(e[1], box))) : Proved{};
  }
  return provedOfFunction(e.op(), proveWithSign(e[0], box), e.operands().size() > 1 ? prove(e[1], box) : Proved{});
}

}  // namespace

std::string toString(Curvature curvature) {
  constexpr std::array kNames{"affine", "convex", "concave", "undecided"};
  return kNames.at(static_cast<std::size_t>(curvature));
}

Curvature proveCurvature(const expr::Expression& formula, const VariableBox& box) {
  const Proved proved = prove(formula, box);
  if (proved.affine()) return Curvature::Affine;
  if (proved.convex) return Curvature::Convex;
  return proved.concave ? Curvature::Concave : Curvature::Undecided;
}

VariableBox boxOfBounds(const NonlinearProgram& program) {
  const Index n = program.dimension();
  VariableBox box{program.variables, Vector::Constant(n, -kInfinity), Vector::Constant(n, kInfinity)};
  for (const Constraint& constraint : program.constraints) {
    const auto form = quadraticFormOf(constraint.g);
    if (!form || maxAbs(form->H) > 0 || constraint.isEquality) continue;
    for (Index i = 0; i < n; ++i) {
      Vector others = form->c;
      others[i] = 0;
      if (maxAbs(others) > 0) continue;
      if (form->c[i] > 0) box.upper[i] = std::min(box.upper[i], -form->constant / form->c[i]);
      if (form->c[i] < 0) box.lower[i] = std::max(box.lower[i], -form->constant / form->c[i]);
    }
  }
  for (Index i = 0; i < n; ++i) {
    if (box.lower[i] >= box.upper[i]) return {};
  }
  return box;
}

bool hasConvexConstraints(const NonlinearProgram& program, const VariableBox& box) {
  return std::all_of(program.constraints.begin(), program.constraints.end(), [&](const Constraint& constraint) {
    const Curvature curvature = proveCurvature(constraint.g.formula(), box);
    return constraint.isEquality ? curvature == Curvature::Affine : isProvedConvex(curvature);
  });
}

bool isConvexProgram(const NonlinearProgram& program, const VariableBox& box) {
  return isProvedConvex(proveCurvature(program.f.formula(), box)) && hasConvexConstraints(program, box);
}

}  // namespace saddlepoint::optim
