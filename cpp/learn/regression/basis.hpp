// The normal equations square the condition number of the design matrix, which for powers of x is already large. So
// fits are made in a basis of the same functions that is orthonormal on the data.
#pragma once

#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint::learn {

/// A basis q₀, q₁, … of the span of 1, x, …, x^degree, or of 1, x₁, …, x_d. Each function is a coordinate times an
/// earlier function, less its projection on all earlier ones (Arnoldi's process). A term that the data cannot tell
/// from the earlier ones is left out.
class OrthonormalBasis {
 public:
  /// Requires degree ≤ 1 if the points have several coordinates.
  OrthonormalBasis(const Matrix& X, int degree);

  /// Q, with a row for each data point and QᵀQ = I.
  const Matrix& onData() const { return Q_; }
  /// The same functions at other points.
  Matrix at(const Matrix& X) const;
  /// The coefficients of Σ zₖqₖ in the original terms, the constant first.
  Vector coefficients(const Vector& z) const;

 private:
  /// length · q = (x[coordinate] − centre) · q[parent] − Σ projectionₖ qₖ.
  struct Recurrence {
    Index coordinate, parent;
    Vector projection;
    double length;
  };

  Index terms_;
  Vector centre_;
  Matrix Q_;
  std::vector<Recurrence> recurrences_;
};

/// c₀ + c₁x + c₂x² + … at each point, or c₀ + c₁x₁ + … + c_d x_d.
Vector evaluateTerms(const Matrix& X, const Vector& c);

}  // namespace saddlepoint::learn
