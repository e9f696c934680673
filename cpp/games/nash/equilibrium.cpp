#include "games/nash/equilibrium.hpp"

#include <algorithm>

#include "games/bimatrix/responses.hpp"

namespace saddlepoint::games {

Equilibrium examine(const Game& game, const Profile& profile) {
  Equilibrium result{profile};
  for (const int player : {0, 1}) {
    const Strategy& own = profile[player];
    const Responses responses = responsesTo(game, player, profile[opponentOf(player)]);
    result.values[player] = responses.valueOf(own);
    result.regret = std::max(result.regret, responses.regretOf(own));
    const Rational excess = sum(own) - 1;
    const Rational least = *std::min_element(own.begin(), own.end());
    result.infeasibility = std::max({result.infeasibility, excess, -excess, -least});
  }
  return result;
}

}  // namespace saddlepoint::games
