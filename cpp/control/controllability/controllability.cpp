#include "control/controllability/controllability.hpp"

#include <algorithm>

#include "control/controllability/orthonormal_basis.hpp"

namespace saddlepoint::control {
namespace {

/// Zeroes the bottom left corner, and returns how large it was in relation to the whole.
double clearCorner(Matrix& M, Index rows, Index cols) {
  const double size = maxAbs(M.bottomLeftCorner(rows, cols));
  const double relative = size == 0 ? 0 : size / maxAbs(M);
  M.bottomLeftCorner(rows, cols).setZero();
  return relative;
}

}  // namespace

std::vector<int> Controllability::indices() const {
  std::vector<int> lengths(rankSteps.empty() ? 0 : rankSteps[0]);
  for (const int step : rankSteps) {
    for (int chain = 0; chain < step; ++chain) ++lengths[chain];
  }
  return lengths;
}

Controllability analyseControllability(const System& system, const std::shared_ptr<const ExactPair>& exact) {
  auto structure = exact ? exactKalmanTest(*exact, system.time) : std::nullopt;
  return structure ? std::move(*structure) : staircaseTest(system);
}

Controllability analyseControllability(const System& system) {
  return analyseControllability(system, exactPair(system));
}

Matrix kalmanMatrix(const System& system) {
  const Index n = system.A.rows();
  const Index m = system.B.cols();
  Matrix kalman(n, n * m);
  Matrix block = system.B;
  for (Index k = 0; k < n; ++k) {
    kalman.middleCols(k * m, m) = block;
    block = product(system.A, block);
  }
  return kalman;
}

KalmanDecomposition kalmanDecomposition(const System& system, const Controllability& structure) {
  const Index n = system.A.rows();
  const Index rank = structure.rank();
  OrthonormalBasis basis(n);
  for (Index i = 0; i < rank; ++i) basis.add(structure.reachable.row(i));
  basis.complete();
  const Matrix T = basis.rows();
  KalmanDecomposition form{T, timesTranspose(product(T, system.A), T), product(T, system.B)};
  form.residual = std::max(clearCorner(form.A, n - rank, rank), clearCorner(form.B, n - rank, form.B.cols()));
  return form;
}

}  // namespace saddlepoint::control
