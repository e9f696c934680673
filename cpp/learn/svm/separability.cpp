#include "learn/svm/separability.hpp"

#include <algorithm>
#include <map>

#include "learn/data/points.hpp"
#include "learn/svm/active_set.hpp"

namespace saddlepoint::learn {
namespace {

bool hasPointWithBothLabels(const SvmProblem& problem) {
  std::map<std::vector<double>, double> labels;
  for (Index i = 0; i < problem.X.rows(); ++i) {
    const Vector x = problem.X.row(i);
    if (labels.emplace(std::vector(x.begin(), x.end()), problem.y[i]).first->second != problem.y[i]) return true;
  }
  return false;
}

/// The rounding error of the data, as a fraction of their spread. Whole numbers have none.
double resolutionOf(const Matrix& X) {
  double resolution = 2e-15;
  for (Index j = 0; j < X.cols(); ++j) {
    const double spread = X.col(j).maxCoeff() - X.col(j).minCoeff();
    const bool isWhole = std::all_of(X.col(j).begin(), X.col(j).end(), [](double x) { return x == std::floor(x); });
    if (spread > 0 && !isWhole) resolution = std::max(resolution, kEpsilon * maxAbs(X.col(j)) / spread);
  }
  return std::min(resolution, 1e-9);
}

}  // namespace

bool isInseparable(const SvmProblem& problem) {
  if (hasPointWithBothLabels(problem)) return true;
  if (problem.kernel.type == Kernel::Type::Gaussian) return false;
  // A polynomial of degree p passes through any p + 1 points.
  if (!problem.kernel.isLinear() && problem.X.rows() <= problem.kernel.degree + 1) return false;
  const KernelDual dual = dualOf({standardised(problem.X), problem.y, kInfinity, problem.kernel});
  return solveByActiveSet(dual, Vector::Zero(dual.size()), 1, resolutionOf(problem.X)).status == Status::Unbounded;
}

}  // namespace saddlepoint::learn
