#include "learn/regression/logistic.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "learn/data/points.hpp"
#include "learn/regression/cross_entropy.hpp"
#include "optim/proximal/lasso_path.hpp"
#include "optim/proximal/moreau.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::learn {
namespace {

/// Enough to show the weights running away when there is no minimum.
constexpr int kStepsWithoutMinimum = 12;
/// The least curvature assumed, as a share of each coordinate's own. Dependent coordinates have none.
constexpr double kLeastCurvature = 1e-11;

/// The cross-entropy + l1 ‖w‖₁ + ½ l2 ‖w‖².
struct LogisticObjective {
  CrossEntropy entropy;
  double l1, l2;

  Index dimension() const { return entropy.A.cols() - 1; }
  double corner(const Vector& v) const { return l1 * v.head(dimension()).lpNorm<1>(); }
  double value(const Vector& v) const {
    return entropy.value(v) + corner(v) + l2 * v.head(dimension()).squaredNorm() / 2;
  }
  /// Without the ℓ1 term.
  Vector gradient(const Vector& v) const {
    Vector g = entropy.gradient(v);
    g.head(dimension()) += l2 * v.head(dimension());
    return g;
  }
};

double logisticStationarity(const LogisticObjective& F, const Vector& v) {
  const Vector g = F.gradient(v);
  const Vector sizes = transposeTimes(F.entropy.A.cwiseAbs(), logisticCurve(-F.entropy.margins(v)));
  Vector shares(v.size());
  for (Index j = 0; j < v.size(); ++j) {
    const double l1 = j < F.dimension() ? F.l1 : 0;
    const double least = v[j] == 0 ? std::max(std::abs(g[j]) - l1, 0.0) : g[j] + std::copysign(l1, v[j]);
    shares[j] = optim::errorShare(least, sizes[j]);
  }
  return maxAbs(shares);
}

/// The minimiser of gᵀ(u − w) + ½(u − w)ᵀH(u − w) + l1 ‖u‖₁. With H = RᵀR this is a lasso.
Vector minimiseModel(Matrix H, const Vector& g, const Vector& w, double l1) {
  Vector scale(w.size());
  for (Index j = 0; j < w.size(); ++j) {
    scale[j] = H(j, j) > 0 ? std::sqrt(H(j, j)) : 1;
    H.row(j) /= scale[j];
    H.col(j) /= scale[j];
  }
  const SymmetricEigen eigen = symmetricEigen(H);
  const Vector roots = eigen.values.cwiseMax(kLeastCurvature).cwiseSqrt();
  const Vector pull = Vector(transposeTimes(eigen.vectors, g.cwiseQuotient(scale))).cwiseQuotient(roots);
  if (l1 == 0) return w - Vector(product(eigen.vectors, pull.cwiseQuotient(roots))).cwiseQuotient(scale);
  Matrix R = eigen.vectors.transpose();
  for (Index j = 0; j < w.size(); ++j) R.col(j) = scale[j] * R.col(j).cwiseProduct(roots);
  const Vector target = R * w - pull;
  if (!target.allFinite()) return w;
  return optim::lassoAt(R, target, optim::lassoPath(R, target), l1).x;
}

/// Where the quadratic model is least. The offset has no penalty, so it is eliminated first.
Vector newtonTarget(const LogisticObjective& F, const Vector& v, const Vector& g) {
  const Index d = F.dimension();
  Matrix H = F.entropy.hessian(v);
  H.diagonal().head(d).array() += F.l2;
  const Vector coupling = H.col(d).head(d) / H(d, d);
  Matrix reduced = H.topLeftCorner(d, d);
  for (Index j = 0; j < d; ++j) reduced.col(j) -= H(d, j) * coupling;
  if (!reduced.allFinite()) return v;
  Vector target(d + 1);
  target.head(d) = minimiseModel(reduced, g.head(d) - g[d] * coupling, v.head(d), F.l1);
  // A constant coordinate has been moved to zero, and needs no weight.
  for (Index j = 0; j < d; ++j) {
    if (maxAbs(F.entropy.A.col(j)) == 0) target[j] = 0;
  }
  target[d] = v[d] - g[d] / H(d, d) - coupling.dot(target.head(d) - v.head(d));
  return target;
}

/// Armijo's rule, allowing for rounding in the objective. False if no step is found.
bool takeNewtonStep(const LogisticObjective& F, Vector& v) {
  const double before = F.value(v);
  // Far out the curvature underflows, and Newton's model says nothing. Shrinking is then the better move.
  if (before > 2 * F.value(Vector::Zero(v.size()))) {
    v *= std::min(0.5, static_cast<double>(F.entropy.A.rows()) / before);
    return true;
  }
  const Vector g = F.gradient(v);
  const Vector target = newtonTarget(F, v, g);
  const double slope = std::min(g.dot(target - v) + F.corner(target) - F.corner(v), 0.0);
  for (int halvings = 0; halvings < 200; ++halvings) {
    const double t = std::ldexp(1.0, -halvings);
    const Vector next = (1 - t) * v + t * target;
    if (next == v) break;
    if (F.value(next) <= before * (1 + 1e-13) + 1e-4 * t * slope) {
      v = next;
      return true;
    }
  }
  return false;
}

/// max Σmᵢ subject to 0 ≤ m = Av ≤ 1 has the value 0 if the cross-entropy has a minimum, and at least 1 otherwise.
optim::QpResult searchForRay(const Matrix& A) {
  const Subsolve subsolve;
  optim::QuadraticProgram program;
  Vector scale(A.cols());
  Matrix scaled = A;
  for (Index j = 0; j < A.cols(); ++j) {
    scale[j] = maxAbs(A.col(j)) > 0 ? maxAbs(A.col(j)) : 1;
    scaled.col(j) /= scale[j];
  }
  program.P = {A.cols(), A.cols()};
  program.q = -transposeTimes(scaled, Vector::Ones(A.rows()));
  program.A = toTriplets(scaled);
  program.lower = Vector::Zero(A.rows());
  program.upper = Vector::Ones(A.rows());
  optim::QpResult result = optim::solveQp(program);
  result.x = result.x.cwiseQuotient(scale);
  return result;
}

/// The same classifier for points measured from `origin`.
Vector measuredFrom(const Vector& origin, Vector v) {
  v[origin.size()] += origin.dot(v.head(origin.size()));
  return v;
}

}  // namespace

