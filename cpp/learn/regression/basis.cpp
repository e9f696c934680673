#include "learn/regression/basis.hpp"

#include <cmath>

#include "base/progress.hpp"

namespace saddlepoint::learn {
namespace {

/// A term of which orthogonalising leaves less than this share depends on the earlier ones.
constexpr double kDependentShare = 1e-12;

}  // namespace

OrthonormalBasis::OrthonormalBasis(const Matrix& X, int degree)
    : terms_(1 + degree * X.cols()), centre_(X.colwise().mean()), Q_(X.rows(), terms_) {
  const bool isPolynomial = X.cols() == 1;
  Q_.col(0).setConstant(1 / std::sqrt(static_cast<double>(X.rows())));
  Index rank = 1;
  for (Index term = 1; term < terms_; ++term) {
    checkTime();
    Recurrence next{isPolynomial ? 0 : term - 1, isPolynomial ? rank - 1 : 0, Vector::Zero(rank), 0};
    Vector q = (X.col(next.coordinate).array() - centre_[next.coordinate]) * Q_.col(next.parent).array();
    const double size = maxAbs(q);
    // The second sweep removes what rounding left in the first.
    for (Index k = 0; k < 2 * rank; ++k) {
      const double part = Q_.col(k % rank).dot(q);
      q -= part * Q_.col(k % rank);
      next.projection[k % rank] += part;
    }
    if (maxAbs(q) <= kDependentShare * size) continue;
    next.length = size * (q / size).norm();
    Q_.col(rank++) = q / next.length;
    recurrences_.push_back(std::move(next));
  }
  Q_ = Matrix(Q_.leftCols(rank));
}

Matrix OrthonormalBasis::at(const Matrix& X) const {
  Matrix values = Matrix::Constant(X.rows(), Q_.cols(), Q_(0, 0));
  for (Index k = 1; k < Q_.cols(); ++k) {
    const auto& [coordinate, parent, projection, length] = recurrences_[k - 1];
    Vector q = (X.col(coordinate).array() - centre_[coordinate]) * values.col(parent).array();
    for (Index j = 0; j < k; ++j) q -= projection[j] * values.col(j);
    values.col(k) = q / length;
  }
  return values;
}

Vector OrthonormalBasis::coefficients(const Vector& z) const {
  Matrix expansions = Matrix::Zero(terms_, Q_.cols());
  expansions(0, 0) = Q_(0, 0);
  for (Index k = 1; k < Q_.cols(); ++k) {
    const auto& [coordinate, parent, projection, length] = recurrences_[k - 1];
    Vector c = -centre_[coordinate] * expansions.col(parent);
    for (Index power = 0; power <= parent; ++power) c[power + coordinate + 1] += expansions(power, parent);
    for (Index j = 0; j < k; ++j) c -= projection[j] * expansions.col(j);
    expansions.col(k) = c / length;
  }
  return expansions * z;
}

Vector evaluateTerms(const Matrix& X, const Vector& c) {
  Vector f = Vector::Zero(X.rows());
  for (Index k = c.size() - 1; k > 0; --k) {
    if (X.cols() == 1) {
      f = (f.array() + c[k]) * X.col(0).array();
    } else {
      f += c[k] * X.col(k - 1);
    }
  }
  return f.array() + c[0];
}

}  // namespace saddlepoint::learn
