#include "optim/convexity/analysis.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "expr/algebra.hpp"
#include "optim/convexity/composition.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/convexity/hessian_bounds.hpp"
#include "optim/convexity/quadratic_form.hpp"
#include "optim/kkt/second_order.hpp"

namespace saddlepoint::optim {
namespace {

class ConvexityAnalyst {
 public:
  ConvexityAnalyst(const expr::Function& f, const VariableBox& box)
      : f_(f),
        box_(box),
        samples_(samplesOfBox(f, box)),
        quadratic_(quadraticFormOf(f)),
        hessian_(hessianFormulas(f.formula(), box.variables)),
        isSmooth_(enclose(f.formula(), box).smooth) {}

  ConvexityAnalysis run() {
    result_.hasDomain = !samples_.empty();
    if (!result_.hasDomain) return result_;
    boundCurvature();
    result_.convex = convexity();
    const bool isConvex = result_.convex.decision == Decision::Holds;
    result_.quasi = isConvex ? ConvexityVerdict{Decision::Holds, "implied"} : quasiconvexity();
    result_.strict = strictness();
    result_.strong = strength();
    if (isConvex && result_.strong.decision == Decision::Fails) result_.mu = {0, 0};
    return result_;
  }

 private:
  void boundCurvature() {
    double greatest = -kInfinity;
    for (const Vector& x : samples_) {
      const Matrix H = f_.hessian(x);
      if (!H.allFinite() || !isSmoothAt(f_.formula(), box_.variables, x)) continue;
      const Vector values = symmetricEigen(H).values;
      result_.mu.sampled = std::min(result_.mu.sampled, values[0]);
      greatest = std::max(greatest, values[values.size() - 1]);
      result_.L.sampled = std::max(result_.L.sampled, maxAbs(values));
    }
    if (quadratic_) {
      // A positive eigenvalue may be rounding error; `modulusByRules` tells.
      result_.mu.proved = std::min(0.0, result_.mu.sampled);
      result_.L.proved = result_.L.sampled;
    } else if (hessian_) {
      result_.mu.proved = leastCurvatureBound(f_.formula(), *hessian_, box_, 1, result_.mu.sampled);
      result_.L.proved =
          -std::min(result_.mu.proved, leastCurvatureBound(f_.formula(), *hessian_, box_, -1, -greatest));
    }
  }

  ConvexityVerdict convexity() {
    if (isProvedConvex(proveCurvature(f_.formula(), box_))) {
      result_.mu.proved = std::max(result_.mu.proved, modulusByRules(f_.formula(), box_));
      return {Decision::Holds, quadratic_ ? "hessian" : "rules"};
    }
    if (!quadratic_ && result_.mu.proved >= 0) return {Decision::Holds, "hessian"};
    if (auto chord = chordBelowGraph(f_, box_, samples_, false)) return {Decision::Fails, "chord", chord};
    return quadratic_ ? ConvexityVerdict{Decision::Fails, "hessian"} : ConvexityVerdict{};
  }

  ConvexityVerdict quasiconvexity() const {
    if (isQuasiconvexByRules(f_.formula(), box_)) return {Decision::Holds, "rules"};
    if (f_.dimension() == 1 && isSmooth_ && hessian_) {
      const Enclosure slope = enclose(expr::derivative(f_.formula(), box_.variables[0]), box_);
      if (slope.low >= 0 || slope.high <= 0) return {Decision::Holds, "monotone"};
    }
    if (auto chord = chordBelowGraph(f_, box_, samples_, true)) return {Decision::Fails, "chord", chord};
    return {};
  }

  ConvexityVerdict strictness() const {
    if (result_.convex.decision == Decision::Fails) return {Decision::Fails, "implied", result_.convex.counterexample};
    if (const auto d = straightDirection()) return {Decision::Fails, "straight", chordOnGraph(f_, box_, samples_, *d)};
    if (result_.convex.decision != Decision::Holds) return {};
    if (result_.mu.proved > 0) return {Decision::Holds, "implied"};
    if (isStrictByRules(f_.formula(), box_)) return {Decision::Holds, "rules"};
    // An analytic function of one variable that is affine on a segment is affine everywhere.
    if (f_.dimension() == 1 && isSmooth_ && hessian_) {
      const expr::Function second(hessian_->front(), box_.variables);
      for (const Vector& x : samples_) {
        if (second(x) > 1e-9 * second.magnitude(x)) return {Decision::Holds, "hessian"};
      }
    }
    return {};
  }

  /// A direction in which the form of f shows it to be affine on some segment.
  std::optional<Vector> straightDirection() const {
    const Index n = f_.dimension();
    if (quadratic_ && hasNoNegativeCurvature(quadratic_->H) && leastScaledEigenvalue(quadratic_->H) <= 1e-14)
      return symmetricEigen(quadratic_->H).vectors.col(0);
    if (isPiecewiseAffine(f_.formula())) return Vector::Unit(n, 0);
    const Names used = expr::variablesOf(f_.formula());
    for (Index i = 0; i < n; ++i) {
      if (!contains(used, box_.variables[i])) return Vector::Unit(n, i);
    }
    return std::nullopt;
  }

  ConvexityVerdict strength() const {
    if (result_.strict.decision == Decision::Fails) return {Decision::Fails, "implied", result_.strict.counterexample};
    if (result_.mu.proved > 0) {
      const bool isByRules = result_.convex.reason == "rules" && modulusByRules(f_.formula(), box_) > 0;
      return {Decision::Holds, isByRules ? "rules" : "hessian"};
    }
    for (Index i = 0; i < f_.dimension() && hessian_; ++i) {
      if (flattensAlong(i)) return {Decision::Fails, "flat"};
    }
    return {};
  }

  /// ∂²f/∂xᵢ² is zero at a point of a polynomial, or tends to zero along a ray.
  bool flattensAlong(Index i) const {
    const expr::Expression& second = (*hessian_)[i * f_.dimension() + i];
    const expr::Function curvature(second, box_.variables);
    const bool isPolynomial = expr::polynomialDegree(f_.formula()).has_value();
    for (const Vector& x : samples_) {
      if (isPolynomial && curvature(x) == 0 && !curvature.underflows(x)) return true;
    }
    for (const double end : {box_.lower[i], box_.upper[i]}) {
      VariableBox ray{box_.variables, samples_.front(), samples_.front()};
      (end < 0 ? ray.lower : ray.upper)[i] = end;
      if (std::isfinite(end) || !enclose(f_.formula(), ray).smooth) continue;
      // Arithmetic with ∞ gives the limit, or NaN for an indeterminate form; intervals confirm it.
      const double limit = curvature(end < 0 ? ray.lower : ray.upper);
      (end < 0 ? ray.upper : ray.lower)[i] = std::copysign(1e300, end);
      if (limit == 0 && enclose(second, ray).high < 1e-100) return true;
    }
    return false;
  }

  const expr::Function& f_;
  const VariableBox& box_;
  std::vector<Vector> samples_;
  std::optional<QuadraticForm> quadratic_;
  std::optional<HessianFormulas> hessian_;
  bool isSmooth_;
  ConvexityAnalysis result_;
};

}  // namespace

ConvexityAnalysis analyseConvexity(const expr::Function& f, const VariableBox& box) {
  return ConvexityAnalyst(f, box).run();
}

}  // namespace saddlepoint::optim