LogisticResult solveLogistic(const LogisticProblem& problem, const LogisticOptions& options) {
  const Vector origin = exactOrigin(problem.X);
  const double l1 = problem.penalty == WeightPenalty::L1 ? problem.lambda : 0;
  const LogisticObjective F{{relativeTo(problem.X, origin), problem.y}, l1, problem.lambda - l1};
  LogisticResult result;
  bool hasMinimum = problem.lambda > 0;
  int most = options.maxIterations;
  if (!hasMinimum) {
    const optim::QpResult search = searchForRay(F.entropy.A);
    hasMinimum = search.status == Status::Solved && search.objective > -0.5;
    if (search.status == Status::Solved && !hasMinimum) {
      result.ray = measuredFrom(-origin, search.x);
      most = std::min(most, kStepsWithoutMinimum);
    }
  }
  Vector v = options.start.size() > 0 ? measuredFrom(origin, options.start) : Vector(Vector::Zero(origin.size() + 1));
  for (;; ++result.iterations) {
    result.v = measuredFrom(-origin, v);
    result.objective = F.value(v);
    result.stationarity = logisticStationarity(F, v);
    if (options.trace) result.trace.push_back({result.v, result.objective});
    if (outOfTime({.residual = result.stationarity})) most = result.iterations;
    if (result.stationarity <= options.tolerance || result.iterations == most || !takeNewtonStep(F, v)) break;
  }
  if (result.iterations == most) result.status = Status::Limit;
  if (hasMinimum && result.stationarity <= options.tolerance) result.status = Status::Solved;
  if (result.ray.size() > 0) result.status = Status::NoSolution;
  return result;
}

}  // namespace saddlepoint::learn
