#include "optim/duality/second_order_cone.hpp"

#include <cmath>

namespace saddlepoint::optim {
namespace {

Vector coneReflection(Vector x) {
  x.tail(x.size() - 1) *= -1;
  return x;
}

double coneDeterminant(const Vector& x) {
  const double radius = x.tail(x.size() - 1).norm();
  return (x[0] - radius) * (x[0] + radius);
}

}  // namespace

Vector coneInverse(const Vector& x) {
  return coneReflection(x) / coneDeterminant(x);
}

Matrix coneScaling(const Vector& x, const Vector& s) {
  const double xSize = std::sqrt(coneDeterminant(x));
  const double sSize = std::sqrt(coneDeterminant(s));
  const Vector w = (s / sSize + coneReflection(x) / xSize) / std::sqrt(2 + 2 * x.dot(s) / (xSize * sSize));
  Matrix scaling = 2 * timesTranspose(w, w);
  scaling.diagonal() -= coneReflection(Vector::Ones(x.size()));
  return sSize / xSize * scaling;
}

double stepToConeBoundary(const Vector& x, const Vector& dx) {
  if (x.size() == 1) return dx[0] < 0 ? -x[0] / dx[0] : kInfinity;
  // The determinant along the line is c + 2bt + at², whose reciprocal roots are real.
  const double c = coneDeterminant(x);
  const double b = coneReflection(x).dot(dx);
  const double reciprocal = (-b + std::sqrt(std::max(0.0, b * b - coneDeterminant(dx) * c))) / c;
  return reciprocal > 0 ? 1 / reciprocal : kInfinity;
}

}  // namespace saddlepoint::optim
