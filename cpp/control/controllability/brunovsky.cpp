#include "control/controllability/brunovsky.hpp"

#include <algorithm>

#include "base/decompositions.hpp"
#include "control/controllability/orthonormal_basis.hpp"

namespace saddlepoint::control {
namespace {

/// b, Ab, A²b, ... for one input.
using Chain = std::vector<Vector>;

/// The first vector that is not much closer to the basis than the best one.
std::size_t firstIndependent(const OrthonormalBasis& basis, const std::vector<Vector>& candidates) {
  std::vector<double> sines;
  sines.reserve(candidates.size());
  for (const Vector& v : candidates) sines.push_back(basis.remainder(v.normalized()).norm());
  const double best = *std::max_element(sines.begin(), sines.end());
  std::size_t first = 0;
  while (sines[first] < 1e-3 * best) ++first;
  return first;
}

/// n independent columns of the Kalman matrix, taken from left to right and grouped by input, longest chain first.
std::vector<Chain> independentChains(const System& system, const std::vector<int>& rankSteps) {
  std::vector<Chain> chains(system.B.cols());
  std::vector<Vector> candidates(chains.size());
  for (Index j = 0; j < system.B.cols(); ++j) candidates[j] = system.B.col(j);
  OrthonormalBasis basis(system.A.rows());
  for (const int step : rankSteps) {
    std::vector<Vector> successors(chains.size(), Vector::Zero(system.A.rows()));
    for (int taken = 0; taken < step; ++taken) {
      const std::size_t j = firstIndependent(basis, candidates);
      basis.add(candidates[j]);
      chains[j].push_back(candidates[j]);
      successors[j] = product(system.A, candidates[j]);
      candidates[j].setZero();
    }
    candidates = std::move(successors);
  }
  std::erase_if(chains, [](const Chain& chain) { return chain.empty(); });
  std::stable_sort(chains.begin(), chains.end(), [](const Chain& a, const Chain& b) { return a.size() > b.size(); });
  return chains;
}

std::optional<Matrix> inverseOf(const Matrix& M) {
  return solveLinear(M, Matrix::Identity(M.rows(), M.rows()));
}

/// The rows q, qA, qA², ... for each chain, where q picks out the coordinate along the chain's last vector.
std::optional<Matrix> chainCoordinates(const Matrix& A, const std::vector<Chain>& chains) {
  Matrix columns(A.rows(), A.rows());
  Index next = 0;
  for (const Chain& chain : chains) {
    for (const Vector& v : chain) columns.col(next++) = v;
  }
  auto T = inverseOf(columns);
  if (!T) return std::nullopt;
  Index first = 0;
  for (const Chain& chain : chains) {
    const Index end = first + static_cast<Index>(chain.size());
    T->row(first) = T->row(end - 1);
    for (Index i = first + 1; i < end; ++i) T->row(i) = product(T->row(i - 1), A);
    first = end;
  }
  return T;
}

void setIntegratorChains(BrunovskyForm& form, const std::vector<Chain>& chains, Index n, Index m) {
  form.A = Matrix::Zero(n, n);
  form.B = Matrix::Zero(n, m);
  Index row = 0;
  Index input = 0;
  for (const Chain& chain : chains) {
    for (std::size_t k = 1; k < chain.size(); ++k, ++row) form.A(row, row + 1) = 1;
    form.B(row++, input++) = 1;
  }
}

}  // namespace

BrunovskyForm brunovskyForm(const System& system, const Controllability& structure) {
  if (!structure.controllable()) return {Status::NoSolution};
  const std::vector<Chain> chains = independentChains(system, structure.rankSteps);
  const auto T = chainCoordinates(system.A, chains);
  const auto inverse = T ? inverseOf(*T) : std::nullopt;
  if (!T || !inverse) return {};
  BrunovskyForm form{Status::Inaccurate, *T};
  const Index m = system.B.cols();
  const auto count = static_cast<Index>(chains.size());
  setIntegratorChains(form, chains, system.A.rows(), m);
  const Matrix TA = product(*T, system.A);
  const Matrix TB = product(*T, system.B);

  // The ends of the chains move as Φ x + Γ u. Feedback cancels Φ, and the change of input inverts Γ.
  const Matrix Phi = transposeTimes(form.B.leftCols(count), TA);
  const Matrix Gamma = transposeTimes(form.B.leftCols(count), TB);
  const Matrix identity = Matrix::Identity(count, count);
  const Matrix rightInverse = count == m ? inverseOf(Gamma).value_or(identity) : leastSquares(Gamma, identity);
  form.K = product(rightInverse, Phi);
  form.G = singularValues(Gamma).V;
  form.G.leftCols(count) = rightInverse;
  form.companionA = form.A + product(form.B.leftCols(count), product(Phi, *inverse));
  form.companionB = product(form.B.leftCols(count), Gamma);

  const Matrix errorA = product(TA - product(TB, form.K), *inverse) - form.A;
  form.residual = std::max(maxAbs(errorA) / maxAbs(Matrix(form.companionA.cwiseAbs().cwiseMax(1.0))),
                           maxAbs(product(TB, form.G) - form.B));
  if (form.residual <= 1e-8) form.status = Status::Solved;
  return form;
}

}  // namespace saddlepoint::control
