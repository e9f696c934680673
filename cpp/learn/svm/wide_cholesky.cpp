#include "learn/svm/wide_cholesky.hpp"

#include <utility>

namespace saddlepoint::learn {

WideVector WideCholesky::forward(WideVector v) const {
  for (std::size_t i = 0; i < L_.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) v[i] -= L_[i][j] * v[j];
    v[i] = v[i] / L_[i][i];
  }
  return v;
}

WideVector WideCholesky::backward(WideVector v) const {
  for (std::size_t i = L_.size(); i-- > 0;) {
    v[i] = v[i] / L_[i][i];
    for (std::size_t j = 0; j < i; ++j) v[j] -= L_[i][j] * v[i];
  }
  return v;
}

void WideCholesky::append(WideVector l, Wide pivot) {
  l.push_back(squareRoot(pivot));
  L_.push_back(std::move(l));
}

void WideCholesky::remove(std::size_t position) {
  L_.erase(L_.begin() + static_cast<std::ptrdiff_t>(position));
  // Each later row now has one entry too many, which a rotation of two columns removes.
  for (std::size_t k = position; k < L_.size(); ++k) {
    const Wide length = squareRoot(L_[k][k] * L_[k][k] + L_[k][k + 1] * L_[k][k + 1]);
    const Wide c = L_[k][k] / length;
    const Wide s = L_[k][k + 1] / length;
    for (std::size_t i = k; i < L_.size(); ++i) {
      const Wide left = L_[i][k];
      L_[i][k] = c * left + s * L_[i][k + 1];
      L_[i][k + 1] = c * L_[i][k + 1] - s * left;
    }
    L_[k].pop_back();
  }
}

}  // namespace saddlepoint::learn
