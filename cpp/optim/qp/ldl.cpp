#include "optim/qp/ldl.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "optim/qp/double_double.hpp"
#include "optim/qp/ldl_pattern.hpp"

namespace saddlepoint::optim::qp {
namespace {

/// The arithmetic of a panel. A `Row` holds one of its rows, and `Sizes` a magnitude for each of its columns.
template <typename Real>
struct Panel;

/// Four columns side by side, so that one look-up of a row serves two vector instructions.
template <>
struct Panel<double> {
  static constexpr int kWidth = 4;
  static constexpr double kRounding = kEpsilon;
  using Row = Eigen::Array<double, kWidth, 1, Eigen::DontAlign>;
  using Sizes = Row;

  static Row zero() { return Row::Zero(); }
  static double& at(Row& row, int c) { return row[c]; }

  /// `pivot` times the first few `entries`, spread over the panel's `columns`. Adds their share of each pivot.
  static Row multipliers(const double* entries, unsigned columns, double pivot, Sizes& sizes) {
    const Spread& spread = kSpreads[columns];
    const Row l = Row(entries[0], entries[spread.from[1]], entries[spread.from[2]], entries[spread.from[3]]) *
                  Row::Map(spread.present);
    Row scaled = l * pivot;
    sizes += (scaled * l).abs();
    return scaled;
  }

 private:
  struct Spread {
    int from[kWidth];
    double present[kWidth];
  };
  static constexpr auto kSpreads = [] {
    std::array<Spread, 1 << kWidth> spreads{};
    for (unsigned columns = 0; columns < spreads.size(); ++columns) {
      for (int c = 0, next = 0; c < kWidth; ++c) {
        if ((columns >> c & 1) == 0) continue;
        spreads[columns].from[c] = next++;
        spreads[columns].present[c] = 1;
      }
    }
    return spreads;
  }();
};

template <>
struct Panel<DoubleDouble> {
  static constexpr int kWidth = 1;
  static constexpr double kRounding = kEpsilon * kEpsilon;
  using Row = DoubleDouble;
  using Sizes = Eigen::Array<double, 1, 1>;

  static Row zero() { return 0; }
  static DoubleDouble& at(Row& row, int) { return row; }

  static Row multipliers(const DoubleDouble* entries, unsigned, DoubleDouble pivot, Sizes& sizes) {
    const Row scaled = *entries * pivot;
    sizes[0] += std::abs(static_cast<double>(scaled) * static_cast<double>(*entries));
    return scaled;
  }
};

template <typename Real>
class LdlSolver final : public LinearSolver {
  using Row = typename Panel<Real>::Row;
  using Sizes = typename Panel<Real>::Sizes;
  static constexpr int kWidth = Panel<Real>::kWidth;

 public:
  LdlSolver(const SparseMatrix& K, int positives)
      : pattern_(analysePattern(K, kWidth, positives < K.cols ? "A" : "P")),
        n_(K.cols),
        positives_(positives),
        L_(pattern_.lower.row.size()),
        D_(n_),
        inverseD_(n_),
        permuted_(n_),
        panel_(n_, Panel<Real>::zero()) {}

  /// Left-looking: column k of L is column k of the matrix, less the contributions of the columns before it.
  int factor(const Vector& shift) override {
    const int *start = pattern_.lower.start.data(), *row = pattern_.lower.row.data();
    const double* below = pattern_.lower.value.data();
    Real* L = L_.data();
    Row* panel = panel_.data();
    replaced_ = 0;
    for (int k = 0; k < pattern_.leaves; ++k) {
      const Real inverse = setPivot(k, shift, 0, 0);
      for (int p = start[k], end = start[k + 1]; p < end; ++p) L[p] = below[p] * inverse;
    }
    for (int first = pattern_.leaves; first < n_; first += kWidth) {
      const int width = std::min(kWidth, n_ - first);
      Sizes sizes = Sizes::Zero();
      for (int c = 0, k = first; c < width; ++c, ++k) {
        subtractUpdates(k, sizes);
        const Real inverse = setPivot(k, shift, Panel<Real>::at(panel[k], c), sizes[c]);
        for (int p = start[k], end = start[k + 1]; p < end; ++p) {
          L[p] = (below[p] + std::exchange(Panel<Real>::at(panel[row[p]], c), 0)) * inverse;
        }
      }
    }
    std::fill(panel + pattern_.leaves, panel + n_, Panel<Real>::zero());
    return replaced_;
  }

