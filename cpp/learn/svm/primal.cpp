#include "learn/svm/primal.hpp"

#include <algorithm>
#include <cmath>

#include "learn/data/points.hpp"
#include "learn/svm/hinge.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::learn {
namespace {

constexpr std::size_t kMostPrimalSteps = 10'000;

/// In (w, b, ξ), or in (w, b) for the hard margin.
optim::QuadraticProgram primalProgram(const HingeProblem& problem) {
  const Index n = problem.A.rows();
  const Index d = problem.dimension();
  const Index slacks = problem.svm.isHard() ? 0 : n;
  const Index size = d + 1 + slacks;
  optim::QuadraticProgram program;
  program.P = {size, size};
  for (Index j = 0; j < d; ++j) program.P.entries.push_back({j, j, 1});
  program.q = Vector::Zero(size);
  program.q.tail(slacks).setConstant(problem.svm.C);
  program.A = toTriplets(problem.A);
  program.A.cols = size;
  for (Index i = 0; i < slacks; ++i) program.A.entries.push_back({i, d + 1 + i, 1});
  program.lower = Vector::Ones(n);
  program.xLower = Vector::Zero(size);
  program.xLower.head(d + 1).setConstant(-kInfinity);
  return program;
}

PrimalEstimate minimiseByQp(const HingeProblem& problem, double tolerance, int maxIterations) {
  optim::QpOptions options;
  options.tolerance = std::clamp(tolerance / 1000, 1e-12, 1e-9);
  options.maxIterations = maxIterations;
  const optim::QpResult qp = optim::solveQp(primalProgram(problem), options);
  const Index size = problem.dimension() + 1;
  if (qp.x.size() < size || qp.y.size() != problem.A.rows() || !qp.x.allFinite() || !qp.y.allFinite())
    return {Vector::Zero(size), Vector::Zero(problem.A.rows()), qp.iterations};
  PrimalEstimate estimate{qp.x.head(size), -qp.y, qp.iterations};
  const double least = problem.margins(estimate.v).minCoeff();
  if (problem.svm.isHard() && least > 0) estimate.v /= least;
  return estimate;
}

/// An interior-point method leaves every multiplier slightly off its bound.
Vector roundedToBounds(Vector alpha, const Vector& margins, double C) {
  const double largest = maxAbs(alpha);
  for (Index i = 0; i < alpha.size(); ++i) {
    if (alpha[i] <= largest * std::clamp(margins[i] - 1, 1e-12, 1e-7)) alpha[i] = 0;
    if (alpha[i] >= C - largest * std::clamp(1 - margins[i], 1e-12, 1e-7)) alpha[i] = C;
  }
  return alpha;
}

/// The KKT violation, and the other b that do as well with this w and α.
void describeOffset(const SvmProblem& problem, SvmResult& result) {
  const Vector beta = result.alpha.cwiseProduct(problem.y);
  const Vector g = problem.y.array() * (1 - result.margins.array());
  const OffsetRange range = offsetRange(dualOf(problem), {{beta.begin(), beta.end()}, {g.begin(), g.end()}});
  result.violation = std::max({range.violation(), range.low.hi, -range.high.hi});
  result.bLow = result.b + std::min(range.low.hi, 0.0);
  result.bHigh = result.b + std::max(range.high.hi, 0.0);
}

int defaultPrimalIterations(SvmMethod method) {
  if (method == SvmMethod::Primal) return 250;
  return method == SvmMethod::Subgradient ? 5000 : 1000;
}

}  // namespace

SvmResult solvePrimal(const SvmProblem& problem, const SvmOptions& options) {
  // Centring the data and dividing them by their radius r multiplies w by r, and C, α and the objective by r².
  const Index d = problem.X.cols();
  const Vector centre = problem.X.colwise().mean();
  const Matrix centred = relativeTo(problem.X, centre);
  const double spread = centred.norm() / std::sqrt(static_cast<double>(centred.rows()));
  const double r = spread > 0 ? std::exp2(std::round(std::log2(spread))) : 1;
  const HingeProblem scaled({centred / r, problem.y, problem.C * r * r});

  SvmResult result;
  const auto stepAt = [&](const Vector& v) {
    const Vector w = v.head(d) / r;
    return SvmStep{{}, {}, w, v[d] - w.dot(centre), scaled.objective(v) / (r * r)};
  };
  const HingeObserver observe = [&](const Vector& v) {
    if (options.trace && result.trace.size() < kMostPrimalSteps) result.trace.push_back(stepAt(v));
  };
  const int most = options.maxIterations.value_or(defaultPrimalIterations(options.method));
  const auto minimise = options.method == SvmMethod::Subgradient ? minimiseBySubgradient : minimiseBySmoothing;
  const PrimalEstimate estimate = options.method == SvmMethod::Primal
                                      ? minimiseByQp(scaled, options.tolerance, most)
                                      : minimise(scaled, options.tolerance, most, observe);
  if (options.method == SvmMethod::Primal) observe(estimate.v);

  const SvmStep last = stepAt(estimate.v);
  const Vector alpha = scaled.feasible(estimate.alpha);
  result.w = last.w;
  result.b = last.b;
  result.squaredNorm = last.w.squaredNorm();
  result.model = KernelModel::linear(last.w, centre, estimate.v[d]);
  result.margins = scaled.margins(estimate.v);
  result.alpha = roundedToBounds(alpha / (r * r), result.margins, problem.C);
  result.dualObjective = scaled.dualObjective(alpha) / (r * r);
  result.iterations = estimate.iterations;
  describeOffset(problem, result);
  const bool isFeasible = !problem.isHard() || result.margins.minCoeff() >= 1 - options.tolerance;
  if (estimate.iterations >= most) result.status = Status::Limit;
  if (isFeasible && scaled.relativeGap(estimate) <= options.tolerance) result.status = Status::Solved;
  return result;
}

}  // namespace saddlepoint::learn
