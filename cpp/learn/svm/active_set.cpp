#include "learn/svm/active_set.hpp"

#include <algorithm>
#include <cmath>

#include "base/progress.hpp"
#include "learn/svm/wide_cholesky.hpp"

namespace saddlepoint::learn {
namespace {

/// The relative rounding error of a short computation in wide arithmetic.
constexpr double kWideError = 1e-31;
constexpr double kMostWideEntries = 8e6;
constexpr double kMostActiveSetWork = 4e9;

class DualActiveSet {
 public:
  DualActiveSet(const KernelDual& dual, const Vector& start, double resolution)
      : dual_(dual),
        resolution_(resolution),
        scale_(std::max(maxAbs(dual.kernel.diagonal(dual.X)), 1e-200)),
        point_{{start.begin(), start.end()}} {
    restoreBalance();
    recomputeGradient();
  }

  DualResult solve(double tolerance) {
    const auto n = static_cast<double>(dual_.size());
    Status status = Status::Limit;
    double work = 0;
    for (Index round = 0; round < 1000 + 50 * dual_.size() && work < kMostActiveSetWork; ++round) {
      const Index j = mostViolating();
      if (j < 0) status = Status::Inaccurate;
      const auto size = static_cast<double>(working_.size());
      if (j < 0 || size * n > kMostWideEntries || outOfTime()) break;
      if (!bringIn({j, dual_.kernel.wideRow(dual_.X, dual_.X.row(j))})) return {Status::Unbounded, point_};
      work += n * (size + static_cast<double>(dual_.X.cols())) + 2 * size * size;
    }
    recomputeGradient();
    snapToBounds();
    if (offsetRange(dual_, point_).violation() + gradientError() <= tolerance) status = Status::Solved;
    return {status, point_};
  }

 private:
  struct Member {
    Index index;
    WideVector row;
  };

  /// How the working set moves per unit of an entering variable, so that Σβ stays zero and its g stay equal.
  struct Direction {
    WideVector d;
    /// The second derivative of the objective, and the size of the terms behind it.
    Wide curvature;
    double magnitude;
    /// What the Cholesky factor needs if the variable joins.
    WideVector l;
    Wide pivot;
  };

  bool isFree(Index i) const { return dual_.lower[i] < point_.beta[i] && point_.beta[i] < dual_.upper[i]; }
  double boundAhead(Index i, double rate) const { return rate > 0 ? dual_.upper[i] : dual_.lower[i]; }

  /// How far the step can go before βᵢ, changing at this rate, meets a bound.
  Wide room(Index i, Wide rate) const {
    const double bound = boundAhead(i, rate.hi);
    if (std::abs(rate.hi) < 1e-60 || std::isinf(bound)) return kInfinity;
    return std::max(Wide(0), (bound - point_.beta[i]) / rate);
  }

  double betaNorm() const {
    double total = 0;
    for (const Wide beta : point_.beta) total += std::abs(beta.hi);
    return total;
  }
  double gradientError() const { return kWideError * betaNorm() * scale_; }

  /// Takes the start's rounding error in Σβ out of the free variables, or failing that out of any.
  void restoreBalance() {
    Wide excess;
    for (const Wide beta : point_.beta) excess += beta;
    for (const bool onlyFree : {true, false}) {
      for (Index i = 0; i < dual_.size() && excess.hi != 0; ++i) {
        if (onlyFree && !isFree(i)) continue;
        const Wide wanted = point_.beta[i] - excess;
        point_.beta[i] = std::clamp<Wide>(wanted, dual_.lower[i], dual_.upper[i]);
        excess = point_.beta[i] - wanted;
      }
    }
  }

  void recomputeGradient() {
    point_.g = dual_.kernel.wideExpansion(dual_.X, point_.beta, dual_.X);
    for (Index i = 0; i < dual_.size(); ++i) point_.g[i] = dual_.target[i] - point_.g[i];
  }

  /// Data such as 0.1 are rounded, which can leave a multiplier a hair from the bound where it belongs.
  void snapToBounds() {
    const double hair = std::min(1e-14 * betaNorm(), 1e-13 * maxAbs(dual_.target) / scale_);
    for (Index i = 0; i < dual_.size(); ++i) {
      for (const double bound : {dual_.lower[i], dual_.upper[i]}) {
        if (std::abs(point_.beta[i].hi - bound) <= hair + 1e-20 * std::abs(point_.beta[i].hi) && !std::isinf(bound))
          point_.beta[i] = bound;
      }
    }
  }

