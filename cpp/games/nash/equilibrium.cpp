#include "games/nash/equilibrium.hpp"

#include <algorithm>

#include "games/bimatrix/responses.hpp"

namespace saddlepoint::games {

Equilibrium examine(const Game& game, const Profile& profile) {
  // Whole numbers over common denominators, because reducing long fractions is slow.
  const std::array denominators{commonDenominator(profile[0]), commonDenominator(profile[1])};
  const std::array weights{numeratorsOver(profile[0], denominators[0]), numeratorsOver(profile[1], denominators[1])};
  Equilibrium result{profile};
  for (const int player : {0, 1}) {
    const IntegerVector& own = weights[player];
    const IntegerVector costs = weightedCosts(game, player, weights[opponentOf(player)]);
    Integer cost;
    Integer total;
    for (std::size_t i = 0; i < own.size(); ++i) {
      cost = cost + own[i] * costs[i];
      total = total + own[i];
    }
    const Integer shortfall = cost - total * *std::min_element(costs.begin(), costs.end());
    const Rational unit = game.unit(player) / (denominators[0] * denominators[1]);
    result.values[player] = unit * cost;
    result.regret = std::max(result.regret, unit * (shortfall * unit.sign()));
    const Rational excess(total - denominators[player], denominators[player]);
    const Rational least = *std::min_element(profile[player].begin(), profile[player].end());
    result.infeasibility = std::max({result.infeasibility, excess, -excess, -least});
  }
  return result;
}

}  // namespace saddlepoint::games
