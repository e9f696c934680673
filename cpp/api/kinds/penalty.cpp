#include <cmath>

#include "api/kind.hpp"
#include "api/kinds/minimize_output.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "expr/print.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/kkt/program_input.hpp"
#include "optim/penalty/elimination.hpp"
#include "optim/penalty/penalty_path.hpp"
#include "optim/sensitivity/multiplier_set.hpp"

namespace saddlepoint::api {
namespace {

Vector readEpsilons(const Input& input) {
  if (!input.present()) return toVector({1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6});
  Vector epsilons = readVector(input);
  if (epsilons.size() == 0 || epsilons.size() > 1000 || epsilons.minCoeff() < 1e-100) {
    input.expected("a list of 1 to 1000 positive numbers, none below 1e-100");
  }
  return epsilons;
}

Value pathPointValue(const optim::PathPoint& point, bool isConvex) {
  const optim::MinimizeResiduals& residuals = point.residuals;
  return Value::Record{{"epsilon", point.epsilon},
                       {"status", toString(point.status)},
                       {"x", vectorValue(point.x)},
                       {"objective", point.objective},
                       {"penalized", point.penalized},
                       {"violation", point.violation},
                       {"multipliers", vectorValue(point.multipliers)},
                       {"lowerBound", isConvex && point.status == Status::Solved ? Value(point.lagrangian) : Value()},
                       {"iterations", point.iterations},
                       {"residuals", Value::Record{{"stationarity", residuals.stationarity},
                                                   {"feasibility", residuals.feasibility},
                                                   {"complementarity", residuals.complementarity}}}};
}

Value exactThresholdValue(const optim::NonlinearProgram& program, const Vector& start) {
  const optim::BestMinimum best = optim::bestMinimum(program, start);
  if (best.status != Status::Solved) return {};
  const double norm = optim::leastMultiplierNorm(program, best.x);
  return std::isnan(norm) ? Value() : Value(1 / std::abs(norm));
}

Value solvePenaltyPath(const Input& problem) {
  using optim::PenaltyMethod;
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const auto method = problem["method"].choice<PenaltyMethod>({"quadratic", "exact", "barrier"});
  const Vector epsilons = readEpsilons(problem["epsilons"]);
  Vector start = optim::readSearchStart(problem, program);
  const bool isConvex = optim::isConvexProgram(program);
  Value::Record record{{"convex", isConvex}};
  Status status = Status::Solved;
  if (method == PenaltyMethod::Exact) record.emplace_back("threshold", exactThresholdValue(program, start));
  if (method == PenaltyMethod::Barrier) {
    const optim::PhaseOne first = optim::phaseOne(program, start);
    record.emplace_back("phaseOne", Value::Record{{"x", vectorValue(first.x)}, {"s", first.s}});
    status = first.status;
    start = first.x;
  }
  Value::List points;
  if (status == Status::Solved) {
    for (const optim::PathPoint& point : optim::followPenaltyPath(program, method, epsilons, start)) {
      points.push_back(pathPointValue(point, isConvex));
      status = point.status;
    }
  }
  record.insert(record.begin(), {{"status", toString(status)}, {"points", points}});
  return record;
}

Value reducedFormulaValue(const expr::Expression& formula) {
  return Value::Record{{"text", expr::toText(formula)}, {"latex", expr::toTex(formula)}};
}

Value solveByElimination(const Input& problem) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const Vector start = optim::readSearchStart(problem, program);
  for (std::size_t i = 0; i < program.constraints.size(); ++i) {
    const optim::Constraint& constraint = program.constraints[i];
    if (constraint.isEquality && optim::proveCurvature(constraint.g.formula()) != optim::Curvature::Affine) {
      problem["constraints"].item(i).fail("is an equality that is not linear, so it cannot be eliminated.");
    }
  }
  const std::optional<optim::Elimination> elimination = optim::eliminateEqualities(program);
  if (!elimination) return Value::Record{{"status", toString(Status::Infeasible)}, {"reduced", Value()}};
  const optim::BestMinimum best = optim::solveReduced(program, *elimination, start);
  return Value::Record{
      {"status", toString(best.status)},
      {"reduced", Value::Record{{"free", listValue(elimination->free)},
                                {"substitution", listValue(elimination->substitution, reducedFormulaValue)},
                                {"objective", reducedFormulaValue(elimination->f)},
                                {"inequalities", listValue(elimination->inequalities, reducedFormulaValue)}}},
      {"convex", best.convex},
      {"x", vectorValue(best.x)},
      {"objective", best.objective},
      {"multipliers", vectorValue(best.multipliers)},
      {"residuals", minimizeResidualsValue(best.residuals)}};
}

}  // namespace

Kinds penaltyKinds() {
  return {{"penalty-path", {"variables", "objective", "constraints", "start", "method", "epsilons"}, solvePenaltyPath},
          {"eliminate", {"variables", "objective", "constraints", "start"}, solveByElimination}};
}

}  // namespace saddlepoint::api
