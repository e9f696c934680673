#include "optim/qp/ordering.hpp"

#include <Eigen/OrderingMethods>

namespace saddlepoint::optim::qp {

std::vector<int> fillReducingOrder(const SparseMatrix& K) {
  if (K.cols == 0) return {};
  Eigen::SparseMatrix<double> pattern(K.cols, K.cols);
  pattern.resizeNonZeros(K.start.back() + K.cols);
  int count = 0;
  for (int j = 0; j < K.cols; ++j) {
    // Eigen takes a column without a diagonal entry to be dense.
    pattern.innerIndexPtr()[count++] = j;
    for (int p = K.start[j]; p < K.start[j + 1]; ++p) {
      if (K.row[p] != j) pattern.innerIndexPtr()[count++] = K.row[p];
    }
    pattern.outerIndexPtr()[j + 1] = count;
  }
  // AMDOrdering is this call after forming K + Kᵀ, which would bring Eigen's sparse arithmetic into the module.
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
  Eigen::internal::minimum_degree_ordering(pattern, order);
  return {order.indices().data(), order.indices().data() + K.cols};
}

}  // namespace saddlepoint::optim::qp
