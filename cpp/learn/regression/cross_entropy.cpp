#include "learn/regression/cross_entropy.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::learn {

Vector logisticCurve(const Vector& t) {
  Vector p = t;
  for (double& entry : p) entry = 1 / (1 + std::exp(-entry));
  return p;
}

CrossEntropy::CrossEntropy(const Matrix& X, const Vector& y) : A(X.rows(), X.cols() + 1) {
  for (Index j = 0; j < X.cols(); ++j) A.col(j) = X.col(j).cwiseProduct(y);
  A.col(X.cols()) = y;
}

Vector CrossEntropy::margins(const Vector& v) const {
  return A * v;
}

double CrossEntropy::value(const Vector& v) const {
  double sum = 0;
  // This form never overflows.
  for (const double m : margins(v)) sum += std::max(-m, 0.0) + std::log1p(std::exp(-std::abs(m)));
  return sum;
}

Vector CrossEntropy::gradient(const Vector& v) const {
  return -transposeTimes(A, logisticCurve(-margins(v)));
}

Matrix CrossEntropy::hessian(const Vector& v) const {
  const Vector m = margins(v);
  const Vector weights = logisticCurve(m).cwiseProduct(logisticCurve(-m));
  return transposeTimes(A, weights.asDiagonal() * A);
}

}  // namespace saddlepoint::learn
