#pragma once

#include "optim/qp/model.hpp"

namespace saddlepoint::optim::qp {

/// The sizes that count as one in a well-scaled version of a model. They are powers of two, so scaling is exact.
struct Units {
  /// Of each variable and row. The unit of its multiplier is objective / constraint[k].
  Vector constraint;
  double objective = 1;
};

enum class Scaling {
  /// Ruiz's equilibration: the largest entry of each row and column of [P Aᵀ; A 0] is about one.
  Ruiz,
  /// The same, after centring the geometric means of A. It undoes wild units, but tiny entries mislead it.
  Geometric,
  /// As `Geometric`, but no tiny entry is taken for rounding error and no huge bound for infinity.
  Literal
};

/// Multiplying a row or the objective by a constant multiplies its unit likewise.
Units naturalUnits(const Model& model, Scaling scaling);

Model inUnits(Model model, const Units& units);

}  // namespace saddlepoint::optim::qp
