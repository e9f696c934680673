#include "control/pontryagin/extremal.hpp"

namespace saddlepoint::control {
namespace {

Vector minimisingInput(const Matrix& inverseR, const Matrix& B, const Vector& p) {
  return -0.5 * (inverseR * (B.transpose() * p));
}

}  // namespace

VectorField canonicalEquations(const OptimalControl& problem) {
  return [&problem, inverseR = problem.inverseR()](double t, const Vector& z) {
    const Index n = problem.x0.size();
    const Matrix A = problem.system.A(t);
    const Matrix B = problem.system.B(t);
    const Vector u = minimisingInput(inverseR, B, z.segment(n, n));
    const Vector error = z.head(n) - problem.reference(t);
    const Vector pull = problem.Q * error;
    Vector slope(2 * n + 1);
    slope << A * z.head(n) + B * u, -2 * pull - A.transpose() * z.segment(n, n), error.dot(pull) + u.dot(problem.R * u);
    return slope;
  };
}

Extremal followExtremal(const OptimalControl& problem, const Vector& p0, const FineGrid& grid, const Restart& restart) {
  const VaryingSystem& system = problem.system;
  const Index n = system.states();
  const Index rows = (grid.t.size() - 1) / grid.stride + 1;
  const VectorField f = canonicalEquations(problem);
  const Matrix inverseR = problem.inverseR();
  Vector z(2 * n + 1);
  z << problem.x0, p0, 0;
  PiecewiseIntegrator integrator(system.timeline, typicalSize(f, z, 2 * n, system.timeline));
  const Motion blank{Status::Solved, Vector(rows), Matrix(rows, n), Matrix(rows, system.B.cols()), Vector(rows)};
  Extremal path{blank, blank.x, blank.x, blank.t};
  for (Index k = 0; k < grid.t.size(); ++k) {
    const double t = grid.t[k];
    const Status status = k == 0 ? Status::Solved : integrator.advance(f, z, grid.t[k - 1], t);
    if (status != Status::Solved) return {{status}};
    if (restart) restart(k, z);
    if (k % grid.stride != 0) continue;
    const Index row = k / grid.stride;
    const Vector p = z.segment(n, n);
    const Vector slope = f(t, z);
    path.motion.t[row] = t;
    path.motion.x.row(row) = z.head(n);
    path.motion.u.row(row) = minimisingInput(inverseR, system.B(t), p);
    path.motion.cost[row] = z[2 * n];
    path.p.row(row) = p;
    path.reference.row(row) = problem.reference(t);
    path.hamiltonian[row] = slope[2 * n] + p.dot(slope.head(n));
  }
  const Vector end = z.head(n);
  const Vector error = end - problem.reference(system.timeline.end);
  path.cost = z[2 * n] + problem.terminalCost(end);
  path.miss = problem.target ? Vector(end - *problem.target) : Vector(z.segment(n, n) - 2 * (problem.terminal * error));
  return path;
}

}  // namespace saddlepoint::control
