// The primal is  min cᵀx  subject to  Ax = b, x ∈ K,  and its dual  max bᵀy  subject to  s = c − Aᵀy ∈ K*.
#pragma once

#include <vector>

#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::optim {

/// The next `size` entries of x. The orthant and the second-order cone {(t, u) : ‖u‖ ≤ t} are their own duals, and
/// the dual of free space is {0}.
struct ConeBlock {
  enum class Type { Free, Orthant, SecondOrder };

  Type type;
  Index size;
};

struct ConicProgram {
  Vector c;
  Matrix A;
  Vector b;
  /// Their sizes add up to the length of c.
  std::vector<ConeBlock> cones;
};

struct ConicIterate {
  Vector x, y;
};

struct ConicResult {
  Status status = Status::Inaccurate;
  /// When `Infeasible`, y is a certificate with −Aᵀy ∈ K* and bᵀy = 1. When `Unbounded`, which here means that the
  /// dual is infeasible, x is one with x ∈ K, Ax = 0 and cᵀx = −1.
  Vector x, y, s;
  int iterations = 0;
  std::vector<ConicIterate> trace;
};

/// A dense interior-point method on the homogeneous self-dual embedding, with Nesterov–Todd scaling. `Solved` means
/// that x and s lie in their cones, and that both sets of equations and cᵀx = bᵀy hold to 10⁻⁸ of their terms.
ConicResult solveConic(const ConicProgram& program);

/// The dual as a program of the same form in (y, s), with the objective −bᵀy. Entries of s that must be 0 are left out.
ConicProgram dualOfConic(const ConicProgram& primal);

}  // namespace saddlepoint::optim
