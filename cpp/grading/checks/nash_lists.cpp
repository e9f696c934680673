// Questions whose answer is a complete list of equilibria, in any order. A point may be listed twice.
#include <algorithm>
#include <cmath>
#include <set>

#include "base/format.hpp"
#include "base/matching.hpp"
#include "base/matrix_format.hpp"
#include "grading/checks/nash.hpp"
#include "grading/checks/nash_feedback.hpp"

namespace saddlepoint::grading {
namespace {

using CellSet = std::set<games::Cell>;

CellSet pureCells(const games::Game& game) {
  const std::vector<games::Cell> cells = games::pureEquilibria(game);
  return {cells.begin(), cells.end()};
}

/// Says neither which are missing nor how many.
void noteCompleteness(Judgement& judgement, bool complete, const char* what) {
  judgement.note("complete", complete, concat({complete ? "No " : "At least one ", what, " is missing."}));
}

/// Empty if the point is a pure equilibrium. A point that is a cell of the table joins `cells`.
std::string pureFault(const games::Game& game, const Vector& point, CellSet& cells) {
  games::Cell cell{};
  games::Profile profile;
  for (const int player : {0, 1}) {
    const double position = point[player];
    if (position != std::floor(position) || position < 1 || position > game.size(player)) {
      return concat({vectorText(point), " is not a cell. Give (row, column), counting from 1; the table has ",
                     counted(game.size(0), "row"), " and ", counted(game.size(1), "column"), "."});
    }
    cell[player] = static_cast<int>(position) - 1;
    profile[player] = games::pureStrategy(game.size(player), cell[player]);
  }
  cells.insert(cell);
  for (const int player : {0, 1}) {
    if (games::responsesTo(game, player, profile[games::opponentOf(player)]).shortfalls[cell[player]] == 0) continue;
    return concat({vectorText(point), " is not an equilibrium. ", deviationSentence(game, player, profile)});
  }
  return "";
}

Judgement judgePureEquilibria(const games::Game& game, const Reading& reading) {
  const Vector typed = typedVector(reading);
  Judgement judgement;
  CellSet cells;
  for (Index k = 0; k < typed.size(); k += 2) {
    const std::string fault = pureFault(game, typed.segment(k, 2), cells);
    if (!fault.empty()) judgement.note("equilibria", false, fault);
  }
  const bool allHold = judgement.feedback.empty();
  if (allHold && !cells.empty()) judgement.note("equilibria", true, "Every cell that you list is an equilibrium.");
  const CellSet truth = pureCells(game);
  noteCompleteness(judgement, std::includes(cells.begin(), cells.end(), truth.begin(), truth.end()),
                   "pure equilibrium");
  if (allHold && cells == truth) judgement.verdict = Verdict::Correct;
  if (allHold || cells.empty() || cells == truth) return judgement;

  CellSet swapped;
  for (const auto& [row, column] : cells) swapped.insert({column, row});
  if (swapped == truth) noteSwappedPlayers(judgement);
  if (cells == pureCells(game.inOppositeSense())) noteOppositeSense(judgement, game);
  return judgement;
}

bool isTwoByTwo(const games::Game& game) {
  return game.size(0) == 2 && game.size(1) == 2;
}

int pointDimension(const games::Game& game) {
  return isTwoByTwo(game) ? 2 : game.size(0) + game.size(1);
}

/// As they are typed: (p, q) for 2 × 2, and otherwise x followed by y.
std::vector<Vector> equilibriumPoints(const games::Game& game, const games::EnumerationResult& all, bool swapped) {
  std::vector<Vector> points;
  for (games::Equilibrium equilibrium : all.equilibria) {
    games::Profile& profile = equilibrium.profile;
    if (swapped) profile[0].swap(profile[1]);
    points.push_back(profileVector(isTwoByTwo(game) ? games::Profile{{{profile[0][0]}, {profile[1][0]}}} : profile));
  }
  return points;
}

ProfileBox boxesOfPoint(const games::Game& game, const Box& point) {
  if (!isTwoByTwo(game)) return splitByPlayer(game, point);
  const auto withComplement = [&](int player) {
    return Box{toVector({point.typed[player], 1 - point.typed[player]}),
               toVector({point.lower[player], 1 - point.upper[player]}),
               toVector({point.upper[player], 1 - point.lower[player]})};
  };
  return {withComplement(0), withComplement(1)};
}

bool holdsOneOf(const Box& box, const std::vector<Vector>& points) {
  return std::any_of(points.begin(), points.end(), [&](const Vector& point) { return box.contains(point); });
}

/// Each of the points has a typed point of its own.
bool coversAll(const Box& list, const std::vector<Vector>& points) {
  const Index width = points.front().size();
  const auto wanted = static_cast<int>(points.size());
  const auto typed = static_cast<int>(list.size() / width);
  const auto fits = [&](int i, int k) { return list.segment(k * width, width).contains(points[i]); };
  return typed >= wanted && matchedCount(wanted, typed, fits) == wanted;
}

bool listsExactly(const Box& list, const std::vector<Vector>& points) {
  const Index width = points.front().size();
  for (Index k = 0; k < list.size(); k += width) {
    if (!holdsOneOf(list.segment(k, width), points)) return false;
  }
  return coversAll(list, points);
}

/// Why a point that is near no extreme equilibrium is wrong.
std::string extremeFault(const games::Game& game, const Box& point) {
  const ProfileBox boxes = boxesOfPoint(game, point);
  const std::string name = vectorText(point.typed);
  if (holdsEquilibrium(game, boxes)) {
    return concat({name, " is an equilibrium, but not an extreme one: it lies between others."});
  }
  int worst = std::abs(boxes[0].typed.sum() - 1) > std::abs(boxes[1].typed.sum() - 1) ? 0 : 1;
  if (holdsStrategy(boxes[0]) && holdsStrategy(boxes[1])) {
    const games::Profile profile{games::strategyFromWeights(boxes[0].typed),
                                 games::strategyFromWeights(boxes[1].typed)};
    for (const int player : {0, 1}) {
      const games::Responses responses = games::responsesTo(game, player, profile[games::opponentOf(player)]);
      if (responses.regretOf(profile[player]) == 0 || allowsBestResponse(game, player, boxes)) continue;
      return concat({name, " is not an equilibrium. ", deviationSentence(game, player, profile)});
    }
  } else {
    worst = holdsStrategy(boxes[0]) ? 1 : 0;
  }
  return concat(
      {name, " is not a pair of strategies. ", probabilityComplaint(worst == 0 ? "$x$" : "$y$", boxes[worst].typed)});
}

Judgement judgeAllEquilibria(const games::Game& game, const games::EnumerationResult& all, const Reading& reading) {
  const std::vector<Vector> truth = equilibriumPoints(game, all, false);
  const Box wide = boxAround({reading}, Precision::AsRounded);
  const Index width = pointDimension(game);
  Judgement judgement;
  for (Index k = 0; k < wide.size(); k += width) {
    if (holdsOneOf(wide.segment(k, width), truth)) continue;
    judgement.note("equilibria", false, extremeFault(game, wide.segment(k, width)));
  }
  const bool allHold = judgement.feedback.empty();
  if (allHold && wide.size() > 0) judgement.note("equilibria", true, "Every point that you list is an equilibrium.");
  noteCompleteness(judgement, coversAll(wide, truth), "extreme equilibrium");
  judgement.verdict = judgeByDistance({reading}, [&](const Box& box) { return listsExactly(box, truth); });
  if (allHold) return judgement;

  if (listsExactly(wide, equilibriumPoints(game, all, true))) noteSwappedPlayers(judgement);
  const games::EnumerationResult opposite = games::enumerateEquilibria(game.inOppositeSense());
  if (opposite.status == Status::Solved && listsExactly(wide, equilibriumPoints(game, opposite, false))) {
    noteOppositeSense(judgement, game);
  }
  return judgement;
}

}  // namespace

Question posePureEquilibria(const Input& problem, const Input& /*options*/) {
  const games::Game game = games::readGame(problem);
  return {{{"points", Shape::points(2), "Cells (row, column)"}},
          [game](const Answer& answer) { return judgePureEquilibria(game, answer.at("points")); }};
}

Question poseAllEquilibria(const Input& problem, const Input& /*options*/) {
  const games::Game game = games::readGame(problem);
  const games::EnumerationResult all = allEquilibria(game, problem);
  return {{{"points", Shape::points(pointDimension(game)), isTwoByTwo(game) ? "Points $(p, q)$" : "Points $(x, y)$"}},
          [game, all](const Answer& answer) { return judgeAllEquilibria(game, all, answer.at("points")); }};
}

}  // namespace saddlepoint::grading
