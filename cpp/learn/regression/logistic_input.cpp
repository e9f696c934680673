#include "base/matrix_input.hpp"
#include "learn/data/points.hpp"
#include "learn/regression/logistic.hpp"
#include "optim/proximal/simple_function.hpp"

namespace saddlepoint::learn {

LogisticProblem readLogistic(const Input& problem) {
  LogisticProblem logistic{readPoints(problem["X"])};
  if (logistic.X.rows() > 10'000 || logistic.X.cols() > 100)
    problem["X"].fail("may have at most 10,000 points of 100 coordinates.");
  logistic.y = readLabels(problem["y"], logistic.X.rows());
  logistic.penalty = problem["penalty"].choice({"l1", "l2"}, logistic.penalty);
  if (problem["penalty"].present() || problem["lambda"].present())
    logistic.lambda = optim::readNonnegative(problem["lambda"]);
  if (logistic.lambda > 1e100) problem["lambda"].expected("at most 1e100");
  return logistic;
}

LogisticOptions readLogisticOptions(const Input& problem, Index dimension) {
  LogisticOptions options;
  if (problem["start"].present()) options.start = readVector(problem["start"], dimension + 1);
  if (maxAbs(options.start) > 1e50) problem["start"].fail("has an entry beyond ±1e50.");
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  options.maxIterations = problem["maxIterations"].integer(0, 10'000, options.maxIterations);
  options.trace = problem["trace"].flag();
  return options;
}

}  // namespace saddlepoint::learn
