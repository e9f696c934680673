// The set of all equilibria, from the extreme ones. These are the edges of a bipartite graph between the players'
// extreme strategies. A complete bipartite subgraph X × Y spans the convex set conv X × conv Y of equilibria, and
// every equilibrium lies in a maximal one, which is called a maximal Nash subset.
#pragma once

#include <array>
#include <optional>
#include <vector>

namespace saddlepoint::games {

/// A connected set of equilibria. Each list holds indices of extreme equilibria, ascending.
struct Component {
  std::vector<int> equilibria;
  /// The maximal Nash subsets, each the convex hull of the equilibria listed.
  std::vector<std::vector<int>> subsets;
};

/// An extreme equilibrium, as a number for x and a number for y.
using VertexPair = std::array<int, 2>;

/// In the order of their first equilibria. Nothing if there are too many subsets to list.
std::optional<std::vector<Component>> findComponents(const std::vector<VertexPair>& equilibria);

}  // namespace saddlepoint::games
