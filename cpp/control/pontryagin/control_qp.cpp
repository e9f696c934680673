#include "control/pontryagin/control_qp.hpp"

#include <cmath>

#include "base/matrix_input.hpp"
#include "control/dynamics/exponential.hpp"

namespace saddlepoint::control {
namespace {

constexpr double kMostPlanEntries = 5e5;

void placeBlock(Triplets& whole, Index row, Index col, const Matrix& block) {
  for (const Triplets::Entry& entry : toTriplets(block).entries) {
    whole.entries.push_back({row + entry.row, col + entry.col, entry.value});
  }
}

/// Adds (x − r)ᵀ·weight·(x − r) for the state that starts at variable `first`.
void addErrorCost(optim::QuadraticProgram& qp, Index first, const Matrix& weight, const Vector& r) {
  const Vector pull = weight * r;
  placeBlock(qp.P, first, first, 2 * weight);
  qp.q.segment(first, r.size()) = -2 * pull;
  qp.constant += r.dot(pull);
}

optim::QuadraticProgram stagedProgram(const ControlProgram& program, const Vector& t) {
  const OptimalControl& problem = program.problem;
  const VaryingSystem& system = problem.system;
  const Index n = system.states();
  const Index m = system.B.cols();
  const Index N = program.steps;
  const Index size = N * (n + m) + n;
  const bool held = program.time == Time::Continuous;
  const double h = t[1] - t[0];
  optim::QuadraticProgram qp{{size, size}, Vector::Zero(size), 0, {(N + 1) * n, size}, Vector::Zero((N + 1) * n)};
  qp.xLower = Vector::Constant(size, -kInfinity);
  qp.xUpper = Vector::Constant(size, kInfinity);
  for (Index k = 0; k <= N; ++k) {
    const Index first = k * (n + m);
    const double share = held ? (k == 0 || k == N ? h / 2 : h) : (k < N ? 1 : 0);
    addErrorCost(qp, first, share * problem.Q + (k == N ? 1.0 : 0.0) * problem.terminal, problem.reference(t[k]));
    placeBlock(qp.A, k * n, first, -Matrix::Identity(n, n));
    if (k == N) break;
    const double middle = t[k] + h / 2;
    const HeldStep step =
        held ? heldStep(system.A(middle), system.B(middle), h) : HeldStep{system.A(t[k]), system.B(t[k])};
    placeBlock(qp.A, (k + 1) * n, first, step.A);
    placeBlock(qp.A, (k + 1) * n, first + n, step.B);
    placeBlock(qp.P, first + n, first + n, 2 * h * problem.R);
    qp.xLower.segment(first + n, m) = program.uLower;
    qp.xUpper.segment(first + n, m) = program.uUpper;
  }
  qp.lower.head(n) = -problem.x0;
  qp.upper = qp.lower;
  if (problem.target) qp.xLower.tail(n) = qp.xUpper.tail(n) = *problem.target;
  return qp;
}

bool hasFiniteData(const optim::QuadraticProgram& qp) {
  double sum = qp.constant + qp.q.sum();
  for (const Triplets* matrix : {&qp.P, &qp.A}) {
    for (const Triplets::Entry& entry : matrix->entries) sum += entry.value;
  }
  return std::isfinite(sum);
}

Vector readInputLimits(const Input& input, Index m, double absent) {
  return input.value().isList() ? readBounds(input, m, absent) : Vector(Vector::Constant(m, input.bound(absent)));
}

VaryingSystem readSteppedSystem(const Input& problem, int steps) {
  const TimeMatrix A = readVaryingA(problem, 0, 0);
  VaryingSystem system(A, readVaryingB(problem, A.rows(), 0, 0), 0, steps);
  for (int k = 1; k < steps && !system.isConstant(); ++k) {
    if (!system.A(k).allFinite()) requireDefined(problem["A"], system.A, k, k);
    if (!system.B(k).allFinite()) requireDefined(problem["B"], system.B, k, k);
  }
  return system;
}

}  // namespace

ControlProgram readControlProgram(const Input& problem) {
  const int steps = problem["steps"].integer(1, 10'000);
  const Time time = problem["horizon"].present() ? Time::Continuous : Time::Discrete;
  const VaryingSystem system =
      time == Time::Continuous ? readVaryingSystem(problem) : readSteppedSystem(problem, steps);
  const Index m = system.B.cols();
  if (std::pow(system.states() + m, 2) * steps > kMostPlanEntries) {
    problem["steps"].fail("is too large: steps × (states + inputs)² may be at most 500,000.");
  }
  ControlProgram program{readOptimalControl(problem, system), steps, time,
                         readInputLimits(problem["uLower"], m, -kInfinity),
                         readInputLimits(problem["uUpper"], m, kInfinity)};
  for (Index j = 0; j < m; ++j) {
    if (!(program.uUpper[j] - program.uLower[j] >= 0))
      problem["uUpper"].fail("must leave room for an input above uLower.");
  }
  return program;
}

ControlPlan planByQp(const ControlProgram& program, const optim::QpOptions& options) {
  const VaryingSystem& system = program.problem.system;
  const Index n = system.states();
  const Index m = system.B.cols();
  const Index N = program.steps;
  const Vector t = evenlySpaced(system.timeline.start, system.timeline.end, N + 1);
  const optim::QuadraticProgram qp = stagedProgram(program, t);
  if (!hasFiniteData(qp)) return {{Status::Diverged}};
  const optim::QpResult result = optim::solveQp(qp, options);
  if (result.status != Status::Solved) return {result};
  ControlPlan plan{result, t, Matrix(N + 1, n), Matrix(N + 1, n), Matrix(N, m), Matrix(N, m)};
  for (Index k = 0; k <= N; ++k) {
    plan.x.row(k) = result.x.segment(k * (n + m), n);
    plan.p.row(k) = result.y.segment(k * n, n);
    if (k == N) break;
    plan.u.row(k) = result.x.segment(k * (n + m) + n, m);
    plan.multipliers.row(k) = result.z.segment(k * (n + m) + n, m);
  }
  return plan;
}

}  // namespace saddlepoint::control
