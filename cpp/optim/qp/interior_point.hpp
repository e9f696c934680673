#pragma once

#include "optim/qp/starting_point.hpp"

namespace saddlepoint::optim::qp {

/// Whether the primal and dual steps have a length each, which is quicker, or share one, which is safer when P ≠ 0.
enum class StepRule { Separate, Common };

/// Mehrotra's predictor-corrector method on a reduced model: Newton steps on the KKT conditions with sλ = μ, while μ
/// goes to zero. Each step has proximal terms δ‖Δx‖²/2 and δ‖Δy‖²/2 about the current point. They keep the linear
/// system regular whatever the rank of P and A, and do not move the solution.
class InteriorPoint {
 public:
  /// Takes the starting point, which need not be feasible. The model and the system must outlive the method.
  InteriorPoint(const Model& model, KktSystem& system, StepRule stepRule);

  void step();

  const Point& point() const { return point_; }
  const std::vector<Side>& sides() const { return sides_; }
  /// The mean of sλ.
  double mu() const { return mu_; }
  double primalError() const { return primalError_; }
  double dualError() const { return dualError_; }
  /// The sum of sλ, relative to the objective.
  double gapError() const { return gapError_; }
  double error() const { return std::max({primalError_, dualError_, gapError_}); }

 private:
  struct StepLengths {
    double primal, dual;
  };

  void evaluate();
  void factor();
  /// The Newton step for the sides' targets, from nothing or as a correction of the last one.
  void findDirection(bool fromLast);
  /// The sides' part of the direction, and how far it can be followed.
  void completeDirection();
  void predictAndCorrect();
  void recentre(double centre);

  const Model& model_;
  KktSystem& system_;
  StepRule stepRule_;
  std::vector<Side> sides_;
  Point point_;
  /// v = (x, y), its step, and the errors of stationarity and of the equality rows.
  Vector v_, dv_, residual_;
  /// A constraint's multiplier changes by weight · Δw + offset.
  Vector weight_, offset_;
  Vector shift_, rhs_;
  /// The direction to return to if a further correction does not help.
  Vector savedDv_, savedRhs_, savedOffset_;
  StepLengths steps_{0, 0};
  /// Once a solve has needed refining, each builds on the one before, which refines it for nothing.
  bool inexact_ = false;
  double leastDelta_, delta_ = 1e-7;
  double mu_ = 0, primalError_ = 0, dualError_ = 0, gapError_ = 0;
};

}  // namespace saddlepoint::optim::qp
