#pragma once

#include "base/status.hpp"
#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

struct BestMinimum {
  Status status = Status::Inaccurate;
  /// The program is proved convex, so a solution is global. Otherwise it is the best that was found.
  bool convex = false;
  /// Where the best run ended, solved or not.
  Vector x, multipliers;
  /// f(x), or +∞ if no run ended at a feasible point.
  double objective = kInfinity;
  /// Of the program that was run, which may have further variables.
  MinimizeResiduals residuals;
};

/// A convex program is solved without its kinks and from at most three starts; any other from
/// `start` and from points scattered round it.
BestMinimum bestMinimum(const NonlinearProgram& program, const Vector& start);

}  // namespace saddlepoint::optim
