#include "control/gramians/adjoint.hpp"

#include <algorithm>

namespace saddlepoint::control {
namespace {

/// Forwards the adjoint equation may be unstable. So it is followed only over intervals that are short for A, each of
/// which takes λ afresh from the backward pass.
FineGrid adjointGrid(const VaryingSystem& system, int samples) {
  double speed = 0;
  for (const double t : system.timeline.probes()) speed = std::max(speed, maxAbs(system.A(t)));
  return fineGrid(system.timeline, samples,
                  static_cast<int>(std::clamp(speed * system.timeline.length() / 2, 100.0, 1e4)));
}

OdeSolution adjointBackwards(const VaryingSystem& system, const Vector& eta, const Vector& times) {
  const VectorField f = [&](double t, const Vector& lambda) { return Vector(-transposeTimes(system.A(t), lambda)); };
  return PiecewiseIntegrator(system.timeline, maxAbs(eta)).run(f, eta, times.reverse());
}

}  // namespace

Motion motionUnderAdjoint(const VaryingSystem& system, const Vector& x0, const Vector& eta, int samples) {
  const Index n = system.states();
  const FineGrid grid = adjointGrid(system, samples);
  const Index last = grid.t.size() - 1;
  const OdeSolution backward = adjointBackwards(system, eta, grid.t);
  if (backward.status != Status::Solved) return {backward.status};

  const VectorField f = [&](double t, const Vector& z) {
    const Matrix A = system.A(t);
    const Matrix B = system.B(t);
    const Vector u = transposeTimes(B, z.segment(n, n));
    Vector slope(2 * n + 1);
    slope << A * z.head(n) + B * u, -transposeTimes(A, z.segment(n, n)), u.squaredNorm();
    return slope;
  };
  Vector z(2 * n + 1);
  z << x0, eta, 0;
  PiecewiseIntegrator forward(system.timeline, typicalSize(f, z, n, system.timeline));
  Motion motion{Status::Solved, Vector(samples), Matrix(samples, n), Matrix(samples, system.B.cols()), Vector(samples)};
  for (Index k = 0; k <= last; ++k) {
    const Status status = k == 0 ? Status::Solved : forward.advance(f, z, grid.t[k - 1], grid.t[k]);
    if (status != Status::Solved) return {status};
    z.segment(n, n) = backward.x.row(last - k);
    if (k % grid.stride != 0) continue;
    const Index row = k / grid.stride;
    motion.t[row] = grid.t[k];
    motion.x.row(row) = z.head(n);
    motion.u.row(row) = transposeTimes(z.segment(n, n), system.B(grid.t[k]));
    motion.cost[row] = z[2 * n];
  }
  return motion;
}

bool isBeyondInput(const VaryingSystem& system, const Vector& p) {
  std::vector<double> times = system.timeline.probes();
  const Vector even = evenlySpaced(system.timeline.start, system.timeline.end, 101);
  times.insert(times.end(), even.begin(), even.end());
  std::sort(times.begin(), times.end());
  const OdeSolution backward = adjointBackwards(system, p, toVector(times));
  double effect = 0;
  double terms = 0;
  for (Index k = 0; k < backward.t.size(); ++k) {
    const Matrix B = system.B(backward.t[k]);
    const Vector lambda = backward.x.row(k);
    effect = std::max(effect, maxAbs(transposeTimes(B, lambda)));
    terms = std::max(terms, maxAbs(transposeTimes(B.cwiseAbs(), lambda.cwiseAbs())));
  }
  return backward.status == Status::Solved && effect <= 1e-8 * terms;
}

}  // namespace saddlepoint::control
