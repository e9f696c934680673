#include "optim/descent/gradient_descent.hpp"

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "optim/descent/guarantees.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::api {
namespace {

Value descentConstantsValue(const optim::DescentConstants& constants, const optim::StepSchedule& steps) {
  const double L = constants.L;
  const Names convexities{"unknown", "convex", "strongly-convex"};
  Value::Record record{{"L", L}, {"convexity", convexities[static_cast<std::size_t>(constants.convexity)]}};
  record.emplace_back("stepLimit", 2 / L);
  if (constants.minimum) record.emplace_back("minimum", *constants.minimum);
  if (constants.minimizer) record.emplace_back("minimizer", vectorValue(*constants.minimizer));
  if (!constants.mu) return record;
  record.emplace_back("mu", *constants.mu);
  if (constants.convexity != optim::DescentConvexity::StronglyConvex) return record;
  const double best = 2 / (L + *constants.mu);
  record.insert(record.end(), {{"bestStep", best}, {"bestRate", constants.contraction(best)}});
  if (steps.isConstant()) record.emplace_back("rate", constants.contraction(steps(0)));
  return record;
}

Value gradientTraceValue(const std::vector<optim::GradientIterate>& iterates,
                         const optim::DescentConstants& constants) {
  const std::vector<optim::DescentBounds> bounds = optim::descentBounds(constants, iterates);
  Value::List trace;
  for (std::size_t k = 0; k < iterates.size(); ++k) {
    const optim::GradientIterate& iterate = iterates[k];
    trace.emplace_back(
        Value::Record{{"x", vectorValue(iterate.x)},
                      {"objective", iterate.objective},
                      {"gradientNorm", iterate.gradientNorm},
                      {"step", iterate.step},
                      {"time", iterate.time},
                      {"gap", constants.minimum ? Value(iterate.objective - *constants.minimum) : Value()},
                      {"bounds", Value::Record{{"smooth", bounds[k].smooth},
                                               {"convex", bounds[k].convex},
                                               {"polyakLojasiewicz", bounds[k].polyakLojasiewicz},
                                               {"stronglyConvex", bounds[k].stronglyConvex}}}});
  }
  return trace;
}

Value solveGradientDescent(const Input& problem) {
  const optim::Ray start = optim::readRay(problem);
  const expr::Function& f = start.f;
  const optim::StepSchedule steps = optim::readSchedule(problem["step"]);
  const int iterations = problem["iterations"].integer(0, 100000, 100);
  if (iterations * static_cast<double>(f.dimension()) > 1e7)
    problem["iterations"].fail("times the number of variables must be at most ten million.");
  const std::optional<optim::DescentConstants> constants = problem["constants"].present()
                                                               ? optim::readDescentConstants(problem["constants"], f)
                                                               : optim::quadraticConstants(f, start.x);
  const optim::GradientRun run =
      optim::gradientDescent(f, start.x, steps, iterations, problem["tolerance"].between(0, 1, 1e-6));
  const optim::GradientIterate& last = run.iterates.back();
  Value::Record record{{"status", toString(run.ending.status)},
                       {"x", vectorValue(last.x)},
                       {"objective", last.objective},
                       {"iterations", run.iterates.size() - 1},
                       {"residuals", Value::Record{{"stationarity", maxAbs(f.gradient(last.x))}}}};
  if (run.ending.status != Status::Solved) record.emplace_back("message", run.ending.message);
  if (constants) {
    record.emplace_back("constants", descentConstantsValue(*constants, steps));
    record.emplace_back("boundsHold", optim::obeysBounds(f, *constants, run.iterates));
  }
  if (problem["trace"].flag())
    record.emplace_back("trace", gradientTraceValue(run.iterates, constants.value_or(optim::DescentConstants{})));
  return record;
}

Value solveGradientFlow(const Input& problem) {
  const optim::Ray start = optim::readRay(problem);
  const Vector times = readVector(problem["times"]);
  if (times.size() == 0 || times.size() > 10000) problem["times"].expected("a list of 1 to 10000 times");
  for (Index k = 1; k < times.size(); ++k) {
    if (times[k] < times[k - 1]) problem["times"].fail("must be in ascending order.");
  }
  const optim::GradientFlow flow = optim::gradientFlow(start.f, start.x, times);
  return Value::Record{{"status", toString(flow.status)},
                       {"times", vectorValue(flow.times)},
                       {"x", matrixValue(flow.x)},
                       {"values", vectorValue(flow.values)},
                       {"residuals", Value::Record{{"energy", flow.energyResidual}}}};
}

}  // namespace

Kinds gradientDescentKinds() {
  return {{"gradient-descent",
           {"variables", "objective", "start", "step", "iterations", "tolerance", "constants"},
           solveGradientDescent},
          {"gradient-flow", {"variables", "objective", "start", "times"}, solveGradientFlow}};
}

}  // namespace saddlepoint::api
