#pragma once

#include <array>
#include <vector>

#include "base/status.hpp"
#include "games/nash/components.hpp"
#include "games/nash/equilibrium.hpp"
#include "games/nash/polytope.hpp"

namespace saddlepoint::games {

struct EnumerationOptions {
  /// For each of the two polytopes.
  Budget budget;
  bool trace = false;
};

struct LabelledStrategy {
  Strategy strategy;
  Labels labels;
};

struct EnumerationResult {
  /// At `Limit` the equilibria are true ones but some may be missing, and there are no components.
  Status status = Status::Inaccurate;
  /// Descending by x and then by y, so that pure ones come in reading order.
  std::vector<Equilibrium> equilibria;
  std::vector<Component> components;
  /// How many vertices each polytope has besides the origin.
  std::array<int, 2> vertexCounts{};
  /// Some strategy has more pure best responses than it plays pure strategies.
  bool degenerate = false;
  /// Up to 1000 vertices of each polytope.
  std::array<std::vector<LabelledStrategy>, 2> trace;
};

/// Every extreme equilibrium: the pairs of vertices of the best-response polytopes that have all labels.
EnumerationResult enumerateEquilibria(const Game& game, const EnumerationOptions& options = {});

}  // namespace saddlepoint::games
