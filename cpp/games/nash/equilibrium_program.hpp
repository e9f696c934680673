// Equilibria by optimisation. For costs, the KKT conditions of the two players' linear programs are
//   λ = Ay − α1 ≥ 0,  μ = Bᵀx − β1 ≥ 0,  xᵀλ = 0,  yᵀμ = 0,  x and y probability vectors.
// So the equilibria are the points with value 0 of the quadratic program
//   min xᵀ(A + B)y − α − β  subject to  Ay ≥ α1,  Bᵀx ≥ β1,  x and y probability vectors,
// whose objective is the gap xᵀλ + yᵀμ ≥ 0. It is not convex: a descent may stop at a positive gap.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/status.hpp"
#include "games/bimatrix/game.hpp"

namespace saddlepoint::games {

struct EquilibriumProgramOptions {
  int starts = 20;
  std::uint64_t seed = 0;
  /// Rounds of one linear program for each player, per start.
  int maxIterations = 50;
};

/// A feasible point of the program, with the best α and β, in the game's own units and sense.
struct ProgramPoint {
  std::array<Vector, 2> strategies;
  /// α and β.
  std::array<double, 2> values{};
  /// λ and μ.
  std::array<Vector, 2> multipliers;
  double gap = 0;
};

struct ProgramRun {
  /// The start, and the point after each linear program.
  std::vector<ProgramPoint> path;
  /// The index of the equilibrium that it reached, or −1.
  int equilibrium = -1;
};

struct EquilibriumProgramResult {
  /// `Limit` if no start reached an equilibrium, or the work ran out before the last start.
  Status status = Status::Inaccurate;
  /// The distinct ones. In each, no strategy that is played is worse than another by more than 10⁻⁶ of the terms
  /// that make up their difference.
  std::vector<ProgramPoint> equilibria;
  std::vector<ProgramRun> runs;
};

/// Descends from random strategies. With one player's strategy fixed the program is linear, so the players take turns
/// to solve that linear program. Each table is first scaled to [0, 1], so that neither outweighs the other.
EquilibriumProgramResult solveEquilibriumProgram(const Game& game, const EquilibriumProgramOptions& options = {});

}  // namespace saddlepoint::games
