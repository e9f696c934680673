#include "optim/duality/dual_ascent.hpp"

#include <cmath>

#include "optim/qp/qp.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kMostKelleyRounds = 150;
constexpr double kFirstDualRadius = 10;
constexpr double kLastDualRadius = 1e6;

/// The cuts, in the unknowns (u, t) with λ = units · u and d = valueScale · t.
class DualModel {
 public:
  DualModel(const DualFunction& d, const Vector& x, double valueScale)
      : d_(d), valueScale_(valueScale), units_(d.program().constraintCount()) {
    for (Index i = 0; i < units_.size(); ++i) {
      const expr::Function& g = d.program().constraints[i].g;
      const double size = g.magnitude(x) + std::abs(g(x + Vector::Ones(x.size())));
      units_[i] = valueScale / (size > 0 && std::isfinite(size) ? size : 1);
    }
    lp_.q = -Vector::Unit(units_.size() + 1, units_.size());
    lp_.P.rows = lp_.P.cols = lp_.A.cols = lp_.q.size();
    cutAt(x);
  }

  double radiusOf(const Vector& multipliers) const { return maxAbs(multipliers.cwiseQuotient(units_)); }

  void learn(const DualValue& at) {
    cutAt(at.x);
    if (at.direction.size() > 0) cutAlong(at);
  }

  /// The multipliers within the radius for which the model is highest, and that height.
  std::optional<DualIterate> highest(double radius, Status& status) {
    const Index m = units_.size();
    lp_.xUpper = Vector::Constant(m + 1, radius);
    lp_.xLower = -lp_.xUpper;
    for (Index i = 0; i < m; ++i) lp_.xLower[i] = d_.program().constraints[i].isEquality ? -radius : 0;
    lp_.xLower[m] = -kInfinity;
    lp_.xUpper[m] = kInfinity;
    const QpResult top = solveQp(lp_);
    status = top.status;
    if (top.status != Status::Solved) return std::nullopt;
    return DualIterate{top.x.cwiseMax(lp_.xLower).head(m).cwiseProduct(units_), top.x[m] * valueScale_};
  }

 private:
  /// weight · d(λ) ≤ terms₀ + Σ λᵢ termsᵢ.
  void addCut(const Vector& terms, double weight) {
    const Index m = units_.size();
    Vector row(m + 1);
    row.head(m) = -terms.tail(m).cwiseProduct(units_);
    row[m] = weight * valueScale_;
    const double size = std::max(maxAbs(row), std::abs(terms[0]));
    if (!terms.allFinite() || !(size > 0)) return;
    for (Index j = 0; j <= m; ++j) {
      if (row[j] != 0) lp_.A.entries.push_back({lp_.A.rows, j, row[j] / size});
    }
    lp_.upper.conservativeResize(++lp_.A.rows);
    lp_.upper[lp_.A.rows - 1] = terms[0] / size;
  }

  void cutAt(const Vector& x) {
    Vector terms(units_.size() + 1);
    terms[0] = d_.program().f(x);
    terms.tail(units_.size()) = d_.program().constraintValues(x);
    addCut(terms, 1);
  }

  /// Where d is finite, L does not curve downwards along the direction, nor slope if nothing curves along it.
  void cutAlong(const DualValue& at) {
    Vector curvatures = Vector::Zero(units_.size() + 1);
    Vector slopes = curvatures;
    bool isQuadratic = true;
    for (Index i = 0; i < slopes.size(); ++i) {
      const std::optional<QuadraticForm>& form = d_.forms()[i];
      isQuadratic = isQuadratic && form;
      if (!form) break;
      const Vector bent = product(form->H, at.direction);
      if (std::abs(bent.dot(at.direction)) > 1e-12 * maxAbs(form->H)) curvatures[i] = bent.dot(at.direction);
      slopes[i] = form->c.dot(at.direction);
    }
    if (isQuadratic && maxAbs(curvatures) == 0) {
      addCut(slopes, 0);
      addCut(-slopes, 0);
      return;
    }
    if (isQuadratic) addCut(curvatures, 0);
    // Ever farther points keep the model away from an edge of the domain at which d falls to −∞.
    reach_ = std::min(4 * std::max(reach_, maxAbs(at.x)), 1e8);
    cutAt(at.x + reach_ * at.direction);
  }

  const DualFunction& d_;
  double valueScale_;
  double reach_ = 1;
  Vector units_;
  QuadraticProgram lp_;
};

}  // namespace

DualOptimum maximiseDual(const DualFunction& d, const Vector& guess, const Vector& x, double valueScale) {
  DualModel model(d, x, valueScale);
  DualOptimum best{Status::Limit};
  const auto visit = [&](const Vector& multipliers) {
    const DualValue at = d(multipliers);
    model.learn(at);
    best.trace.push_back({multipliers, at.value});
    if (at.value > best.at.value + 1e-12 * valueScale) {
      best.at = at;
      best.multipliers = multipliers;
    } else if (best.multipliers.size() == 0) {
      best.at.evidence = at.evidence;
    }
  };
  visit(Vector::Zero(guess.size()));
  if (hasDualSigns(d.program(), guess) && model.radiusOf(guess) < 1e3) visit(guess);

  double radius = kFirstDualRadius;
  for (int round = 0; round < kMostKelleyRounds; ++round) {
    Status status = Status::Inaccurate;
    const auto top = model.highest(radius, status);
    if (top && top->value > best.at.value + 1e-7 * (valueScale + std::abs(top->value))) {
      // The model's top can stay just outside the domain of d, which the midpoint is then likely to be inside.
      if (best.multipliers.size() > 0) visit((best.multipliers + top->multipliers) / 2);
      visit(top->multipliers);
      continue;
    }
    // Near the last radius, a d that still rises like −1/λ is level to within the tolerance above.
    const bool isInside = top && model.radiusOf(best.multipliers) < std::min(radius, kLastDualRadius / 10) / 2;
    if (isInside || radius >= kLastDualRadius || (!top && status != Status::Infeasible)) {
      best.status = top ? (isInside ? Status::Solved : Status::NoSolution) : status;
      if (best.status != Status::Infeasible && !top) best.status = Status::Inaccurate;
      break;
    }
    radius *= 10;
  }
  return best;
}

}  // namespace saddlepoint::optim
