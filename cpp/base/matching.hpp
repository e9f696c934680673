#pragma once

#include <functional>
#include <vector>

namespace saddlepoint {

/// A largest matching of left to right items: for each left item its partner, or −1.
std::vector<int> largestMatching(int leftCount, int rightCount, const std::function<bool(int, int)>& fits);

int matchedCount(int leftCount, int rightCount, const std::function<bool(int, int)>& fits);

}  // namespace saddlepoint
