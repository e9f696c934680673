#include "learn/svm/smo.hpp"

#include <algorithm>

#include "base/lanes.hpp"
#include "base/progress.hpp"
#include "learn/data/points.hpp"

namespace saddlepoint::learn {
namespace {

constexpr int kStepsBetweenReviews = 500;
constexpr Index kSmallestShrunk = 200;

struct Largest {
  Index position = 0;
  double score = -kInfinity;
};

/// The first of the n ≥ 2 positions with the largest score. `scores(k)` gives those of k and k + 1.
template <typename Scores>
Largest firstLargest(Index n, Scores scores) {
  Largest best;
  const auto search = [&](Index from, Index to) {
    for (Index k = from; k < to; ++k) {
      const double score = k + 1 < n ? scores(k)[0] : scores(k - 1)[1];
      if (score > best.score) best = {k, score};
    }
  };
  // Few blocks of eight hold a new record, and the others need no branch for each score.
  Index k = 0;
  for (; k + 8 <= n; k += 8) {
    const lanes::Doubles top =
        lanes::max(lanes::max(scores(k), scores(k + 2)), lanes::max(scores(k + 4), scores(k + 6)));
    if (top[0] > best.score || top[1] > best.score) search(k, k + 8);
  }
  search(k, n);
  return best;
}

}  // namespace

// Half of the memory is left for shrunk problems.
Smo::Smo(const KernelDual& dual, double cacheBytes, PairObserver observer)
    : dual_(dual),
      cacheBytes_(cacheBytes / 2),
      observer_(std::move(observer)),
      rows_(dual.kernel, dual.X, cacheBytes_),
      diagonal_(dual.kernel.diagonal(dual.X)),
      largestEntry_(maxAbs(diagonal_)),
      leastCurvature_(std::max(1e-14 * largestEntry_, 1e-150)),
      beta_(dual.size()),
      g_(dual.target),
      riseBarrier_(dual.size()),
      fallBarrier_(dual.size()) {
  for (Index i = 0; i < dual.size(); ++i) setBeta(i, 0);
}

int Smo::run(double tolerance, int maxSteps) {
  findExtremes();
  int steps = 0;
  while (steps < maxSteps && violation() > std::max(tolerance, roundingError() / 16)) {
    if (steps > 0 && !observer_ && dual_.size() > kSmallestShrunk) {
      const std::vector<Index> kept = unsettled();
      if (2 * static_cast<Index>(kept.size()) <= dual_.size())
        steps += runShrunk(kept, std::max(tolerance, 1e-3 * violation()), maxSteps - steps);
    }
    for (int k = 0; k < kStepsBetweenReviews && steps < maxSteps && violation() > tolerance; ++k, ++steps) {
      if (outOfTime({.residual = violation()})) return steps;
      step();
    }
  }
  return steps;
}

double Smo::roundingError() const {
  return 4 * kEpsilon * (beta_.lpNorm<1>() * largestEntry_ + maxAbs(g_));
}

void Smo::setBeta(Index i, double value) {
  beta_[i] = value;
  riseBarrier_[i] = value < dual_.upper[i] ? 0 : kInfinity;
  fallBarrier_[i] = value > dual_.lower[i] ? 0 : kInfinity;
}

void Smo::findExtremes() {
  const double *g = g_.data(), *rise = riseBarrier_.data(), *fall = fallBarrier_.data();
  const Largest rising = firstLargest(g_.size(), [=](Index k) { return lanes::load(g + k) - lanes::load(rise + k); });
  rising_ = rising.position;
  highest_ = rising.score;
  lowest_ = -firstLargest(g_.size(), [=](Index k) { return -(lanes::load(g + k) + lanes::load(fall + k)); }).score;
}

/// An unclipped step gains (gᵢ − gⱼ)² / 2(Kᵢᵢ + Kⱼⱼ − 2Kᵢⱼ).
Index Smo::bestPartner(Index i) {
  const double *Ki = rows_.row(i).data(), *g = g_.data(), *fall = fallBarrier_.data(), *diagonal = diagonal_.data();
  const auto gains = [=, gi = g[i], Kii = diagonal[i], least = lanes::both(leastCurvature_)](Index j) {
    const lanes::Doubles slope = gi - lanes::min(lanes::load(g + j) + lanes::load(fall + j), lanes::both(gi));
    return slope * slope / lanes::max(Kii + lanes::load(diagonal + j) - 2 * lanes::load(Ki + j), least);
  };
  return firstLargest(g_.size(), gains).position;
}

void Smo::step() {
  const Index i = rising_;
  const Index j = bestPartner(i);
  const auto Ki = rows_.row(i);
  const auto Kj = rows_.row(j);
  const double curvature = std::max(diagonal_[i] + diagonal_[j] - 2 * Ki[j], leastCurvature_);
  const double oldI = beta_[i];
  const double oldJ = beta_[j];
  const double roomI = dual_.upper[i] - oldI;
  const double roomJ = oldJ - dual_.lower[j];
  const double t = std::min({(g_[i] - g_[j]) / curvature, roomI, roomJ});
  setBeta(i, t == roomI ? dual_.upper[i] : std::min(oldI + t, dual_.upper[i]));
  setBeta(j, t == roomJ ? dual_.lower[j] : std::max(oldJ - t, dual_.lower[j]));
  g_ -= (beta_[i] - oldI) * Ki + (beta_[j] - oldJ) * Kj;
  findExtremes();
  if (observer_) observer_(i, j, beta_, g_);
}

/// The variables that belong to some violating pair, or are free.
std::vector<Index> Smo::unsettled() const {
  std::vector<Index> kept;
  for (Index i = 0; i < dual_.size(); ++i) {
    if (g_[i] - riseBarrier_[i] >= lowest_ || g_[i] + fallBarrier_[i] <= highest_) kept.push_back(i);
  }
  return kept;
}

/// Shrinking: solves for the kept variables alone, with short rows, and then brings all of g up to date.
int Smo::runShrunk(const std::vector<Index>& kept, double tolerance, int maxSteps) {
  const KernelDual part{selectRows(dual_.X, kept), dual_.kernel, selectRows(g_, kept), selectRows(dual_.lower, kept),
                        selectRows(dual_.upper, kept)};
  Smo shrunk(part, cacheBytes_);
  for (Index k = 0; k < part.size(); ++k) shrunk.setBeta(k, beta_[kept[k]]);
  const int steps = shrunk.run(tolerance, maxSteps);
  for (Index k = 0; k < part.size(); ++k) {
    const double change = shrunk.beta_[k] - beta_[kept[k]];
    if (change == 0) continue;
    countStep();
    g_ -= change * rows_.row(kept[k]);
    setBeta(kept[k], shrunk.beta_[k]);
  }
  findExtremes();
  return steps;
}

}  // namespace saddlepoint::learn
