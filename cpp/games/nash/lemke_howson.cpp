#include "games/nash/lemke_howson.hpp"

#include "base/progress.hpp"

namespace saddlepoint::games {
namespace {

/// Reducing a probability to lowest terms and keeping it, per bit, in the units of a Budget.
constexpr double kTracingWorkPerBit = 10;

}  // namespace

LemkeHowsonResult lemkeHowson(const Game& game, const LemkeHowsonOptions& options) {
  std::array polytopes{ExactPolytope(game, 0), ExactPolytope(game, 1)};
  const auto profile = [&] { return Profile{strategyOf(polytopes[0]), strategyOf(polytopes[1])}; };
  LemkeHowsonResult result;
  Budget budget{options.maxIterations};
  int player = options.label < game.size(0) ? 0 : 1;
  for (int dropped = options.label; !budget.isSpent(); player = opponentOf(player)) {
    checkTime();
    ExactPolytope& polytope = polytopes[player];
    const int column = polytope.columnOf(dropped);
    const int row = polytope.leavingRow(column);
    const int pickedUp = polytope.basic(row);
    polytope.pivot(row, column, budget);
    ++result.iterations;
    if (options.trace) {
      result.trace.push_back({player, dropped, pickedUp, profile(), {polytopes[0].labels(), polytopes[1].labels()}});
      for (const Rational& p : result.trace.back().profile[player]) {
        budget.work -= kTracingWorkPerBit * p.denominator().bits();
      }
    }
    if (pickedUp == options.label) {
      result.equilibrium = examine(game, profile());
      if (result.equilibrium->holds()) result.status = Status::Solved;
      return result;
    }
    dropped = pickedUp;
  }
  result.status = Status::Limit;
  return result;
}

}  // namespace saddlepoint::games
