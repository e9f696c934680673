#include <algorithm>

#include "base/ode.hpp"
#include "learn/flow/resnet.hpp"

namespace saddlepoint::learn {

EulerLimit eulerLimit(const ResNet& net, const Matrix& X) {
  const auto asVector = [](const Matrix& A) { return Vector(Eigen::Map<const Vector>(A.data(), A.size())); };
  const auto asPoints = [&](const Vector& v) { return Matrix(Eigen::Map<const Matrix>(v.data(), X.rows(), X.cols())); };
  const Vector times = evenlySpaced(0, net.h() * net.substeps, net.substeps + 1);
  OdeOptions options;
  options.maxSteps = 2 * net.substeps + static_cast<int>(std::min(1e5, 2e9 / passOperations(X.rows(), net.layers)));
  EulerLimit limit{Status::Solved, {X}};
  // The field jumps between blocks, so each is integrated by itself.
  for (std::size_t block = 0; block < net.blocks() && limit.status == Status::Solved; ++block) {
    const auto f = [&](double /*t*/, const Vector& x) {
      return asVector(affine(net.outer(block), activate(net.sigma, affine(net.inner(block), asPoints(x)))));
    };
    const OdeSolution solution = integrate(f, asVector(limit.x.back()), times, options);
    for (Index k = 1; k < solution.x.rows(); ++k) limit.x.push_back(asPoints(solution.x.row(k).transpose()));
    limit.status = solution.status;
  }
  return limit;
}

}  // namespace saddlepoint::learn
