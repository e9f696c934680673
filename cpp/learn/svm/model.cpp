#include "learn/svm/model.hpp"

#include <cmath>

#include "learn/data/points.hpp"

namespace saddlepoint::learn {

KernelModel KernelModel::linear(const Vector& w, const Vector& origin, Wide offset) {
  return {Kernel(), origin, w.transpose(), {1}, offset};
}

Vector KernelModel::operator()(const Matrix& X) const {
  const Matrix Z = relativeTo(X, origin);
  Vector f = Vector::Constant(Z.rows(), offset.hi);
  // |K(p, z)|² ≤ K(p, p) K(z, z).
  const Vector diagonal = kernel.diagonal(points);
  double terms = 0;
  for (Index i = 0; i < points.rows(); ++i) terms += std::abs(beta[i].hi) * std::sqrt(diagonal[i]);
  if (kEpsilon * terms * std::sqrt(maxAbs(kernel.diagonal(Z))) > 1e-8) {
    const WideVector sums = kernel.wideExpansion(points, beta, Z);
    for (Index i = 0; i < f.size(); ++i) f[i] = (sums[i] + offset).hi;
    return f;
  }
  const PointBlocks blocks(Z);
  Vector row(blocks.paddedSize());
  for (Index i = 0; i < points.rows(); ++i) {
    kernel.row(blocks, Vector(points.row(i)).data(), row.data());
    f += beta[i].hi * row.head(f.size());
  }
  return f;
}

}  // namespace saddlepoint::learn
