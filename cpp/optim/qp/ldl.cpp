#include "optim/qp/ldl.hpp"

#include <algorithm>
#include <cmath>
#include <type_traits>
#include <utility>

#include "optim/qp/double_double.hpp"
#include "optim/qp/ldl_pattern.hpp"

namespace saddlepoint::optim::qp {
namespace {

template <typename Real>
class LdlSolver final : public LinearSolver {
 public:
  LdlSolver(LdlPattern pattern, int positives)
      : pattern_(std::move(pattern)),
        n_(pattern_.lower.cols),
        positives_(positives),
        L_(pattern_.row.size()),
        D_(n_),
        work_(n_) {}

  /// Left-looking: column k of L is column k of the matrix, less the contributions of the columns before it.
  int factor(const Vector& shift) override {
    const auto& [order, lower, start, row, updates, firstUpdate] = pattern_;
    int replaced = 0;
    for (int k = 0; k < n_; ++k) {
      for (int p = lower.start[k]; p < lower.start[k + 1]; ++p) work_[lower.row[p]] = lower.value[p];
      work_[k] = work_[k] + shift[order[k]];
      double size = magnitude(work_[k]);
      for (int u = firstUpdate[k]; u < firstUpdate[k + 1]; ++u) size += subtract(updates[u]);
      const double sign = order[k] < positives_ ? 1 : -1;
      D_[k] = std::exchange(work_[k], 0);
      if (!(sign * static_cast<double>(D_[k]) > 4 * kRounding * size)) {
        D_[k] = sign * std::max(magnitude(D_[k]), 4096 * kRounding * size);
        ++replaced;
      }
      const Real inverse = 1 / D_[k];
      for (int p = start[k]; p < start[k + 1]; ++p) L_[p] = std::exchange(work_[row[p]], 0) * inverse;
    }
    return replaced;
  }

  void solve(Vector& b) override {
    const int *order = pattern_.order.data(), *start = pattern_.start.data(), *row = pattern_.row.data();
    const Real* L = L_.data();
    Real* v = work_.data();
    for (int k = 0; k < n_; ++k) {
      const Real entry = v[k] + b[order[k]];
      for (int p = start[k], end = start[k + 1]; p < end; ++p) v[row[p]] = v[row[p]] - L[p] * entry;
      v[k] = entry / D_[k];
    }
    for (int k = n_ - 1; k >= 0; --k) {
      Real entry = v[k];
      for (int p = start[k + 1] - 1; p >= start[k]; --p) entry = entry - L[p] * v[row[p]];
      v[k] = entry;
      b[order[k]] = static_cast<double>(entry);
    }
    std::fill(work_.begin(), work_.end(), 0);
  }

 private:
  static constexpr bool kOrdinary = std::is_same_v<Real, double>;
  static constexpr double kRounding = kOrdinary ? kEpsilon : kEpsilon * kEpsilon;

  static double magnitude(Real x) { return std::abs(static_cast<double>(x)); }

  /// Takes the columns' contribution from `work_`, and returns the size of what it took from the pivot.
  double subtract(const LdlPattern::Update& update) {
    const int length = update.length;
    const int* row = &pattern_.row[pattern_.start[update.first + 1] - length];
    const auto tail = [&](int j) { return &L_[pattern_.start[j + 1] - length]; };
    Real* work = work_.data();
    double size = 0;
    const int end = update.first + update.count;
    int j = update.first;
    // Four columns at a time share one scattered write.
    for (; kOrdinary && j + 4 <= end; j += 4) {
      const Real *a = tail(j), *b = tail(j + 1), *c = tail(j + 2), *d = tail(j + 3);
      const Real fa = *a * D_[j], fb = *b * D_[j + 1], fc = *c * D_[j + 2], fd = *d * D_[j + 3];
      size += magnitude(fa * *a) + magnitude(fb * *b) + magnitude(fc * *c) + magnitude(fd * *d);
      for (int p = 0; p < length; ++p) work[row[p]] = work[row[p]] - (fa * a[p] + fb * b[p] + (fc * c[p] + fd * d[p]));
    }
    for (; j < end; ++j) {
      const Real* a = tail(j);
      const Real fa = *a * D_[j];
      size += magnitude(fa) * magnitude(*a);
      for (int p = 0; p < length; ++p) work[row[p]] = work[row[p]] - fa * a[p];
    }
    return size;
  }

  LdlPattern pattern_;
  int n_, positives_;
  /// `work_` is zero between calls.
  std::vector<Real> L_, D_, work_;
};

}  // namespace

std::unique_ptr<LinearSolver> makeLdlSolver(const SparseMatrix& K, int positives, Precision precision) {
  LdlPattern pattern = analysePattern(K, positives < K.cols ? "A" : "P");
  if (precision == Precision::Ordinary) return std::make_unique<LdlSolver<double>>(std::move(pattern), positives);
  return std::make_unique<LdlSolver<DoubleDouble>>(std::move(pattern), positives);
}

}  // namespace saddlepoint::optim::qp
