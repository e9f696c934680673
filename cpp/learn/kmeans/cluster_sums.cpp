#include "learn/kmeans/cluster_sums.hpp"

#include <algorithm>
#include <span>

#include "learn/svm/wide.hpp"

namespace saddlepoint::learn {
namespace {

/// A sum that has shrunk by more than this has lost too many of its 31 digits, as when a far outlier has left.
constexpr double kMostCancellation = 1e9;

}  // namespace

ClusterSums::ClusterSums(const Matrix& points, Index k) : points_(points), movers_(points.cols()), sizes_(k) {
  clear();
}

void ClusterSums::clear() {
  labels_.assign(points_.cols(), -1);
  std::fill(sizes_.begin(), sizes_.end(), 0);
  for (Matrix* matrix : {&sums_, &errors_, &peaks_}) matrix->setZero(points_.rows(), static_cast<Index>(sizes_.size()));
}

void ClusterSums::follow(const Labels& labels) {
  const bool isFresh = labels_[0] < 0;
  // Listing them first, without a branch, lets the processor fetch several points at once.
  std::size_t count = 0;
  for (Index i = 0, n = points_.cols(); i < n; ++i) {
    movers_[count] = i;
    count += labels[i] != labels_[i] ? 1 : 0;
  }
  for (const Index i : std::span(movers_.data(), count)) {
    if (!isFresh) add(i, labels_[i], -1);
    add(i, labels[i], 1);
    labels_[i] = labels[i];
  }
  for (Index entry = 0; entry < sums_.size() && !isFresh; ++entry) {
    if (peaks_(entry) <= kMostCancellation * std::abs(sums_(entry) + errors_(entry))) continue;
    clear();
    return follow(labels);
  }
}

void ClusterSums::add(Index i, Index c, double sign) {
  sizes_[c] += sign > 0 ? 1 : -1;
  // Told that these do not overlap, the compiler uses vector instructions.
  const auto accumulate = [sign](Index count, const double* __restrict x, double* __restrict sum,
                                 double* __restrict error, double* __restrict peak) {
    for (Index j = 0; j < count; ++j) {
      const Wide exact = Wide::sum(sum[j], sign * x[j]);
      sum[j] = exact.hi;
      error[j] += exact.lo;
      const double size = std::abs(exact.hi);
      peak[j] = peak[j] < size ? size : peak[j];
    }
  };
  accumulate(points_.rows(), &points_(0, i), &sums_(0, c), &errors_(0, c), &peaks_(0, c));
}

double ClusterSums::mean(Index c, Index j) const {
  return (Wide::sum(sums_(j, c), errors_(j, c)) / static_cast<double>(sizes_[c])).hi;
}

}  // namespace saddlepoint::learn
