#include "optim/sensitivity/portfolio.hpp"

#include "base/decompositions.hpp"
#include "base/matrix_input.hpp"
#include "base/progress.hpp"

namespace saddlepoint::optim {
namespace {

/// min xᵀCx − λ mᵀx subject to Σxᵢ = 1 and mᵀx ≥ target.
Portfolio markowitzPortfolio(const Market& market, double target, double lambda) {
  const Subsolve subsolve;
  const Index n = market.mean.size();
  Matrix A = Matrix::Ones(2, n);
  A.row(1) = market.mean;
  QuadraticProgram program{.P = toTriplets(2 * market.covariance),
                           .q = -lambda * market.mean,
                           .A = toTriplets(A),
                           .lower = toVector({1, target}),
                           .upper = toVector({1, kInfinity})};
  if (!market.shortSales) program.xLower = Vector::Zero(n);
  const QpResult result = solveQp(program);
  const Vector& x = result.x;
  const double variance = std::max(0.0, x.dot(product(market.covariance, x).col(0)));
  return {result.status, x, market.mean.dot(x), variance, lambda - result.y[1], result.residuals};
}

}  // namespace

Portfolio portfolioForTarget(const Market& market, double target) {
  return markowitzPortfolio(market, target, 0);
}

Portfolio portfolioForPrice(const Market& market, double lambda) {
  return markowitzPortfolio(market, -kInfinity, lambda);
}

Market readMarket(const Input& problem) {
  const Vector mean = readVector(problem["mean"]);
  if (mean.size() == 0 || mean.size() > 200) problem["mean"].expected("a list of 1 to 200 expected returns");
  const Matrix covariance = readSymmetricMatrix(problem["covariance"], mean.size());
  if (!(symmetricEigen(covariance).values[0] >= -1e-10 * maxAbs(covariance))) {
    problem["covariance"].fail("must be positive semidefinite, but it gives some portfolio a negative variance.");
  }
  return {mean, covariance, problem["shortSales"].flag()};
}

}  // namespace saddlepoint::optim
