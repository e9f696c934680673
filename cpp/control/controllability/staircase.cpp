#include <algorithm>

#include "base/progress.hpp"
#include "control/controllability/controllability.hpp"
#include "control/controllability/orthonormal_basis.hpp"

namespace saddlepoint::control {
namespace {

constexpr double kStaircaseTolerance = 1e-11;

/// Adds to the basis the new directions among the columns, the most independent first, and returns them.
Matrix takeStair(OrthonormalBasis& basis, Matrix candidates) {
  const Index n = candidates.rows();
  for (Index j = 0; j < candidates.cols(); ++j) candidates.col(j) = basis.remainder(candidates.col(j));
  Matrix added(n, candidates.cols());
  Index count = 0;
  Index best = 0;
  while (basis.size() < n && count < added.cols() &&
         candidates.colwise().norm().maxCoeff(&best) > kStaircaseTolerance) {
    countStep();
    const Vector direction = basis.add(candidates.col(best));
    for (Index j = 0; j < candidates.cols(); ++j) candidates.col(j) -= direction.dot(candidates.col(j)) * direction;
    added.col(count++) = direction;
  }
  return added.leftCols(count);
}

/// The units of time and of each input do not affect the rank.
Matrix withUnitSize(const Matrix& M) {
  return maxAbs(M) > 0 ? Matrix(M / maxAbs(M)).normalized() : M;
}

}  // namespace

Controllability staircaseTest(const System& system) {
  const Index n = system.A.rows();
  const Matrix A = withUnitSize(system.A);
  Matrix B = system.B;
  for (Index j = 0; j < B.cols(); ++j) B.col(j) = withUnitSize(B.col(j));

  Controllability structure;
  OrthonormalBasis basis(n);
  for (Matrix stair = takeStair(basis, B); stair.cols() > 0; stair = takeStair(basis, product(A, stair))) {
    structure.rankSteps.push_back(static_cast<int>(stair.cols()));
  }
  structure.reachable = basis.rows();
  basis.complete();
  structure.witnesses = basis.rows().bottomRows(n - structure.rank());
  structure.hidden = timesTranspose(product(structure.witnesses, system.A), structure.witnesses);
  const std::vector<Complex> modes = modesOf(structure.hidden);
  // The subspace is less accurate than the entries of A, so the margin is wider than for an eigenvalue of A itself.
  structure.uncontrollable = {modes, isClearlyStable(modes, system.time, 100 * maxAbs(system.A))};
  return structure;
}

}  // namespace saddlepoint::control
