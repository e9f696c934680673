#include "games/nash/enumeration.hpp"

#include <algorithm>
#include <map>

#include "base/progress.hpp"
#include "games/nash/pairing.hpp"

namespace saddlepoint::games {
namespace {

constexpr std::size_t kMostEquilibria = 20'000;
constexpr std::size_t kEquilibriaPastTheLimit = 20;
constexpr std::size_t kMostTracedVertices = 1000;
/// Checking an equilibrium, per pure strategy, in the units of a Budget.
constexpr double kCheckingWork = 100;

/// One player's vertices, and the coordinates of those that were asked for.
struct SearchedPolytope {
  ExactPolytope origin;
  std::vector<Vertex> vertices;
  bool complete;
  std::map<int, Strategy> known;

  const Strategy& strategy(int index, Budget& budget) {
    Strategy& found = known[index];
    if (found.empty()) found = strategyAt(origin, vertices[index], budget);
    return found;
  }
};

/// The two searches take turns, so that one that is cut short still has vertices to pair.
std::array<SearchedPolytope, 2> searchPolytopes(const Game& game, const Budget& budget) {
  std::array searches{VertexSearch(game, 0, budget), VertexSearch(game, 1, budget)};
  while ((searches[0].canAdvance() || searches[1].canAdvance()) && !outOfTime()) {
    for (VertexSearch& search : searches) {
      if (search.canAdvance()) search.advance();
    }
  }
  const auto searched = [&](int player) {
    return SearchedPolytope{{game, player}, searches[player].takeVertices(), searches[player].isComplete()};
  };
  return {searched(0), searched(1)};
}

std::vector<LabelledStrategy> tracedVertices(SearchedPolytope& side) {
  std::vector<LabelledStrategy> traced;
  Budget budget;
  for (std::size_t i = 0; i < std::min(side.vertices.size(), kMostTracedVertices) && !budget.isSpent() && !outOfTime();
       ++i) {
    traced.push_back({side.strategy(static_cast<int>(i), budget), side.vertices[i].labels});
  }
  return traced;
}

/// Finds the coordinates of as many pairs as the limits allow, drops the others, and sorts. False if any was dropped.
bool locatePairs(std::vector<VertexPair>& pairs, std::array<SearchedPolytope, 2>& sides) {
  Budget budget;
  std::size_t located = 0;
  for (; located < pairs.size() && !budget.isSpent(); ++located) {
    // A search that was stopped still reports its first few.
    if (outOfTime() && located >= kEquilibriaPastTheLimit) break;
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
  std::array<SearchedPolytope, 2> sides = searchPolytopes(game, options.budget);
  auto [pairs, complete] =
      pairCompletelyLabelled(sides[0].vertices, sides[1].vertices, game.size(0) + game.size(1), kMostEquilibria);
  complete &= locatePairs(pairs, sides);

  EnumerationResult result;
  for (const int player : {0, 1}) {
    const std::vector<Vertex>& vertices = sides[player].vertices;
    complete &= sides[player].complete;
    result.vertexCounts[player] = static_cast<int>(vertices.size());
    for (const Vertex& vertex : vertices) result.degenerate |= vertex.isDegenerate();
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
