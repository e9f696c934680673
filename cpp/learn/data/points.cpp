#include "learn/data/points.hpp"

#include <cmath>

#include "base/bulk.hpp"
#include "base/matrix_input.hpp"

namespace saddlepoint::learn {

Matrix readPoints(const Input& input) {
  return readPoints(input, kAnySize, kAnySize);
}

Matrix readPoints(const Input& input, Index count, Index dimension) {
  Matrix X = readMatrix(input, count, dimension);
  if (X.size() == 0) input.fail("must have at least one point, as a row of coordinates.");
  if (!allWithin(X.data(), X.size(), 1e50)) input.fail("has a coordinate beyond ±1e50. Rescale the data.");
  return X;
}

Vector readLabels(const Input& input, Index count) {
  Vector y = readVector(input, count);
  for (Index i = 0; i < y.size(); ++i) {
    if (std::abs(y[i]) != 1)
      input.fail(concat({"must hold only the labels 1 and −1, but y[", std::to_string(i), "] is neither."}));
  }
  if (y.minCoeff() == y.maxCoeff()) input.fail("must have both labels, 1 and −1.");
  return y;
}

Vector readTargets(const Input& input, Index count) {
  Vector y = readVector(input, count);
  if (maxAbs(y) > 1e50) input.fail("has an entry beyond ±1e50. Rescale the data.");
  return y;
}

Matrix selectRows(const Matrix& X, const std::vector<Index>& rows) {
  Matrix selected(rows.size(), X.cols());
  for (Index j = 0; j < X.cols(); ++j) {
    for (Index i = 0; i < selected.rows(); ++i) selected(i, j) = X(rows[i], j);
  }
  return selected;
}

Vector exactOrigin(const Matrix& X) {
  Vector origin = Vector::Zero(X.cols());
  for (Index j = 0; j < X.cols(); ++j) {
    const double low = X.col(j).minCoeff();
    const double high = X.col(j).maxCoeff();
    if ((low > 0 && high <= 2 * low) || (high < 0 && low >= 2 * high)) origin[j] = (low + high) / 2;
  }
  return origin;
}

Matrix relativeTo(const Matrix& X, const Vector& origin) {
  return X.rowwise() - origin.transpose();
}

Matrix standardised(const Matrix& X) {
  Matrix Z = relativeTo(X, exactOrigin(X));
  for (Index j = 0; j < Z.cols(); ++j) {
    int exponent = 0;
    std::frexp(maxAbs(Z.col(j)), &exponent);
    for (double& z : Z.col(j)) z = std::ldexp(z, -exponent);
  }
  return Z;
}

}  // namespace saddlepoint::learn
