#include "optim/qp/reduction.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

/// A row without free variables has no scale of its own. With this one, a bound left by rounding still counts as zero.
constexpr double kUnitOfDroppedRow = 0.1;

/// `negligible` is relative to the largest entry of each row.
Model withoutEntriesBelow(Model model, double negligible) {
  Vector largest = Vector::Zero(model.m());
  model.A.forEach([&](int i, int, double a) { largest[i] = std::max(largest[i], std::abs(a)); });
  SparseMatrix A{model.m()};
  for (int j = 0; j < model.n(); ++j) {
    for (int p = model.A.start[j]; p < model.A.start[j + 1]; ++p) {
      const int i = model.A.row[p];
      if (std::abs(model.A.value[p]) > negligible * largest[i]) A.append(i, model.A.value[p]);
    }
    A.finishColumn();
  }
  model.A = std::move(A);
  return model;
}

std::vector<int> constraintsWorthKeeping(const Model& model) {
  std::vector<int> freeEntries(model.m());
  model.A.forEach([&](int i, int j, double) { freeEntries[i] += model.isEquality(j) ? 0 : 1; });
  std::vector<int> kept;
  for (int k = 0; k < model.size(); ++k) {
    const bool bounded = std::isfinite(model.lower[k]) || std::isfinite(model.upper[k]);
    if (k < model.n() ? !model.isEquality(k) : bounded && freeEntries[k - model.n()] > 0) kept.push_back(k);
  }
  return kept;
}

Model restrictTo(const Model& model, const std::vector<int>& kept, const Vector& fixed) {
  const int size = static_cast<int>(kept.size());
  const int n = static_cast<int>(std::lower_bound(kept.begin(), kept.end(), model.n()) - kept.begin());
  std::vector<int> position(model.size(), -1);
  for (int k = 0; k < size; ++k) position[kept[k]] = k < n ? k : k - n;
  const auto block = [&](const SparseMatrix& M, int rows, int offset) {
    SparseMatrix part{rows};
    for (int j = 0; j < n; ++j) {
      for (int p = M.start[kept[j]]; p < M.start[kept[j] + 1]; ++p) {
        if (const int i = position[offset + M.row[p]]; i >= 0) part.append(i, M.value[p]);
      }
      part.finishColumn();
    }
    return part;
  };
  Model part{block(model.P, n, 0), block(model.A, size - n, model.n()), Vector(n), Vector(size), Vector(size)};
  const Sums offset = constraintValues(model, fixed);
  for (int k = 0; k < size; ++k) {
    const int from = kept[k];
    // What is left of a cancellation would pass for a tiny bound, and spoil the scaling.
    const auto shifted = [&](double bound) {
      const double rest = bound - offset.value[from];
      return std::abs(rest) <= 8 * kEpsilon * offset.size[from] ? 0 : rest;
    };
    part.lower[k] = shifted(model.lower[from]);
    part.upper[k] = shifted(model.upper[from]);
    if (k < n) part.q[k] = model.q[from] + model.P.dot(from, fixed.data());
  }
  return part;
}

}  // namespace

Reduction::Reduction(const Model& original, Scaling scaling) : original_(original), fixed_(original.n()) {
  for (int j = 0; j < original.n(); ++j) fixed_[j] = original.isEquality(j) ? original.lower[j] : 0;
  const Model cleaned = withoutEntriesBelow(original, scaling == Scaling::Literal ? 0 : 4 * kEpsilon);
  kept_ = constraintsWorthKeeping(cleaned);
  Model part = restrictTo(cleaned, kept_, fixed_);
  const Units units = naturalUnits(part, scaling);
  reduced_ = inUnits(std::move(part), units);
  units_ = {Vector::Zero(original.size()), units.objective};
  std::fill_n(units_.constraint.data() + original.n(), original.m(), kUnitOfDroppedRow);
  for (int k = 0; k < reduced_.size(); ++k) units_.constraint[kept_[k]] = units.constraint[k];
}

Vector Reduction::restoreDirection(const Vector& direction) const {
  Vector restored = Vector::Zero(original_.n());
  for (int j = 0; j < reduced_.n(); ++j) restored[kept_[j]] = direction[j] * units_.constraint[kept_[j]];
  return restored;
}

Point Reduction::restore(const Point& point) const {
  Point restored{fixed_ + restoreDirection(point.x), Vector::Zero(original_.size())};
  for (int k = 0; k < reduced_.size(); ++k) {
    restored.multipliers[kept_[k]] = point.multipliers[k] * units_.objective / units_.constraint[kept_[k]];
  }
  const Sums Px = times(original_.P, restored.x.data());
  const Sums Aty = transposeTimes(original_.A, restored.multipliers.data() + original_.n());
  for (int j = 0; j < original_.n(); ++j) {
    if (!original_.isEquality(j)) continue;
    const double z = -(Px.value[j] + original_.q[j] + Aty.value[j]);
    restored.multipliers[j] = std::abs(z) > 1e-14 * (Px.size[j] + Aty.size[j]) ? z : 0;
  }
  return restored;
}

}  // namespace saddlepoint::optim::qp
