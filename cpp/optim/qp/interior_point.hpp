#pragma once

#include "optim/qp/kkt_system.hpp"

namespace saddlepoint::optim::qp {

/// One finite bound of an inequality: sign · (w[constraint] − bound) + s = 0, where w = (x, Ax). Its slack s and its
/// multiplier λ stay positive.
struct Side {
  int constraint;
  /// +1 for an upper bound, −1 for a lower one.
  double sign, bound;
  double s = 1, lambda = 1;
  /// The step, the error of the equation above, and what the step is to add to sλ.
  double ds = 0, dLambda = 0, residual = 0, target = 0;
  /// 1/(s/λ + δ).
  double weight = 1;
};

/// Mehrotra's predictor-corrector method on a reduced model: Newton steps on the KKT conditions with sλ = μ, while μ
/// goes to zero. Each step has proximal terms δ‖Δx‖²/2 and δ‖Δy‖²/2 about the current point. They keep the linear
/// system regular whatever the rank of P and A, and do not move the solution.
class InteriorPoint {
 public:
  /// Takes the starting point, which need not be feasible. The model and the system must outlive the method.
  InteriorPoint(const Model& model, KktSystem& system, double leastRegularisation);

  void step();

  const Point& point() const { return point_; }
  const std::vector<Side>& sides() const { return sides_; }
  /// The mean of sλ.
  double mu() const { return mu_; }
  double primalError() const { return primalError_; }
  double dualError() const { return dualError_; }
  /// The sum of sλ, relative to the objective.
  double gapError() const { return gapError_; }

 private:
  struct StepLengths {
    double primal, dual;
  };

  void start();
  void evaluate();
  void factor();
  /// Returns the relative error of the linear solve.
  double findDirection(double accuracy);
  double predictAndCorrect();
  StepLengths stepsToBoundary() const;

  const Model& model_;
  KktSystem& system_;
  std::vector<Side> sides_;
  Point point_;
  /// v = (x, y), its step, and the errors of stationarity and of the equality rows.
  Vector v_, dv_, residual_;
  /// A constraint's multiplier changes by weight · Δw + offset.
  Vector weight_, offset_;
  Vector shift_, rhs_;
  double leastDelta_, delta_ = 1e-7;
  double mu_ = 0, primalError_ = 0, dualError_ = 0, gapError_ = 0;
};

}  // namespace saddlepoint::optim::qp
