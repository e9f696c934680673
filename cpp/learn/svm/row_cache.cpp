#include "learn/svm/row_cache.hpp"

#include <algorithm>

namespace saddlepoint::learn {

RowCache::RowCache(const Kernel& kernel, const Matrix& X, double bytes)
    : kernel_(kernel),
      X_(X),
      points_(X),
      capacity_(static_cast<std::size_t>(std::max(2.0, bytes / 8 / static_cast<double>(points_.paddedSize())))),
      slotOf_(X.rows(), -1) {}

Eigen::Map<const Vector> RowCache::row(Index i) {
  if (slotOf_[i] < 0) {
    slotOf_[i] = vacantSlot();
    slots_[slotOf_[i]].owner = i;
    kernel_.row(points_, Vector(X_.row(i)).data(), slots_[slotOf_[i]].values.data());
  }
  Slot& slot = slots_[slotOf_[i]];
  slot.lastUse = ++clock_;
  return {slot.values.data(), points_.size()};
}

Index RowCache::vacantSlot() {
  if (slots_.size() < capacity_) {
    slots_.push_back({Vector(points_.paddedSize())});
    return static_cast<Index>(slots_.size()) - 1;
  }
  const auto oldest = std::min_element(slots_.begin(), slots_.end(),
                                       [](const Slot& a, const Slot& b) { return a.lastUse < b.lastUse; });
  slotOf_[oldest->owner] = -1;
  return oldest - slots_.begin();
}

}  // namespace saddlepoint::learn
