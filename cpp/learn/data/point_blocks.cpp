#include "learn/data/point_blocks.hpp"

namespace saddlepoint::learn {

PointBlocks::PointBlocks(const Matrix& X)
    : size_(X.rows()), dimension_(X.cols()), lanes_(paddedSize() / kWidth * dimension_, Lanes::Zero()) {
  for (Index j = 0; j < dimension_; ++j) {
    for (Index i = 0; i < size_; ++i) lanes_[i / kWidth * dimension_ + j][i % kWidth] = X(i, j);
  }
}

template <typename Term>
void PointBlocks::sumOverCoordinates(const double* x, double* out, Term term) const {
  const Lanes* block = lanes_.data();
  const Index dimension = dimension_;
  for (Index first = 0; first < size_; first += kWidth, block += dimension) {
    Lanes sum = Lanes::Zero();
    for (Index j = 0; j < dimension; ++j) sum += term(block[j], x[j]);
    Lanes::Map(out + first) = sum;
  }
}

void PointBlocks::innerProducts(const double* x, double* out) const {
  sumOverCoordinates(x, out, [](const Lanes& p, double xj) -> Lanes { return p * xj; });
}

void PointBlocks::squaredDistances(const double* x, double* out) const {
  sumOverCoordinates(x, out, [](const Lanes& p, double xj) -> Lanes { return (p - xj).square(); });
}

void PointBlocks::oneNormDistances(const double* x, double* out) const {
  sumOverCoordinates(x, out, [](const Lanes& p, double xj) -> Lanes { return (p - xj).abs(); });
}

}  // namespace saddlepoint::learn
