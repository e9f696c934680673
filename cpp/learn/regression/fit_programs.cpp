#include "learn/regression/fit_programs.hpp"

#include "optim/qp/qp.hpp"

namespace saddlepoint::learn {
namespace {

constexpr optim::QpOptions kFitQpOptions{1e-11};

}  // namespace

PrimalDualFit fitRobustly(const Matrix& Q, const Vector& y, double delta) {
  const Index n = Q.rows();
  optim::QuadraticProgram dual;
  dual.P = {n, n};
  for (Index i = 0; delta > 0 && i < n; ++i) dual.P.entries.push_back({i, i, delta});
  dual.q = -y;
  dual.A = toTriplets(Q.transpose());
  dual.lower = dual.upper = Vector::Zero(Q.cols());
  dual.xUpper = Vector::Ones(n);
  dual.xLower = -dual.xUpper;
  const optim::QpResult solution = optim::solveQp(dual, kFitQpOptions);
  return {solution.y, solution.x.cwiseMax(-1).cwiseMin(1)};
}

PrimalDualFit fitMinimax(const Matrix& Q, const Vector& y) {
  const Index n = Q.rows();
  const Index t = Q.cols();
  // Row i says Qz + t ≥ y, and row n + i says −Qz + t ≥ −y.
  Matrix A = Matrix::Ones(2 * n, t + 1);
  A.topLeftCorner(n, t) = Q;
  A.bottomLeftCorner(n, t) = -Q;
  optim::QuadraticProgram program;
  program.P = {t + 1, t + 1};
  program.q = Vector::Unit(t + 1, t);
  program.A = toTriplets(A);
  program.lower.resize(2 * n);
  program.lower << y, -y;
  const optim::QpResult solution = optim::solveQp(program, kFitQpOptions);
  return {solution.x.head(t), solution.y.tail(n) - solution.y.head(n)};
}

}  // namespace saddlepoint::learn
