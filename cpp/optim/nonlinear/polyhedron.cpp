#include "optim/nonlinear/polyhedron.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

/// A unit row this close to the span of the active ones depends on them.
constexpr double kDependentRow = 1e-12;

class DualActiveSet {
 public:
  DualActiveSet(const Polyhedron& set, const Vector& target)
      : set_(set),
        rows_(set.A.transpose()),
        lengths_(set.c.size()),
        z_(target),
        lambda_(Vector::Zero(set.c.size())),
        Q_(target.size(), std::min(target.size(), set.c.size())),
        R_(Q_.cols(), Q_.cols()),
        settled_(set.c.size()),
        reach_(target.cwiseAbs()) {
    for (Index i = 0; i < lengths_.size(); ++i) {
      const double largest = maxAbs(rows_.col(i));
      lengths_[i] = largest > 0 ? largest * (rows_.col(i) / largest).norm() : 1;
      rows_.col(i) /= lengths_[i];
    }
  }

  std::optional<NearestPoint> solve() {
    for (Index i = 0; i < lambda_.size(); ++i) {
      if (set_.isEquality[i] && !enforce(i)) return std::nullopt;
    }
    for (Index round = 0; round < 20 * (lambda_.size() + 1); ++round) {
      const Index row = mostViolated();
      if (row < 0) return NearestPoint{z_, lambda_.cwiseQuotient(lengths_), active_, Q_.leftCols(count())};
      if (!enforce(row)) break;
    }
    return std::nullopt;
  }

 private:
  /// A row as Q·coordinates + remainder.
  struct Split {
    Vector coordinates, remainder;
  };

  Index count() const { return static_cast<Index>(active_.size()); }
  double excess(Index i) const { return set_.c[i] / lengths_[i] + rows_.col(i).dot(z_); }
  double noise(Index i) const {
    return set_.noise[i] / lengths_[i] + 8 * kEpsilon * rows_.col(i).cwiseAbs().dot(reach_);
  }

  Index mostViolated() const {
    Index worst = -1;
    for (Index i = 0; i < lambda_.size(); ++i) {
      if (!settled_[i] && !set_.isEquality[i] && excess(i) > noise(i) && (worst < 0 || excess(i) > excess(worst)))
        worst = i;
    }
    return worst;
  }

  /// Gram–Schmidt, twice for accuracy.
  Split split(Index row) const {
    Split parts{Vector::Zero(count()), rows_.col(row)};
    for (int pass = 0; pass < 2; ++pass) {
      for (Index k = 0; k < count(); ++k) {
        const double coordinate = Q_.col(k).dot(parts.remainder);
        parts.coordinates[k] += coordinate;
        parts.remainder -= coordinate * Q_.col(k);
      }
    }
    return parts;
  }

  /// The combination of active rows with these coordinates.
  Vector backSubstitute(Vector r) const {
    for (Index k = count() - 1; k >= 0; --k) {
      r[k] /= R_(k, k);
      r.head(k) -= r[k] * R_.col(k).head(k);
    }
    return r;
  }

  void activate(Index row) {
    const Split parts = split(row);
    const Index k = count();
    R_.col(k).head(k) = parts.coordinates;
    R_(k, k) = parts.remainder.norm();
    Q_.col(k) = parts.remainder / R_(k, k);
    active_.push_back(row);
    settled_[row] = true;
  }

  void release(Index position) {
    lambda_[active_[position]] = 0;
    const std::vector<Index> later(active_.begin() + position + 1, active_.end());
    active_.resize(position);
    settled_.assign(settled_.size(), false);
    for (const Index row : active_) settled_[row] = true;
    for (const Index row : later) activate(row);
  }

  /// Raises the row's multiplier until the row holds. False if nothing can make it hold.
  bool enforce(Index row) {
    while (true) {
      const auto [coordinates, w] = split(row);
      const Vector r = backSubstitute(coordinates);
      const bool isIndependent = w.norm() > kDependentRow && count() < Q_.cols();
      if (!isIndependent && lambda_[row] == 0 && isImplied(row, r)) return settled_[row] = true;
      double t = isIndependent ? excess(row) / w.squaredNorm() : kInfinity;
      Index blocking = -1;
      for (Index k = 0; k < count(); ++k) {
        if (set_.isEquality[active_[k]] || r[k] <= kDependentRow || lambda_[active_[k]] / r[k] >= t) continue;
        t = lambda_[active_[k]] / r[k];
        blocking = k;
      }
      if (!std::isfinite(t)) return false;
      if (isIndependent) z_ -= t * w;
      reach_ = reach_.cwiseMax(z_.cwiseAbs());
      for (Index k = 0; k < count(); ++k) lambda_[active_[k]] -= t * r[k];
      lambda_[row] += t;
      if (blocking < 0) break;
      release(blocking);
    }
    activate(row);
    return true;
  }

  /// The row is the combination r of the active ones, and holds as well as they do.
  bool isImplied(Index row, const Vector& r) const {
    double allowed = noise(row) + 1e-14 * maxAbs(reach_);
    for (Index k = 0; k < count(); ++k) allowed += std::abs(r[k]) * (noise(active_[k]) + std::abs(excess(active_[k])));
    return std::abs(excess(row)) <= 4 * allowed;
  }

  const Polyhedron& set_;
  /// Of unit length, in columns.
  Matrix rows_;
  Vector lengths_, z_, lambda_;
  /// The active rows are the columns of QR.
  Matrix Q_, R_;
  std::vector<Index> active_;
  /// Active, or implied by the active rows.
  std::vector<bool> settled_;
  /// The largest size that each entry of z has had, which sets its rounding error.
  Vector reach_;
};

}  // namespace

std::optional<NearestPoint> nearestPoint(const Polyhedron& set, const Vector& target) {
  return DualActiveSet(set, target).solve();
}

}  // namespace saddlepoint::optim
