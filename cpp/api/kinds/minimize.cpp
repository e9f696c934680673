#include "optim/nonlinear/minimize.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "api/kind.hpp"
#include "api/kinds/minimize_output.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "optim/line_search/intervals.hpp"
#include "optim/line_search/ray.hpp"
#include "optim/nonlinear/minimize_input.hpp"

namespace saddlepoint::api {
namespace {

Value::Record linePointRecord(const optim::LinePoint& point) {
  return {{"step", point.step}, {"value", point.value}, {"slope", point.slope}};
}

Value trialValue(const optim::Trial& trial) {
  constexpr std::array kVerdicts{"accepted", "too-short", "too-long", "undefined"};
  Value::Record record = linePointRecord(trial.point);
  record.emplace_back("verdict", kVerdicts.at(static_cast<std::size_t>(trial.verdict)));
  return record;
}

Value minimizeIterateValue(const optim::Iterate& iterate) {
  Value::Record record{{"x", vectorValue(iterate.x)},
                       {"objective", iterate.objective},
                       {"gradientNorm", iterate.gradientNorm},
                       {"violation", iterate.violation}};
  if (iterate.direction.size() == 0) return record;
  record.insert(record.end(), {{"direction", vectorValue(iterate.direction)},
                               {"step", iterate.step},
                               {"trials", listValue(iterate.trials, trialValue)}});
  return record;
}

Value solveMinimize(const Input& problem) {
  const optim::NonlinearProgram program = optim::readProgram(problem);
  const Vector start = optim::readStart(problem, program.dimension());
  if (problem["direction"].present()) readVector(problem["direction"], program.dimension());
  const optim::MinimizeOptions options = optim::readMinimizeOptions(problem);
  if (options.trace && options.maxIterations * static_cast<double>(start.size() + 100) > 2e7) {
    problem["maxIterations"].fail("is too large for a trace of this many variables. Lower it, or leave out the trace.");
  }
  const optim::MinimizeResult result = optim::minimize(program, start, options);
  Value::Record record{{"status", toString(result.status)},
                       {"method", optim::methodNames()[static_cast<std::size_t>(result.method)]},
                       {"x", vectorValue(result.x)},
                       {"objective", result.objective},
                       {"multipliers", vectorValue(result.multipliers)},
                       {"iterations", result.iterations},
                       {"residuals", minimizeResidualsValue(result.residuals)}};
  if (!result.message.empty()) record.emplace_back("message", result.message);
  if (options.trace) record.emplace_back("trace", listValue(result.trace, minimizeIterateValue));
  return record;
}

Value stepIntervalsValue(const std::vector<optim::StepInterval>& intervals) {
  return listValue(intervals, [](const optim::StepInterval& steps) { return Value::List{steps.lower, steps.upper}; });
}

/// By default a little beyond the first interval of Armijo steps, unless that would dwarf the minimiser at `scale`.
Vector sampledSteps(const Input& problem, const optim::AcceptedSteps& accepted, double scale) {
  Vector range = toVector({0, 4 * scale});
  if (!accepted.armijo.empty() && std::isfinite(accepted.armijo[0].upper)) {
    range[1] = 1.25 * std::clamp(accepted.armijo[0].upper, scale, 8 * scale);
  }
  if (problem["include"].present()) {
    // A step far beyond the accepted ones would squeeze them out of sight.
    const double farthest = 4 * range[1];
    for (const double step : readVector(problem["include"])) {
      if (step < farthest) range[1] = std::max(range[1], step);
    }
  }
  if (problem["range"].present()) range = readVector(problem["range"], 2);
  if (!(range[0] < range[1])) problem["range"].fail("must be two steps in ascending order.");
  return Vector::LinSpaced(problem["count"].integer(2, 100000, 201), range[0], range[1]);
}

Value lineSamplesValue(const optim::Ray& phi, const Vector& steps) {
  Vector values(steps.size());
  Vector slopes(steps.size());
  for (Index k = 0; k < steps.size(); ++k) {
    checkTime(shareDone(k, steps.size()));
    const optim::LinePoint point = phi(steps[k]);
    values[k] = point.value;
    slopes[k] = point.slope;
  }
  return Value::Record{{"steps", vectorValue(steps)}, {"values", vectorValue(values)}, {"slopes", vectorValue(slopes)}};
}

Value assessedStepValue(const optim::Ray& phi, double step, optim::LineSearchOptions options) {
  const optim::LinePoint origin = phi(0);
  const optim::LinePoint point = phi(step);
  const auto meets = [&](optim::StepRule rule) {
    options.rule = rule;
    return origin.slope < 0 && optim::assessStep(origin, point, options) == optim::StepVerdict::Accepted;
  };
  Value::Record record = linePointRecord(point);
  record.insert(record.end(), {{"x", vectorValue(phi.x + step * phi.d)},
                               {"armijo", meets(optim::StepRule::Armijo)},
                               {"wolfe", meets(optim::StepRule::Wolfe)},
                               {"strongWolfe", meets(optim::StepRule::StrongWolfe)}});
  return record;
}

Status lineSearchStatus(const optim::LineSearchResult& search) {
  if (search.found()) return Status::Solved;
  return search.outcome == optim::LineSearchResult::Outcome::Endless ? Status::Unbounded : Status::NoSolution;
}

Value solveLineSearch(const Input& problem) {
  const optim::Ray phi = optim::readRay(problem);
  const optim::LineSearchOptions options = optim::readLineSearch(problem["lineSearch"]);
  const optim::LinePoint origin = phi(0);
  const optim::LineSearchResult search = optim::searchLine(phi, options);
  const optim::LineSearchResult exact = optim::searchLine(phi, {.rule = optim::StepRule::Exact});
  const double scale = exact.found() ? exact.point.step : options.initial;
  optim::AcceptedSteps accepted;
  if (origin.slope < 0) accepted = optim::acceptedSteps(phi, optim::surveyLine(phi, scale), options.c1, options.c2);
  const Vector steps = sampledSteps(problem, accepted, scale);
  Value::Record record{{"status", toString(lineSearchStatus(search))},
                       {"direction", vectorValue(phi.d)},
                       {"value", origin.value},
                       {"slope", origin.slope},
                       {"c1", options.c1},
                       {"c2", options.c2},
                       {"range", Value::List{steps[0], steps[steps.size() - 1]}},
                       {"samples", lineSamplesValue(phi, steps)},
                       {"trials", listValue(search.trials, trialValue)},
                       {"step", search.found() ? Value(search.point.step) : Value()},
                       {"x", search.found() ? vectorValue(phi.x + search.point.step * phi.d) : Value()},
                       {"exactStep", exact.found() ? Value(exact.point.step) : Value()},
                       {"intervals", Value::Record{{"armijo", stepIntervalsValue(accepted.armijo)},
                                                   {"wolfe", stepIntervalsValue(accepted.wolfe)},
                                                   {"strongWolfe", stepIntervalsValue(accepted.strongWolfe)}}}};
  if (problem["step"].present())
    record.emplace_back("assessed", assessedStepValue(phi, problem["step"].number(), options));
  return record;
}

}  // namespace

Value minimizeResidualsValue(const optim::MinimizeResiduals& residuals) {
  return Value::Record{{"stationarity", residuals.stationarity},
                       {"feasibility", residuals.feasibility},
                       {"complementarity", residuals.complementarity}};
}

Kinds minimizeKinds() {
  return {{"minimize",
           {"variables", "objective", "constraints", "start", "method", "beta", "lineSearch", "maxIterations",
            "tolerance", "direction"},
           solveMinimize},
          {"line-search",
           {"variables", "objective", "start", "direction", "lineSearch", "step", "range", "include", "count"},
           solveLineSearch}};
}

}  // namespace saddlepoint::api
