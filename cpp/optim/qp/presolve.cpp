#include "optim/qp/presolve.hpp"

#include <cmath>
#include <utility>

#include "optim/qp/restriction.hpp"

namespace saddlepoint::optim::qp {
namespace {

/// Relative to the terms of a sum: what rounding may leave of them, and what it cannot.
constexpr double kCancelled = 16 * kEpsilon;
constexpr double kClearExcess = 1e-7;
/// A variable is not sent to a bound further out than this, which may stand for infinity.
constexpr double kFarthestFixing = 1e6;

}  // namespace

Presolve::Presolve(const Model& given, int passes) : given_(given) {
  if (passes == 0) return;
  rows_ = transposed(given.A);
  tightened_ = given;
  stale_.assign(given.m(), 1);
  bool shrunk = false;
  for (int pass = 0; pass < passes; ++pass) {
    bool changed = false;
    for (int i = 0; i < given.m() && !contradiction_; ++i) changed |= std::exchange(stale_[i], 0) && simplifyRow(i);
    if (contradiction_) return;
    for (int j = 0; j < given.n(); ++j) changed |= fixIfDominated(j);
    if (!changed) break;
    shrunk = true;
  }
  if (!shrunk) return;
  fixed_ = fixedValues(tightened_);
  kept_ = constraintsWorthKeeping(tightened_);
  smaller_ = restrictTo(tightened_, kept_, fixed_);
}

/// Returns whether the row went.
bool Presolve::simplifyRow(int i) {
  const int k = given_.n() + i;
  Vector &lower = tightened_.lower, &upper = tightened_.upper;
  if (lower[k] == -kInfinity && upper[k] == kInfinity) return false;
  Sum least, most;
  double offset = 0;
  int unfixed = 0, lastUnfixed = 0;
  for (int p = rows_.start[i]; p < rows_.start[i + 1]; ++p) {
    const int j = rows_.row[p];
    const double a = rows_.value[p];
    least.add(a * tightened_.boundFor(j, -a));
    most.add(a * tightened_.boundFor(j, a));
    if (tightened_.isEquality(j)) {
      offset += a * lower[j];
    } else {
      ++unfixed;
      lastUnfixed = p;
    }
  }
  const double side = least.value - upper[k] > lower[k] - most.value ? 1 : -1;
  const double excess = std::max(least.value - upper[k], lower[k] - most.value);
  const double size = (side > 0 ? least : most).size;
  if (excess > kClearExcess * (1 + size)) {
    Vector multipliers = Vector::Zero(given_.size());
    multipliers[k] = side;
    for (int p = rows_.start[i]; p < rows_.start[i + 1]; ++p) multipliers[rows_.row[p]] = -side * rows_.value[p];
    returnMultipliersToRows(multipliers);
    contradiction_ = std::move(multipliers);
    return false;
  }
  if (std::isfinite(excess) && excess >= -kCancelled * size) {
    force(i, side);
  } else if (unfixed == 1) {
    turnIntoBounds(i, lastUnfixed, offset);
  } else if (!(least.value >= lower[k] && most.value <= upper[k])) {
    return false;
  }
  lower[k] = -kInfinity;
  upper[k] = kInfinity;
  return true;
}

/// The row meets its bound on this side only with every variable as far from that side as it can be.
void Presolve::force(int i, double side) {
  for (int p = rows_.start[i]; p < rows_.start[i + 1]; ++p) {
    const int j = rows_.row[p];
    if (tightened_.isEquality(j)) continue;
    const double sign = rows_.value[p] > 0 ? side : -side;
    setBound(j, sign, tightened_.boundFor(j, -sign));
    implied_.push_back({i, j, sign, rows_.value[p]});
  }
}

/// The row is `offset` plus its p-th entry's term.
void Presolve::turnIntoBounds(int i, int p, double offset) {
  const int j = rows_.row[p];
  const double a = rows_.value[p];
  for (const double sign : {-1.0, 1.0}) {
    const double rest = tightened_.boundFor(given_.n() + i, sign * a) - offset;
    const double bound = std::abs(rest) <= kCancelled * std::abs(offset) ? 0 : rest / a;
    if (!(sign * bound < sign * tightened_.boundFor(j, sign))) continue;
    setBound(j, sign, std::clamp(bound, tightened_.lower[j], tightened_.upper[j]));
    implied_.push_back({i, j, sign, a});
  }
}

bool Presolve::fixIfDominated(int j) {
  const SparseMatrix& A = given_.A;
  if (tightened_.isEquality(j) || given_.P.start[j] < given_.P.start[j + 1]) return false;
  for (const double way : {-1.0, 1.0}) {
    const double bound = tightened_.boundFor(j, way);
    bool gains = way * given_.q[j] <= 0 && std::abs(bound) < kFarthestFixing;
    for (int p = A.start[j]; gains && p < A.start[j + 1]; ++p) {
      gains = std::isinf(tightened_.boundFor(given_.n() + A.row[p], way * A.value[p]));
    }
    if (!gains) continue;
    setBound(j, -way, bound);
    return true;
  }
  return false;
}

void Presolve::setBound(int j, double sign, double value) {
  (sign > 0 ? tightened_.upper : tightened_.lower)[j] = value;
  for (int p = given_.A.start[j]; p < given_.A.start[j + 1]; ++p) stale_[given_.A.row[p]] = 1;
}

/// Last row first, each takes the least multiplier that relieves all the bounds it implied. Aᵀy + z does not change.
void Presolve::returnMultipliersToRows(Vector& multipliers) const {
  for (auto bound = implied_.rbegin(); bound != implied_.rend();) {
    const int i = bound->row;
    double y = 0;
    for (; bound != implied_.rend() && bound->row == i; ++bound) {
      const double z = multipliers[bound->variable];
      if (bound->sign * z > std::abs(y * bound->entry)) y = z / bound->entry;
    }
    if (y == 0) continue;
    multipliers[given_.n() + i] = y;
    for (int p = rows_.start[i]; p < rows_.start[i + 1]; ++p) {
      double& z = multipliers[rows_.row[p]];
      const double rest = z - rows_.value[p] * y;
      z = std::abs(rest) <= kCancelled * std::abs(z) ? 0 : rest;
    }
  }
}

Point Presolve::restore(const Point& point) const {
  if (!smaller_) return point;
  Point restored{fixed_, Vector::Zero(given_.size())};
  for (int j = 0; j < smaller_->n(); ++j) restored.x[kept_[j]] = point.x[j];
  for (int k = 0; k < smaller_->size(); ++k) restored.multipliers[kept_[k]] = point.multipliers[k];
  balanceFixedVariables(given_, kept_, restored);
  returnMultipliersToRows(restored.multipliers);
  return restored;
}

}  // namespace saddlepoint::optim::qp
