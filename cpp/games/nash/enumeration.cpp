#include "games/nash/enumeration.hpp"

#include <algorithm>
#include <map>

#include "games/nash/vertices.hpp"

namespace saddlepoint::games {
namespace {

constexpr std::size_t kMostEquilibria = 20'000;
constexpr std::size_t kMostTracedVertices = 1000;
/// Comparing two label sets, and checking an equilibrium per pure strategy, in the units of a Budget.
constexpr double kComparisonWork = 0.05;
constexpr double kCheckingWork = 100;

bool isDegenerate(const Vertex& vertex) {
  return vertex.labels != vertex.cobasis;
}

/// Between two vertices without spare labels, each must have just those that the other lacks, so a binary search
/// finds the partner. Only degenerate vertices are compared with all others.
std::vector<VertexPair> completelyLabelled(const std::vector<Vertex>& xs, const std::vector<Vertex>& ys, Labels all,
                                           Budget& budget) {
  std::vector<int> everyY;
  std::vector<int> degenerateY;
  for (int j = 0; j < static_cast<int>(ys.size()); ++j) {
    everyY.push_back(j);
    if (isDegenerate(ys[j])) degenerateY.push_back(j);
  }
  std::vector<VertexPair> pairs;
  for (int i = 0; i < static_cast<int>(xs.size()) && !budget.isSpent() && pairs.size() <= kMostEquilibria; ++i) {
    const Labels missing = all & ~xs[i].labels;
    const std::vector<int>& candidates = isDegenerate(xs[i]) ? everyY : degenerateY;
    for (const int j : candidates) {
      if ((missing & ~ys[j].labels) == 0) pairs.push_back({i, j});
    }
    budget.work -= kComparisonWork * static_cast<double>(candidates.size());
    if (isDegenerate(xs[i])) continue;
    const auto y = std::partition_point(ys.begin(), ys.end(), [&](const Vertex& v) { return v.labels < missing; });
    if (y != ys.end() && y->labels == missing) pairs.push_back({i, static_cast<int>(y - ys.begin())});
  }
  return pairs;
}

/// One player's vertices, and the coordinates of those that were asked for.
struct SearchedPolytope {
  Polytope origin;
  Vertices vertices;
  std::map<int, Strategy> known;

  const Strategy& strategy(int index, Budget& budget) {
    Strategy& found = known[index];
    if (found.empty()) found = strategyAt(origin, vertices.list[index], budget);
    return found;
  }
};

SearchedPolytope searchPolytope(const Game& game, int player, Budget budget) {
  const Polytope origin(game, player);
  return {origin, enumerateVertices(origin, budget)};
}

std::vector<LabelledStrategy> tracedVertices(SearchedPolytope& side) {
  std::vector<LabelledStrategy> traced;
  Budget budget;
  for (std::size_t i = 0; i < std::min(side.vertices.list.size(), kMostTracedVertices) && !budget.isSpent(); ++i) {
    traced.push_back({side.strategy(static_cast<int>(i), budget), side.vertices.list[i].labels});
  }
  return traced;
}

/// Finds the coordinates of as many pairs as the limits allow, drops the others, and sorts. False if any was dropped.
bool locatePairs(std::vector<VertexPair>& pairs, std::array<SearchedPolytope, 2>& sides) {
  Budget budget;
  std::size_t located = 0;
  for (; located < std::min(pairs.size(), kMostEquilibria) && !budget.isSpent(); ++located) {
    for (const int player : {0, 1}) {
      for (const Rational& probability : sides[player].strategy(pairs[located][player], budget)) {
        budget.work -= kCheckingWork * (1 + probability.denominator().bits() / 16.0);
      }
    }
  }
  const bool complete = located == pairs.size();
  pairs.resize(located);
  std::sort(pairs.begin(), pairs.end(), [&](const VertexPair& a, const VertexPair& b) {
    const int player = a[0] == b[0] ? 1 : 0;
    return sides[player].known[b[player]] < sides[player].known[a[player]];
  });
  return complete;
}

}  // namespace

EnumerationResult enumerateEquilibria(const Game& game, const EnumerationOptions& options) {
  std::array sides{searchPolytope(game, 0, options.budget), searchPolytope(game, 1, options.budget)};
  const Labels all = sides[0].origin.cobasis() | sides[1].origin.cobasis();
  Budget matching;
  std::vector<VertexPair> pairs = completelyLabelled(sides[0].vertices.list, sides[1].vertices.list, all, matching);
  bool complete = locatePairs(pairs, sides) && !matching.isSpent();

  EnumerationResult result;
  for (const int player : {0, 1}) {
    const Vertices& vertices = sides[player].vertices;
    complete &= vertices.complete;
    result.vertexCounts[player] = static_cast<int>(vertices.list.size());
    result.degenerate |= std::any_of(vertices.list.begin(), vertices.list.end(), isDegenerate);
    if (options.trace) result.trace[player] = tracedVertices(sides[player]);
  }
  bool checked = true;
  for (const auto& [x, y] : pairs) {
    result.equilibria.push_back(examine(game, {sides[0].known[x], sides[1].known[y]}));
    checked &= result.equilibria.back().holds();
  }
  const auto components = complete ? findComponents(pairs) : std::nullopt;
  if (components) result.components = *components;
  if (checked) result.status = components ? Status::Solved : Status::Limit;
  return result;
}

}  // namespace saddlepoint::games
