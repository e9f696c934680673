#include "games/exact/simplex.hpp"

#include <numeric>
#include <utility>

#include "base/progress.hpp"

namespace saddlepoint::games {
namespace {

/// The last row of the tableau is the objective's. The variables are numbered z first, and then the slacks.
class Simplex {
 public:
  explicit Simplex(const IntegerMatrix& rows)
      : T_(rows),
        m_(static_cast<int>(rows.size()) - 1),
        n_(static_cast<int>(rows.front().size()) - 1),
        basic_(m_),
        nonbasic_(n_) {
    std::iota(nonbasic_.begin(), nonbasic_.end(), 0);
    std::iota(basic_.begin(), basic_.end(), n_);
  }

  SimplexResult run(Budget& budget) {
    SimplexResult result{.objectives = {0}};
    bool stalled = false;
    while (!budget.isSpent()) {
      countStep();
      const int column = enteringColumn(stalled);
      const int row = column < 0 ? -1 : leavingRow(column);
      if (row < 0) {
        result.status = column < 0 ? Status::Solved : Status::Unbounded;
        break;
      }
      stalled = T_(row, n_).sign() == 0;
      T_.pivot(row, column, budget);
      std::swap(basic_[row], nonbasic_[column]);
      result.objectives.push_back(entry(m_, n_));
    }
    readVertex(result);
    return result;
  }

 private:
  Rational entry(int row, int column) const { return {T_(row, column), T_.determinant()}; }

  /// The steepest, or after a pivot that gained nothing the least variable: Bland's rule, which cannot cycle.
  int enteringColumn(bool stalled) const {
    int best = -1;
    for (int j = 0; j < n_; ++j) {
      if (T_(m_, j).sign() >= 0) continue;
      if (best < 0 || (stalled ? nonbasic_[j] < nonbasic_[best] : T_(m_, j) < T_(m_, best))) best = j;
    }
    return best;
  }

  int leavingRow(int column) const {
    int best = -1;
    for (int i = 0; i < m_; ++i) {
      if (T_(i, column).sign() <= 0) continue;
      const int order = best < 0 ? -1 : compareProducts(T_(i, n_), T_(best, column), T_(best, n_), T_(i, column));
      if (order < 0 || (order == 0 && basic_[i] < basic_[best])) best = i;
    }
    return best;
  }

  void readVertex(SimplexResult& result) const {
    result.z.resize(n_);
    result.multipliers.resize(m_);
    for (int i = 0; i < m_; ++i) {
      if (basic_[i] < n_) result.z[basic_[i]] = entry(i, n_);
    }
    for (int j = 0; j < n_; ++j) {
      if (nonbasic_[j] >= n_) result.multipliers[nonbasic_[j] - n_] = entry(m_, j);
    }
  }

  Tableau T_;
  int m_, n_;
  std::vector<int> basic_, nonbasic_;
};

}  // namespace

SimplexResult maximiseFromOrigin(const IntegerVector& c, IntegerMatrix inequalities, Budget& budget) {
  IntegerVector& objective = inequalities.emplace_back();
  for (const Integer& coefficient : c) objective.push_back(-coefficient);
  objective.emplace_back(0);
  return Simplex(inequalities).run(budget);
}

}  // namespace saddlepoint::games
