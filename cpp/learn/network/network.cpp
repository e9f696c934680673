#include "learn/network/network.hpp"

namespace saddlepoint::learn {

std::vector<Matrix> forwardPass(const Network& network, const Matrix& X) {
  std::vector<Matrix> a{X};
  for (const Layer& layer : network.layers) {
    const bool isLast = &layer == &network.layers.back();
    a.push_back(activate(isLast ? Activation::Identity : network.sigma, affine(layer, a.back())));
  }
  return a;
}

double meanHalfSquare(const Matrix& errors) {
  return errors.squaredNorm() / (2 * static_cast<double>(errors.rows()));
}

BackwardPass backwardPass(const Network& network, const std::vector<Matrix>& a, const Matrix& Y) {
  const std::size_t L = network.layers.size();
  const Matrix errors = a.back() - Y;
  BackwardPass pass{meanHalfSquare(errors), std::vector<Matrix>(L), Layers(L)};
  pass.delta.back() = errors / static_cast<double>(Y.rows());
  for (std::size_t l = L; l-- > 0;) {
    const Layer& layer = network.layers[l];
    pass.gradient[l] = layerGradient(layer, a[l], pass.delta[l]);
    if (l > 0) pass.delta[l - 1] = timesSlope(network.sigma, a[l], product(pass.delta[l], layer.W));
  }
  return pass;
}

Vector activeShares(Activation sigma, const Matrix& A) {
  const Matrix slopes = timesSlope(sigma, A, Matrix::Ones(A.rows(), A.cols()));
  Vector active = Vector::Zero(A.cols());
  for (Index j = 0; j < A.cols(); ++j) {
    for (Index i = 0; i < A.rows(); ++i) active[j] += slopes(i, j) != 0 ? 1 : 0;
  }
  return active / static_cast<double>(A.rows());
}

TrainingResult trainNetwork(const NetworkProblem& problem, TrainingState start, const TrainingOptions& options) {
  Network network = problem.network;
  const auto lossAt = [&](const Vector& theta) {
    network.layers = withParameters(std::move(network.layers), theta);
    const BackwardPass pass = backwardPass(network, forwardPass(network, problem.X), problem.Y);
    return LossAndGradient{pass.loss, flattened(pass.gradient)};
  };
  return train(lossAt, std::move(start), options);
}

}  // namespace saddlepoint::learn
