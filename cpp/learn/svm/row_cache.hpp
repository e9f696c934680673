#pragma once

#include "learn/svm/kernel.hpp"

namespace saddlepoint::learn {

/// Rows of the Gram matrix, computed on demand. When `bytes` are used up, the least recently used row makes way.
class RowCache {
 public:
  /// X must outlive the cache.
  RowCache(const Kernel& kernel, const Matrix& X, double bytes);

  /// The last two rows that were asked for are always valid.
  Eigen::Map<const Vector> row(Index i);

 private:
  struct Slot {
    Vector values;
    Index owner;
    std::int64_t lastUse;
  };

  Index vacantSlot();

  Kernel kernel_;
  const Matrix& X_;
  PointBlocks points_;
  std::size_t capacity_;
  std::vector<Slot> slots_;
  /// −1 for a row that is not held.
  std::vector<Index> slotOf_;
  std::int64_t clock_ = 0;
};

}  // namespace saddlepoint::learn
