#include "optim/pareto/scalarization.hpp"

#include "expr/algebra.hpp"
#include "optim/nonlinear/program_builder.hpp"

namespace saddlepoint::optim {

IdealPoint idealPoint(const MultiObjectiveProgram& program, const Vector& start) {
  const Index k = program.objectiveCount();
  IdealPoint ideal{Status::Solved, Vector(k), Matrix(k, start.size())};
  for (Index i = 0; i < k; ++i) {
    const BestMinimum best = bestMinimum(program.weightedSum(Vector::Unit(k, i)), start);
    if (ideal.status == Status::Solved) ideal.status = best.status;
    ideal.z[i] = best.status == Status::Unbounded ? -kInfinity : best.objective;
    ideal.minimizers.row(i) = best.x;
  }
  return ideal;
}

std::optional<Vector> idealMinimum(const MultiObjectiveProgram& program, const Vector& z, const Vector& start) {
  const BestMinimum best = bestMinimum(program.weightedSum(program.scales(start).cwiseInverse()), start);
  const Vector excess = (program.values(best.x) - z).cwiseQuotient(program.scales(best.x));
  if (best.status == Status::Solved && maxAbs(excess) <= 1e-9) return best.x;
  return std::nullopt;
}

BestMinimum solveGoal(const MultiObjectiveProgram& program, const Vector& z, const Vector& w, GoalNorm norm,
                      const Vector& start) {
  // The ∞-norm needs one bound d on all the excesses, and the other norms one for each.
  ProgramBuilder builder(program.feasibleSet);
  expr::Expression d, total;
  for (Index i = 0; i < z.size(); ++i) {
    if (i == 0 || norm != GoalNorm::Infinity) {
      d = builder.addVariable();
      if (norm != GoalNorm::Two) builder.require(-d);
      total = total + (norm == GoalNorm::Two ? power(d, 2) : d);
    }
    builder.require(w[i] * (program.objectives[i].formula() - z[i]) - d);
  }
  const BestMinimum run = bestMinimum(builder.minimizing(total), builder.extended(start, 1));
  BestMinimum best{run.status, run.convex, run.x.head(start.size())};
  best.residuals = run.residuals;
  if (run.objective == kInfinity) return best;
  const Vector excess = (program.values(best.x) - z).cwiseMax(0).cwiseProduct(w);
  best.objective = norm == GoalNorm::One ? excess.sum() : norm == GoalNorm::Two ? excess.norm() : maxAbs(excess);
  return best;
}

}  // namespace saddlepoint::optim
