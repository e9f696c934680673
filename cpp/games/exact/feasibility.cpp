#include "games/exact/feasibility.hpp"

#include <numeric>
#include <utility>

namespace saddlepoint::games {
namespace {

/// The position of the least variable among those that qualify, or −1.
template <typename Qualifies>
int leastQualifying(const std::vector<int>& variables, Qualifies qualifies) {
  int chosen = -1;
  for (int k = 0; k < static_cast<int>(variables.size()); ++k) {
    if (qualifies(k) && (chosen < 0 || variables[k] < variables[chosen])) chosen = k;
  }
  return chosen;
}

}  // namespace

Status decideFeasibility(const IntegerMatrix& inequalities, Budget& budget) {
  Tableau T(inequalities);
  const int last = static_cast<int>(inequalities.front().size()) - 1;
  std::vector<int> nonbasic(last);
  std::vector<int> basic(inequalities.size());
  std::iota(nonbasic.begin(), nonbasic.end(), 0);
  std::iota(basic.begin(), basic.end(), last);
  while (!budget.isSpent()) {
    const int row = leastQualifying(basic, [&](int i) { return T(i, last).sign() < 0; });
    if (row < 0) return Status::Solved;
    const int column = leastQualifying(nonbasic, [&](int j) { return T(row, j).sign() < 0; });
    // Nothing can raise this negative variable.
    if (column < 0) return Status::Infeasible;
    T.pivot(row, column, budget);
    std::swap(basic[row], nonbasic[column]);
  }
  return Status::Limit;
}

}  // namespace saddlepoint::games
