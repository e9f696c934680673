#include "optim/proximal/basis_pursuit.hpp"

#include <algorithm>

#include "optim/proximal/moreau.hpp"

namespace saddlepoint::optim {
namespace {

constexpr double kPursuitTolerance = 1e-8;

bool isOrthogonalToColumns(const Matrix& A, const Vector& y) {
  for (Index j = 0; j < A.cols(); ++j) {
    if (!(std::abs(A.col(j).dot(y)) <= kPursuitTolerance * A.col(j).norm() * y.norm())) return false;
  }
  return true;
}

}  // namespace

BasisPursuitResult basisPursuit(const Matrix& A, const Vector& b, const LassoPath& path) {
  BasisPursuitResult result;
  result.x = path.knots.back().x;
  result.y = Vector::Zero(b.size());
  if (path.knots.size() > 1) {
    const LassoPoint& before = path.knots[path.knots.size() - 2];
    result.y = product(A, result.x - before.x) / before.lambda;
  }
  const Vector misfit = b - A * result.x;
  result.objective = normOf(result.x, Norm::One);
  result.primalResidual = errorShare(maxAbs(misfit), maxAbs(b));
  result.dualResidual = std::max(maxAbs(transposeTimes(A, result.y)) - 1, 0.0);
  result.gap = errorShare(result.objective - b.dot(result.y), result.objective);
  if (result.primalResidual <= kPursuitTolerance) {
    if (result.dualResidual <= kPursuitTolerance && result.gap <= kPursuitTolerance) result.status = Status::Solved;
  } else if (path.status == Status::Solved && isOrthogonalToColumns(A, misfit)) {
    result.status = Status::Infeasible;
    result.y = misfit / maxAbs(misfit);
  }
  return result;
}

}  // namespace saddlepoint::optim
