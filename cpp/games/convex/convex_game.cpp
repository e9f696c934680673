#include "games/convex/convex_game.hpp"

#include <algorithm>

#include "base/decompositions.hpp"
#include "expr/algebra.hpp"
#include "expr/formula_input.hpp"
#include "optim/kkt/first_order.hpp"

namespace saddlepoint::games {
namespace {

constexpr std::size_t kMostPlayerVariables = 10;
constexpr std::size_t kMostPlayerConstraints = 20;

Names readPlayerVariables(const Input& player) {
  if (!player.value().isRecord()) player.expected("an object with variables, a cost and optional constraints");
  player.allowKeys({"variables", "cost", "constraints"});
  Names names = expr::readVariables(player["variables"]);
  if (names.size() > kMostPlayerVariables) player["variables"].expected("a list of at most 10 names");
  return names;
}

ConvexPlayer readConvexPlayer(const Input& player, const Names& own, const Names& all, Index offset) {
  const Input constraints = player["constraints"];
  if (constraints.value().size() > kMostPlayerConstraints) constraints.expected("a list of at most 20 constraints");
  for (const Input& item : constraints.present() ? constraints.items() : std::vector<Input>{}) {
    for (const std::string& name : expr::variablesOf(expr::readConstraint(item, all))) {
      if (std::find(own.begin(), own.end(), name) != own.end()) continue;
      item.fail(concat({"may use only this player's variables, but ", name, " is the opponent's."}));
    }
  }
  const Input choices(
      Value::Record{{"variables", listValue(own)}, {"objective", 0}, {"constraints", constraints.value()}});
  return {{expr::readFormula(player["cost"], all), all}, optim::readProgram(choices), offset};
}

}  // namespace

ConvexGame readConvexGame(const Input& problem) {
  const Input players = problem["players"];
  if (!players.value().isList() || players.value().size() != 2) players.expected("a list of two players");
  const Names first = readPlayerVariables(players.item(0));
  const Names second = readPlayerVariables(players.item(1));
  Names all = first;
  for (const std::string& name : second) {
    if (std::find(all.begin(), all.end(), name) != all.end()) {
      players.fail(concat({"must have different variables, but both have ", name, "."}));
    }
    all.push_back(name);
  }
  return {readConvexPlayer(players.item(0), first, all, 0),
          readConvexPlayer(players.item(1), second, all, static_cast<Index>(first.size()))};
}

optim::BestMinimum bestResponse(const ConvexGame& game, int player, const Vector& x) {
  const ConvexPlayer& opponent = game[1 - player];
  std::vector<expr::Expression> fixed;
  for (const double value : opponent.part(x)) fixed.emplace_back(value);
  optim::NonlinearProgram program = game[player].choices;
  program.f = {expr::substitute(game[player].cost.formula(), opponent.choices.variables, fixed), program.variables};
  return optim::bestMinimum(program, game[player].part(x));
}

// Differentiating the KKT equations gives [H Jᵀ; J 0] (dx, dλ) = −(∂²f/∂x∂y, 0) dy, with J the active gradients.
std::optional<Matrix> reactionSlope(const ConvexGame& game, int player, const Vector& x, const Vector& multipliers) {
  const ConvexPlayer& self = game[player];
  const ConvexPlayer& opponent = game[1 - player];
  const Index n = self.size();
  const optim::LocalModel model = optim::localModel(self.choices, self.part(x), {1e-10 * maxAbs(x)});
  const Matrix H = self.cost.hessian(x).middleRows(self.offset, n);
  const Matrix curvature = H.middleCols(self.offset, n) + self.choices.lagrangianHessian(model.x, multipliers);
  const double scale = maxAbs(curvature) > 0 ? maxAbs(curvature) : 1;

  const Index size = n + static_cast<Index>(model.active.size());
  Matrix K = Matrix::Zero(size, size);
  K.topLeftCorner(n, n) = curvature / scale;
  Index row = n;
  for (const Index i : model.active) {
    if (multipliers[i] == 0 && !self.choices.constraints[i].isEquality) return {};
    const Vector normal = model.jacobian.row(i).normalized();
    K.row(row).head(n) = normal;
    K.col(row++).head(n) = normal;
  }
  if (!K.allFinite() || !H.allFinite() || singularValues(K).rank() < size) return {};
  Matrix change = Matrix::Zero(size, opponent.size());
  change.topRows(n) = -H.middleCols(opponent.offset, opponent.size()) / scale;
  const std::optional<Matrix> solution = solveLinear(K, change);
  if (!solution) return {};
  return Matrix(solution->topRows(n));
}

}  // namespace saddlepoint::games
