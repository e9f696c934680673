#include "optim/qp/interior_point.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

constexpr double kFractionToBoundary = 0.995;
constexpr double kLargestRegularisation = 1e-6;
/// The relative errors of a linear solve that are aimed for, and that call for more regularisation.
constexpr double kWantedSolveError = 1e-9;
constexpr double kWorstSolveError = 1e-4;

std::vector<Side> sidesOf(const Model& model) {
  std::vector<Side> sides;
  for (int k = 0; k < model.size(); ++k) {
    if (model.isEquality(k)) continue;
    if (std::isfinite(model.lower[k])) sides.push_back({k, -1, model.lower[k]});
    if (std::isfinite(model.upper[k])) sides.push_back({k, 1, model.upper[k]});
  }
  return sides;
}

/// Mehrotra's shifts, which make all slacks and multipliers positive and their products alike. A distant bound has no
/// say in them and starts with a small multiplier, so that 10¹² written for "no bound" does no harm.
void moveInside(std::vector<Side>& sides, double length) {
  double primalShift = 1e-2;
  double dualShift = 1e-2;
  for (const Side& side : sides) {
    primalShift = std::max(primalShift, -1.5 * side.s);
    dualShift = std::max(dualShift, -1.5 * side.lambda);
  }
  const double distant = 100 * (length + primalShift);
  double products = 0;
  double slacks = 0;
  double multipliers = 0;
  for (Side& side : sides) {
    side.s += primalShift;
    side.lambda += dualShift;
    products += std::min(side.s, distant) * side.lambda;
    slacks += std::min(side.s, distant);
    multipliers += side.lambda;
  }
  for (Side& side : sides) {
    const double nearness = std::min(1.0, distant / side.s);
    side.s += products / multipliers / 2;
    side.lambda = (side.lambda + products / slacks / 2) * nearness;
  }
}

}  // namespace

InteriorPoint::InteriorPoint(const Model& model, KktSystem& system, double leastRegularisation)
    : model_(model), system_(system), sides_(sidesOf(model)), leastDelta_(leastRegularisation) {
  for (Vector* vector : {&point_.multipliers, &v_, &dv_, &residual_, &weight_, &offset_, &shift_, &rhs_}) {
    vector->setZero(model.size());
  }
  start();
  evaluate();
}

/// Least squares: x meets the equalities with (x, Ax) near the smallest values that the bounds allow, and the
/// multipliers are the smallest that balance the gradient there.
void InteriorPoint::start() {
  const int n = model_.n();
  for (int k = 0; k < model_.size(); ++k) {
    shift_[k] = k < n ? 1 : (model_.isEquality(k) ? -kLargestRegularisation : -1);
    rhs_[k] = std::clamp(0.0, model_.lower[k], model_.upper[k]);
  }
  system_.factor(shift_);
  system_.solve(rhs_, v_, 1e-4);
  for (int k = 0; k < model_.size(); ++k) rhs_[k] = k < n ? -model_.q[k] - model_.P.dot(k, v_.data()) : 0;
  system_.solve(rhs_, dv_, 1e-4);
  system_.multiply(v_, residual_);
  for (Side& side : sides_) {
    const int k = side.constraint;
    side.s = side.sign * (side.bound - (k < n ? v_[k] : residual_[k]));
    side.lambda = side.sign * dv_[k];
  }
  double length = 1;
  for (int k = 0; k < model_.size(); ++k) {
    if (k < n) length = std::max(length, std::abs(v_[k]));
    if (k >= n) v_[k] = dv_[k];
  }
  moveInside(sides_, length);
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
  for (Side& side : sides_) {
    side.weight = side.lambda / (side.s + delta_ * side.lambda);
    weight_[side.constraint] += side.weight;
  }
  for (int j = 0; j < model_.n(); ++j) shift_[j] = delta_ + weight_[j];
  for (int k = model_.n(); k < model_.size(); ++k) shift_[k] = model_.isEquality(k) ? -delta_ : -1 / weight_[k];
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
  if (!model_.P.value.empty()) steps.primal = steps.dual = std::min(steps.primal, steps.dual);
  return {kFractionToBoundary * steps.primal, kFractionToBoundary * steps.dual};
}

/// The predictor aims at sλ = 0. The further it gets, the smaller the σ in the corrector's aim, sλ = σμ.
double InteriorPoint::predictAndCorrect() {
  if (sides_.empty()) return findDirection(kWantedSolveError);
  for (Side& side : sides_) side.target = -side.s * side.lambda;
  findDirection(kWorstSolveError);
  const StepLengths steps = stepsToBoundary();
  double products = 0;
  for (const Side& side : sides_) {
    products += (side.s + steps.primal * side.ds) * (side.lambda + steps.dual * side.dLambda);
  }
  const double ratio = std::min(1.0, products / static_cast<double>(sides_.size()) / mu_);
  const double sigma = ratio * ratio * ratio;
  for (Side& side : sides_) side.target += sigma * mu_ - side.ds * side.dLambda;
  return findDirection(kWantedSolveError);
}

void InteriorPoint::step() {
  delta_ = std::max(leastDelta_, delta_ / 10);
  factor();
  while (!(predictAndCorrect() <= kWorstSolveError) && delta_ < kLargestRegularisation) {
    delta_ *= 100;
    factor();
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
