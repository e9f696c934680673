#pragma once

#include "optim/qp/sparse.hpp"

namespace saddlepoint::optim::qp {

/// The columns of a symmetric matrix in an order of elimination that keeps its factor sparse (approximate minimum
/// degree). Both triangles are given.
std::vector<int> fillReducingOrder(const SparseMatrix& K);

}  // namespace saddlepoint::optim::qp
