#include <algorithm>

#include "games/bimatrix/responses.hpp"
#include "games/exact/feasibility.hpp"
#include "games/matrix/dominance.hpp"
#include "games/matrix/zero_sum.hpp"
#include "games/nash/enumeration.hpp"
#include "matchers.hpp"

namespace saddlepoint::games {
namespace {

/// Small entries make ties, and so degenerate pivots, common.
Game drawZeroSum(Random& random, int m, int n) {
  RationalMatrix A(m), B(m);
  for (int i = 0; i < m; ++i) {
    for (int j = 0; j < n; ++j) {
      A[i].emplace_back(random.integer(-3, 3), random.integer(1, 2));
      B[i].push_back(-A[i].back());
    }
  }
  return {A, B, random.integer(0, 1) == 0 ? Sense::Cost : Sense::Payoff};
}

TEST(ZeroSum, TheProgramsValueIsThatOfEveryEnumeratedEquilibrium) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Game game = drawZeroSum(random, 1 + trial % 5, 1 + trial / 5 % 5);
    const ZeroSumResult result = solveZeroSum(game);
    ASSERT_EQ(result.status, Status::Solved);
    for (const Equilibrium& other : enumerateEquilibria(game).equilibria) {
      EXPECT_TRUE(other.values[0] == result.guarantees.back());
      EXPECT_TRUE(isEquilibrium(game, {result.solution->profile[0], other.profile[1]}));
    }
  }
}

TEST(ZeroSum, PureGuaranteesEncloseTheValueAndMeetAtSaddlePoints) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const Game game = drawZeroSum(random, 3, 3);
    const auto guarantee = [&](int player) {
      const PureSecurity security = pureSecurity(game, player);
      return security.worstCases[security.safest.front()] / game.unit(0);
    };
    const Rational value = solveZeroSum(game).solution->values[0] / game.unit(0);
    EXPECT_TRUE(guarantee(1) <= value && value <= guarantee(0));
    EXPECT_EQ(guarantee(0) == guarantee(1), !pureEquilibria(game).empty());
  }
}

TEST(ZeroSum, TheEnvelopeIsTheOpponentsBestResponseAtAndBetweenItsCorners) {
  Random random(3);
  for (int trial = 0; trial < 100; ++trial) {
    const int player = trial % 2;
    const Game game = drawZeroSum(random, player == 0 ? 2 : 5, player == 0 ? 5 : 2);
    const auto worstCase = [&](const Rational& p) {
      return responsesTo(game, opponentOf(player), {p, 1 - p}).bestValue() * (player == 0 ? -1 : 1);
    };
    const auto corners = worstCaseEnvelope(game, player);
    EXPECT_TRUE(corners.front()[0] == 0 && corners.back()[0] == 1);
    for (std::size_t k = 1; k < corners.size(); ++k) {
      const auto& [p, v] = corners[k - 1];
      const auto& [q, w] = corners[k];
      EXPECT_TRUE(p < q && worstCase(q) == w && worstCase((p + q) / 2) == (v + w) / 2);
    }
  }
}

/// Pearce's lemma: i is undominated exactly when it is a best response to some belief, which for weak dominance must
/// give every reply a positive weight. The weights are z, or z + 1.
bool isSometimesBest(const IntegerMatrix& costs, int i, const std::vector<int>& replies, const std::vector<int>& own,
                     bool weak) {
  IntegerMatrix rows;
  for (const int k : own) {
    IntegerVector& row = rows.emplace_back();
    Integer total = 0;
    for (const int j : replies) {
      row.push_back(costs[i][j] - costs[k][j]);
      total = total + row.back();
    }
    row.push_back(weak ? -total : 0);
  }
  rows.emplace_back(replies.size() + 1, -1);
  Budget budget;
  return decideFeasibility(rows, budget) == Status::Solved;
}

TEST(Dominance, EachStepDominatesAndEachSurvivorIsSometimesBest) {
  Random random(4);
  int mixed = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const bool weak = trial % 2 == 1;
    const Game game = drawZeroSum(random, 5, 3);
    const DominanceResult result = eliminateDominated(game, {.weak = weak});
    ASSERT_EQ(result.status, Status::Solved);
    std::array<std::vector<int>, 2> left{{{0, 1, 2, 3, 4}, {0, 1, 2}}};
    for (const auto& [player, strategy, by] : result.steps) {
      RationalVector savings;
      for (const int j : left[opponentOf(player)]) {
        const Responses responses = responsesTo(game, player, pureStrategy(game.size(opponentOf(player)), j));
        savings.push_back(responses.shortfalls[strategy] - responses.regretOf(by));
      }
      const Rational least = *std::min_element(savings.begin(), savings.end());
      EXPECT_TRUE(sum(by) == 1 && sum(savings) > 0 && (weak ? least >= 0 : least > 0));
      mixed += std::count(by.begin(), by.end(), Rational(1)) == 0 ? 1 : 0;
      std::erase(left[player], strategy);
    }
    EXPECT_EQ(left, result.survivors);
    for (const int player : {0, 1}) {
      for (const int i : left[player]) {
        EXPECT_TRUE(isSometimesBest(game.costs(player), i, left[opponentOf(player)], left[player], weak));
      }
    }
  }
  EXPECT_GT(mixed, 10);
}

}  // namespace
}  // namespace saddlepoint::games
