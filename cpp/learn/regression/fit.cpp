#include "learn/regression/fit.hpp"

#include <algorithm>
#include <cmath>

#include "learn/data/points.hpp"
#include "learn/regression/fit_programs.hpp"
#include "optim/proximal/moreau.hpp"

namespace saddlepoint::learn {
namespace {

constexpr double kFitTolerance = 1e-8;
/// The share of a value that may be rounding error.
constexpr double kFitRounding = 64 * kEpsilon;

double medianSize(const Vector& v) {
  Vector sizes = v.cwiseAbs();
  double* middle = sizes.data() + (sizes.size() - 1) / 2;
  std::nth_element(sizes.data(), middle, sizes.data() + sizes.size());
  return *middle;
}

/// Corrects the least-squares fit. How far out an outlier lies does not affect the solution, so where a gross one
/// swamps the other errors, later rounds clip it and work at a finer scale.
void makeRobust(const FitProblem& problem, const Matrix& Q, double scale, PrimalDualFit& fit) {
  const double delta = problem.loss == FitLoss::Huber ? problem.delta : 0;
  const double ordinary = std::max(medianSize(problem.y) + delta, 1e-16 * scale);
  for (bool again = true; again; scale /= 1e3) {
    const Vector errors = problem.y - Q * fit.z;
    const PrimalDualFit correction = fitRobustly(Q, (errors / scale).cwiseMax(-1).cwiseMin(1), delta / scale);
    fit.z += scale * correction.z;
    fit.u = (delta > 0 ? delta : 1) * correction.u;
    again = scale > 1e4 * ordinary;
  }
}

PrimalDualFit minimiseLoss(const FitProblem& problem, const Matrix& Q) {
  PrimalDualFit fit{Vector::Zero(Q.cols()), problem.y};
  // The second projection makes the errors orthogonal to Q at their own scale, however small beside y.
  for (int sweep = 0; sweep < 2; ++sweep) {
    const Vector part = transposeTimes(Q, fit.u);
    fit.z += part;
    fit.u -= Q * part;
  }
  const double scale = maxAbs(fit.u);
  if (scale <= kFitRounding * maxAbs(problem.y) / 8) return {fit.z, Vector::Zero(Q.rows())};
  if (problem.loss == FitLoss::Largest) {
    const PrimalDualFit correction = fitMinimax(Q, fit.u / scale);
    return {fit.z + scale * correction.z, correction.u / std::max(1.0, correction.u.lpNorm<1>())};
  }
  if (problem.loss == FitLoss::Absolute || (problem.loss == FitLoss::Huber && scale > problem.delta))
    makeRobust(problem, Q, scale, fit);
  return fit;
}

std::vector<Index> activePoints(const FitProblem& problem, const Vector& errors, double noise) {
  const double largest = maxAbs(errors);
  const double typical = medianSize(errors);
  std::vector<Index> active;
  for (Index i = 0; i < errors.size(); ++i) {
    const double size = std::abs(errors[i]);
    if ((problem.loss == FitLoss::Absolute && size <= kFitTolerance * typical + noise) ||
        (problem.loss == FitLoss::Largest && size >= (1 - kFitTolerance) * largest - noise) ||
        (problem.loss == FitLoss::Huber && size > (1 + kFitTolerance) * problem.delta + noise))
      active.push_back(i);
  }
  return active;
}

/// loss(r) + loss*(u) − uᵀr as a share of the loss, leaving out what changing each error by `noise` can explain.
double relativeFitGap(const FitProblem& problem, const FitResult& fit, double noise) {
  const bool isSmooth = problem.loss == FitLoss::Squares || problem.loss == FitLoss::Huber;
  const double conjugate = isSmooth ? fit.pulls.squaredNorm() / 2 : 0;
  const double gap = fit.objective + conjugate - fit.pulls.dot(fit.errors);
  const double blur = fitLoss(problem, Vector::Constant(fit.errors.size(), 2 * noise));
  return optim::errorShare(std::max(std::abs(gap) - blur, 0.0), fit.objective);
}

}  // namespace

FitProblem readFit(const Input& problem) {
  FitProblem fit{readPoints(problem["X"])};
  if (fit.X.rows() > 10'000 || fit.X.cols() > 100)
    problem["X"].fail("may have at most 10,000 points of 100 coordinates.");
  fit.y = readTargets(problem["y"], fit.X.rows());
  fit.degree = problem["degree"].integer(0, 30, fit.degree);
  if (fit.degree > 1 && fit.X.cols() > 1) problem["degree"].expected("0 or 1 for points with several coordinates");
  fit.loss = problem["loss"].choice({"squares", "absolute", "largest", "huber"}, fit.loss);
  fit.delta = problem["delta"].between(1e-50, 1e50, fit.delta);
  return fit;
}

double fitLoss(const FitProblem& problem, const Vector& errors) {
  if (problem.loss == FitLoss::Squares) return errors.squaredNorm() / 2;
  if (problem.loss == FitLoss::Absolute) return errors.lpNorm<1>();
  if (problem.loss == FitLoss::Largest) return maxAbs(errors);
  double sum = 0;
  for (const double r : errors) {
    const double capped = std::min(std::abs(r), problem.delta);
    sum += capped * (std::abs(r) - capped / 2);
  }
  return sum;
}

FitResult solveFit(const FitProblem& problem, const OrthonormalBasis& basis) {
  const Matrix& Q = basis.onData();
  const PrimalDualFit fit = minimiseLoss(problem, Q);
  const Vector fitted = Q * fit.z;
  const double noise = kFitRounding * maxAbs(fitted);
  FitResult result{Status::Inaccurate, basis.coefficients(fit.z), problem.y - fitted, fit.u};
  result.z = fit.z;
  result.objective = fitLoss(problem, result.errors);
  result.active = activePoints(problem, result.errors, noise);
  result.balance = optim::errorShare(maxAbs(transposeTimes(Q, fit.u)), fit.u.norm());
  result.gap = relativeFitGap(problem, result, noise);
  const bool reproduces = maxAbs(evaluateTerms(problem.X, result.coefficients) - fitted) <= 1e-6 * maxAbs(problem.y);
  if (result.balance <= kFitTolerance && result.gap <= kFitTolerance && reproduces) result.status = Status::Solved;
  return result;
}

}  // namespace saddlepoint::learn
