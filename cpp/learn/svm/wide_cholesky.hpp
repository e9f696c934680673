#pragma once

#include "learn/svm/wide.hpp"

namespace saddlepoint::learn {

/// A = L Lᵀ for a positive definite A that gains and loses a row and column at a time, each in O(size²).
class WideCholesky {
 public:
  /// L⁻¹ v and L⁻ᵀ v.
  WideVector forward(WideVector v) const;
  WideVector backward(WideVector v) const;

  /// Borders A with a column a and a corner c, given l = L⁻¹a and pivot = c − lᵀl > 0.
  void append(WideVector l, Wide pivot);
  void remove(std::size_t position);

 private:
  /// Row i has i + 1 entries.
  std::vector<WideVector> L_;
};

}  // namespace saddlepoint::learn
