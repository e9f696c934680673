// The linear SVM without constraints: min ½‖w‖² + C Σ max(0, 1 − yᵢ(wᵀxᵢ + b)).
#pragma once

#include "learn/svm/svm.hpp"

namespace saddlepoint::learn {

/// v = (w, b) and an estimate of the multipliers.
struct PrimalEstimate {
  Vector v, alpha;
  int iterations = 0;
};

/// A linear problem in v = (w, b), whose margins are A v.
struct HingeProblem {
  explicit HingeProblem(SvmProblem problem);

  Index dimension() const { return svm.X.cols(); }
  Vector margins(const Vector& v) const;
  double objective(const Vector& v) const;
  /// (w, 0) − Aᵀα: the gradient in v of the Lagrangian.
  Vector gradient(const Vector& v, const Vector& alpha) const;
  /// A nearby α with 0 ≤ α ≤ C and Σαᵢyᵢ = 0.
  Vector feasible(Vector alpha) const;
  /// For a feasible α.
  double dualObjective(const Vector& alpha) const;
  /// The objective less the dual one, as a fraction of the former.
  double relativeGap(const PrimalEstimate& estimate) const;

  SvmProblem svm;
  /// Row i is yᵢ (xᵢ, 1).
  Matrix A;
};

using HingeObserver = std::function<void(const Vector& v)>;

/// Steps of length 1/√k against a subgradient, keeping the best point. α is C times the share of recent steps in
/// which a point's hinge was active. The data should have a radius of about 1.
PrimalEstimate minimiseBySubgradient(const HingeProblem& problem, double tolerance, int maxIterations,
                                     const HingeObserver& observe);

/// Newton's method with the hinge's corner replaced by a parabola of width μ = 1, 0.1, 0.01, ...
PrimalEstimate minimiseBySmoothing(const HingeProblem& problem, double tolerance, int maxIterations,
                                   const HingeObserver& observe);

}  // namespace saddlepoint::learn
