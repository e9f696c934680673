#include "api/kind.hpp"
#include "api/kinds/minimize_output.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "optim/kkt/program_input.hpp"
#include "optim/pareto/dominance.hpp"
#include "optim/pareto/pareto_point.hpp"
#include "optim/pareto/scalarization.hpp"

namespace saddlepoint::api {
namespace {

Value solveParetoSet(const Input& problem) {
  const Matrix values = readMatrix(problem["values"]);
  if (values.size() == 0 || values.rows() > 5000 || values.cols() > 20) {
    problem["values"].expected("a table of 1 to 5000 alternatives and 1 to 20 objectives");
  }
  const optim::MinimalRows minimal = optim::minimalRows(values);
  return Value::Record{{"status", toString(Status::Solved)},
                       {"ideal", listValue(minimal.ideal)},
                       {"pareto", listValue(minimal.pareto)},
                       {"weak", listValue(minimal.weak)}};
}

Value solveIdealPoint(const Input& problem) {
  const optim::MultiObjectiveProgram program = optim::readMultiObjectiveProgram(problem);
  const Vector start = optim::readSearchStart(problem, program.feasibleSet);
  const optim::IdealPoint ideal = optim::idealPoint(program, start);
  std::optional<Vector> x;
  if (ideal.status == Status::Solved) x = optim::idealMinimum(program, ideal.z, start);
  return Value::Record{{"status", toString(ideal.status)},
                       {"convex", program.isConvex()},
                       {"values", vectorValue(ideal.z)},
                       {"minimizers", matrixValue(ideal.minimizers)},
                       {"idealMinimum", x ? vectorValue(*x) : Value()}};
}

Value dominanceTestValue(const optim::MultiObjectiveProgram& program, const optim::DominanceTest& test) {
  Value better;
  if (test.decision == optim::Decision::Fails) {
    better = Value::Record{{"x", vectorValue(test.better)}, {"values", vectorValue(program.values(test.better))}};
  }
  return Value::Record{{"decision", toString(test.decision)}, {"better", better}};
}

Value solveParetoPoint(const Input& problem) {
  const optim::MultiObjectiveProgram program = optim::readMultiObjectiveProgram(problem);
  const Vector x = readVector(problem["x"], program.feasibleSet.dimension());
  const Vector values = program.values(x);
  const bool isFeasible = values.allFinite() && optim::localModel(program.feasibleSet, x).violated.empty();
  Value::Record record{{"status", toString(isFeasible ? Status::Solved : Status::Infeasible)},
                       {"values", vectorValue(values)}};
  if (!isFeasible) return record;
  const optim::ParetoAnalysis analysis = optim::analyseParetoPoint(program, x);
  Value kkt;
  if (analysis.kkt) {
    kkt = Value::Record{{"weights", vectorValue(analysis.kkt->weights)},
                        {"multipliers", vectorValue(analysis.kkt->multipliers)}};
  }
  record.insert(record.end(), {{"convex", program.isConvex()},
                               {"kkt", kkt},
                               {"pareto", dominanceTestValue(program, analysis.pareto)},
                               {"weak", dominanceTestValue(program, analysis.weak)}});
  return record;
}

Vector readObjectiveWeights(const Input& input, Index k) {
  if (!input.present()) return Vector::Ones(k);
  Vector w = readVector(input, k);
  if (w.minCoeff() < 0 || w.maxCoeff() == 0) input.fail("must not be negative, and at least one must be positive.");
  return w;
}

optim::GoalNorm readGoalNorm(const Input& input) {
  const double p = input.value().text() == "inf" ? kInfinity : input.bound(2);
  if (p != 1 && p != 2 && p != kInfinity) input.expected("1, 2 or \"inf\"");
  return p == 1 ? optim::GoalNorm::One : p == 2 ? optim::GoalNorm::Two : optim::GoalNorm::Infinity;
}

Value::Record scalarizedRecord(const optim::MultiObjectiveProgram& program, const optim::BestMinimum& best) {
  return {{"status", toString(best.status)},
          {"convex", best.convex},
          {"x", vectorValue(best.x)},
          {"values", vectorValue(program.values(best.x))},
          {"objective", best.status == Status::Unbounded ? -kInfinity : best.objective},
          {"residuals", minimizeResidualsValue(best.residuals)}};
}

Value solveWeightedSum(const Input& problem) {
  const optim::MultiObjectiveProgram program = optim::readMultiObjectiveProgram(problem);
  const Vector w = readObjectiveWeights(problem["weights"], program.objectiveCount());
  return scalarizedRecord(
      program, optim::bestMinimum(program.weightedSum(w), optim::readSearchStart(problem, program.feasibleSet)));
}

Value solveGoalMethod(const Input& problem) {
  const optim::MultiObjectiveProgram program = optim::readMultiObjectiveProgram(problem);
  const Vector w = readObjectiveWeights(problem["weights"], program.objectiveCount());
  const Vector start = optim::readSearchStart(problem, program.feasibleSet);
  const optim::GoalNorm norm = readGoalNorm(problem["norm"]);
  const optim::IdealPoint goal = problem["goal"].present()
                                     ? optim::IdealPoint{Status::Solved, readVector(problem["goal"], w.size())}
                                     : optim::idealPoint(program, start);
  Value::Record record = scalarizedRecord(program, goal.status == Status::Solved
                                                       ? optim::solveGoal(program, goal.z, w, norm, start)
                                                       : optim::BestMinimum{goal.status, program.isConvex(), start});
  record.emplace_back("goal", vectorValue(goal.z));
  return record;
}

}  // namespace

Kinds paretoKinds() {
  return {{"pareto-set", {"values"}, solveParetoSet},
          {"pareto-point", {"variables", "objectives", "constraints", "x"}, solveParetoPoint},
          {"ideal-point", {"variables", "objectives", "constraints", "start"}, solveIdealPoint},
          {"weighted-sum", {"variables", "objectives", "constraints", "start", "weights"}, solveWeightedSum},
          {"goal", {"variables", "objectives", "constraints", "start", "weights", "goal", "norm"}, solveGoalMethod}};
}

}  // namespace saddlepoint::api
