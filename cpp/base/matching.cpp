#include "base/matching.hpp"

#include <algorithm>

namespace saddlepoint {

std::vector<int> largestMatching(int leftCount, int rightCount, const std::function<bool(int, int)>& fits) {
  std::vector<int> partner(leftCount, -1);
  std::vector<int> owner(rightCount, -1);
  std::vector<bool> visited;
  // Kuhn's augmenting paths.
  const std::function<bool(int)> place = [&](int left) {
    for (int right = 0; right < rightCount; ++right) {
      if (visited[right] || !fits(left, right)) continue;
      visited[right] = true;
      if (owner[right] >= 0 && !place(owner[right])) continue;
      owner[right] = left;
      partner[left] = right;
      return true;
    }
    return false;
  };
  for (int left = 0; left < leftCount; ++left) {
    visited.assign(rightCount, false);
    place(left);
  }
  return partner;
}

int matchedCount(int leftCount, int rightCount, const std::function<bool(int, int)>& fits) {
  const std::vector<int> partner = largestMatching(leftCount, rightCount, fits);
  return static_cast<int>(std::count_if(partner.begin(), partner.end(), [](int right) { return right >= 0; }));
}

}  // namespace saddlepoint
