#include "optim/sensitivity/value_function.hpp"

#include "expr/algebra.hpp"
#include "optim/convexity/epigraph.hpp"

namespace saddlepoint::optim {

NonlinearProgram shiftedProgram(const NonlinearProgram& program, Index i, double delta) {
  NonlinearProgram shifted = program;
  const Constraint& moved = program.constraints[i];
  shifted.constraints[i] = constraintOn(moved.g.formula() - delta, program.variables, moved.isEquality);
  return shifted;
}

BestMinimum solveShifted(const NonlinearProgram& program, Index i, double delta, const Vector& start) {
  BestMinimum best = bestMinimum(shiftedProgram(program, i, delta), start);
  if (best.status == Status::Unbounded) best.objective = -kInfinity;
  return best;
}

BestMinimum solvePriced(const NonlinearProgram& program, Index i, double lambda, const Vector& start) {
  NonlinearProgram priced = program;
  priced.f = {program.f.formula() + lambda * program.constraints[i].g.formula(), program.variables};
  priced.constraints.erase(priced.constraints.begin() + i);
  BestMinimum best = bestMinimum(priced, start);
  Vector multipliers = Vector::Constant(program.constraintCount(), lambda);
  for (Index k = 0; k < best.multipliers.size(); ++k) multipliers[k < i ? k : k + 1] = best.multipliers[k];
  best.multipliers = multipliers;
  if (best.status == Status::Unbounded) {
    best.objective = -kInfinity;
  } else if (best.objective < kInfinity) {
    best.objective = program.f(best.x);
  }
  return best;
}

}  // namespace saddlepoint::optim
