#include "optim/qp/interior_point.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

constexpr double kFractionToBoundary = 0.995;
constexpr int kMostRecentrings = 2;
constexpr double kShortStep = 0.7;
/// The error of a linear solve, relative to that of the iterate: what is aimed for, and what calls for a larger δ.
constexpr double kWantedSolveError = 1e-3;
constexpr double kWorstSolveError = 0.1;
constexpr double kRegularisationRange = 1e4;

}  // namespace

InteriorPoint::InteriorPoint(const Model& model, KktSystem& system, StepRule stepRule)
    : model_(model),
      system_(system),
      stepRule_(stepRule),
      leastDelta_(system.precision() == Precision::Ordinary ? 1e-11 : 1e-16) {
  for (Vector* vector : {&point_.multipliers, &dv_, &residual_, &weight_, &offset_, &shift_, &rhs_}) {
    vector->setZero(model.size());
  }
  StartingPoint start = findStartingPoint(model, system);
  v_ = std::move(start.v);
  sides_ = std::move(start.sides);
  evaluate();
}

void InteriorPoint::evaluate() {
  const int n = model_.n();
  Vector& multipliers = point_.multipliers;
  for (int k = 0; k < model_.size(); ++k) multipliers[k] = model_.isEquality(k) ? v_[k] : 0;
  for (const Side& side : sides_) multipliers[side.constraint] += side.sign * side.lambda;
  std::copy_n(multipliers.data() + n, model_.m(), v_.data() + n);
  point_.x = v_.head(n);
  system_.multiply(v_, residual_);
  double products = primalError_ = dualError_ = 0;
  for (Side& side : sides_) {
    const int k = side.constraint;
    side.residual = side.sign * ((k < n ? v_[k] : residual_[k]) - side.bound) + side.s;
    primalError_ = std::max(primalError_, std::abs(side.residual) / (1 + side.s));
    products += side.s * side.lambda;
  }
  for (int j = 0; j < n; ++j) {
    residual_[j] += model_.q[j] + multipliers[j];
    dualError_ = std::max(dualError_, std::abs(residual_[j]));
  }
  for (int k = n; k < model_.size(); ++k) {
    residual_[k] = model_.isEquality(k) ? residual_[k] - model_.lower[k] : 0;
    primalError_ = std::max(primalError_, std::abs(residual_[k]));
  }
  mu_ = sides_.empty() ? 0 : products / static_cast<double>(sides_.size());
  gapError_ = products / (1 + std::abs(objectiveAt(model_, point_.x)));
}

/// Eliminating the slacks and their multipliers leaves only a diagonal.
void InteriorPoint::factor() {
  weight_.setZero();
  // The product of the two weights sets the stability. Whichever of x and y has further to go gets the smaller one.
  const double balance = std::clamp(std::sqrt((1 + maxAbs(point_.multipliers)) / (1 + maxAbs(point_.x))), 1e-3, 1e3);
  const double primalDelta = delta_ * balance;
  const double dualDelta = delta_ / balance;
  for (Side& side : sides_) {
    side.weight = side.lambda / (side.s + dualDelta * side.lambda);
    weight_[side.constraint] += side.weight;
  }
  for (int j = 0; j < model_.n(); ++j) shift_[j] = primalDelta + weight_[j];
  for (int k = model_.n(); k < model_.size(); ++k) shift_[k] = model_.isEquality(k) ? -dualDelta : -1 / weight_[k];
  system_.factor(shift_);
}

double InteriorPoint::findDirection(double accuracy) {
  const int n = model_.n();
  offset_.setZero();
  for (Side& side : sides_) {
    side.dLambda = side.weight * (side.residual + side.target / side.lambda);
    offset_[side.constraint] += side.sign * side.dLambda;
  }
  for (int j = 0; j < n; ++j) rhs_[j] = -residual_[j] - offset_[j];
  for (int k = n; k < model_.size(); ++k) rhs_[k] = shift_[k] * offset_[k] - residual_[k];
  const double error = system_.solve(rhs_, dv_, accuracy);
  for (Side& side : sides_) {
    const int k = side.constraint;
    const double dw = k < n ? dv_[k] : shift_[k] * (offset_[k] - dv_[k]);
    side.dLambda += side.weight * side.sign * dw;
    side.ds = (side.target - side.s * side.dLambda) / side.lambda;
  }
  return error;
}

