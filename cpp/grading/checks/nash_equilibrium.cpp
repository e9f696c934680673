#include <algorithm>

#include "grading/checks/nash.hpp"
#include "grading/checks/nash_feedback.hpp"

namespace saddlepoint::grading {
namespace {

struct EquilibriumTask {
  games::Game game;
  /// Somebody must mix.
  bool mixed;
  /// It must not be one of `extremes`.
  bool interior;
  std::vector<games::Profile> extremes;
};

const char* strategySymbol(int player) {
  return player == 0 ? "$x$" : "$y$";
}

bool somebodyMixes(const ProfileBox& boxes) {
  return (boxes[0].typed.array() > 0).count() > 1 || (boxes[1].typed.array() > 0).count() > 1;
}

games::Profile typedProfile(const ProfileBox& boxes) {
  return {games::strategyFromWeights(boxes[0].typed), games::strategyFromWeights(boxes[1].typed)};
}

/// The numbers stand for an extreme equilibrium that is near, unless they are exactly some other equilibrium.
bool standsForExtreme(const EquilibriumTask& task, const Box& box) {
  const games::Profile typed = typedProfile(splitByPlayer(task.game, box));
  const bool isExact = games::isEquilibrium(task.game, typed);
  return std::any_of(task.extremes.begin(), task.extremes.end(), [&](const games::Profile& extreme) {
    return isExact ? extreme == typed : box.contains(profileVector(extreme));
  });
}

bool meetsTask(const EquilibriumTask& task, const Box& box) {
  const ProfileBox boxes = splitByPlayer(task.game, box);
  return holdsEquilibrium(task.game, boxes) && (!task.mixed || somebodyMixes(boxes)) &&
         !(task.interior && standsForExtreme(task, box));
}

void noteEquilibriumMistakes(Judgement& judgement, const games::Game& game, const ProfileBox& boxes) {
  if (game.size(0) == game.size(1) && holdsEquilibrium(game, {boxes[1], boxes[0]})) noteSwappedPlayers(judgement);
  if (holdsEquilibrium(game.inOppositeSense(), boxes)) noteOppositeSense(judgement, game);
  for (const int player : {0, 1}) {
    const int opponent = games::opponentOf(player);
    if (allowsIndifference(game, opponent, boxes) || !allowsIndifference(game.withTablesExchanged(), opponent, boxes)) {
      continue;
    }
    judgement.note("own indifference", false,
                   concat({playerName(player), "'s mixture ", strategySymbol(player), " evens out their own ",
                           entryName(game), "s. It must make the opponent indifferent, so find it from the opponent's ",
                           "table, ", player == 0 ? "$B$." : "$A$."}));
  }
}

/// One line for each player. True if both hold.
bool noteBestResponses(Judgement& judgement, const games::Game& game, const ProfileBox& boxes, bool isEquilibrium) {
  const games::Profile profile = typedProfile(boxes);
  bool both = true;
  for (const int player : {0, 1}) {
    const games::Responses responses = games::responsesTo(game, player, profile[games::opponentOf(player)]);
    const bool holds =
        isEquilibrium || responses.regretOf(profile[player]) == 0 || allowsBestResponse(game, player, boxes);
    both &= judgement.note(player == 0 ? "player 1" : "player 2", holds,
                           holds ? concat({playerName(player), " cannot improve on ", strategySymbol(player),
                                           " against ", strategySymbol(games::opponentOf(player)), "."})
                                 : deviationSentence(game, player, profile));
  }
  return both;
}

void noteRequirements(Judgement& judgement, const EquilibriumTask& task, const ProfileBox& boxes, bool isEquilibrium) {
  const bool mixes = somebodyMixes(boxes);
  if (task.mixed) {
    judgement.note("mixed", mixes,
                   mixes
                       ? "At least one player mixes."
                       : "Both strategies are pure, but the question asks for an equilibrium in which a player mixes.");
  }
  if (task.interior && isEquilibrium && (mixes || !task.mixed)) {
    const bool inside = isClose(judgement.verdict);
    judgement.note("interior", inside,
                   inside ? "It lies between extreme equilibria."
                          : "This is an extreme equilibrium, but the question asks for one that lies between others.");
  }
}

Judgement judgeEquilibrium(const EquilibriumTask& task, const Answer& answer) {
  const games::Game& game = task.game;
  const std::vector<Reading> readings{answer.at("x"), answer.at("y")};
  const ProfileBox tight = splitByPlayer(game, boxAround(readings));
  const ProfileBox wide = splitByPlayer(game, boxAround(readings, Precision::AsRounded));
  Judgement judgement;
  for (const int player : {0, 1}) {
    if (holdsStrategy(wide[player])) continue;
    judgement.note("probabilities", false, probabilityComplaint(strategySymbol(player), wide[player].typed));
  }
  if (!judgement.feedback.empty()) return judgement;

  judgement.verdict = judgeByDistance(readings, [&](const Box& box) { return meetsTask(task, box); });
  const bool isEquilibrium = isClose(judgement.verdict) || holdsEquilibrium(game, wide);
  judgement.note("probabilities", true, "$x$ and $y$ are probability vectors.");
  if (noteBestResponses(judgement, game, tight, isEquilibrium) && !isEquilibrium) {
    // The proportions are right, so what keeps the numbers from an equilibrium is their sum.
    const int player = std::abs(tight[0].typed.sum() - 1) > std::abs(tight[1].typed.sum() - 1) ? 0 : 1;
    judgement.feedback.front() = {"probabilities", false,
                                  probabilityComplaint(strategySymbol(player), tight[player].typed)};
  }
  noteRequirements(judgement, task, tight, isEquilibrium);
  if (!isEquilibrium) noteEquilibriumMistakes(judgement, game, wide);
  return judgement;
}

/// Finds the extreme equilibria, and rejects a requirement that no equilibrium meets.
void prepareRequirements(EquilibriumTask& task, const Input& problem, const Input& options) {
  const games::EnumerationResult all = allEquilibria(task.game, problem);
  for (const games::Equilibrium& equilibrium : all.equilibria) task.extremes.push_back(equilibrium.profile);
  if (all.components.size() < all.equilibria.size()) return;
  if (task.interior) options["interior"].fail("cannot be met: every equilibrium of this game is isolated.");
  if (games::pureEquilibria(task.game).size() == all.equilibria.size()) {
    options["mixed"].fail("cannot be met: every equilibrium of this game is pure.");
  }
}

}  // namespace

Question poseNashEquilibrium(const Input& problem, const Input& options) {
  EquilibriumTask task{games::readGame(problem), options["mixed"].flag(), options["interior"].flag()};
  if (task.mixed || task.interior) prepareRequirements(task, problem, options);
  return {{{"x", Shape::vector(task.game.size(0)), "$x$"}, {"y", Shape::vector(task.game.size(1)), "$y$"}},
          [task](const Answer& answer) { return judgeEquilibrium(task, answer); }};
}

}  // namespace saddlepoint::grading
