#include <algorithm>
#include <bit>
#include <optional>
#include <set>

#include "games/bimatrix/responses.hpp"
#include "games/nash/enumeration.hpp"
#include "games/nash/equilibrium_program.hpp"
#include "games/nash/lemke_howson.hpp"
#include "matchers.hpp"

namespace saddlepoint::games {
namespace {

using Texts = std::multiset<std::string>;

std::string profileText(const Profile& profile) {
  std::string text;
  for (const Strategy& strategy : profile) {
    for (const Rational& p : strategy) text += toString(p) + " ";
    text += "| ";
  }
  return text;
}

Texts enumerated(const Game& game) {
  const EnumerationResult result = enumerateEquilibria(game);
  EXPECT_EQ(result.status, Status::Solved);
  Texts texts;
  for (const Equilibrium& equilibrium : result.equilibria) texts.insert(profileText(equilibrium.profile));
  return texts;
}

RationalMatrix randomTable(Random& random, int m, int n, long long largest) {
  RationalMatrix table(m, RationalVector(n));
  for (RationalVector& row : table) {
    for (Rational& entry : row) entry = random.integer(0, largest);
  }
  return table;
}

/// Entries up to 1 or 2 make nearly every game degenerate.
Game randomGame(Random& random, int mostStrategies, long long largest) {
  const auto m = static_cast<int>(random.integer(1, mostStrategies));
  const auto n = static_cast<int>(random.integer(1, mostStrategies));
  const Sense sense = random.integer(0, 1) == 0 ? Sense::Cost : Sense::Payoff;
  return {randomTable(random, m, n, largest), randomTable(random, m, n, largest), sense};
}

/// Gauss–Jordan elimination on an augmented square system.
std::optional<RationalVector> solveExactly(RationalMatrix M) {
  const std::size_t n = M.size();
  for (std::size_t k = 0; k < n; ++k) {
    std::size_t pivot = k;
    while (pivot < n && M[pivot][k] == 0) ++pivot;
    if (pivot == n) return std::nullopt;
    std::swap(M[k], M[pivot]);
    for (std::size_t i = 0; i < n; ++i) {
      const Rational factor = M[i][k] / M[k][k];
      for (std::size_t j = k; j <= n && i != k; ++j) M[i][j] -= factor * M[k][j];
    }
  }
  RationalVector solution;
  for (std::size_t i = 0; i < n; ++i) solution.push_back(M[i][n] / M[i][i]);
  return solution;
}

/// The strategy on `support` that gives the opponent's `tied` strategies one cost, if that is their least.
std::optional<Strategy> equaliser(const Game& game, int player, const std::vector<int>& support,
                                  const std::vector<int>& tied) {
  RationalMatrix system(1, RationalVector(support.size() + 2, 1));
  system[0][support.size()] = 0;
  for (const int j : tied) {
    RationalVector& row = system.emplace_back();
    for (const int i : support) row.emplace_back(game.costs(opponentOf(player))[j][i]);
    row.insert(row.end(), {-1, 0});
  }
  const auto solution = solveExactly(system);
  if (!solution) return std::nullopt;
  Strategy strategy(game.size(player));
  for (std::size_t k = 0; k < support.size(); ++k) strategy[support[k]] = (*solution)[k];
  if (*std::min_element(strategy.begin(), strategy.end()) < 0) return std::nullopt;
  if (responsesTo(game, opponentOf(player), strategy).shortfalls[tied[0]] != 0) return std::nullopt;
  return strategy;
}

/// Tries every support with every equally large set of tied responses, and then every pair of what that gives.
Texts bySupports(const Game& game) {
  std::array<std::set<Strategy>, 2> candidates;
  for (const int player : {0, 1}) {
    for (unsigned support = 1; support < 1U << game.size(player); ++support) {
      for (unsigned tied = 1; tied < 1U << game.size(opponentOf(player)); ++tied) {
        if (std::popcount(support) != std::popcount(tied)) continue;
        if (const auto x = equaliser(game, player, labelList(support), labelList(tied))) candidates[player].insert(*x);
      }
    }
  }
  Texts texts;
  for (const Strategy& x : candidates[0]) {
    for (const Strategy& y : candidates[1]) {
      if (isEquilibrium(game, {x, y})) texts.insert(profileText({x, y}));
    }
  }
  return texts;
}

Game coordinationGame(int n) {
  RationalMatrix identity;
  for (int i = 0; i < n; ++i) identity.push_back(pureStrategy(n, i));
  return {identity, identity, Sense::Payoff};
}

TEST(Enumeration, AgreesWithSupportEnumeration) {
  Random random(1);
  for (const long long largest : {1LL, 2LL, 4LL, 1000LL, 1LL << 31, 1LL << 61}) {
    for (int trial = 0; trial < 40; ++trial) {
      const Game game = randomGame(random, 5, largest);
      ASSERT_EQ(enumerated(game), bySupports(game)) << largest << ", trial " << trial;
    }
  }
}

TEST(Enumeration, SeesTiesAmongHugeEntries) {
  Random random(2);
  for (int trial = 0; trial < 20; ++trial) {
    std::array tables{randomTable(random, 4, 4, 2), randomTable(random, 4, 4, 2)};
    const Texts expected = enumerated({tables[0], tables[1], Sense::Cost});
    // What depends only on the opponent's choice changes no best response.
    for (int i = 0; i < 4; ++i) {
      for (int j = 0; j < 4; ++j) {
        tables[0][i][j] += power(7 + j, 10 + 3 * trial);
        tables[1][i][j] -= power(3 + i, 10 + 3 * trial);
      }
    }
    EXPECT_EQ(enumerated({tables[0], tables[1], Sense::Cost}), expected);
  }
}

/// Entries of 0, 1 or 2 times a power of ten, some of them raised by 1.
Game nearlyTiedGame(Random& random, int n, unsigned digits) {
  std::array tables{randomTable(random, n, n, 2), randomTable(random, n, n, 2)};
  for (RationalMatrix& table : tables) {
    for (RationalVector& row : table) {
      for (Rational& entry : row) entry = entry * Rational(power(10, digits), 1) + random.integer(0, 2) / 2;
    }
  }
  return {tables[0], tables[1], Sense::Payoff};
}

/// The labels of every vertex but the origin, by a walk over all edges in whole numbers.
std::set<Labels> walkedVertices(const Game& game, int player) {
  std::vector<ExactPolytope> waiting{{game, player}};
  const Labels origin = waiting[0].cobasis();
  std::set<Labels> seen{origin};
  std::set<Labels> vertices;
  Budget budget;
  while (!waiting.empty()) {
    const ExactPolytope here = waiting.back();
    waiting.pop_back();
    if (here.cobasis() != origin) vertices.insert(here.labels());
    for (int column = 0; column < here.dimension(); ++column) {
      const int row = here.leavingRow(column);
      if (seen.insert(here.cobasisAfter(row, column)).second) waiting.emplace_back(here).pivot(row, column, budget);
    }
  }
  return vertices;
}

TEST(Enumeration, AgreesWithAnExactWalkWhereRoundingCannotTell) {
  Random random(8);
  // Ties among small entries are seen in doubles. Those that a tiny term breaks, or not, need whole numbers.
  for (const unsigned digits : {0, 3, 8, 14, 17, 40, 330}) {
    const int n = digits < 10 ? 9 : digits < 100 ? 6 : 4;
    const Game game = nearlyTiedGame(random, n, digits);
    const std::array walked{walkedVertices(game, 0), walkedVertices(game, 1)};
    std::size_t pairs = 0;
    for (const Labels x : walked[0]) {
      for (const Labels y : walked[1]) pairs += (x | y) == labelBit(2 * n) - 1 ? 1 : 0;
    }
    const EnumerationResult result = enumerateEquilibria(game);
    EXPECT_EQ(result.status, Status::Solved) << digits;
    EXPECT_EQ(result.equilibria.size(), pairs) << digits;
    for (const int player : {0, 1}) EXPECT_EQ(result.vertexCounts[player], std::ssize(walked[player])) << digits;
  }
}

TEST(Enumeration, BreaksTiesWhenOnlySomeZerosAreCertain) {
  Random random(9);
  for (int trial = 0; trial < 60; ++trial) {
    const Game game = nearlyTiedGame(random, 6, 4 + trial % 4);
    ASSERT_EQ(enumerateEquilibria(game).vertexCounts[0], std::ssize(walkedVertices(game, 0))) << trial;
  }
}

TEST(Examine, MeasuresRegretAndInfeasibility) {
  const Game game({{3, 0}, {0, 2}}, {{1, 0}, {0, 4}}, Sense::Payoff);
  const Equilibrium even = examine(game, {Strategy{{1, 2}, {1, 2}}, Strategy{{1, 3}, {2, 3}}});
  EXPECT_EQ(even.values[0], Rational(7, 6));
  EXPECT_EQ(even.values[1], Rational(3, 2));
  EXPECT_EQ(even.regret, Rational(1, 2));
  EXPECT_EQ(even.infeasibility, 0);
  EXPECT_EQ(examine(game, {Strategy{{1, 2}, {1, 4}}, pureStrategy(2, 0)}).infeasibility, Rational(1, 4));
}

TEST(Enumeration, FindsOneEquilibriumPerSupportOfACoordinationGame) {
  const EnumerationResult result = enumerateEquilibria(coordinationGame(8));
  EXPECT_EQ(result.equilibria.size(), 255U);
  EXPECT_EQ(result.components.size(), 255U);
  EXPECT_FALSE(result.degenerate);
}

TEST(Enumeration, MakesOneSubsetOfAConstantGame) {
  const RationalMatrix constant(3, RationalVector(4, 7));
  const EnumerationResult result = enumerateEquilibria({constant, constant, Sense::Cost});
  ASSERT_EQ(result.components.size(), 1U);
  ASSERT_EQ(result.components[0].subsets.size(), 1U);
  EXPECT_EQ(result.components[0].subsets[0].size(), 12U);
  EXPECT_TRUE(result.degenerate);
}

TEST(Enumeration, SaysWhenItRanOutOfWork) {
  const EnumerationResult result = enumerateEquilibria(coordinationGame(8), {{1000, 500}});
  EXPECT_EQ(result.status, Status::Limit);
  EXPECT_TRUE(result.components.empty());
}

TEST(Components, PutTwoEquilibriaInOneSubsetExactlyWhenTheyAreInterchangeable) {
  Random random(3);
  for (int trial = 0; trial < 60; ++trial) {
    const Game game = randomGame(random, 4, 1);
    const EnumerationResult result = enumerateEquilibria(game);
    const auto interchangeable = [&](int a, int b) {
      const Profile& first = result.equilibria[a].profile;
      const Profile& second = result.equilibria[b].profile;
      return isEquilibrium(game, {first[0], second[1]}) && isEquilibrium(game, {second[0], first[1]});
    };
    const auto count = static_cast<int>(result.equilibria.size());
    std::set<std::pair<int, int>> together;
    for (const Component& component : result.components) {
      for (const std::vector<int>& subset : component.subsets) {
        for (int a = 0; a < count; ++a) {
          const bool fits = std::all_of(subset.begin(), subset.end(), [&](int b) { return interchangeable(a, b); });
          ASSERT_EQ(fits, std::binary_search(subset.begin(), subset.end(), a));
          for (const int b : fits ? subset : std::vector<int>()) together.emplace(a, b);
        }
      }
    }
    for (int a = 0; a < count; ++a) {
      for (int b = 0; b < count; ++b) ASSERT_EQ(together.count({a, b}) == 1, interchangeable(a, b));
    }
  }
}

TEST(PureEquilibria, AreTheExtremeOnesThatArePure) {
  Random random(4);
  for (int trial = 0; trial < 60; ++trial) {
    const Game game = randomGame(random, 4, 3);
    Texts expected = enumerated(game);
    std::erase_if(expected, [](const std::string& text) { return text.find('/') != std::string::npos; });
    Texts found;
    for (const auto& [i, j] : pureEquilibria(game)) {
      found.insert(profileText({pureStrategy(game.size(0), i), pureStrategy(game.size(1), j)}));
    }
    EXPECT_EQ(found, expected);
  }
}

TEST(LemkeHowson, EndsAtAnExtremeEquilibriumFromEveryLabel) {
  Random random(5);
  for (int trial = 0; trial < 150; ++trial) {
    const Game game = randomGame(random, 6, trial % 3 == 0 ? 1000 : trial % 3);
    const Texts all = enumerated(game);
    for (int label = 0; label < game.size(0) + game.size(1); ++label) {
      const LemkeHowsonResult result = lemkeHowson(game, {label, 1000, true});
      ASSERT_EQ(result.status, Status::Solved);
      EXPECT_EQ(all.count(profileText(result.trace.back().profile)), 1U);
      for (const LemkeHowsonStep& step : result.trace) {
        const auto present = labelList(step.labels[0] | step.labels[1] | labelBit(label));
        EXPECT_EQ(static_cast<int>(present.size()), game.size(0) + game.size(1));
      }
    }
  }
}

TEST(EquilibriumProgram, FindsOnlyEquilibriaThatEnumerationFinds) {
  Random random(6);
  for (int trial = 0; trial < 25; ++trial) {
    const Game game = randomGame(random, 4, 100'000);
    const std::vector<Equilibrium> all = enumerateEquilibria(game).equilibria;
    const EquilibriumProgramResult result = solveEquilibriumProgram(game);
    EXPECT_EQ(result.status, Status::Solved) << trial;
    for (const ProgramPoint& point : result.equilibria) {
      EXPECT_TRUE(std::any_of(all.begin(), all.end(), [&](const Equilibrium& known) {
        return maxAbs(toDoubles(known.profile[0]) - point.strategies[0]) < 1e-5 &&
               maxAbs(toDoubles(known.profile[1]) - point.strategies[1]) < 1e-5 &&
               std::abs(toDouble(known.values[1]) - point.values[1]) < 1;
      })) << trial;
    }
  }
}

TEST(ResponseCurve, HoldsExactlyTheBestResponses) {
  Random random(7);
  for (int trial = 0; trial < 100; ++trial) {
    const Game game(randomTable(random, 2, 2, 2), randomTable(random, 2, 2, 2), Sense::Cost);
    const int player = trial % 2;
    const ResponseCurve curve = responseCurve(game, player);
    for (int k = 0; k < 13 * 13; ++k) {
      const std::array point{Rational(k / 13, 12), Rational(k % 13, 12)};
      bool onCurve = curve.isRegion;
      for (std::size_t i = 1; i < curve.points.size(); ++i) {
        const auto between = [&](int axis) {
          return (curve.points[i - 1][axis] - point[axis]) * (curve.points[i][axis] - point[axis]) <= 0;
        };
        onCurve |= between(0) && between(1);
      }
      const Profile profile{Strategy{point[0], 1 - point[0]}, Strategy{point[1], 1 - point[1]}};
      ASSERT_EQ(onCurve, responsesTo(game, player, profile[opponentOf(player)]).regretOf(profile[player]) == 0);
    }
  }
}

}  // namespace
}  // namespace saddlepoint::games
