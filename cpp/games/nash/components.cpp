#include "games/nash/components.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

namespace saddlepoint::games {
namespace {

using IndexList = std::vector<int>;
/// For each vertex of one player, a list of indices.
using IndicesByVertex = std::map<int, IndexList>;

/// In list entries visited or stored.
constexpr double kMostSubsetWork = 2e8;
constexpr double kStoredEntryWork = 100;

/// Breadth-first search. It removes the vertices that it reaches from `unvisited`.
IndexList connectedTo(int first, const std::vector<VertexPair>& pairs, std::array<IndicesByVertex, 2>& unvisited,
                      std::vector<bool>& reached) {
  IndexList found{first};
  reached[first] = true;
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const int player : {0, 1}) {
      IndexList& touching = unvisited[player][pairs[found[next]][player]];
      for (const int other : touching) {
        if (!reached[other]) found.push_back(other);
        reached[other] = true;
      }
      touching.clear();
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

/// The sides Y of the maximal subsets are the nonempty intersections of the partners of some x's.
std::set<IndexList> commonPartners(const IndicesByVertex& partners, double& work) {
  std::set<IndexList> sides;
  for (const auto& [x, own] : partners) {
    for (auto side = sides.begin(); side != sides.end() && work > 0; ++side) {
      IndexList common;
      std::set_intersection(side->begin(), side->end(), own.begin(), own.end(), std::back_inserter(common));
      work -= static_cast<double>(side->size() + own.size());
      if (!common.empty() && sides.insert(common).second) work -= kStoredEntryWork * static_cast<double>(common.size());
    }
    sides.insert(own);
  }
  return sides;
}

std::vector<IndexList> maximalSubsets(const IndexList& component, const std::vector<VertexPair>& pairs, double& work) {
  IndicesByVertex partners;
  for (const int index : component) partners[pairs[index][0]].push_back(pairs[index][1]);
  for (auto& [x, own] : partners) std::sort(own.begin(), own.end());
  std::set<IndexList> subsets;
  for (const IndexList& side : commonPartners(partners, work)) {
    if (work <= 0) break;
    IndexList subset;
    for (const int index : component) {
      if (!std::binary_search(side.begin(), side.end(), pairs[index][1])) continue;
      const IndexList& own = partners[pairs[index][0]];
      if (std::includes(own.begin(), own.end(), side.begin(), side.end())) subset.push_back(index);
      work -= static_cast<double>(own.size());
    }
    work -= static_cast<double>(component.size()) + kStoredEntryWork * static_cast<double>(subset.size());
    subsets.insert(subset);
  }
  return {subsets.begin(), subsets.end()};
}

}  // namespace

std::optional<std::vector<Component>> findComponents(const std::vector<VertexPair>& equilibria) {
  const auto count = static_cast<int>(equilibria.size());
  std::array<IndicesByVertex, 2> unvisited;
  for (int index = 0; index < count; ++index) {
    for (const int player : {0, 1}) unvisited[player][equilibria[index][player]].push_back(index);
  }
  std::vector<Component> components;
  std::vector<bool> reached(count);
  double work = kMostSubsetWork;
  for (int first = 0; first < count; ++first) {
    if (reached[first]) continue;
    const IndexList members = connectedTo(first, equilibria, unvisited, reached);
    components.push_back({members, maximalSubsets(members, equilibria, work)});
    if (work <= 0) return std::nullopt;
  }
  return components;
}

}  // namespace saddlepoint::games
