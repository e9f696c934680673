#include "grading/checks/nash_feedback.hpp"

#include <cmath>

#include "base/format.hpp"

namespace saddlepoint::grading {

std::string playerName(int player) {
  return player == 0 ? "Player 1" : "Player 2";
}

std::string pureStrategyName(int player, int strategy) {
  return concat({player == 0 ? "row " : "column ", std::to_string(strategy + 1)});
}

std::string entryName(const games::Game& game) {
  return game.sense() == games::Sense::Cost ? "cost" : "payoff";
}

std::array<std::string, 2> distinctTexts(const Rational& a, const Rational& b) {
  const std::array values{toDouble(a), toDouble(b)};
  const double gap = std::abs(values[0] - values[1]);
  const double size = std::max(std::abs(values[0]), std::abs(values[1]));
  if (!(gap > 0 && gap < size / 100)) return {numberText(values[0]), numberText(values[1])};
  const int digits = std::min(17, 3 + static_cast<int>(std::log10(size / gap)));
  const auto text = [&](double x) { return concat({x < 0 ? "−" : "", decimalText(std::abs(x), digits)}); };
  return {text(values[0]), text(values[1])};
}

std::string deviationSentence(const games::Game& game, int player, const games::Profile& profile) {
  const games::Responses responses = games::responsesTo(game, player, profile[games::opponentOf(player)]);
  const auto [from, to] = distinctTexts(responses.valueOf(profile[player]), responses.bestValue());
  return concat({playerName(player), " would ", game.sense() == games::Sense::Cost ? "lower" : "raise", " their ",
                 entryName(game), " from ", from, " to ", to, " by always playing ",
                 pureStrategyName(player, responses.best.front()), "."});
}

std::string probabilityComplaint(const std::string& name, const Vector& typed) {
  Index least = 0;
  if (typed.minCoeff(&least) < 0) {
    return concat({"Entry ", std::to_string(least + 1), " of ", name, " is ", numberText(typed[least]),
                   ", but a probability cannot be negative."});
  }
  return concat({"The probabilities in ", name, " add up to ", numberText(typed.sum()), ", not 1."});
}

void noteOppositeSense(Judgement& judgement, const games::Game& game) {
  judgement.note("sense", false,
                 game.sense() == games::Sense::Cost
                     ? "This would be right if the entries were payoffs. They are costs: smaller is better."
                     : "This would be right if the entries were costs. They are payoffs: larger is better.");
}

void noteSwappedPlayers(Judgement& judgement) {
  judgement.note("swapped players", false,
                 "The players seem to be swapped. Player 1 comes first and picks the row; player 2 picks the column.");
}

}  // namespace saddlepoint::grading
