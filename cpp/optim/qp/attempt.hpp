#pragma once

#include "optim/qp/interior_point.hpp"
#include "optim/qp/reduction.hpp"

namespace saddlepoint::optim::qp {

struct Strategy {
  Scaling scaling;
  Precision precision;
  StepRule stepRule;
  /// How many iterations may pass without progress.
  int patience;
  /// For certificates: see certificate.hpp.
  double leniency = 0;
  int presolvePasses = 0;
};

/// The iterations of one solve, shared by all its attempts.
struct Budget {
  int limit = 0, used = 0;

  bool spent() const { return used >= limit; }
};

/// A point of the original model, and how good it is.
struct Candidate {
  Point point;
  QpResiduals residuals;
};

struct Attempt {
  Candidate best;
  /// Where the iteration ended. Without a solution, it runs off along a certificate.
  Point last;
};

/// Runs the interior-point method until it converges or stalls, and polishes the best point. `trace` may be null.
Attempt attempt(const Reduction& reduction, const Strategy& strategy, double tolerance, Budget& budget,
                std::vector<QpIterate>* trace);

}  // namespace saddlepoint::optim::qp
