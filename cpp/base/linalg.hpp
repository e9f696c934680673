#pragma once

#include <Eigen/Core>
#include <complex>
#include <limits>
#include <vector>

namespace saddlepoint {

using Index = Eigen::Index;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using Complex = std::complex<double>;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

/// The largest absolute entry: 0 when there is none, NaN when one is NaN.
template <typename Derived>
double maxAbs(const Eigen::MatrixBase<Derived>& A) {
  return A.size() == 0 ? 0.0 : A.cwiseAbs().template maxCoeff<Eigen::PropagateNaN>();
}
double maxAbs(const Matrix& A);

/// A B, Aᵀ B and A Bᵀ. Each use of Eigen's matrix product costs seconds of compilation; these are compiled once.
Matrix product(const Matrix& A, const Matrix& B);
Matrix transposeTimes(const Matrix& A, const Matrix& B);
Matrix timesTranspose(const Matrix& A, const Matrix& B);

/// (A + Aᵀ)/2.
Matrix symmetricPart(const Matrix& A);

/// Whether every entry is. Eigen's own test is slow enough to show beside a product.
bool isFinite(const Matrix& A);

Vector toVector(const std::vector<double>& entries);

/// The nonzero entries of a matrix, in no particular order.
struct Triplets {
  struct Entry {
    Index row, col;
    double value;
  };
  Index rows = 0, cols = 0;
  std::vector<Entry> entries;
};
Triplets toTriplets(const Matrix& A);

}  // namespace saddlepoint
