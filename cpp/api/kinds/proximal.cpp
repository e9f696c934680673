#include <algorithm>
#include <cmath>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "expr/formula_input.hpp"
#include "expr/function.hpp"
#include "optim/proximal/basis_pursuit.hpp"
#include "optim/proximal/total_variation.hpp"

namespace saddlepoint::api {
namespace {

struct Regression {
  Matrix A;
  Vector b;
};

/// Squares of the entries must neither overflow nor vanish.
void requireModerateSize(const Input& input, double size) {
  if (size > 1e50 || (size > 0 && size < 1e-50)) input.fail("must be rescaled to a size between 1e-50 and 1e50.");
}

Regression readRegression(const Input& problem, Index mostColumns) {
  const Matrix A = readMatrix(problem["A"]);
  if (A.size() == 0 || A.rows() > 1000 || A.cols() > mostColumns)
    problem["A"].fail(
        concat({"must have from 1 to 1000 rows and from 1 to ", std::to_string(mostColumns), " columns."}));
  const Vector b = readVector(problem["b"], A.rows());
  requireModerateSize(problem["A"], maxAbs(A));
  requireModerateSize(problem["b"], maxAbs(b));
  return {A, b};
}

optim::ProximalOptions readProximalOptions(const Input& problem, const Names& methods, Index n, bool restart) {
  optim::ProximalOptions options;
  options.method = problem["method"].choice(methods, options.method);
  options.restart = problem["restart"].flag(restart);
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  options.maxIterations = problem["maxIterations"].integer(0, 100000, options.maxIterations);
  options.trace = problem["trace"].flag();
  if (options.trace && n * options.maxIterations > 5000000)
    problem["maxIterations"].fail("must be lower: a trace holds at most five million entries of x.");
  return options;
}

struct SmoothInput {
  optim::SmoothTerm f;
  Index n;
  double step;
};

SmoothInput readSmoothTerm(const Input& problem) {
  if (!problem["objective"].present()) {
    const auto [A, b] = readRegression(problem, 300);
    const double L = optim::leastSquaresLipschitz(A);
    return {optim::leastSquaresTerm(A, b), A.cols(), problem["step"].positive(L > 0 ? 1 / L : 1)};
  }
  if (problem["A"].present() || problem["b"].present()) problem["objective"].fail("cannot be given with A or b.");
  const Names variables = expr::readVariables(problem["variables"]);
  const expr::Function f(expr::readFormula(problem["objective"], variables), variables);
  return {{f, [f](const Vector& x) { return f.gradient(x); }}, f.dimension(), problem["step"].positive()};
}

Value compositeIterateValue(const optim::ProximalIterate& iterate) {
  return Value::Record{{"x", vectorValue(iterate.x)}, {"objective", iterate.objective}};
}

Value solveProximalGradient(const Input& problem) {
  const auto [f, n, step] = readSmoothTerm(problem);
  const optim::Simple g = optim::readSimpleFunction(problem["g"], n);
  const Vector start = problem["start"].present() ? readVector(problem["start"], n) : g->intoDomain(Vector::Zero(n));
  if (!std::isfinite(f.value(start)) || !f.gradient(start).allFinite())
    problem["start"].fail("must be a point where the smooth term and its gradient are finite.");
  optim::ProximalOptions options = readProximalOptions(problem, {"ista", "fista", "subgradient"}, n, false);
  options.step = step;
  const optim::ProximalResult run = optim::proximalGradient(f, *g, start, options);
  Value::Record result{{"status", toString(run.status)},
                       {"x", vectorValue(run.x)},
                       {"objective", run.objective},
                       {"iterations", run.iterations},
                       {"step", step},
                       {"residuals", Value::Record{{"stationarity", run.stationarity}}}};
  if (options.trace) result.emplace_back("trace", listValue(run.trace, compositeIterateValue));
  return result;
}

Value lassoPointValue(const optim::LassoPoint& point) {
  return Value::Record{{"lambda", point.lambda},
                       {"x", vectorValue(point.x)},
                       {"correlations", vectorValue(point.correlations)},
                       {"objective", point.objective}};
}

Value solveLassoPath(const Input& problem) {
  const auto [A, b] = readRegression(problem, 100);
  const optim::LassoPath path = optim::lassoPath(A, b);
  Value::Record result{{"status", toString(path.status)},
                       {"lambdaMax", path.knots[0].lambda},
                       {"knots", listValue(path.knots, lassoPointValue)},
                       {"residuals", Value::Record{{"stationarity", path.residual}}}};
  if (problem["lambda"].present())
    result.emplace_back("at", lassoPointValue(optim::lassoAt(A, b, path, optim::readNonnegative(problem["lambda"]))));
  return result;
}

Value solveBasisPursuit(const Input& problem) {
  const auto [A, b] = readRegression(problem, 100);
  const optim::LassoPath path = optim::lassoPath(A, b);
  const optim::BasisPursuitResult found = optim::basisPursuit(A, b, path);
  Value::Record result{
      {"status", toString(found.status)},
      {"x", vectorValue(found.x)},
      {"y", vectorValue(found.y)},
      {"objective", found.objective},
      {"residuals", Value::Record{{"primal", found.primalResidual}, {"dual", found.dualResidual}, {"gap", found.gap}}}};
  if (problem["trace"].flag()) result.emplace_back("trace", listValue(path.knots, lassoPointValue));
  return result;
}

Value::Record denoisedRecord(const optim::DenoisedSignal& signal) {
  return {
      {"x", vectorValue(signal.x)}, {"u", vectorValue(signal.u)}, {"objective", signal.objective}, {"gap", signal.gap}};
}

Value solveTotalVariation(const Input& problem) {
  const Vector b = readVector(problem["signal"]);
  if (b.size() < 2 || b.size() > 5000) problem["signal"].fail("must have from 2 to 5000 entries.");
  requireModerateSize(problem["signal"], maxAbs(b));
  const optim::ProximalOptions options = readProximalOptions(problem, {"ista", "fista"}, b.size(), true);
  const auto run = optim::denoiseTotalVariation(b, optim::readNonnegative(problem["lambda"]), options);
  Value::Record result = denoisedRecord(run.signal);
  result.emplace(result.begin(), "status", toString(run.status));
  result.insert(result.end(), {{"lambdaMax", run.lambdaMax},
                               {"iterations", run.iterations},
                               {"residuals", Value::Record{{"stationarity", run.stationarity}}}});
  if (options.trace) result.emplace_back("trace", listValue(run.trace, denoisedRecord));
  return result;
}

}  // namespace

Kinds proximalKinds() {
  return {
      {"proximal-gradient",
       {"A", "b", "variables", "objective", "g", "start", "method", "step", "restart", "tolerance", "maxIterations"},
       solveProximalGradient},
      {"lasso-path", {"A", "b", "lambda"}, solveLassoPath},
      {"basis-pursuit", {"A", "b"}, solveBasisPursuit},
      {"total-variation",
       {"signal", "lambda", "method", "restart", "tolerance", "maxIterations"},
       solveTotalVariation}};
}

}  // namespace saddlepoint::api
