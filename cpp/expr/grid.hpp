#pragma once

#include <vector>

#include "expr/tape.hpp"

namespace saddlepoint::expr {

/// `count` evenly spaced values, both ends included. A single value is `first`.
struct GridAxis {
  double first, last;
  int count;

  double operator[](int i) const {
    return i == 0 ? first : (i == count - 1 ? last : first + (last - first) * i / (count - 1));
  }
};

/// The formula at every point of the grid, the first variable running fastest. There is one axis for each variable.
std::vector<double> sampleGrid(const Tape& tape, const std::vector<GridAxis>& axes);

}  // namespace saddlepoint::expr
