#pragma once

#include <vector>

#include "base/input.hpp"
#include "base/linalg.hpp"
#include "expr/function.hpp"

namespace saddlepoint::control {

/// A matrix of formulas in t.
class TimeMatrix {
 public:
  /// `formulas` run row by row.
  TimeMatrix(Index rows, Index cols, std::vector<expr::Expression> formulas);
  explicit TimeMatrix(const Matrix& constant);

  Index rows() const { return constants_.rows(); }
  Index cols() const { return constants_.cols(); }
  bool isConstant() const { return varying_.empty(); }
  const expr::Expression& formula(Index i, Index j) const { return formulas_[i * cols() + j]; }

  /// NaN where a formula is undefined.
  Matrix operator()(double t) const;

  /// The transpose, with `time` in place of t.
  TimeMatrix transposedAt(const expr::Expression& time) const;

  /// Adds the times in (first, last) at which an entry passes from one case to another, and sorts the list. They are
  /// found as changes of sign between 256 even steps and the times already listed.
  void addBreaks(double first, double last, std::vector<double>& breaks) const;

 private:
  struct Varying {
    Index row, col;
    expr::Function f;
  };

  std::vector<expr::Expression> formulas_;
  Matrix constants_;
  std::vector<Varying> varying_;
};

/// A matrix as `readMatrix` takes it, whose entries may also be formulas in t. `input` is a top-level key.
TimeMatrix readTimeMatrix(const Input& input, Index rows, Index cols);

/// Rejects a matrix that is undefined at the middle of one of 64 even parts of [first, last].
void requireDefined(const Input& input, const TimeMatrix& M, double first, double last);

}  // namespace saddlepoint::control
