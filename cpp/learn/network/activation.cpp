#include "learn/network/activation.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::learn {
namespace {

constexpr double kLeak = 0.01;

double activationAt(Activation sigma, double z) {
  switch (sigma) {
    case Activation::Relu:
      return z <= 0 ? 0 : z;
    case Activation::LeakyRelu:
      return z <= 0 ? kLeak * z : z;
    case Activation::Tanh:
      return std::tanh(z);
    case Activation::Sigmoid:
      return 1 / (1 + std::exp(-z));
    case Activation::Softplus:
      return std::max(z, 0.0) + std::log1p(std::exp(-std::abs(z)));
    case Activation::Identity:
      break;
  }
  return z;
}

double slopeFromValue(Activation sigma, double a) {
  switch (sigma) {
    case Activation::Relu:
      return a > 0 ? 1 : 0;
    case Activation::LeakyRelu:
      return a > 0 ? 1 : kLeak;
    case Activation::Tanh:
      return 1 - a * a;
    case Activation::Sigmoid:
      return a * (1 - a);
    case Activation::Softplus:
      return -std::expm1(-a);
    case Activation::Identity:
      break;
  }
  return 1;
}

}  // namespace

Activation readActivation(const Input& input, Activation fallback) {
  return input.choice({"relu", "leaky-relu", "tanh", "sigmoid", "softplus", "identity"}, fallback);
}

Matrix activate(Activation sigma, Matrix Z) {
  for (Index i = 0; i < Z.size(); ++i) Z(i) = activationAt(sigma, Z(i));
  return Z;
}

Matrix timesSlope(Activation sigma, const Matrix& A, Matrix G) {
  for (Index i = 0; i < G.size(); ++i) G(i) *= slopeFromValue(sigma, A(i));
  return G;
}

double steepestSlope(Activation sigma) {
  return sigma == Activation::Sigmoid ? 0.25 : 1;
}

}  // namespace saddlepoint::learn
