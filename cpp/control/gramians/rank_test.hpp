#pragma once

#include <optional>

#include "base/status.hpp"
#include "control/gramians/time_matrix.hpp"

namespace saddlepoint::control {

/// M₀ = B and Mₖ₊₁ = A Mₖ − Ṁₖ. If [M₀ M₁ ...] has rank n at one time, the system is controllable on every interval
/// that holds that time. For a constant system this is Kalman's test.
struct RankTest {
  /// Limit if the formulas grew too long before the rank was full; NoSolution if a block is undefined at that time.
  Status status = Status::Solved;
  std::vector<TimeMatrix> blocks;
  /// The blocks side by side, at the time of the test.
  Matrix matrix;
  Index rank = 0;
  /// Undecided when a system that varies fails the test, which is only sufficient.
  std::optional<bool> passes;
};

/// Forms n blocks, and then up to `mostBlocks` while the rank is short. A and B must be smooth at `time`.
RankTest controllabilityRankTest(const TimeMatrix& A, const TimeMatrix& B, double time, int mostBlocks);

/// The same with N₀ = C and Nₖ₊₁ = Nₖ A + Ṅₖ, one above the other.
RankTest observabilityRankTest(const TimeMatrix& A, const TimeMatrix& C, double time, int mostBlocks);

}  // namespace saddlepoint::control
