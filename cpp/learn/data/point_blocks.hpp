#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::learn {

/// Points laid out to compare one x with all of them by vector instructions: blocks of eight, coordinate by
/// coordinate. Each sum runs over the coordinates in order, so it rounds exactly as the plain loop does.
class PointBlocks {
 public:
  explicit PointBlocks(const Matrix& X);

  Index size() const { return size_; }
  /// The room that `out` needs below; entries from `size()` on mean nothing.
  Index paddedSize() const { return (size_ + kWidth - 1) / kWidth * kWidth; }

  void innerProducts(const double* x, double* out) const;
  void squaredDistances(const double* x, double* out) const;
  void oneNormDistances(const double* x, double* out) const;

 private:
  static constexpr Index kWidth = 8;

  template <typename Term>
  void sumOverCoordinates(const double* x, double* out, Term term) const;

  Index size_, dimension_;
  std::vector<double> blocks_;
};

}  // namespace saddlepoint::learn
