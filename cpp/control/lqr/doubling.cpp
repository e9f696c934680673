#include "control/lqr/doubling.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "base/tiled.hpp"
#include "control/dynamics/exponential.hpp"

namespace saddlepoint::control {
namespace {

Matrix plusIdentity(Matrix M, double multiple = 1) {
  M.diagonal().array() += multiple;
  return M;
}

std::optional<Matrix> inverted(const Matrix& M) {
  return solveLinear(M, Matrix::Identity(M.rows(), M.rows()));
}

bool hasInputs(const Matrix& G) {
  return std::any_of(G.data(), G.data() + G.size(), [](double entry) { return entry != 0; });
}

/// A map with the fixed points of the continuous equation, from the transform λ ↦ (λ + γ)/(λ − γ) of its modes.
std::optional<RiccatiMap> cayleyTransform(const ReducedProblem& problem) {
  const auto& [A, G, Q] = problem;
  // γ is of the size of the modes. The odd factor keeps it from being one of them.
  double gamma = 1.1371 * (A.norm() + std::sqrt(G.norm() * Q.norm())) / std::sqrt(static_cast<double>(A.rows()));
  // That is the size of the fastest modes. Many modes spread widely, and a γ among them saves doublings.
  if (A.rows() >= kLargeExtent) gamma /= 4;
  const Matrix shifted = plusIdentity(A, -gamma);
  const auto resolvent = inverted(shifted);
  if (!resolvent) return std::nullopt;
  const Matrix resolvedG = product(*resolvent, G);
  const auto W = inverted(shifted.transpose() + product(Q, resolvedG));
  if (!W) return std::nullopt;
  const Matrix V = 2 * gamma * *W;
  return RiccatiMap{plusIdentity(V.transpose()), symmetricPart(product(resolvedG, V)),
                    symmetricPart(product(V, product(Q, *resolvent)))};
}

}  // namespace

std::optional<Matrix> RiccatiMap::operator()(const Matrix& P) const {
  countStep();
  const auto transition = solveLinear(plusIdentity(product(G, P)), A);
  if (!transition) return std::nullopt;
  Matrix earlier = symmetricPart(H + transposeTimes(A, product(P, *transition)));
  if (!isFinite(earlier)) return std::nullopt;
  return earlier;
}

std::optional<RiccatiMap> RiccatiMap::doubled() const {
  countStep();
  const Index n = A.rows();
  RiccatiMap twice{{}, G};
  // (I + GH)⁻¹A. Without inputs it is A, and this is Smith's squaring for a Lyapunov equation.
  Matrix transition = A;
  if (hasInputs(G)) {
    Matrix both(n, 2 * n);
    both.leftCols(n) = A;
    both.rightCols(n) = G;
    const auto solved = solveLinear(plusIdentity(product(G, H)), both);
    if (!solved) return std::nullopt;
    transition = solved->leftCols(n);
    both = product(A, *solved);
    twice.A = both.leftCols(n);
    twice.G = symmetricPart(G + timesTranspose(both.rightCols(n), A));
  } else {
    twice.A = product(A, A);
  }
  // Computing one triangle and mirroring it would be quicker, but loses the small eigenvalues of H.
  twice.H = symmetricPart(H + transposeTimes(A, product(H, transition)));
  if (!isFinite(twice.A) || !isFinite(twice.G) || !isFinite(twice.H)) return std::nullopt;
  return twice;
}

bool RiccatiMap::isBoundedWith(const Matrix& P) const {
  return modesOf(product(G, P)).back().real() > -1;
}

std::optional<RiccatiMap> shortFlow(const ReducedProblem& problem, double h) {
  // P = Y X⁻¹ where (X, Y) follows the Hamiltonian system backwards from (I, P).
  const Index n = problem.A.rows();
  const Matrix flow = exponential(-h * problem.hamiltonian());
  const auto A = inverted(flow.topLeftCorner(n, n));
  if (!A) return std::nullopt;
  return RiccatiMap{*A, symmetricPart(product(*A, flow.topRightCorner(n, n))),
                    symmetricPart(product(flow.bottomLeftCorner(n, n), *A))};
}

int halvingsForFlow(const ReducedProblem& problem, double duration) {
  const double size = duration * (problem.A.norm() + std::sqrt(problem.G.norm() * problem.Q.norm()));
  return size > 0.5 && std::isfinite(size) ? std::ilogb(size) + 2 : 0;
}

std::optional<Matrix> solveByDoubling(const ReducedProblem& problem, Time time, double tolerance) {
  std::optional<RiccatiMap> map = RiccatiMap{problem.A, problem.G, problem.Q};
  if (time == Time::Continuous) map = cayleyTransform(problem);
  for (int doublings = 0; map && doublings < 64; ++doublings) {
    // What is still missing from H is of the order of A².
    if (map->A.norm() <= std::sqrt(tolerance)) return map->H;
    map = map->doubled();
  }
  return std::nullopt;
}

}  // namespace saddlepoint::control
