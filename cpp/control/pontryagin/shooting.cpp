#include "control/pontryagin/shooting.hpp"

#include <algorithm>

#include "base/decompositions.hpp"
#include "control/gramians/steering.hpp"
#include "control/lqr/problem.hpp"

namespace saddlepoint::control {
namespace {

constexpr Index kMostShootingUnknowns = 512;

/// For each segment [E d], where the extremal from z = (x, p) at its start is at Ez + d at its end.
struct SegmentMaps {
  Status status = Status::Solved;
  std::vector<Matrix> maps;
};

/// The columns of E obey the canonical equations with no reference, and d obeys them from 0.
SegmentMaps segmentMaps(const OptimalControl& problem, const std::vector<double>& nodes) {
  const VaryingSystem& system = problem.system;
  const Index n = system.states();
  const Matrix inverseR = problem.inverseR();
  double pull = 1e-300;
  for (const double t : system.timeline.probes()) pull = std::max(pull, maxAbs(problem.Q * problem.reference(t)));
  const VectorField f = [&](double t, const Vector& z) {
    const Matrix B = system.B(t);
    const ReducedProblem terms{system.A(t), timesTranspose(product(B, inverseR), B) / 2, 2 * problem.Q};
    Matrix slope = product(terms.hamiltonian(), Eigen::Map<const Matrix>(z.data(), 2 * n, 2 * n + 1));
    slope.col(2 * n).tail(n) += terms.Q * problem.reference(t) / pull;
    return Vector(Eigen::Map<const Vector>(slope.data(), slope.size()));
  };
  PiecewiseIntegrator integrator(system.timeline, 1, 1e-11);
  SegmentMaps result;
  for (std::size_t k = 1; k < nodes.size() && result.status == Status::Solved; ++k) {
    const Matrix first = Matrix::Identity(2 * n, 2 * n + 1);
    Vector z = Eigen::Map<const Vector>(first.data(), first.size());
    result.status = integrator.advance(f, z, nodes[k - 1], nodes[k]);
    result.maps.emplace_back(Eigen::Map<const Matrix>(z.data(), 2 * n, 2 * n + 1));
    result.maps.back().col(2 * n) *= pull;
  }
  return result;
}

/// The end condition as [L c], with L·(x, p) = c.
Matrix endCondition(const OptimalControl& problem) {
  const Index n = problem.x0.size();
  Matrix condition = Matrix::Identity(n, 2 * n + 1);
  if (problem.target) {
    condition.col(2 * n) = *problem.target;
  } else {
    condition.leftCols(n) = 2 * problem.terminal;
    condition.middleCols(n, n) = -Matrix::Identity(n, n);
    condition.col(2 * n) = 2 * (problem.terminal * problem.reference(problem.system.timeline.end));
  }
  return condition;
}

/// (x, p) at the start of each segment, one after another: x(0) = x0, the segments join, and the last ends rightly.
/// Without controllability p is not unique, and the least is taken.
std::optional<Matrix> segmentStarts(const OptimalControl& problem, const std::vector<Matrix>& maps, bool unique) {
  const Index n = problem.x0.size();
  const auto segments = static_cast<Index>(maps.size());
  Matrix J = Matrix::Zero(2 * n * segments, 2 * n * segments);
  Vector wanted(J.rows());
  J.topLeftCorner(n, n).setIdentity();
  wanted.head(n) = problem.x0;
  for (Index k = 0; k < segments; ++k) {
    Matrix map = maps[k];
    const Index row = n + 2 * n * k;
    if (k + 1 < segments) {
      J.block(row, 2 * n * (k + 1), 2 * n, 2 * n) = -Matrix::Identity(2 * n, 2 * n);
    } else {
      const Matrix condition = endCondition(problem);
      map = product(condition.leftCols(2 * n), map);
      map.col(2 * n) -= condition.col(2 * n);
    }
    J.block(row, 2 * n * k, map.rows(), 2 * n) = map.leftCols(2 * n);
    wanted.segment(row, map.rows()) = -map.col(2 * n);
  }
  return unique ? solveLinear(J, wanted) : leastSquares(J, wanted, 1e-10);
}

/// Adds one shot to `result`.
void fireSegments(const OptimalControl& problem, const FineGrid& grid, Index segments, bool unique, Shooting& result) {
  const Index n = problem.x0.size();
  const auto nodeOf = [&](Index segment) { return segment * (grid.t.size() - 1) / segments; };
  std::vector<double> nodes;
  for (Index k = 0; k <= segments; ++k) nodes.push_back(grid.t[nodeOf(k)]);
  const auto [status, maps] = segmentMaps(problem, nodes);
  result.status = status == Status::Solved ? Status::Inaccurate : status;
  const std::optional<Matrix> solution = status == Status::Solved ? segmentStarts(problem, maps, unique) : std::nullopt;
  if (!solution) return;
  const Vector starts = *solution;
  Shot shot{segments, starts.segment(n, n)};
  Index next = 1;
  Vector jumps = Vector::Zero(2 * n);
  Vector sizes = Vector::Constant(2 * n, 1e-300);
  result.extremal = followExtremal(problem, shot.p0, grid, [&](Index k, Vector& z) {
    sizes = sizes.cwiseMax(z.head(2 * n).cwiseAbs());
    if (next == segments || k != nodeOf(next)) return;
    const Vector start = starts.segment(2 * n * next++, 2 * n);
    jumps = jumps.cwiseMax((z.head(2 * n) - start).cwiseAbs());
    z.head(2 * n) = start;
  });
  if (result.extremal.motion.status == Status::Solved) {
    const double states = maxAbs(sizes.head(n));
    const double ends = std::max({maxAbs(problem.x0), maxAbs(problem.target.value_or(problem.x0)), 1e-2 * states});
    // A costate that is zero throughout is measured against the gradients that the cost could have.
    const double weights = maxAbs(problem.Q) * problem.system.timeline.length() + maxAbs(problem.terminal);
    const double costates = maxAbs(sizes.tail(n)) + 1e-6 * weights * states;
    shot.residual = std::max({maxAbs(jumps.head(n)) / states, maxAbs(jumps.tail(n)) / costates,
                              maxAbs(result.extremal.miss) / (problem.target ? ends : costates)});
  }
  result.shots.push_back(shot);
  if (shot.residual <= 1e-7) result.status = Status::Solved;
}

}  // namespace

Shooting shoot(const OptimalControl& problem, int samples, int mostSegments) {
  const Index n = problem.x0.size();
  bool unique = true;
  if (problem.target) {
    const Steering reach = steer({problem.system, problem.x0, *problem.target}, 2);
    if (reach.status == Status::Infeasible) return {Status::Infeasible};
    unique = reach.W.size() == 0 || reach.rank == n;
  }
  const FineGrid grid = fineGrid(problem.system.timeline, samples);
  const Index limit = std::min<Index>(mostSegments, kMostShootingUnknowns / (unique ? 2 * n : 4 * n));
  Shooting result;
  for (Index segments = 1;; segments = std::min(4 * segments, limit)) {
    fireSegments(problem, grid, segments, unique, result);
    if (result.status == Status::Solved || result.status == Status::Limit || segments >= limit) return result;
  }
}

}  // namespace saddlepoint::control
