#include "optim/duality/duality.hpp"

#include <cmath>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "expr/grid.hpp"
#include "expr/print.hpp"
#include "optim/kkt/program_input.hpp"

namespace saddlepoint::api {

namespace {

constexpr Index kMostDualValues = 100000;
constexpr int kMostImageSamples = 1 << 22;

Value dualPointValue(const optim::DualValue& at) {
  return Value::Record{{"value", at.value},
                       {"evidence", toString(at.evidence)},
                       {"x", at.attained ? vectorValue(at.x) : Value()},
                       {"direction", at.direction.size() > 0 ? vectorValue(at.direction) : Value()}};
}

Value evaluateDualFunction(const Input& problem) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  if (program.constraints.empty()) problem["constraints"].expected("a list of at least one constraint");
  const optim::DualFunction d(program, optim::readSearchStart(problem, program));
  const Matrix multipliers = readMatrix(problem["multipliers"], kAnySize, program.constraintCount());
  if (multipliers.rows() > kMostDualValues) problem["multipliers"].expected("at most 100000 rows");
  Value::List points;
  bool isDefined = true;
  for (Index k = 0; k < multipliers.rows(); ++k) {
    checkTime(shareDone(k, multipliers.rows()));
    const optim::DualValue at = d(multipliers.row(k));
    isDefined = isDefined && !std::isnan(at.value);
    Value::Record point = dualPointValue(at).record();
    point.emplace_back("isBound", optim::hasDualSigns(program, multipliers.row(k)));
    points.emplace_back(std::move(point));
  }
  return Value::Record{{"status", toString(isDefined ? Status::Solved : Status::NoSolution)}, {"points", points}};
}

Value wolfeDualValue(const Input& problem, const optim::NonlinearProgram& program) {
  const auto shown = [](const expr::Expression& formula) -> Value {
    return Value::Record{{"text", expr::toText(formula)}, {"latex", expr::toTex(formula)}};
  };
  try {
    const optim::WolfeDual dual = optim::wolfeDual(program);
    Names nonnegative;
    for (std::size_t i = 0; i < dual.multipliers.size(); ++i) {
      if (!program.constraints[i].isEquality) nonnegative.push_back(dual.multipliers[i]);
    }
    return Value::Record{{"multipliers", listValue(dual.multipliers)},
                         {"nonnegative", listValue(nonnegative)},
                         {"lagrangian", shown(dual.lagrangian)},
                         {"gradient", listValue(dual.gradient, shown)}};
  } catch (const expr::FormulaError& error) {
    problem["objective"].fail(concat({"cannot be differentiated symbolically. ", error.what()}));
  }
}

std::vector<expr::GridAxis> readImageGrid(const Input& problem, const optim::NonlinearProgram& program) {
  const Index n = program.dimension();
  const Matrix ranges = readMatrix(problem["ranges"], n, 2);
  const Input counts = problem["counts"];
  if (static_cast<Index>(counts.value().size()) != n) counts.expected("a list of " + counted(n, "count"));
  std::vector<expr::GridAxis> axes;
  auto total = static_cast<double>(program.constraintCount() + 1);
  for (Index j = 0; j < n; ++j) {
    axes.push_back({ranges(j, 0), ranges(j, 1), counts.item(j).integer(1, kMostImageSamples)});
    total *= axes.back().count;
  }
  if (total > kMostImageSamples) counts.fail("must give at most 4194304 values of the objective and constraints.");
  return axes;
}

Value imageValue(const Input& problem, const optim::NonlinearProgram& program) {
  const std::vector<expr::GridAxis> axes = readImageGrid(problem, program);
  const auto sampled = [&](const expr::Function& f) {
    return typedValue(expr::sampleGrid(expr::Tape(f.formula(), program.variables), axes));
  };
  return Value::Record{{"f", sampled(program.f)},
                       {"g", listValue(program.constraints, [&](const auto& c) { return sampled(c.g); })}};
}

/// Solved once both values are known, whether or not they agree.
Status dualityStatus(const optim::DualityResult& result) {
  if (result.primal.status != Status::Solved) return result.primal.status;
  return result.dual.status == Status::Infeasible ? Status::Solved : result.dual.status;
}

Value solveDualityKind(const Input& problem) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const optim::DualityResult both = optim::solveDuality(program, optim::readSearchStart(problem, program));
  const auto& [primal, dual, gap, saddlePoint] = both;
  const bool isGlobal = primal.convex || (saddlePoint && dual.at.evidence != optim::Evidence::Sampled);
  Value::Record result{
      {"status", toString(dualityStatus(both))},
      {"primal", Value::Record{{"status", toString(primal.status)},
                               {"value", primal.objective},
                               {"x", std::isfinite(primal.objective) ? vectorValue(primal.x) : Value()},
                               {"global", isGlobal && primal.status == Status::Solved}}},
      {"dual", Value::Record{{"status", toString(dual.status)},
                             {"value", dual.at.value},
                             {"multipliers", std::isfinite(dual.at.value) ? vectorValue(dual.multipliers) : Value()},
                             {"evidence", toString(dual.at.evidence)}}},
      {"gap", gap},
      {"saddlePoint", saddlePoint},
      {"convex", primal.convex},
      {"wolfe", wolfeDualValue(problem, program)}};
  if (problem["ranges"].present() || problem["counts"].present())
    result.emplace_back("image", imageValue(problem, program));
  if (problem["trace"].flag()) {
    result.emplace_back(
        "trace", listValue(dual.trace, [](const optim::DualIterate& iterate) {
          return Value::Record{{"multipliers", vectorValue(iterate.multipliers)}, {"value", iterate.value}};
        }));
  }
  return result;
}

}  // namespace

Kinds dualityKinds() {
  return {{"dual-function", {"variables", "objective", "constraints", "start", "multipliers"}, evaluateDualFunction},
          {"duality", {"variables", "objective", "constraints", "start", "ranges", "counts"}, solveDualityKind}};
}

}  // namespace saddlepoint::api
