// Questions whose answer is one player's strategy.
#include "base/format.hpp"
#include "grading/checks/nash.hpp"
#include "grading/checks/nash_feedback.hpp"

namespace saddlepoint::grading {
namespace {

/// Adds the line on probabilities, and returns whether it holds.
bool noteProbabilities(Judgement& judgement, const Reading& reading) {
  const Box wide = boxAround({reading}, Precision::AsRounded);
  const bool holds = holdsStrategy(wide);
  return judgement.note("probabilities", holds,
                        holds ? "It is a probability vector." : probabilityComplaint("your strategy", wide.typed));
}

/// Names a pure strategy that should not be played, but not a better one.
std::string wastedWeightSentence(const games::Game& game, int player, const games::Responses& responses,
                                 const Vector& typed) {
  int worst = responses.best.front();
  for (int i = 0; i < typed.size(); ++i) {
    if (typed[i] > 0 && responses.shortfalls[i] > responses.shortfalls[worst]) worst = i;
  }
  return concat({"You play ", pureStrategyName(player, worst), " with probability ", numberText(typed[worst]),
                 ". Its expected ", entryName(game), " is ",
                 distinctTexts(responses.values[worst], responses.bestValue())[0], ", and another ",
                 player == 0 ? "row" : "column", " does better."});
}

Judgement judgeBestResponse(const games::Game& game, int player, const games::Strategy& against,
                            const Reading& reading) {
  Judgement judgement;
  if (!noteProbabilities(judgement, reading)) return judgement;
  const games::Responses responses = games::responsesTo(game, player, against);
  const auto verdictFor = [&](const Support& best) {
    return judgeByDistance({reading}, [&](const Box& box) { return holdsStrategyOn(box, best); });
  };
  judgement.verdict = verdictFor(responses.best);
  const Vector typed = typedVector(reading);
  if (isClose(judgement.verdict)) {
    judgement.note("best response", true, "No other strategy does better.");
  } else if (responses.regretOf(games::strategyFromWeights(typed)) == 0) {
    judgement.feedback.front() = {"probabilities", false, probabilityComplaint("your strategy", typed)};
  } else {
    judgement.note("best response", false, wastedWeightSentence(game, player, responses, typed));
    const Support worst = games::responsesTo(game.inOppositeSense(), player, against).best;
    if (isClose(verdictFor(worst))) noteOppositeSense(judgement, game);
  }
  return judgement;
}

/// The condition is an inequality, so the typed proportions are taken as exact.
Judgement judgeDeviation(const games::Game& game, int player, const games::Profile& profile, const Reading& reading) {
  Judgement judgement;
  if (reading.entries.size() != profile[player].size()) {
    return {Verdict::Unreadable,
            {{"readable", false,
              concat({playerName(player), " needs ", counted(game.size(player), "probability", "probabilities"), "."}),
              "strategy"}}};
  }
  if (!noteProbabilities(judgement, reading)) return judgement;
  const games::Responses responses = games::responsesTo(game, player, profile[games::opponentOf(player)]);
  const games::Strategy typed = games::strategyFromWeights(typedVector(reading));
  const int gain = (responses.regretOf(profile[player]) - responses.regretOf(typed)).sign();
  const auto [from, to] = distinctTexts(responses.valueOf(profile[player]), responses.valueOf(typed));
  const char* verb = (gain > 0) == (game.sense() == games::Sense::Cost) ? " falls from " : " rises from ";
  const std::string change = gain == 0 ? concat({" stays at ", from}) : concat({verb, from, " to ", to});
  judgement.note("profitable", gain > 0,
                 concat({playerName(player), "'s ", entryName(game), change,
                         gain > 0 ? "." : ", but a profitable deviation must make them strictly better off."}));
  if (gain > 0) judgement.verdict = judgeByDistance({reading}, holdsStrategy);
  return judgement;
}

Judgement judgeAnyDeviation(const games::Game& game, const games::Profile& profile, const Answer& answer) {
  const double player = answer.at("player").entries.front().value;
  if (player != 1 && player != 2) return {Verdict::Unreadable, {{"readable", false, "Give 1 or 2.", "player"}}};
  return judgeDeviation(game, player == 1 ? 0 : 1, profile, answer.at("strategy"));
}

}  // namespace

Question poseBestResponse(const Input& problem, const Input& options) {
  const games::Game game = games::readGame(problem);
  const int player = options["player"].integer(1, 2) - 1;
  const games::Strategy against = games::readStrategy(options["against"], game.size(games::opponentOf(player)));
  return {{{"strategy", Shape::vector(game.size(player)), player == 0 ? "$x$" : "$y$"}},
          [=](const Answer& answer) { return judgeBestResponse(game, player, against, answer.at("strategy")); }};
}

Question poseDeviation(const Input& problem, const Input& options) {
  const games::Game game = games::readGame(problem);
  const games::Profile profile{games::readStrategy(options["x"], game.size(0)),
                               games::readStrategy(options["y"], game.size(1))};
  if (games::isEquilibrium(game, profile))
    options["x"].fail("and y are an equilibrium, so no deviation is profitable.");
  if (!options["player"].present()) {
    const int length = game.size(0) == game.size(1) ? game.size(0) : Shape::kAny;
    return {{{"player", Shape{Shape::Type::Integer}, "Player"}, {"strategy", Shape::vector(length), "New strategy"}},
            [=](const Answer& answer) { return judgeAnyDeviation(game, profile, answer); }};
  }
  const int player = options["player"].integer(1, 2) - 1;
  if (games::responsesTo(game, player, profile[games::opponentOf(player)]).regretOf(profile[player]) == 0) {
    options["player"].fail("already plays a best response, and so has no profitable deviation.");
  }
  return {{{"strategy", Shape::vector(game.size(player)), "New strategy"}},
          [=](const Answer& answer) { return judgeDeviation(game, player, profile, answer.at("strategy")); }};
}

}  // namespace saddlepoint::grading
