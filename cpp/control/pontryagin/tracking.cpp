#include "control/pontryagin/tracking.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::control {
namespace {

/// The backward pass keeps P by columns, s and c in one vector.
Vector packedValue(const Matrix& P, const Vector& s, double c) {
  Vector z(P.size() + s.size() + 1);
  z << Eigen::Map<const Vector>(P.data(), P.size()), s, c;
  return z;
}

TrackingLaw lawOf(const Matrix& inverseR, const Matrix& B, double t, const Vector& z) {
  const Index n = B.rows();
  const Matrix gain = timesTranspose(inverseR, B);
  TrackingLaw law{t, Eigen::Map<const Matrix>(z.data(), n, n), {}, z.segment(n * n, n)};
  law.K = product(gain, law.P);
  law.v = -(gain * law.s);
  return law;
}

OdeSolution sweepBackwards(const OptimalControl& problem, const Matrix& inverseR, const Vector& times) {
  const VaryingSystem& system = problem.system;
  const VectorField f = [&](double t, const Vector& z) {
    const Matrix A = system.A(t);
    const Matrix B = system.B(t);
    const TrackingLaw law = lawOf(inverseR, B, t, z);
    const Matrix BK = product(B, law.K);
    const Vector r = problem.reference(t);
    const Vector pull = problem.Q * r;
    return packedValue(-symmetricPart(product(law.P, 2 * A - BK)) - problem.Q, pull - transposeTimes(A - BK, law.s),
                       law.v.dot(problem.R * law.v) - r.dot(pull));
  };
  const Vector r = problem.reference(system.timeline.end);
  const Vector pull = problem.terminal * r;
  const Vector last = packedValue(problem.terminal, -pull, r.dot(pull));
  // From zero the slopes show the size of Q and Qr, and not the plunge from a heavy terminal weight.
  const double size = std::max(typicalSize(f, 0 * last, last.size() - 1, system.timeline) * 1e-2, 1e-6 * maxAbs(pull));
  return PiecewiseIntegrator(system.timeline, size).run(f, last, times.reverse());
}

Tracking trackOnGrid(const OptimalControl& problem, const FineGrid& grid) {
  const Index n = problem.x0.size();
  const Matrix inverseR = problem.inverseR();
  const OdeSolution sweep = sweepBackwards(problem, inverseR, grid.t);
  if (sweep.status != Status::Solved) return {sweep.status};

  Tracking result;
  const Index last = grid.t.size() - 1;
  result.extremal = followExtremal(problem, Vector::Zero(n), grid, [&](Index k, Vector& z) {
    const TrackingLaw law = lawOf(inverseR, problem.system.B(grid.t[k]), grid.t[k], sweep.x.row(last - k));
    z.segment(n, n) = 2 * (law.P * z.head(n) + law.s);
    if (k % grid.stride == 0) result.laws.push_back(law);
  });
  if (result.extremal.motion.status != Status::Solved) return {};
  const double quadratic = problem.x0.dot(result.laws[0].P * problem.x0);
  const double linear = 2 * problem.x0.dot(result.laws[0].s);
  const double constant = sweep.x(last, n * n + n);
  const double terms = quadratic + std::abs(linear) + maxAbs(sweep.x.col(n * n + n));
  result.residual = std::abs(result.extremal.cost - (quadratic + linear + constant)) / (terms + 1e-300);
  if (result.residual <= 1e-6) result.status = Status::Solved;
  return result;
}

}  // namespace

Tracking track(const OptimalControl& problem, int samples) {
  // Between two times of the grid the costate runs forwards, which is unstable. A fast loop needs a finer grid.
  Tracking result;
  for (int intervals = 100; intervals <= 10'000 && result.status == Status::Inaccurate; intervals *= 10) {
    result = trackOnGrid(problem, fineGrid(problem.system.timeline, samples, intervals));
  }
  return result;
}

}  // namespace saddlepoint::control
