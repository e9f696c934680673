#include "learn/flow/resnet.hpp"

#include <algorithm>

namespace saddlepoint::learn {
namespace {

void accumulateLayer(Layer& sum, const Layer& term) {
  sum.W += term.W;
  sum.b += term.b;
}

}  // namespace

ResidualPass residualPass(const ResNet& net, const Matrix& X) {
  ResidualPass pass{{X}, {}};
  for (std::size_t k = 0; k < net.steps(); ++k) {
    const std::size_t block = k / net.substeps;
    pass.a.push_back(activate(net.sigma, affine(net.inner(block), pass.x[k])));
    Matrix next = pass.x[k] + net.h() * affine(net.outer(block), pass.a[k]);
    pass.x.push_back(std::move(next));
  }
  return pass;
}

AdjointPass adjointPass(const FlowProblem& problem, const ResidualPass& forward) {
  const ResNet& net = problem.net;
  const Matrix errors = forward.x.back() - problem.Y;
  const Vector theta = flattened(net.layers);
  const Vector penaltyGradient = problem.alpha * net.h() * net.substeps * theta;
  AdjointPass pass{meanHalfSquare(errors), penaltyGradient.dot(theta) / 2, std::vector<Matrix>(net.steps() + 1),
                   withParameters(net.layers, penaltyGradient)};
  pass.p.back() = errors / static_cast<double>(errors.rows());
  for (std::size_t k = net.steps(); k-- > 0;) {
    const std::size_t block = k / net.substeps;
    const Matrix hp = net.h() * pass.p[k + 1];
    const Matrix delta = timesSlope(net.sigma, forward.a[k], product(hp, net.outer(block).W));
    accumulateLayer(pass.gradient[2 * block], layerGradient(net.inner(block), forward.x[k], delta));
    accumulateLayer(pass.gradient[2 * block + 1], layerGradient(net.outer(block), forward.a[k], hp));
    pass.p[k] = pass.p[k + 1] + product(delta, net.inner(block).W);
  }
  return pass;
}

TrainingResult trainFlow(FlowProblem problem, TrainingState start, const TrainingOptions& options) {
  const auto costAt = [&](const Vector& theta) {
    problem.net.layers = withParameters(std::move(problem.net.layers), theta);
    const AdjointPass pass = adjointPass(problem, residualPass(problem.net, problem.X));
    return LossAndGradient{pass.misfit + pass.penalty, flattened(pass.gradient)};
  };
  return train(costAt, std::move(start), options);
}

double stepLipschitzBound(const ResNet& net) {
  // f is the sum over its neurons of vⱼ σ(wⱼᵀx + bⱼ).
  double largest = 0;
  for (std::size_t block = 0; block < net.blocks(); ++block) {
    const Matrix& W = net.inner(block).W;
    double sum = 0;
    for (Index j = 0; j < W.rows(); ++j) sum += net.outer(block).W.col(j).norm() * W.row(j).norm();
    largest = std::max(largest, sum);
  }
  return net.h() * steepestSlope(net.sigma) * largest;
}

}  // namespace saddlepoint::learn
