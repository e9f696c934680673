#include "base/bounded_least_squares.hpp"

#include <algorithm>

#include "base/decompositions.hpp"
#include "base/progress.hpp"

namespace saddlepoint {
namespace {

class ActiveSet {
 public:
  ActiveSet(const Matrix& A, const Vector& b, const Vector& lower, const Vector& upper)
      : A_(A), b_(b), lower_(lower), upper_(upper), x_(lower.cwiseMax(0).cwiseMin(upper)) {
    for (Index j = 0; j < x_.size(); ++j) {
      if (lower[j] < x_[j] && x_[j] < upper[j]) free_.push_back(j);
    }
  }

  Vector solve() {
    // A variable whose release gained nothing, through rounding, is not tried again until another one gains.
    std::vector<Index> fruitless;
    minimiseOverFree();
    for (Index round = 0; round < 20 * (x_.size() + 5); ++round) {
      countStep();
      const Index released = steepestBound(fruitless);
      if (released < 0) break;
      const double before = residual().norm();
      free_.push_back(released);
      minimiseOverFree();
      if (residual().norm() < before) {
        fruitless.clear();
      } else {
        fruitless.push_back(released);
      }
    }
    return x_;
  }

 private:
  Vector residual() const { return b_ - product(A_, x_); }

  /// Steps towards the unconstrained minimiser, and fixes each variable that reaches a bound on the way.
  void minimiseOverFree() {
    while (!free_.empty()) {
      const auto count = static_cast<Index>(free_.size());
      Matrix columns(A_.rows(), count);
      for (Index k = 0; k < count; ++k) columns.col(k) = A_.col(free_[k]);
      const Vector step = leastSquares(columns, residual());
      const auto boundAhead = [&](Index k) { return step[k] > 0 ? upper_[free_[k]] : lower_[free_[k]]; };
      double length = 1;
      Index blocking = -1;
      for (Index k = 0; k < count; ++k) {
        const double room = step[k] == 0 ? kInfinity : (boundAhead(k) - x_[free_[k]]) / step[k];
        if (room < length) {
          length = room;
          blocking = k;
        }
      }
      for (Index k = 0; k < count; ++k) x_[free_[k]] += length * step[k];
      x_ = x_.cwiseMax(lower_).cwiseMin(upper_);
      if (blocking < 0) return;
      x_[free_[blocking]] = boundAhead(blocking);
      free_.erase(free_.begin() + blocking);
    }
  }

  /// The fixed variable that would lower the residual fastest by leaving its bound; −1 if there is none.
  Index steepestBound(const std::vector<Index>& skipped) const {
    const Vector descent = transposeTimes(A_, residual());
    double steepest = negligibleSlope_;
    Index best = -1;
    for (Index j = 0; j < x_.size(); ++j) {
      const bool canMove = descent[j] > 0 ? x_[j] < upper_[j] : x_[j] > lower_[j];
      if (!canMove || !(std::abs(descent[j]) > steepest)) continue;
      if (std::count(free_.begin(), free_.end(), j) + std::count(skipped.begin(), skipped.end(), j) > 0) continue;
      steepest = std::abs(descent[j]);
      best = j;
    }
    return best;
  }

  const Matrix& A_;
  const Vector& b_;
  const Vector& lower_;
  const Vector& upper_;
  double negligibleSlope_ = 1e-15 * maxAbs(A_) * maxAbs(b_);
  Vector x_;
  std::vector<Index> free_;
};

}  // namespace

Vector boundedLeastSquares(const Matrix& A, const Vector& b, const Vector& lower, const Vector& upper) {
  return ActiveSet(A, b, lower, upper).solve();
}

}  // namespace saddlepoint
