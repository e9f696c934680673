#include "learn/data/points.hpp"
#include "learn/svm/svm.hpp"

namespace saddlepoint::learn {

SvmProblem readSvm(const Input& problem) {
  SvmProblem svm{readPoints(problem["X"])};
  if (svm.X.rows() > 200'000) problem["X"].fail("may have at most 200,000 points.");
  svm.y = readLabels(problem["y"], svm.X.rows());
  svm.C = problem["C"].bound(kInfinity);
  if (!(svm.C > 0)) problem["C"].expected("positive, or null for the hard margin");
  if (!svm.isHard() && (svm.C < 1e-50 || svm.C > 1e50)) problem["C"].expected("from 1e-50 to 1e50, or null");
  svm.kernel = readKernel(problem["kernel"], svm.X);
  return svm;
}

SvmOptions readSvmOptions(const Input& problem, const SvmProblem& svm) {
  SvmOptions options;
  const Input method = problem["method"];
  options.method = method.choice({"smo", "primal", "subgradient", "smoothing"}, options.method);
  if (options.method != SvmMethod::Smo) {
    if (!svm.kernel.isLinear()) method.expected("\"smo\" unless the kernel is linear");
    if (svm.X.cols() > 500 || svm.X.size() > 1'000'000)
      method.expected("\"smo\" for more than 500 coordinates or a million entries");
    if (svm.isHard() && options.method != SvmMethod::Primal)
      problem["C"].fail("must be a number for this method, which minimises the hinge loss.");
  }
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  if (problem["maxIterations"].present()) options.maxIterations = problem["maxIterations"].integer(0, 1'000'000'000);
  options.cacheBytes = 1e6 * problem["cacheMegabytes"].between(0, 1500, options.cacheBytes / 1e6);
  options.trace = problem["trace"].flag();
  return options;
}

}  // namespace saddlepoint::learn
