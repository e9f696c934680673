#include <array>
#include <cmath>

#include "api/kind.hpp"
#include "base/decompositions.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/status.hpp"
#include "expr/formula_input.hpp"
#include "expr/terms.hpp"
#include "optim/convexity/analysis.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/convexity/section.hpp"
#include "optim/convexity/stationary.hpp"
#include "optim/kkt/program_input.hpp"

namespace saddlepoint::api {
namespace {

optim::NonlinearProgram readAnalysedFunction(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  if (variables.size() > 20) problem["variables"].expected("at most 20 names");
  const expr::Expression formula = expr::readFormula(problem["expression"], variables);
  if (expr::nodeCount(formula) > 2000)
    problem["expression"].fail("is too long: it may have 2000 numbers, names and operations.");
  return {variables, {formula, variables}};
}

optim::VariableBox readVariableBox(const Input& problem, const Names& variables) {
  const auto n = static_cast<Index>(variables.size());
  optim::VariableBox box{variables, readBounds(problem["lower"], n, -kInfinity),
                         readBounds(problem["upper"], n, kInfinity)};
  for (Index i = 0; i < n; ++i) {
    if (!(box.lower[i] < box.upper[i]))
      problem["lower"].fail(concat({"must be below upper, but is not for ", variables[i], "."}));
  }
  return box;
}

Value convexityVerdictValue(const optim::ConvexityVerdict& verdict) {
  Value::Record result{{"verdict", toString(verdict.decision)}};
  if (!verdict.reason.empty()) result.emplace_back("reason", verdict.reason);
  if (const auto& chord = verdict.counterexample) {
    result.emplace_back("counterexample", Value::Record{{"x", vectorValue(chord->x)},
                                                        {"y", vectorValue(chord->y)},
                                                        {"atX", chord->atX},
                                                        {"atY", chord->atY},
                                                        {"atMidpoint", chord->atMidpoint}});
  }
  return result;
}

Value decideConvexity(const Input& problem) {
  const optim::NonlinearProgram program = readAnalysedFunction(problem);
  const optim::ConvexityAnalysis found =
      optim::analyseConvexity(program.f, readVariableBox(problem, program.variables));
  // Adding zero turns −0 into 0.
  const auto constant = [](const optim::CurvatureConstant& c) {
    return Value::Record{{"proved", c.proved + 0.0}, {"sampled", c.sampled + 0.0}};
  };
  return Value::Record{{"status", toString(found.hasDomain ? Status::Solved : Status::NoSolution)},
                       {"quasiconvex", convexityVerdictValue(found.quasi)},
                       {"convex", convexityVerdictValue(found.convex)},
                       {"strictlyConvex", convexityVerdictValue(found.strict)},
                       {"stronglyConvex", convexityVerdictValue(found.strong)},
                       {"mu", constant(found.mu)},
                       {"L", constant(found.L)}};
}

Value listStationaryPoints(const Input& problem) {
  constexpr std::array kTypes{"minimum", "maximum", "saddle", "undecided"};
  const optim::NonlinearProgram program = readAnalysedFunction(problem);
  const expr::Function& f = program.f;
  const int starts = problem["starts"].integer(1, 1000, 2 * optim::kDefaultKktStarts);
  const optim::KktEnumeration found =
      optim::findStationaryPoints(program, optim::readSearchStart(problem, program), starts);
  const optim::Curvature curvature = optim::proveCurvature(f.formula());
  const bool isGlobal = curvature != optim::Curvature::Undecided;
  const Value points = listValue(found.points, [&](const optim::KktPoint& point) {
    const Vector& x = point.model.x;
    const Matrix H = f.hessian(x);
    auto type = optim::isProvedConvex(curvature) ? optim::StationaryType::Minimum : optim::StationaryType::Maximum;
    if (!isGlobal) {
      const bool isSmooth = optim::isSmoothAt(f.formula(), program.variables, x);
      type = isSmooth ? optim::classifyStationary(f, x) : optim::StationaryType::Undecided;
    }
    return Value::Record{{"x", vectorValue(x)},
                         {"value", f(x)},
                         {"type", kTypes.at(static_cast<std::size_t>(type))},
                         {"global", isGlobal},
                         {"isolated", point.isolated},
                         {"eigenvalues", H.allFinite() ? vectorValue(symmetricEigen(H).values) : Value()},
                         {"residuals", Value::Record{{"gradient", maxAbs(f.gradient(x))}}}};
  });
  return Value::Record{{"status", toString(found.points.empty() ? Status::NoSolution : Status::Solved)},
                       {"complete", found.complete},
                       {"points", points}};
}

Vector readPointOfBox(const Input& input, const optim::VariableBox& box) {
  Vector x = readVector(input, box.lower.size());
  if (box.clamped(x) != x) input.fail("must lie between lower and upper.");
  return x;
}

Value sampleSection(const Input& problem) {
  const optim::NonlinearProgram program = readAnalysedFunction(problem);
  const optim::VariableBox box = readVariableBox(problem, program.variables);
  if (!box.lower.allFinite()) problem["lower"].expected("a finite bound for each variable");
  if (!box.upper.allFinite()) problem["upper"].expected("a finite bound for each variable");
  const Vector a = readPointOfBox(problem["from"], box);
  const Vector b = readPointOfBox(problem["to"], box);
  if (a == b) problem["to"].fail("must differ from the point from.");
  const optim::LineSection section =
      optim::sectionThrough(program.f, a, b, box, problem["count"].integer(2, 10000, 201));
  const auto bound = [&](const Input& curvature) {
    return curvature.present() ? vectorValue(section.tangent + curvature.number() * section.halfSquare) : Value();
  };
  const bool isDefined = std::isfinite(program.f(a) + program.f(b));
  return Value::Record{{"status", toString(isDefined ? Status::Solved : Status::NoSolution)},
                       {"ends", Value::List{program.f(a), program.f(b)}},
                       {"steps", vectorValue(section.steps)},
                       {"points", listValue(section.steps, [&](double t) { return vectorValue(a + t * (b - a)); })},
                       {"values", vectorValue(section.values)},
                       {"tangent", vectorValue(section.tangent)},
                       {"lowerBound", bound(problem["mu"])},
                       {"upperBound", bound(problem["L"])},
                       {"belowChord", section.belowChord},
                       {"belowEnds", section.belowEnds},
                       {"aboveTangent", section.aboveTangent}};
}

}  // namespace

Kinds convexFunctionKinds() {
  return {{"convexity", {"variables", "expression", "lower", "upper"}, decideConvexity},
          {"stationary-points", {"variables", "expression", "start", "starts"}, listStationaryPoints},
          {"section", {"variables", "expression", "lower", "upper", "from", "to", "count", "mu", "L"}, sampleSection}};
}

}  // namespace saddlepoint::api
