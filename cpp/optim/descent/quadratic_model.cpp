#include "optim/descent/quadratic_model.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"

namespace saddlepoint::optim {

Vector unitsAt(const Vector& x) {
  return x.cwiseAbs().cwiseMax(1);
}

double relativeSize(const Vector& d, const Vector& x) {
  return maxAbs(d.cwiseQuotient(unitsAt(x)));
}

Matrix finitePart(const Matrix& H) {
  return H.unaryExpr([](double entry) { return std::isfinite(entry) ? entry : 0.0; });
}

QuadraticModel::QuadraticModel(const expr::Function& f, const Vector& point)
    : x(point), H(finitePart(f.hessian(point))) {
  // Ruiz's equilibration.
  Matrix scaled = H;
  Vector scales = Vector::Ones(x.size());
  for (int round = 0; round < 8; ++round) {
    const Vector largest = scaled.cwiseAbs().colwise().maxCoeff();
    for (Index i = 0; i < x.size(); ++i) {
      const double factor = largest[i] > 0 ? std::ldexp(1.0, -std::ilogb(largest[i]) / 2) : 1;
      scaled.row(i) *= factor;
      scaled.col(i) *= factor;
      scales[i] *= factor;
    }
  }
  const SymmetricEigen eigen = symmetricEigen(scaled);
  V = scales.asDiagonal() * eigen.vectors;
  values = eigen.values;
}

bool QuadraticModel::isFlat(Index k) const {
  return std::abs(values[k]) <= 1e-13 * maxAbs(values);
}

Vector QuadraticModel::newtonStep(const Vector& g) const {
  Vector d = Vector::Zero(x.size());
  for (Index k = 0; k < x.size(); ++k) {
    if (!isFlat(k)) d -= V.col(k).dot(g) / values[k] * V.col(k);
  }
  return d;
}

Vector QuadraticModel::descentStep(const Vector& g) const {
  const Vector noise = 16 * kEpsilon * (g.cwiseAbs() + product(H.cwiseAbs(), x.cwiseAbs()));
  Vector d = Vector::Zero(x.size());
  for (Index k = 0; k < x.size(); ++k) {
    const Vector v = V.col(k);
    const double slope = v.dot(g);
    if (isFlat(k) && std::abs(slope) <= v.cwiseAbs().dot(noise)) continue;
    const double least = isFlat(k) || values[k] < 0 ? std::abs(slope) * relativeSize(v, x) : 0;
    d -= slope / std::max(std::abs(values[k]), least) * v;
  }
  return d;
}

}  // namespace saddlepoint::optim
