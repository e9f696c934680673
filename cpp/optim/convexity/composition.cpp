#include "optim/convexity/composition.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "expr/algebra.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/convexity/quadratic_form.hpp"

namespace saddlepoint::optim {
namespace {

using expr::Expression;
using expr::Op;

bool isProvedConcave(Curvature curvature) {
  return curvature == Curvature::Affine || curvature == Curvature::Concave;
}

/// The formula as c · u with a constant c ≠ 0, if it is written so.
std::optional<std::pair<double, Expression>> asConstantMultiple(const Expression& e) {
  if (e.op() == Op::Negate) return {{-1, e[0]}};
  if (e.op() != Op::Multiply && e.op() != Op::Divide) return std::nullopt;
  const std::size_t constant = e.op() == Op::Multiply && e[0].isConstant() ? 0 : 1;
  if (!e[constant].isConstant()) return std::nullopt;
  const double c = std::pow(expr::constantValue(e[constant]), e.op() == Op::Divide ? -1 : 1);
  if (c == 0 || !std::isfinite(c)) return std::nullopt;
  return {{c, e[1 - constant]}};
}

/// For a formula that the rules prove convex or concave: a B ⪰ 0 such that it is strictly so along any d with Bd ≠ 0.
/// With `quadraticOnly`, B is the Hessian of its quadratic terms, up to sign.
Matrix bendOf(const Expression& e, const VariableBox& box, bool quadraticOnly);

/// The same for a strictly convex or concave function of u.
Matrix bendOfOuter(const Expression& u, const VariableBox& box) {
  if (u.op() == Op::Abs) return bendOfOuter(u[0], box);
  const auto form = quadraticFormOf({u, box.variables});
  if (!form || maxAbs(form->H) > 0) return bendOf(u, box, false);
  const Vector a = form->c.normalized();
  return timesTranspose(a, a);
}

/// The u of which e is a strictly convex or concave function, by a rule that rests on the curvature of u alone.
std::optional<Expression> innerOfBending(const Expression& e, const VariableBox& box) {
  const Op op = e.op();
  if (op == Op::Exp || op == Op::Cosh) return e[0];
  if ((op == Op::Divide || op == Op::Power) && e[0].isConstant()) {
    const double c = expr::constantValue(e[0]);
    return c != 0 && (op == Op::Divide || c != 1) ? std::optional(e[1]) : std::nullopt;
  }
  if (op == Op::Multiply) {
    // u log u.
    const std::size_t logarithm = e[0].op() == Op::Log ? 0 : 1;
    const bool isEntropy = e[logarithm].op() == Op::Log && proveCurvature(e, box) != Curvature::Affine;
    return isEntropy ? std::optional(e[logarithm][0]) : std::nullopt;
  }
  if (op != Op::Power && op != Op::Sqrt && op != Op::Log) return std::nullopt;
  const double p = op == Op::Power ? expr::constantValue(e[1]) : 0.5;
  // Roots and logarithms can straighten a convex u out, as in √(x²).
  const bool bends = p > 1 || p < 0 || (p > 0 && p < 1 && isProvedConcave(proveCurvature(e[0], box)));
  return bends ? std::optional(e[0]) : std::nullopt;
}

Matrix bendOf(const Expression& e, const VariableBox& box, bool quadraticOnly) {
  if (const auto form = quadraticFormOf({e, box.variables})) return form->H.trace() < 0 ? Matrix(-form->H) : form->H;
  if (const auto multiple = asConstantMultiple(e))
    return std::abs(multiple->first) * bendOf(multiple->second, box, quadraticOnly);
  Matrix bend = Matrix::Zero(box.lower.size(), box.lower.size());
  if (e.isConstant() || expr::polynomialDegree(e).value_or(3) <= 2) return bend;
  if (e.op() == Op::Add || e.op() == Op::Subtract) {
    const SplitSum split = splitOffQuadratic(e);
    for (const auto& term : split.others) bend += bendOf(term.first, box, quadraticOnly);
    return bend + bendOf(split.quadratic, box, quadraticOnly);
  }
  const auto inner = quadraticOnly ? std::nullopt : innerOfBending(e, box);
  return inner ? bendOfOuter(*inner, box) : bend;
}

/// Whether the sublevel sets, and the superlevel sets, are proved convex. Either makes the domain convex.
struct LevelSets {
  bool below = false, above = false;

