#pragma once

#include <vector>

#include "games/nash/components.hpp"
#include "games/nash/vertices.hpp"

namespace saddlepoint::games {

struct Pairing {
  std::vector<VertexPair> pairs;
  /// False if there were too many pairs, or too many comparisons to make.
  bool complete = false;
};

/// The pairs of vertices that have all `labelCount` labels between them. Both lists ascend by labels.
Pairing pairCompletelyLabelled(const std::vector<Vertex>& xs, const std::vector<Vertex>& ys, int labelCount,
                               std::size_t mostPairs);

}  // namespace saddlepoint::games
