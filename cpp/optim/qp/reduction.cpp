#include "optim/qp/reduction.hpp"

#include <cmath>

#include "optim/qp/restriction.hpp"

namespace saddlepoint::optim::qp {
namespace {

/// A row without free variables has no scale of its own. With this one, a bound left by rounding still counts as zero.
constexpr double kUnitOfDroppedRow = 0.1;

/// `negligible` is relative to the largest entry of each row.
Model withoutEntriesBelow(Model model, double negligible) {
  Vector largest = Vector::Zero(model.m());
  model.A.forEach([&](int i, int, double a) { largest[i] = std::max(largest[i], std::abs(a)); });
  SparseMatrix A{model.m()};
  A.reserve(model.n(), model.A.start.back());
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

}  // namespace

Reduction::Reduction(const Model& original, Scaling scaling) : original_(original), fixed_(fixedValues(original)) {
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
  balanceFixedVariables(original_, kept_, restored);
  return restored;
}

}  // namespace saddlepoint::optim::qp