  void solve(const Vector& rhs, Vector& solution) override {
    const int *order = pattern_.order.data(), *start = pattern_.lower.start.data(), *row = pattern_.lower.row.data();
    const Real *L = L_.data(), *inverseD = inverseD_.data();
    const int n = n_;
    Real* v = permuted_.data();
    const double* b = rhs.data();
    for (int k = 0; k < n; ++k) v[k] = b[order[k]];
    for (int k = 0, p = 0; k < n; ++k) {
      const Real entry = v[k];
      for (const int end = start[k + 1]; p < end; ++p) v[row[p]] = v[row[p]] - L[p] * entry;
    }
    solution.resize(n);
    double* x = solution.data();
    for (int k = n - 1, p = start[n] - 1; k >= 0; --k) {
      Real entry = v[k] * inverseD[k];
      for (const int end = start[k]; p >= end; --p) entry = entry - L[p] * v[row[p]];
      v[k] = entry;
      x[order[k]] = static_cast<double>(entry);
    }
  }

 private:
  /// The earlier columns changed the pivot by `change`, a sum of terms of this `size`. Returns its inverse.
  Real setPivot(int k, const Vector& shift, Real change, double size) {
    const int j = pattern_.order[k];
    const Real given = static_cast<Real>(pattern_.diagonal[k]) + shift[j];
    const double noise = Panel<Real>::kRounding * (std::abs(static_cast<double>(given)) + size);
    const double sign = j < positives_ ? 1 : -1;
    Real pivot = given + change;
    if (!(sign * static_cast<double>(pivot) > 4 * noise)) {
      pivot = sign * std::max(std::abs(static_cast<double>(pivot)), 4096 * noise);
      ++replaced_;
    }
    D_[k] = pivot;
    return inverseD_[k] = 1 / pivot;
  }

  void subtractUpdates(int k, Sizes& sizes) {
    const int *start = pattern_.lower.start.data(), *rows = pattern_.lower.row.data();
    const Real *L = L_.data(), *D = D_.data();
    const LdlPattern::Update* updates = pattern_.updates.data();
    Row* panel = panel_.data();
    for (int u = pattern_.firstUpdate[k], last = pattern_.firstUpdate[k + 1]; u < last; ++u) {
      const LdlPattern::Update update = updates[u];
      const int length = update.length;
      const int* row = rows + start[update.first + 1] - length;
      const auto tail = [&](int j) { return L + start[j + 1] - length; };
      const auto multipliers = [&](int j) { return Panel<Real>::multipliers(tail(j), update.columns, D[j], sizes); };
      const int end = update.first + update.count;
      int j = update.first;
      // Four columns at a time share one scattered write.
      for (; kWidth > 1 && j + 4 <= end; j += 4) {
        const Real *a = tail(j), *b = tail(j + 1), *c = tail(j + 2), *d = tail(j + 3);
        const Row fa = multipliers(j), fb = multipliers(j + 1), fc = multipliers(j + 2), fd = multipliers(j + 3);
        for (int p = 0; p < length; ++p) {
          Row& target = panel[row[p]];
          target = target - (fa * a[p] + fb * b[p] + (fc * c[p] + fd * d[p]));
        }
      }
      for (; j < end; ++j) {
        const Real* a = tail(j);
        const Row fa = multipliers(j);
        for (int p = 0; p < length; ++p) {
          Row& target = panel[row[p]];
          target = target - fa * a[p];
        }
      }
    }
  }

  LdlPattern pattern_;
  int n_, positives_, replaced_ = 0;
  std::vector<Real> L_, D_, inverseD_, permuted_;
  /// What the earlier columns have taken from each row of the present panel. Zero between calls.
  std::vector<Row> panel_;
};

}  // namespace

std::unique_ptr<LinearSolver> makeLdlSolver(const SparseMatrix& K, int positives, Precision precision) {
  if (precision == Precision::Ordinary) return std::make_unique<LdlSolver<double>>(K, positives);
  return std::make_unique<LdlSolver<DoubleDouble>>(K, positives);
}

}  // namespace saddlepoint::optim::qp
