#include "optim/descent/conjugate_gradient.hpp"

#include <cmath>

#include "base/progress.hpp"

namespace saddlepoint::optim {

ConjugateGradientResult conjugateGradient(const Matrix& A, const Vector& b, const Vector& start,
                                          const ConjugateGradientOptions& options) {
  ConjugateGradientResult result{.x = start};
  Vector& x = result.x;
  Vector g = product(A, x) - b;
  Vector d = -g;
  double beta = 0;
  const double allowed = options.tolerance * (maxAbs(b) > 0 ? maxAbs(b) : maxAbs(g));
  const Vector diagonal = A.diagonal().cwiseAbs();
  while (g.allFinite() && maxAbs(g) > allowed && result.iterations < options.maxIterations) {
    if (outOfTime({.residual = maxAbs(g)})) {
      result.status = Status::Limit;
      break;
    }
    // Inner products are formed in this unit, so that they neither overflow nor underflow.
    const double unit = maxAbs(d);
    const Vector u = d / unit;
    const Vector Au = product(A, u);
    if (u.dot(Au) <= 4 * kEpsilon * u.cwiseAbs2().dot(diagonal)) {
      result.status = Status::Unbounded;
      break;
    }
    const double before = (g / unit).squaredNorm();
    const double alpha = before / u.dot(Au);
    if (options.trace) result.trace.push_back({x, g, d, beta, alpha});
    x += alpha * d;
    g += alpha * unit * Au;
    beta = (g / unit).squaredNorm() / before;
    if (maxAbs(g) <= allowed) {
      // The updated gradient drifts from the true one. If that is not yet small, start again from it.
      g = product(A, x) - b;
      beta = 0;
    }
    d = beta * d - g;
    ++result.iterations;
  }
  g = product(A, x) - b;
  result.residual = maxAbs(g);
  if (options.trace) result.trace.push_back({x, g});
  if (result.status == Status::Unbounded || !g.allFinite()) return result;
  if (result.residual <= allowed) {
    result.status = Status::Solved;
  } else if (result.iterations == options.maxIterations) {
    result.status = Status::Limit;
  }
  return result;
}

}  // namespace saddlepoint::optim
