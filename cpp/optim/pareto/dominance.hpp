#pragma once

#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint::optim {

/// Positions of the rows that are at most every other; that no other dominates (≤ throughout and < somewhere); and
/// that no other beats in every column. Each list contains the one before.
struct MinimalRows {
  std::vector<Index> ideal, pareto, weak;
};

/// Each row holds the objective values of one alternative. Comparisons are exact.
MinimalRows minimalRows(const Matrix& values);

}  // namespace saddlepoint::optim
