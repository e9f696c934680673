#include "optim/proximal/moreau.hpp"

namespace saddlepoint::optim {

MoreauDecomposition moreauDecomposition(const SimpleFunction& g, const Vector& v, double t) {
  constexpr double kTolerance = 1e-9;
  MoreauDecomposition result;
  const Vector& x = result.x = g.prox(v, t);
  const Vector& y = result.y = g.conjugateProx(v / t, 1 / t);
  const double value = g.value(x);
  const double conjugate = g.conjugate(y);
  const double size = maxAbs(v) + maxAbs(x) + t * maxAbs(y);
  result.envelope = value + (x - v).squaredNorm() / (2 * t);
  result.identityResidual = errorShare(maxAbs(v - x - t * y), size);
  result.fenchelYoungResidual =
      errorShare(value + conjugate - x.dot(y), std::abs(value) + std::abs(conjugate) + size * size / t);
  if (result.identityResidual <= kTolerance && result.fenchelYoungResidual <= kTolerance)
    result.status = Status::Solved;
  return result;
}

}  // namespace saddlepoint::optim
