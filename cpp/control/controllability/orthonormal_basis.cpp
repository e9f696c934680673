#include "control/controllability/orthonormal_basis.hpp"

namespace saddlepoint::control {

Vector OrthonormalBasis::remainder(Vector v) const {
  // The second pass removes what rounding left of the first.
  for (int pass = 0; pass < 2; ++pass) {
    for (Index k = 0; k < size_; ++k) v -= columns_.col(k).dot(v) * columns_.col(k);
  }
  return v;
}

Vector OrthonormalBasis::add(const Vector& v) {
  Vector direction = remainder(v);
  direction /= maxAbs(direction);
  direction.normalize();
  columns_.col(size_++) = direction;
  return direction;
}

void OrthonormalBasis::complete() {
  while (size_ < columns_.rows()) {
    Index leastCovered = 0;
    if (size_ > 0) columns_.leftCols(size_).rowwise().squaredNorm().minCoeff(&leastCovered);
    add(Vector::Unit(columns_.rows(), leastCovered));
  }
}

}  // namespace saddlepoint::control
