#include <array>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/status.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/kkt/enumeration.hpp"
#include "optim/kkt/program_input.hpp"
#include "optim/kkt/qualifications.hpp"
#include "optim/kkt/scattered_starts.hpp"

namespace saddlepoint::api {
namespace {

Value generatorsValue(const std::optional<optim::ConeGenerators>& cone) {
  if (!cone) return {};
  return Value::Record{{"rays", listValue(cone->rays, vectorValue)}, {"lines", listValue(cone->lines, vectorValue)}};
}

Value directionOrNull(const Vector& direction) {
  return direction.size() > 0 ? vectorValue(direction) : Value();
}

Value kktConditionsValue(const optim::KktConditions& conditions, bool asResiduals) {
  const auto of = [&](const optim::KktCondition& c) { return asResiduals ? Value(c.residual) : Value(c.holds); };
  return Value::Record{{"primalFeasibility", of(conditions.primalFeasibility)},
                       {"dualFeasibility", of(conditions.dualFeasibility)},
                       {"complementarity", of(conditions.complementarity)},
                       {"stationarity", of(conditions.stationarity)}};
}

Value secondOrderValue(const optim::SecondOrderTest& test) {
  constexpr std::array kNames{"strict-minimum", "not-minimum", "undecided"};
  return Value::Record{{"verdict", kNames.at(static_cast<std::size_t>(test.verdict))},
                       {"curvature", test.curvature},
                       {"direction", directionOrNull(test.direction)}};
}

Value qualificationsValue(const optim::Qualifications& at) {
  return Value::Record{{"licq", at.licq},
                       {"mfcq", at.mfcq},
                       {"abadie", toString(at.abadie)},
                       {"linearizedCone", generatorsValue(at.linearisedCone)},
                       {"tangentCone", generatorsValue(at.tangentCone)},
                       {"notTangent", directionOrNull(at.notTangent)}};
}

Value curvaturesValue(const optim::NonlinearProgram& program) {
  const optim::VariableBox box = optim::boxOfBounds(program);
  const auto of = [&](const expr::Function& f) { return toString(optim::proveCurvature(f.formula(), box)); };
  return Value::Record{{"objective", of(program.f)},
                       {"constraints", listValue(program.constraints, [&](const auto& c) { return of(c.g); })}};
}

optim::KktTolerances readKktTolerances(const Input& problem) {
  const double activity = problem["activityTolerance"].number(0);
  if (activity < 0) problem["activityTolerance"].expected("a distance of at least 0");
  return {activity, problem["tolerance"].between(0, 1, optim::KktTolerances{}.stationarity)};
}

Value analyseKktPoint(const Input& problem) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const optim::KktTolerances tolerances = readKktTolerances(problem);
  Vector x = readVector(problem["x"], program.dimension());
  if (problem["snap"].flag()) x = optim::snapToActive(program, x, tolerances);
  const optim::LocalModel model = optim::localModel(program, x, tolerances);
  Value::Record result{{"status", toString(model.isDefined() ? Status::Solved : Status::NoSolution)},
                       {"x", vectorValue(x)},
                       {"objective", model.objective},
                       {"gradient", vectorValue(model.gradient)},
                       {"constraintValues", vectorValue(model.values)},
                       {"constraintGradients", matrixValue(model.jacobian)},
                       {"active", listValue(model.active)},
                       {"violated", listValue(model.violated)}};
  if (!model.isDefined()) return result;

  const optim::BestMultipliers best = optim::bestMultipliers(model);
  const Input given = problem["multipliers"];
  const Vector multipliers = given.present() ? readVector(given, program.constraintCount()) : best.multipliers;
  const optim::KktConditions conditions = optim::kktConditions(program, model, multipliers, tolerances);
  const bool isKktPoint = optim::kktConditions(program, model, best.multipliers, tolerances).allHold();
  const bool isConvex = optim::isConvexProgram(program, optim::boxOfBounds(program));
  const optim::SlaterSearch slater = optim::findSlaterPoint(program, x);
  result.insert(result.end(),
                {{"multipliers", vectorValue(best.multipliers)},
                 {"unique", best.unique},
                 {"projection", vectorValue(best.projection)},
                 {"descent", vectorValue(best.descent)},
                 {"isKktPoint", isKktPoint},
                 {"conditions", kktConditionsValue(conditions, false)},
                 {"residuals", kktConditionsValue(conditions, true)},
                 {"qualifications",
                  model.violated.empty() ? qualificationsValue(optim::qualificationsAt(program, model)) : Value()},
                 {"secondOrder", isKktPoint ? secondOrderValue(optim::secondOrderTest(program, model, best)) : Value()},
                 {"slater", toString(slater.decision)},
                 {"slaterPoint", directionOrNull(slater.point)},
                 {"curvature", curvaturesValue(program)},
                 {"convex", isConvex},
                 {"global", isConvex && isKktPoint}});
  return result;
}

Value activeSetCaseValue(const optim::ActiveSetCase& guess) {
  const Value candidates = listValue(guess.candidates, [](const optim::KktCandidate& candidate) {
    constexpr std::array kNames{"kkt-point", "infeasible", "negative-multiplier"};
    return Value::Record{{"x", vectorValue(candidate.x)},
                         {"multipliers", vectorValue(candidate.multipliers)},
                         {"outcome", kNames.at(static_cast<std::size_t>(candidate.outcome))},
                         {"culprits", listValue(candidate.culprits)}};
  });
  return Value::Record{{"active", listValue(guess.active)}, {"candidates", candidates}};
}

Value listKktPoints(const Input& problem) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const int starts = problem["starts"].integer(1, 1000, optim::kDefaultKktStarts);
  const optim::KktEnumeration found =
      optim::enumerateKktPoints(program, optim::scatteredStarts(optim::readSearchStart(problem, program), starts));
  const Value points = listValue(found.points, [&](const optim::KktPoint& point) {
    const auto& [model, best, isolated] = point;
    return Value::Record{
        {"x", vectorValue(model.x)},
        {"objective", model.objective},
        {"multipliers", vectorValue(best.multipliers)},
        {"unique", best.unique},
        {"active", listValue(model.active)},
        {"isolated", isolated},
        {"residuals", kktConditionsValue(optim::kktConditions(program, model, best.multipliers), true)},
        {"secondOrder", secondOrderValue(optim::secondOrderTest(program, model, best))}};
  });
  return Value::Record{{"status", toString(found.points.empty() ? Status::NoSolution : Status::Solved)},
                       {"complete", found.complete},
                       {"convex", optim::isConvexProgram(program, optim::boxOfBounds(program))},
                       {"points", points},
                       {"cases", listValue(found.cases, activeSetCaseValue)}};
}

}  // namespace

Kinds kktKinds() {
  return {{"kkt",
           {"variables", "objective", "constraints", "x", "multipliers", "activityTolerance", "snap", "tolerance"},
           analyseKktPoint},
          {"kkt-points", {"variables", "objective", "constraints", "start", "starts"}, listKktPoints}};
}

}  // namespace saddlepoint::api
