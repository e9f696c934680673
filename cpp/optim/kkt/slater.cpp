#include <algorithm>
#include <cmath>

#include "optim/convexity/curvature.hpp"
#include "optim/convexity/epigraph.hpp"
#include "optim/kkt/best_minimum.hpp"
#include "optim/kkt/lagrangian.hpp"
#include "optim/kkt/qualifications.hpp"

namespace saddlepoint::optim {
namespace {

bool isStrictlyFeasible(const NonlinearProgram& program, const Vector& x) {
  const LocalModel model = localModel(program, x);
  return model.violated.empty() && std::all_of(model.active.begin(), model.active.end(),
                                               [&](Index i) { return program.constraints[i].isEquality; });
}

/// min t subject to gᵢ(x) ≤ sᵢt, the equalities, and t ≥ −1, where sᵢ is the scale of gᵢ.
NonlinearProgram deepestPointProgram(const NonlinearProgram& program, const Vector& start) {
  using expr::Expression;
  using expr::Op;
  Names variables = program.variables;
  variables.emplace_back("the depth");
  const Expression t = Expression::variable(variables.back());
  NonlinearProgram deepest{variables, {t, variables}};
  const auto require = [&](const Expression& g, bool isEquality) {
    deepest.constraints.push_back(constraintOn(g, variables, isEquality));
  };
  for (const Constraint& constraint : program.constraints) {
    const double size = gradientScale(constraint.g, start) + std::abs(constraint.g(start));
    const Expression g(Op::Divide, {constraint.g.formula(), size > 0 && std::isfinite(size) ? size : 1});
    require(constraint.isEquality ? g : Expression(Op::Subtract, {g, t}), constraint.isEquality);
  }
  require({Op::Subtract, {-1.0, t}}, false);
  return deepest;
}

}  // namespace

SlaterSearch findSlaterPoint(const NonlinearProgram& program, const Vector& start) {
  if (!hasConvexConstraints(program)) {
    const auto isCurvedEquality = [&](const Constraint& constraint) {
      return constraint.isEquality && maxAbs(constraint.g.hessian(start)) > 1e-6 * gradientScale(constraint.g, start);
    };
    const bool isRefuted = std::any_of(program.constraints.begin(), program.constraints.end(), isCurvedEquality);
    return {isRefuted ? Decision::Fails : Decision::Undecided};
  }
  if (isStrictlyFeasible(program, start)) return {Decision::Holds, start};
  Vector lifted = Vector::Ones(start.size() + 1);
  lifted.head(start.size()) = start;
  const BestMinimum deepest = bestMinimum(deepestPointProgram(program, start), lifted);
  const Vector x = deepest.x.head(start.size());
  if (isStrictlyFeasible(program, x)) return {Decision::Holds, x};
  const bool isSettled = deepest.status == Status::Solved || deepest.status == Status::Infeasible;
  return {isSettled ? Decision::Fails : Decision::Undecided};
}

}  // namespace saddlepoint::optim