InteriorPoint::StepLengths InteriorPoint::stepsToBoundary() const {
  StepLengths steps{1 / kFractionToBoundary, 1 / kFractionToBoundary};
  for (const Side& side : sides_) {
    if (side.s + steps.primal * side.ds < 0) steps.primal = -side.s / side.ds;
    if (side.lambda + steps.dual * side.dLambda < 0) steps.dual = -side.lambda / side.dLambda;
  }
  if (stepRule_ == StepRule::Common) steps.primal = steps.dual = std::min(steps.primal, steps.dual);
  return {kFractionToBoundary * steps.primal, kFractionToBoundary * steps.dual};
}

/// The predictor aims at sλ = 0. The further it gets, the smaller the σ in the corrector's aim, sλ = σμ.
double InteriorPoint::predictAndCorrect(double accuracy) {
  if (sides_.empty()) return findDirection(accuracy);
  for (Side& side : sides_) side.target = -side.s * side.lambda;
  findDirection(accuracy / kWantedSolveError);
  const StepLengths steps = stepsToBoundary();
  double products = 0;
  for (const Side& side : sides_) {
    products += (side.s + steps.primal * side.ds) * (side.lambda + steps.dual * side.dLambda);
  }
  const double ratio = std::min(1.0, products / static_cast<double>(sides_.size()) / mu_);
  const double sigma = ratio * ratio * ratio;
  for (Side& side : sides_) side.target += sigma * mu_ - side.ds * side.dLambda;
  const double error = findDirection(accuracy);
  recentre(sigma * mu_, accuracy);
  return error;
}

/// Gondzio's correctors lengthen a short step, by pulling in the products sλ that a longer one would leave far from the
/// centre.
void InteriorPoint::recentre(double centre, double accuracy) {
  StepLengths steps = stepsToBoundary();
  for (int round = 0; round < kMostRecentrings && std::min(steps.primal, steps.dual) < kShortStep; ++round) {
    savedSides_ = sides_;
    savedDv_ = dv_;
    const double primal = std::min(1.0, steps.primal + (1 - kShortStep));
    const double dual = std::min(1.0, steps.dual + (1 - kShortStep));
    for (Side& side : sides_) {
      const double product = (side.s + primal * side.ds) * (side.lambda + dual * side.dLambda);
      side.target += std::max(std::clamp(product, centre / 10, centre * 10) - product, -centre * 10);
    }
    findDirection(accuracy);
    const StepLengths longer = stepsToBoundary();
    if (!(longer.primal + longer.dual > 1.01 * (steps.primal + steps.dual))) {
      sides_.swap(savedSides_);
      dv_.swap(savedDv_);
      return;
    }
    steps = longer;
  }
}

void InteriorPoint::step() {
  delta_ = std::max(leastDelta_, delta_ / 10);
  const double error = std::max({primalError_, dualError_, std::min(gapError_, mu_), 1e-12});
  for (;; delta_ *= 100) {
    factor();
    const double solveError = predictAndCorrect(kWantedSolveError * error);
    const bool accurate = solveError <= std::max(kWorstSolveError * error, 1e-13 * maxAbs(rhs_));
    if (accurate || delta_ >= kRegularisationRange * leastDelta_) break;
  }
  const StepLengths steps = stepsToBoundary();
  for (int k = 0; k < model_.size(); ++k) v_[k] += (k < model_.n() ? steps.primal : steps.dual) * dv_[k];
  for (Side& side : sides_) {
    side.s += steps.primal * side.ds;
    side.lambda += steps.dual * side.dLambda;
  }
  evaluate();
}

}  // namespace saddlepoint::optim::qp
