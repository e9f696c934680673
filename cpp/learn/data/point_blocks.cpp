#include "learn/data/point_blocks.hpp"

#include "base/lanes.hpp"

namespace saddlepoint::learn {

PointBlocks::PointBlocks(const Matrix& X) : size_(X.rows()), dimension_(X.cols()), blocks_(paddedSize() * dimension_) {
  for (Index j = 0; j < dimension_; ++j) {
    for (Index i = 0; i < size_; ++i) blocks_[(i / kWidth * dimension_ + j) * kWidth + i % kWidth] = X(i, j);
  }
}

template <typename Term>
void PointBlocks::sumOverCoordinates(const double* x, double* out, Term term) const {
  const double* p = blocks_.data();
  const double* const xEnd = x + dimension_;
  for (const double* const outEnd = out + size_; out < outEnd; out += kWidth) {
    // Four sums that do not wait for each other.
    lanes::Doubles a{}, b{}, c{}, d{};
    for (const double* xj = x; xj != xEnd; ++xj, p += kWidth) {
      const lanes::Doubles coordinate = lanes::both(*xj);
      a += term(lanes::load(p), coordinate);
      b += term(lanes::load(p + 2), coordinate);
      c += term(lanes::load(p + 4), coordinate);
      d += term(lanes::load(p + 6), coordinate);
    }
    lanes::store(out, a);
    lanes::store(out + 2, b);
    lanes::store(out + 4, c);
    lanes::store(out + 6, d);
  }
}

void PointBlocks::innerProducts(const double* x, double* out) const {
  sumOverCoordinates(x, out, [](lanes::Doubles p, lanes::Doubles xj) { return p * xj; });
}

void PointBlocks::squaredDistances(const double* x, double* out) const {
  sumOverCoordinates(x, out, [](lanes::Doubles p, lanes::Doubles xj) { return (p - xj) * (p - xj); });
}

void PointBlocks::oneNormDistances(const double* x, double* out) const {
  sumOverCoordinates(x, out, [](lanes::Doubles p, lanes::Doubles xj) { return lanes::abs(p - xj); });
}

}  // namespace saddlepoint::learn
