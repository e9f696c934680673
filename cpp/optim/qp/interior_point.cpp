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
  for (Vector* vector :
       {&point_.multipliers, &dv_, &residual_, &weight_, &offset_, &shift_, &rhs_, &savedRhs_, &savedOffset_}) {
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
  double products = 0, primal = 0, dual = 0;
  for (Side& side : sides_) {
    const int k = side.constraint;
    side.residual = side.sign * ((k < n ? v_[k] : residual_[k]) - side.bound) + side.s;
    if (std::abs(side.residual) > primal * (1 + side.s)) primal = std::abs(side.residual) / (1 + side.s);
    products += side.s * side.lambda;
  }
  for (int j = 0; j < n; ++j) {
    residual_[j] += model_.q[j] + multipliers[j];
    dual = std::max(dual, std::abs(residual_[j]));
  }
  for (int k = n; k < model_.size(); ++k) {
    residual_[k] = model_.isEquality(k) ? residual_[k] - model_.lower[k] : 0;
    primal = std::max(primal, std::abs(residual_[k]));
  }
  primalError_ = primal;
  dualError_ = dual;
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
    side.inverseLambda = 1 / side.lambda;
    weight_[side.constraint] += side.weight;
  }
  for (int j = 0; j < model_.n(); ++j) shift_[j] = primalDelta + weight_[j];
  for (int k = model_.n(); k < model_.size(); ++k) shift_[k] = model_.isEquality(k) ? -dualDelta : -1 / weight_[k];
  system_.factor(shift_);
}

void InteriorPoint::findDirection(bool fromLast) {
  const int n = model_.n(), m = model_.m();
  offset_.setZero();
  for (const Side& side : sides_) offset_[side.constraint] += side.sign * side.weight * side.wanted();
  rhs_.head(n) = -residual_.head(n) - offset_.head(n);
  rhs_.tail(m) = shift_.tail(m).cwiseProduct(offset_.tail(m)) - residual_.tail(m);
  if (fromLast) {
    system_.solveFrom(rhs_, dv_);
  } else {
    system_.solve(rhs_, dv_);
  }
  completeDirection();
}

void InteriorPoint::completeDirection() {
  const int n = model_.n();
  StepLengths steps{1 / kFractionToBoundary, 1 / kFractionToBoundary};
  for (Side& side : sides_) {
    const int k = side.constraint;
    const double dw = k < n ? dv_[k] : shift_[k] * (offset_[k] - dv_[k]);
    side.dLambda = side.weight * (side.wanted() + side.sign * dw);
    side.ds = (side.target - side.s * side.dLambda) * side.inverseLambda;
    if (side.s + steps.primal * side.ds < 0) steps.primal = -side.s / side.ds;
    if (side.lambda + steps.dual * side.dLambda < 0) steps.dual = -side.lambda / side.dLambda;
  }
  if (stepRule_ == StepRule::Common) steps.primal = steps.dual = std::min(steps.primal, steps.dual);
  steps_ = {kFractionToBoundary * steps.primal, kFractionToBoundary * steps.dual};
}

/// The predictor aims at sλ = 0. The further it gets, the smaller the σ in the corrector's aim, sλ = σμ.
void InteriorPoint::predictAndCorrect() {
  for (Side& side : sides_) side.target = -side.s * side.lambda;
  findDirection(false);
  if (sides_.empty()) return;
  double products = 0;
  for (const Side& side : sides_) {
    products += (side.s + steps_.primal * side.ds) * (side.lambda + steps_.dual * side.dLambda);
  }
  const double ratio = std::min(1.0, products / static_cast<double>(sides_.size()) / mu_);
  const double sigma = ratio * ratio * ratio;
  for (Side& side : sides_) side.target += sigma * mu_ - side.ds * side.dLambda;
  findDirection(inexact_);
  recentre(sigma * mu_);
}

/// Gondzio's correctors lengthen a short step, by pulling in the products sλ that a longer one would leave far from the
/// centre.
void InteriorPoint::recentre(double centre) {
  for (int round = 0; round < kMostRecentrings && std::min(steps_.primal, steps_.dual) < kShortStep; ++round) {
    const StepLengths before = steps_;
    const double primal = std::min(1.0, before.primal + (1 - kShortStep));
    const double dual = std::min(1.0, before.dual + (1 - kShortStep));
    for (Side& side : sides_) {
      const double product = (side.s + primal * side.ds) * (side.lambda + dual * side.dLambda);
      side.savedTarget = side.target;
      side.target += std::max(std::clamp(product, centre / 10, centre * 10) - product, -centre * 10);
    }
    savedDv_ = dv_;
    savedRhs_.swap(rhs_);
    savedOffset_.swap(offset_);
    findDirection(inexact_);
    if (steps_.primal + steps_.dual > 1.01 * (before.primal + before.dual)) continue;
    for (Side& side : sides_) side.target = side.savedTarget;
    dv_.swap(savedDv_);
    rhs_.swap(savedRhs_);
    offset_.swap(savedOffset_);
    completeDirection();
    return;
  }
}

void InteriorPoint::step() {
  delta_ = std::max(leastDelta_, delta_ / 10);
  const double error = std::max({primalError_, dualError_, std::min(gapError_, mu_), 1e-12});
  for (;; delta_ *= 100) {
    factor();
    predictAndCorrect();
    const KktSystem::Refinement refined = system_.refine(rhs_, dv_, kWantedSolveError * error);
    if (refined.moved) completeDirection();
    inexact_ = inexact_ || refined.moved;
    const bool accurate = refined.error <= std::max(kWorstSolveError * error, 1e-13 * maxAbs(rhs_));
    if (accurate || delta_ >= kRegularisationRange * leastDelta_) break;
  }
  const StepLengths steps = steps_;
  v_.head(model_.n()) += steps.primal * dv_.head(model_.n());
  v_.tail(model_.m()) += steps.dual * dv_.tail(model_.m());
  for (Side& side : sides_) {
    side.s += steps.primal * side.ds;
    side.lambda += steps.dual * side.dLambda;
  }
  evaluate();
}

}  // namespace saddlepoint::optim::qp
