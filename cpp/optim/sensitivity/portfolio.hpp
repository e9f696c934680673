// Markowitz's portfolios: shares x with Σxᵢ = 1, expected return mᵀx and variance xᵀCx.
#pragma once

#include "base/input.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::optim {

struct Market {
  Vector mean;
  /// Positive semidefinite.
  Matrix covariance;
  /// Otherwise x ≥ 0.
  bool shortSales = false;
};

struct Portfolio {
  Status status = Status::Inaccurate;
  Vector x;
  double expectedReturn = 0, variance = 0;
  /// λ: the variance that one more unit of return costs.
  double price = 0;
  QpResiduals residuals;
};

/// min xᵀCx subject to mᵀx ≥ target. A target of −∞ gives the least variance of all.
Portfolio portfolioForTarget(const Market& market, double target);

/// min xᵀCx − λ mᵀx.
Portfolio portfolioForPrice(const Market& market, double lambda);

/// Reads `mean`, `covariance` and `shortSales`.
Market readMarket(const Input& problem);

}  // namespace saddlepoint::optim
