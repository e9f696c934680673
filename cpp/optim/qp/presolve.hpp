#pragma once

#include <optional>

#include "optim/qp/model.hpp"

namespace saddlepoint::optim::qp {

/// Shrinks a scaled model by what its bounds imply. A row of one variable becomes a bound, a row that can only just be
/// met fixes its variables, a row that cannot be violated goes, and a variable that gains by moving towards a bound,
/// with no row against it, is fixed there.
class Presolve {
 public:
  /// `given` must outlive this. With no passes it is left as it is.
  Presolve(const Model& given, int passes);

  const Model& model() const { return smaller_ ? *smaller_ : given_; }

  /// The point of the given model for one of the smaller model.
  Point restore(const Point& point) const;

  /// Farkas's multipliers for the given model, if a row turned out to be impossible.
  const std::optional<Vector>& contradiction() const { return contradiction_; }

 private:
  /// A bound that stands for a row: +1 for an upper bound and −1 for a lower one, and the variable's entry in the row.
  struct ImpliedBound {
    int row, variable;
    double sign, entry;
  };

  bool simplifyRow(int i);
  void force(int i, double side);
  void turnIntoBounds(int i, int p, double offset);
  bool fixIfDominated(int j);
  void setBound(int j, double sign, double value);
  void returnMultipliersToRows(Vector& multipliers) const;

  const Model& given_;
  SparseMatrix rows_;
  /// The given model with its bounds as they stand. A row that has gone has none.
  Model tightened_;
  /// Whether a row has yet to be looked at with its variables' present bounds.
  std::vector<char> stale_;
  std::vector<ImpliedBound> implied_;
  std::vector<int> kept_;
  Vector fixed_;
  std::optional<Model> smaller_;
  std::optional<Vector> contradiction_;
};

}  // namespace saddlepoint::optim::qp
