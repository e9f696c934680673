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
  double ds = 0, dLambda = 0, residual = 0, target = 0, savedTarget = 0;
  /// 1/(s/λ + δ), and 1/λ.
  double weight = 1, inverseLambda = 1;

  /// λ changes by weight · (this + sign · Δw).
  double wanted() const { return residual + target * inverseLambda; }
};

struct StartingPoint {
  /// (x, y).
  Vector v;
  std::vector<Side> sides;
};

/// Least squares: x meets the equalities with (x, Ax) near the smallest values that the bounds allow, and the
/// multipliers are the smallest that balance the gradient there. Slacks and multipliers are then made positive.
StartingPoint findStartingPoint(const Model& model, KktSystem& system);

}  // namespace saddlepoint::optim::qp