  LevelSets flippedIf(bool decreasing) const { return decreasing ? LevelSets{above, below} : *this; }
};

LevelSets levelSetsOf(const Expression& e, const VariableBox& box);

/// Of an increasing function of u that is defined for some values only. They are a superlevel set of u.
LevelSets levelSetsWithin(const LevelSets& u, bool alwaysDefined) {
  return alwaysDefined || u.above ? u : LevelSets{};
}

LevelSets levelSetsOfPower(const Expression& base, double p, const VariableBox& box) {
  const LevelSets u = levelSetsOf(base, box);
  const Enclosure values = enclose(base, box);
  if (!std::isfinite(p) || p == 0) return {};
  if (p != std::floor(p) || values.low >= 0)
    return levelSetsWithin(u, p > 0 ? values.low >= 0 : values.positive()).flippedIf(p < 0);
  const bool isEven = std::fmod(p, 2) == 0;
  if (p > 0 && !isEven) return u;
  if (values.negative()) return u.flippedIf(isEven == (p > 0));
  return {.below = p > 0 && u.below && u.above};
}

LevelSets levelSetsOfPair(const Expression& e, const VariableBox& box) {
  const Op op = e.op();
  const Expression& a = e[0];
  const Expression& b = e[1];
  if (op == Op::Max) return {.below = levelSetsOf(a, box).below && levelSetsOf(b, box).below};
  if (op == Op::Min) return {.above = levelSetsOf(a, box).above && levelSetsOf(b, box).above};
  if (b.isConstant()) {
    if (op == Op::Power) return levelSetsOfPower(a, expr::constantValue(b), box);
    return op == Op::Add || op == Op::Subtract ? levelSetsOf(a, box) : LevelSets{};
  }
  if (a.isConstant()) {
    if (op == Op::Divide) return levelSetsOfPower(b, -1, box).flippedIf(expr::constantValue(a) < 0);
    return op == Op::Add || op == Op::Subtract ? levelSetsOf(b, box).flippedIf(op == Op::Subtract) : LevelSets{};
  }
  const Curvature top = proveCurvature(a, box);
  const Curvature bottom = proveCurvature(b, box);
  // a/b ≤ t is a − tb ≤ 0.
  if (op == Op::Divide && bottom == Curvature::Affine && enclose(b, box).positive())
    return {isProvedConvex(top), isProvedConcave(top)};
  if (op != Op::Multiply) return {};
  // log |ab| is concave.
  const bool negated = enclose(a, box).low < 0;
  const bool firstFits = negated ? enclose(a, box).high <= 0 && isProvedConvex(top) : isProvedConcave(top);
  return LevelSets{.above = firstFits && isProvedConcave(bottom) && enclose(b, box).low >= 0}.flippedIf(negated);
}

LevelSets levelSetsByComposition(const Expression& e, const VariableBox& box) {
  if (const auto multiple = asConstantMultiple(e))
    return levelSetsOf(multiple->second, box).flippedIf(multiple->first < 0);
  switch (e.op()) {
    case Op::Exp:
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh:
    case Op::Sign:
      return levelSetsOf(e[0], box);
    case Op::Log:
      return levelSetsWithin(levelSetsOf(e[0], box), enclose(e[0], box).positive());
    case Op::Sqrt:
      return levelSetsOfPower(e[0], 0.5, box);
    case Op::Abs:
    case Op::Cosh:
      return levelSetsOfPower(e[0], 2, box);
    default:
      return e.operands().size() == 2 ? levelSetsOfPair(e, box) : LevelSets{};
  }
}

LevelSets levelSetsOf(const Expression& e, const VariableBox& box) {
  const Curvature curvature = proveCurvature(e, box);
  const LevelSets composed = levelSetsByComposition(e, box);
  return {composed.below || isProvedConvex(curvature), composed.above || isProvedConcave(curvature)};
}

}  // namespace

bool isStrictByRules(const Expression& formula, const VariableBox& box) {
  return proveCurvature(formula, box) == Curvature::Convex &&
         leastScaledEigenvalue(bendOf(formula, box, false)) > 1e-10;
}

double modulusByRules(const Expression& formula, const VariableBox& box) {
  const Matrix H = bendOf(formula, box, true);
  return leastScaledEigenvalue(H) > 1e-10 ? std::max(0.0, symmetricEigen(H).values[0]) : 0;
}

bool isQuasiconvexByRules(const Expression& formula, const VariableBox& box) {
  return levelSetsOf(formula, box).below;
}

bool isPiecewiseAffine(const Expression& e) {
  if (e.isConstant() || expr::polynomialDegree(e).value_or(2) <= 1) return true;
  if (const auto multiple = asConstantMultiple(e)) return isPiecewiseAffine(multiple->second);
  const Op op = e.op();
  return (op == Op::Add || op == Op::Subtract || op == Op::Abs || op == Op::Min || op == Op::Max) &&
         std::all_of(e.operands().begin(), e.operands().end(), isPiecewiseAffine);
}

}  // namespace saddlepoint::optim