  /// −1 at an optimum.
  Index mostViolating() const {
    if (working_.empty()) return 0;
    const Wide b = point_.g[working_[0].index];
    // The spread of g over the working set is pure rounding error.
    double worst = 1e-24 * maxAbs(dual_.target) + gradientError();
    for (const Member& member : working_) worst = std::max(worst, 2 * std::abs((point_.g[member.index] - b).hi));
    Index chosen = -1;
    for (Index i = 0; i < dual_.size(); ++i) {
      const double slope = (point_.g[i] - b).hi;
      const bool canMove = slope > 0 ? point_.beta[i] < dual_.upper[i] : dual_.lower[i] < point_.beta[i];
      if (!canMove || !(std::abs(slope) > worst)) continue;
      worst = std::abs(slope);
      chosen = i;
    }
    return chosen;
  }

  /// The factor is that of K + scale 11ᵀ, which is definite on the working set and equals K wherever Σβ = 0.
  Direction directionFor(const Member& entering) const {
    Direction direction;
    for (const Member& member : working_) direction.l.push_back(entering.row[member.index] + scale_);
    direction.l = factor_.forward(std::move(direction.l));
    direction.pivot = entering.row[entering.index] + scale_ - dot(direction.l, direction.l);
    if (working_.empty()) return direction;
    // K d + μ1 = −k and Σd = −1.
    const WideVector z = factor_.forward(WideVector(working_.size(), 1));
    const Wide zz = dot(z, z);
    const Wide mu = (1 - dot(z, direction.l)) / zz;
    WideVector right(working_.size());
    addMultiple(right, -1, direction.l);
    addMultiple(right, -mu, z);
    direction.d = factor_.backward(std::move(right));
    direction.curvature = direction.pivot + mu * mu * zz;
    double length = 1;
    for (const Wide rate : direction.d) length += std::abs(rate.hi);
    direction.magnitude = scale_ * length * length;
    return direction;
  }

  bool isEndless(Index j, double sign, const Direction& direction) const {
    if (direction.curvature.hi > resolution_ * resolution_ * direction.magnitude) return false;
    const double negligible = resolution_ * std::sqrt(direction.magnitude / scale_);
    for (std::size_t k = 0; k < working_.size(); ++k) {
      const double rate = sign * direction.d[k].hi;
      if (std::abs(rate) > negligible && !std::isinf(boundAhead(working_[k].index, rate))) return false;
    }
    return std::isinf(boundAhead(j, sign));
  }

  void move(const Member& member, Wide change) {
    Wide& beta = point_.beta[member.index];
    beta = std::clamp<Wide>(beta + change, dual_.lower[member.index], dual_.upper[member.index]);
    addMultiple(point_.g, -change, member.row);
  }

  void join(Member entering, Direction direction) {
    factor_.append(std::move(direction.l), std::max<Wide>(direction.pivot, kWideError * scale_));
    working_.push_back(std::move(entering));
  }

  void leave(std::size_t k, double rate) {
    point_.beta[working_[k].index] = boundAhead(working_[k].index, rate);
    factor_.remove(k);
    working_.erase(working_.begin() + static_cast<std::ptrdiff_t>(k));
  }

  /// Moves a variable until it joins the working set or meets its bound; members that meet theirs leave on the way.
  /// False if nothing stops it.
  bool bringIn(Member entering) {
    const Index j = entering.index;
    Direction direction = directionFor(entering);
    while (!working_.empty()) {
      const Wide slope = point_.g[j] - point_.g[working_[0].index];
      const double sign = slope.hi > 0 ? 1 : -1;
      if (isEndless(j, sign, direction)) return false;
      const Wide toMinimum = slope * sign / std::max<Wide>(direction.curvature, 0.1 * kWideError * direction.magnitude);
      const Wide toBound = room(j, sign);
      Wide t = std::min(toMinimum, toBound);
      std::size_t blocking = working_.size();
      for (std::size_t k = 0; k < working_.size(); ++k) {
        const Wide limit = room(working_[k].index, direction.d[k] * sign);
        if (!(limit < t)) continue;
        t = limit;
        blocking = k;
      }
      move(entering, t * sign);
      for (std::size_t k = 0; k < working_.size(); ++k) move(working_[k], t * sign * direction.d[k]);
      if (blocking == working_.size()) {
        if (toMinimum < toBound) break;
        point_.beta[j] = boundAhead(j, sign);
        return true;
      }
      leave(blocking, sign * direction.d[blocking].hi);
      direction = directionFor(entering);
    }
    join(std::move(entering), std::move(direction));
    return true;
  }

  const KernelDual& dual_;
  double resolution_;
  /// The largest entry of K.
  double scale_;
  DualPoint point_;
  std::vector<Member> working_;
  WideCholesky factor_;
};

}  // namespace

DualResult solveByActiveSet(const KernelDual& dual, const Vector& start, double tolerance, double resolution) {
  return DualActiveSet(dual, start, resolution).solve(tolerance);
}

}  // namespace saddlepoint::learn
