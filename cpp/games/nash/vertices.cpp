#include "games/nash/vertices.hpp"

#include <algorithm>
#include <utility>

namespace saddlepoint::games {
namespace {

constexpr std::size_t kMostBases = 1'000'000;
/// How many generations of bases share one fresh start.
constexpr std::size_t kGenerations = 8;

/// The row of the column's pivot if the simplex method, on its way to the origin, would undo that very pivot;
/// otherwise −1.
template <typename Table>
int childRow(const Polytope<Table>& polytope, int column) {
  if (polytope.slope(column) <= 0) return -1;
  const int row = polytope.leavingRow(column);
  for (int other = 0; other < polytope.dimension(); ++other) {
    const bool comesFirst = other != column && polytope.nonbasic(other) < polytope.basic(row);
    if (comesFirst && polytope.slopeAfter(row, column, other) < 0) return -1;
  }
  return row;
}

}  // namespace

template <typename Table>
void VertexSearch::Survey::take(const Polytope<Table>& polytope) {
  vertex = {polytope.labels(), polytope.cobasis()};
  children.clear();
  for (int column = 0; column < polytope.dimension(); ++column) {
    if (const int row = childRow(polytope, column); row >= 0) children.push_back({row, column});
  }
}

VertexSearch::VertexSearch(const Game& game, int player, const Budget& budget)
    : budget_(budget),
      origin_(game, player),
      exact_(game, player),
      path_(kGenerations, {origin_}),
      postponed_{origin_.cobasis()} {}

bool VertexSearch::canAdvance() const {
  return !isComplete() && !budget_.isSpent() && found_.size() < kMostBases;
}

void VertexSearch::advance() {
  const Labels cobasis = postponed_.back();
  postponed_.pop_back();
  path_[0].polytope = origin_;
  path_[0].polytope.moveTo(cobasis, budget_);
  if (!descend(0)) visitExactly(cobasis);
}

bool VertexSearch::descend(std::size_t depth) {
  auto& [polytope, survey] = path_[depth];
  survey.take(polytope);
  if (polytope.tableau().isInDoubt()) return false;
  found_.push_back(survey.vertex);
  for (const auto& [row, column] : survey.children) {
    if (depth + 1 < kGenerations && !budget_.isSpent() && found_.size() < kMostBases) {
      RoundedPolytope& child = path_[depth + 1].polytope;
      child = polytope;
      child.pivot(row, column, budget_);
      if (descend(depth + 1)) continue;
    }
    postponed_.push_back(polytope.cobasisAfter(row, column));
  }
  return true;
}

void VertexSearch::visitExactly(Labels cobasis) {
  exact_.moveTo(cobasis, budget_);
  Survey survey;
  survey.take(exact_);
  found_.push_back(survey.vertex);
  for (const auto& [row, column] : survey.children) postponed_.push_back(exact_.cobasisAfter(row, column));
}

std::vector<Vertex> VertexSearch::takeVertices() {
  std::vector<Vertex> list = std::move(found_);
  // The origin was visited first.
  if (!list.empty()) list.erase(list.begin());
  std::sort(list.begin(), list.end(), [](const Vertex& a, const Vertex& b) { return a.labels < b.labels; });
  const auto same = [](const Vertex& a, const Vertex& b) { return a.labels == b.labels; };
  list.erase(std::unique(list.begin(), list.end(), same), list.end());
  return list;
}

Strategy strategyAt(ExactPolytope origin, const Vertex& vertex, Budget& budget) {
  origin.moveTo(vertex.cobasis, budget);
  return strategyOf(origin);
}

}  // namespace saddlepoint::games
