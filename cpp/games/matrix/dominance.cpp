#include "games/matrix/dominance.hpp"

#include <numeric>
#include <optional>

#include "base/progress.hpp"
#include "games/exact/simplex.hpp"

namespace saddlepoint::games {
namespace {

class Eliminator {
 public:
  Eliminator(const Game& game, const DominanceOptions& options) : game_(game), options_(options) {
    for (const int player : {0, 1}) {
      left_[player].resize(game.size(player));
      std::iota(left_[player].begin(), left_[player].end(), 0);
    }
  }

  DominanceResult run() {
    std::vector<Elimination> steps;
    for (;;) {
      std::optional<Elimination> step = firstDominated(false);
      if (!step && options_.mixtures) step = firstDominated(true);
      if (!step) return {budget_.isSpent() ? Status::Limit : Status::Solved, steps, left_};
      std::erase(left_[step->player], step->strategy);
      steps.push_back(*step);
    }
  }

 private:
  std::optional<Elimination> firstDominated(bool byMixture) {
    for (const int player : {0, 1}) {
      for (const int i : left_[player]) {
        checkTime();
        const std::optional<Strategy> by = byMixture ? mixedDominator(player, i) : pureDominator(player, i);
        if (by) return Elimination{player, i, *by};
      }
    }
    return {};
  }

  bool dominates(int player, int k, int i) const {
    const IntegerMatrix& costs = game_.costs(player);
    bool sometimesBetter = false;
    for (const int j : left_[opponentOf(player)]) {
      const bool better = costs[k][j] < costs[i][j];
      if (!better && !(options_.weak && costs[k][j] == costs[i][j])) return false;
      sometimesBetter = sometimesBetter || better;
    }
    return sometimesBetter;
  }

  std::optional<Strategy> pureDominator(int player, int i) const {
    for (const int k : left_[player]) {
      if (dominates(player, k, i)) return pureStrategy(game_.size(player), k);
    }
    return {};
  }

  /// With Dₖⱼ the cost of k less that of i, takes weights w ≥ 0 and a margin t ≥ 0 with Σw ≤ 1 and Dᵀw + t ≤ 0.
  /// Maximises t, or for weak dominance the total saving −Σ Dᵀw. If that is positive, Σw = 1 and w dominates i.
  std::optional<Strategy> mixedDominator(int player, int i) {
    if (budget_.isSpent()) return {};
    const IntegerMatrix& costs = game_.costs(player);
    std::vector<int> others = left_[player];
    std::erase(others, i);
    IntegerVector gain(others.size());
    IntegerMatrix inequalities;
    for (const int j : left_[opponentOf(player)]) {
      IntegerVector& row = inequalities.emplace_back();
      for (std::size_t k = 0; k < others.size(); ++k) {
        row.push_back(costs[others[k]][j] - costs[i][j]);
        if (options_.weak) gain[k] = gain[k] - row.back();
      }
      row.insert(row.end(), {1, 0});
    }
    gain.emplace_back(options_.weak ? 0 : 1);
    IntegerVector& total = inequalities.emplace_back(others.size(), 1);
    total.insert(total.end(), {0, 1});

    const SimplexResult lp = maximiseFromOrigin(gain, inequalities, budget_);
    if (lp.status != Status::Solved || lp.objectives.back() == 0) return {};
    Strategy mixture(game_.size(player));
    for (std::size_t k = 0; k < others.size(); ++k) mixture[others[k]] = lp.z[k];
    return mixture;
  }

  const Game& game_;
  DominanceOptions options_;
  std::array<std::vector<int>, 2> left_;
  Budget budget_;
};

}  // namespace

DominanceResult eliminateDominated(const Game& game, const DominanceOptions& options) {
  return Eliminator(game, options).run();
}

}  // namespace saddlepoint::games
