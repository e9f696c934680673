// min ½‖x − b‖² + λ‖Dx‖₁ with (Dx)ᵢ = xᵢ₊₁ − xᵢ, through its dual max ½‖b‖² − ½‖b − Dᵀu‖² over |uᵢ| ≤ λ.
#pragma once

#include "optim/proximal/proximal_gradient.hpp"

namespace saddlepoint::optim {

/// x = b − Dᵀu.
struct DenoisedSignal {
  Vector x, u;
  double objective = 0;
  /// The objective minus the dual's, λ‖Dx‖₁ − uᵀDx. It bounds ½‖x − x*‖².
  double gap = 0;
};

struct TotalVariationResult {
  Status status = Status::Inaccurate;
  DenoisedSignal signal;
  /// The least λ for which the solution is constant.
  double lambdaMax = 0;
  int iterations = 0;
  /// Of the dual problem.
  double stationarity = kInfinity;
  std::vector<DenoisedSignal> trace;
};

/// Proximal gradient on the dual from u = 0, with step ¼ since ‖D‖² < 4. Requires two samples or more, and λ ≥ 0.
TotalVariationResult denoiseTotalVariation(const Vector& b, double lambda, ProximalOptions options);

}  // namespace saddlepoint::optim
