#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::control {

/// A basis that grows by Gram–Schmidt.
class OrthonormalBasis {
 public:
  explicit OrthonormalBasis(Index dimension) : columns_(dimension, dimension) {}

  Index size() const { return size_; }
  Matrix rows() const { return columns_.leftCols(size_).transpose(); }

  /// The part of v that is orthogonal to the basis.
  Vector remainder(Vector v) const;
  /// Adds the direction of v's remainder, which must not be zero, and returns it.
  Vector add(const Vector& v);
  /// Extends the basis to the whole space.
  void complete();

 private:
  Matrix columns_;
  Index size_ = 0;
};

}  // namespace saddlepoint::control
