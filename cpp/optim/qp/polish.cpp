#include "optim/qp/polish.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

/// A diagonal entry so large that its unknown does not move.
constexpr double kPinned = 1e40;
constexpr int kMostProximalSteps = 20;
/// Relative errors below this are put down to rounding.
constexpr double kPolishNoise = 1e-14;
constexpr double kMultiplierNoise = 2e-13;
constexpr double kClearTrend = 3;

/// About the factors by which the last step divided s and λ, each multiplied by sλ.
double slackFall(const Side& side) {
  return (side.s - side.ds) * side.lambda;
}

double multiplierFall(const Side& side) {
  return (side.lambda - side.dLambda) * side.s;
}

}  // namespace

int unclearTrends(const std::vector<Side>& sides) {
  int unclear = 0;
  for (const Side& side : sides) {
    const double slack = slackFall(side), multiplier = multiplierFall(side);
    unclear += std::max(slack, multiplier) < kClearTrend * std::min(slack, multiplier) ? 1 : 0;
  }
  return unclear;
}

Polisher::Polisher(const Model& model, KktSystem& system, Point point, const std::vector<Side>& sides, Mark mark)
    : model_(model), system_(system), point_(std::move(point)), activeSign_(model.size()) {
  for (const Side& side : sides) {
    const bool dominant = side.sign * point_.multipliers[side.constraint] > 0;
    const bool marked = mark == Mark::Size ? side.lambda > side.s : slackFall(side) > multiplierFall(side);
    if (dominant && marked) activeSign_[side.constraint] = side.sign;
  }
}

/// Proximal steps reach a solution near the present point, which matters when there are many.
void Polisher::solveEqualities() {
  const int n = model_.n();
  const int size = model_.size();
  const double delta = system_.precision() == Precision::Ordinary ? 1e-7 : 1e-13;
  Vector v(size), shift(size), Kv(size), residual(size), step;
  for (int k = 0; k < size; ++k) {
    if (k < n) v[k] = isActive(k) ? model_.boundFor(k, activeSign_[k]) : point_.x[k];
    if (k >= n) v[k] = isActive(k) ? point_.multipliers[k] : 0;
    shift[k] = (k < n ? 1 : -1) * (isKnown(k) ? kPinned : delta);
  }
  system_.factor(shift);
  double previous = kInfinity;
  for (int round = 0;; ++round) {
    system_.multiply(v, Kv);
    for (int k = 0; k < size; ++k) {
      residual[k] = isKnown(k) ? 0 : (k < n ? -model_.q[k] : model_.boundFor(k, activeSign_[k])) - Kv[k];
    }
    const double error = maxAbs(residual);
    if (!(error < 0.7 * previous) || error < 1e-20 || round == kMostProximalSteps) break;
    previous = error;
    system_.solve(residual, step);
    for (int k = 0; k < size; ++k) v[k] += isKnown(k) ? 0 : step[k];
  }
  point_.x = v.head(n);
  for (int k = 0; k < size; ++k) point_.multipliers[k] = k >= n ? v[k] : (isActive(k) ? -model_.q[k] - Kv[k] : 0);
}

/// At a degenerate solution some values are zero without having been set so.
void Polisher::clearRoundingError() {
  for (double& entry : point_.x) entry = std::abs(entry) < kPolishNoise ? 0 : entry;
  for (double& entry : point_.multipliers) entry = std::abs(entry) < kMultiplierNoise ? 0 : entry;
}

bool Polisher::reviseGuess() {
  const Sums w = constraintValues(model_, point_.x);
  bool stood = true;
  for (int k = 0; k < model_.size(); ++k) {
    if (model_.isEquality(k)) continue;
    const double excess = w.value[k] - std::clamp(w.value[k], model_.lower[k], model_.upper[k]);
    if (activeSign_[k] * point_.multipliers[k] < 0) {
      activeSign_[k] = point_.multipliers[k] = 0;
      stood = false;
    } else if (activeSign_[k] == 0 && std::abs(excess) > kPolishNoise * (1 + w.size[k])) {
      activeSign_[k] = excess > 0 ? 1 : -1;
      stood = false;
    }
    if (k < model_.n()) point_.x[k] = std::clamp(point_.x[k], model_.lower[k], model_.upper[k]);
  }
  return stood;
}

void Polisher::restartFromOrigin() {
  point_.x.setZero();
  point_.multipliers.setZero();
}

bool Polisher::improve() {
  solveEqualities();
  clearRoundingError();
  return reviseGuess();
}

}  // namespace saddlepoint::optim::qp
