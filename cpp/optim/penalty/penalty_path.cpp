#include "optim/penalty/penalty_path.hpp"

#include <algorithm>
#include <cmath>

#include "base/progress.hpp"
#include "expr/algebra.hpp"
#include "optim/kkt/best_minimum.hpp"
#include "optim/kkt/first_order.hpp"
#include "optim/kkt/lagrangian.hpp"
#include "optim/nonlinear/program_builder.hpp"

namespace saddlepoint::optim {
namespace {

using expr::Expression;
using expr::Op;

Vector signedViolations(const NonlinearProgram& program, const Vector& x) {
  Vector v = program.constraintValues(x);
  for (Index i = 0; i < v.size(); ++i) {
    if (!program.constraints[i].isEquality && v[i] < 0) v[i] = 0;
  }
  return v;
}

MinimizeResult minimizePenalized(const ProgramBuilder& builder, const Expression& f, const Vector& start) {
  MinimizeResult run = minimize(builder.minimizing(f), builder.extended(start), {.maxIterations = 500});
  run.x = Vector(run.x.head(start.size()));
  return run;
}

MinimizeResult quadraticPenaltyStep(const NonlinearProgram& program, double epsilon, const Vector& start) {
  Expression sum = 0;
  for (const Constraint& constraint : program.constraints) {
    const Expression& g = constraint.g.formula();
    sum = sum + Expression(Op::Power, {constraint.isEquality ? g : Expression(Op::Max, {0.0, g}), 2.0});
  }
  MinimizeResult run = minimizePenalized(ProgramBuilder(program.variables), program.f.formula() + sum / epsilon, start);
  run.multipliers = 2 / epsilon * signedViolations(program, run.x);
  return run;
}

/// Without kinks: min f + (1/ε) Σ tᵢ subject to gᵢ ≤ tᵢ, and 0 ≤ tᵢ or, for an equality, −gᵢ ≤ tᵢ.
MinimizeResult exactPenaltyStep(const NonlinearProgram& program, double epsilon, const Vector& start) {
  ProgramBuilder builder(program.variables);
  Expression sum = 0;
  for (const Constraint& constraint : program.constraints) {
    const Expression t = builder.addVariable();
    builder.require(constraint.g.formula() - t);
    builder.require(constraint.isEquality ? -constraint.g.formula() - t : -t);
    sum = sum + t;
  }
  MinimizeResult run = minimizePenalized(builder, program.f.formula() + sum / epsilon, start);
  Vector lambda(program.constraintCount());
  for (Index i = 0; i < lambda.size(); ++i) {
    lambda[i] = run.multipliers[2 * i] - (program.constraints[i].isEquality ? run.multipliers[2 * i + 1] : 0);
  }
  run.multipliers = lambda;
  return run;
}

MinimizeResult barrierStep(const NonlinearProgram& program, double epsilon, const Vector& start) {
  ProgramBuilder builder(program.variables);
  Expression sum = 0;
  for (const Constraint& constraint : program.constraints) {
    if (constraint.isEquality) {
      builder.require(constraint.g.formula(), true);
    } else {
      sum = sum + Expression(Op::Log, {-constraint.g.formula()});
    }
  }
  MinimizeResult run = minimizePenalized(builder, program.f.formula() - epsilon * sum, start);
  Vector lambda = program.constraintValues(run.x);
  for (Index i = 0, kept = 0; i < lambda.size(); ++i) {
    lambda[i] = program.constraints[i].isEquality ? run.multipliers[kept++] : -epsilon / lambda[i];
  }
  run.multipliers = lambda;
  return run;
}

/// max gᵢ(x) over the inequalities; NaN if one is undefined.
double largestInequality(const NonlinearProgram& program, const Vector& x) {
  double s = -kInfinity;
  for (const Constraint& constraint : program.constraints) {
    const double value = constraint.g(x);
    if (!constraint.isEquality && (value > s || std::isnan(value))) s = value;
  }
  return s;
}

bool isInsideInequalities(const NonlinearProgram& program, const Vector& x) {
  const LocalModel model = localModel(program, x);
  return model.violated.empty() && std::all_of(model.active.begin(), model.active.end(),
                                               [&](Index i) { return program.constraints[i].isEquality; });
}

}  // namespace

std::vector<PathPoint> followPenaltyPath(const NonlinearProgram& program, PenaltyMethod method, const Vector& epsilons,
                                         Vector start) {
  const auto step = method == PenaltyMethod::Quadratic ? quadraticPenaltyStep
                    : method == PenaltyMethod::Exact   ? exactPenaltyStep
                                                       : barrierStep;
  std::vector<PathPoint> path;
  for (const double epsilon : epsilons) {
    checkTime(shareDone(path.size(), epsilons.size()));
    const Subsolve subsolve;
    const MinimizeResult run = step(program, epsilon, start);
    path.push_back({epsilon, run.status, run.x, run.multipliers, program.f(run.x), run.objective,
                    maxAbs(signedViolations(program, run.x)), lagrangianAt(program, run.x, run.multipliers),
                    run.iterations, run.residuals});
    if (run.status == Status::Solved) start = run.x;
  }
  return path;
}

PhaseOne phaseOne(const NonlinearProgram& program, const Vector& start) {
  if (isInsideInequalities(program, start)) return {Status::Solved, start, largestInequality(program, start)};
  ProgramBuilder builder(program.variables);
  const Expression s = builder.addVariable();
  for (const Constraint& constraint : program.constraints) {
    builder.require(constraint.isEquality ? constraint.g.formula() : constraint.g.formula() - s, constraint.isEquality);
  }
  builder.require(-1 - s);
  const BestMinimum deepest = bestMinimum(builder.minimizing(s), builder.extended(start, 1));
  const Vector x = deepest.x.head(start.size());
  PhaseOne found{deepest.status, x, largestInequality(program, x)};
  if (isInsideInequalities(program, x)) {
    found.status = Status::Solved;
  } else if (deepest.status == Status::Solved) {
    found.status = localModel(program, x).violated.empty() ? Status::NoSolution : Status::Infeasible;
  }
  return found;
}

}  // namespace saddlepoint::optim
