#include "learn/svm/kernel.hpp"

#include <algorithm>

#include "base/elementary.hpp"

namespace saddlepoint::learn {
namespace {

template <typename Number>
Number wholePower(Number base, int exponent) {
  Number result = base;
  for (int k = 1; k < exponent; ++k) result = result * base;
  return result;
}

}  // namespace

double Kernel::featureCount(Index d) const {
  if (type == Type::Gaussian) return kInfinity;
  double count = 1;
  for (int k = 1; k <= (isLinear() ? 1 : degree); ++k) count = count * static_cast<double>(d + k) / k;
  return count;
}

Vector Kernel::diagonal(const Matrix& X) const {
  if (type == Type::Gaussian) return Vector::Ones(X.rows());
  Vector values = X.rowwise().squaredNorm();
  if (isLinear()) return values;
  for (double& value : values) value = wholePower(value + 1, degree);
  return values;
}

void Kernel::row(const PointBlocks& points, const double* x, double* out) const {
  if (type == Type::Gaussian) {
    points.squaredDistances(x, out);
    decayInPlace(gamma, out, points.paddedSize());
    return;
  }
  points.innerProducts(x, out);
  if (isLinear()) return;
  for (Index i = 0; i < points.size(); ++i) out[i] = wholePower(out[i] + 1, degree);
}

WideVector Kernel::wideRow(const Matrix& X, const Vector& x) const {
  WideVector values(X.rows());
  for (Index j = 0; j < X.cols(); ++j) {
    for (Index i = 0; i < X.rows(); ++i) {
      if (type == Type::Gaussian) {
        const Wide difference = Wide::sum(X(i, j), -x[j]);
        values[i] += difference * difference;
      } else {
        values[i] += Wide::times(X(i, j), x[j]);
      }
    }
  }
  if (isLinear()) return values;
  for (Wide& value : values) value = type == Type::Gaussian ? decay(value * gamma) : wholePower(value + 1, degree);
  return values;
}

WideVector Kernel::wideExpansion(const Matrix& X, const WideVector& beta, const Matrix& Z) const {
  WideVector values(Z.rows());
  if (isLinear()) {
    const WideVector w = weightedSum(X, beta);
    for (Index j = 0; j < Z.cols(); ++j) addMultiple(values, w[j], WideVector(Z.col(j).begin(), Z.col(j).end()));
    return values;
  }
  for (Index i = 0; i < X.rows(); ++i) {
    if (beta[i].hi != 0) addMultiple(values, beta[i], wideRow(Z, X.row(i)));
  }
  return values;
}

Kernel readKernel(const Input& input, const Matrix& X) {
  Kernel kernel;
  if (!input.present()) return kernel;
  input.allowKeys({"type", "degree", "gamma"});
  kernel.type = input["type"].choice<Kernel::Type>({"linear", "polynomial", "gaussian"});
  kernel.degree = input["degree"].integer(1, 50, kernel.degree);
  kernel.gamma = input["gamma"].positive(kernel.gamma);
  if (kernel.gamma > 1e100) input["gamma"].expected("at most 1e100");
  if (!(maxAbs(kernel.diagonal(X)) < 1e120)) input.fail("overflows on these points. Lower the degree or rescale X.");
  return kernel;
}

Matrix gramMatrix(const Kernel& kernel, const Matrix& X) {
  const PointBlocks points(X);
  Matrix K(points.paddedSize(), X.rows());
  for (Index i = 0; i < X.rows(); ++i) kernel.row(points, Vector(X.row(i)).data(), K.col(i).data());
  return K.topRows(X.rows());
}

WideVector weightedSum(const Matrix& X, const WideVector& beta) {
  WideVector w(X.cols());
  for (Index j = 0; j < X.cols(); ++j) w[j] = dot(beta, WideVector(X.col(j).begin(), X.col(j).end()));
  return w;
}

}  // namespace saddlepoint::learn
