#include "matchers.hpp"

#include "base/matrix_format.hpp"

namespace saddlepoint::test {

Vector vec(std::initializer_list<double> entries) {
  return toVector(entries);
}

Matrix mat(std::initializer_list<std::initializer_list<double>> rows) {
  return Matrix(rows);
}

Matrix randomMatrix(Random& random, Index rows, Index cols) {
  Matrix A(rows, cols);
  for (Index k = 0; k < A.size(); ++k) A(k) = random.normal();
  return A;
}

::testing::AssertionResult isNear(const Matrix& actual, const Matrix& expected, double tolerance) {
  if (actual.rows() != expected.rows() || actual.cols() != expected.cols()) {
    return ::testing::AssertionFailure() << "the shape is " << actual.rows() << " x " << actual.cols();
  }
  const double error = maxAbs(actual - expected);
  if (error <= tolerance) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << "off by " << error << ": " << matrixTex(actual) << " against "
                                       << matrixTex(expected);
}

}  // namespace saddlepoint::test
