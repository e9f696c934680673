#include "games/bimatrix/responses.hpp"

#include <algorithm>

namespace saddlepoint::games {

IntegerVector weightedCosts(const Game& game, int player, const IntegerVector& weights) {
  IntegerVector costs;
  for (const IntegerVector& row : game.costs(player)) {
    Integer cost;
    for (std::size_t j = 0; j < row.size(); ++j) {
      if (weights[j].sign() != 0) cost = cost + row[j] * weights[j];
    }
    costs.push_back(cost);
  }
  return costs;
}

Responses responsesTo(const Game& game, int player, const Strategy& against) {
  const Integer denominator = commonDenominator(against);
  const IntegerVector costs = weightedCosts(game, player, numeratorsOver(against, denominator));
  const Integer least = *std::min_element(costs.begin(), costs.end());
  const Rational unit = game.unit(player) / denominator;
  Responses responses;
  for (int i = 0; i < game.size(player); ++i) {
    responses.values.push_back(unit * costs[i]);
    responses.shortfalls.push_back(unit * ((costs[i] - least) * unit.sign()));
    if (costs[i] == least) responses.best.push_back(i);
  }
  return responses;
}

bool isEquilibrium(const Game& game, const Profile& profile) {
  const auto& [x, y] = profile;
  return responsesTo(game, 0, y).regretOf(x) == 0 && responsesTo(game, 1, x).regretOf(y) == 0;
}

std::vector<Cell> pureEquilibria(const Game& game) {
  const auto isBest = [&](int player, int own, int other) {
    const IntegerMatrix& costs = game.costs(player);
    return std::none_of(costs.begin(), costs.end(),
                        [&](const IntegerVector& row) { return row[other] < costs[own][other]; });
  };
  std::vector<Cell> cells;
  for (int i = 0; i < game.size(0); ++i) {
    for (int j = 0; j < game.size(1); ++j) {
      if (isBest(0, i, j) && isBest(1, j, i)) cells.push_back({i, j});
    }
  }
  return cells;
}

ResponseCurve responseCurve(const Game& game, int player) {
  // What the first strategy saves is linear in the opponent's probability; these are its values at 0 and at 1.
  const IntegerMatrix& costs = game.costs(player);
  const Integer atZero = costs[1][1] - costs[0][1];
  const Integer atOne = costs[1][0] - costs[0][0];
  if (atZero == 0 && atOne == 0) return {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}, true};

  ResponseCurve curve;
  const auto add = [&](int own, const Rational& other) {
    std::array<Rational, 2> point{other, other};
    point[player] = own;
    if (curve.points.empty() || curve.points.back() != point) curve.points.push_back(point);
  };
  // Indifference at an end is a jump there, from or to the response that is never best elsewhere.
  const int first = (atZero == 0 ? atOne < 0 : atZero > 0) ? 1 : 0;
  const int last = (atOne == 0 ? atZero < 0 : atOne > 0) ? 1 : 0;
  add(first, 0);
  if (first != last) {
    const Rational indifferent(atZero, atZero - atOne);
    add(first, indifferent);
    add(last, indifferent);
  }
  add(last, 1);
  return curve;
}

}  // namespace saddlepoint::games
