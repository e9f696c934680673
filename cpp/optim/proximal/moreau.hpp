#pragma once

#include "base/status.hpp"
#include "optim/proximal/simple_function.hpp"

namespace saddlepoint::optim {

/// v = x + t y, where x is the prox of tg at v, and y is the prox of g*/t at v/t. Then y ∈ ∂g(x).
struct MoreauDecomposition {
  Status status = Status::Inaccurate;
  Vector x, y;
  /// g(x) + ‖x − v‖²/2t.
  double envelope = 0;
  /// Of v = x + t y and of g(x) + g*(y) = xᵀy, each relative to its terms. Together they prove x optimal.
  double identityResidual = kInfinity, fenchelYoungResidual = kInfinity;
};

MoreauDecomposition moreauDecomposition(const SimpleFunction& g, const Vector& v, double t);

/// |error|/size, where no error counts as none even beside a size of zero.
inline double errorShare(double error, double size) {
  return error == 0 ? 0 : std::abs(error) / size;
}

}  // namespace saddlepoint::optim
