#include "optim/stochastic/finite_sum.hpp"

#include "base/decompositions.hpp"
#include "expr/formula_input.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kMostSummands = 1000;
/// The noise floor solves a system of n² equations.
constexpr std::size_t kMostQuadraticVariables = 10;

expr::Expression meanOfTerms(const std::vector<expr::Expression>& terms) {
  expr::Expression sum = terms[0];
  for (std::size_t i = 1; i < terms.size(); ++i) sum = expr::Expression(expr::Op::Add, {sum, terms[i]});
  return {expr::Op::Divide, {sum, static_cast<double>(terms.size())}};
}

/// Adds `weight` times the matrix of the map S ↦ A S Aᵀ, for S stored column by column.
void addCongruence(Matrix& map, double weight, const Matrix& A) {
  const Index n = A.rows();
  for (Index i = 0; i < n; ++i) {
    for (Index j = 0; j < n; ++j) map.block(i * n, j * n, n, n) += weight * A(i, j) * A;
  }
}

}  // namespace

FiniteSum::FiniteSum(const std::vector<expr::Expression>& terms, const Names& variables)
    : whole_{variables, expr::Function(meanOfTerms(terms), variables), {}} {
  for (const expr::Expression& term : terms) {
    terms_.emplace_back(term, variables);
    if (variables.size() > kMostQuadraticVariables) continue;
    if (const auto form = quadraticFormOf(terms_.back())) quadratics_.push_back(*form);
  }
  if (quadratics_.size() != terms_.size()) quadratics_.clear();
}

void FiniteSum::addGradient(Index i, const Vector& x, Vector& sum) const {
  if (quadratics_.empty()) {
    sum += std::isfinite(terms_[i](x)) ? terms_[i].gradient(x) : Vector(Vector::Constant(x.size(), std::nan("")));
    return;
  }
  const QuadraticForm& term = quadratics_[i];
  for (Index j = 0; j < x.size(); ++j) sum[j] += term.H.col(j).dot(x) + term.c[j];
}

double FiniteSum::gradientVariance(const Vector& x) const {
  const Vector g = whole_.f.gradient(x);
  double total = 0;
  for (const expr::Function& term : terms_) total += (term.gradient(x) - g).squaredNorm();
  return total / static_cast<double>(size());
}

FiniteSum readFiniteSum(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  const Input list = problem["terms"];
  if (list.value().size() == 0 || list.value().size() > kMostSummands) list.expected("a list of 1 to 1000 formulas");
  std::vector<expr::Expression> terms;
  for (const Input& term : list.items()) terms.push_back(expr::readFormula(term, variables));
  try {
    return {terms, variables};
  } catch (const expr::FormulaError& error) {
    list.fail(concat({"cannot be added up. ", error.what()}));
  }
}

double Batch::varianceFactor(Index N) const {
  if (replacement) return 1.0 / size;
  return size == N ? 0 : static_cast<double>(N - size) / static_cast<double>(size * (N - 1));
}

// With e = x − x*, Dᵢ = Hᵢ − H, gᵢ = ∇fᵢ(x*) and the batch's variance factor v, the second moment S = E eeᵀ tends to
// the solution of  S = (I − αH) S (I − αH) + α²v mean(Dᵢ S Dᵢ + gᵢgᵢᵀ),  or  S − T(S) = α²v mean(gᵢgᵢᵀ).
std::optional<double> noiseFloor(const FiniteSum& f, const Vector& minimizer, double step, const Batch& batch) {
  if (f.quadratics().empty()) return std::nullopt;
  const Index n = minimizer.size();
  const Matrix H = f.whole().f.hessian(minimizer);
  const double weight = step * step * batch.varianceFactor(f.size()) / static_cast<double>(f.size());
  // I − T, multiplied out so that a tiny step is not lost beside 1.
  Matrix map = Matrix::Zero(n * n, n * n);
  addCongruence(map, -step * step, H);
  for (Index i = 0; i < n; ++i) {
    map.block(i * n, i * n, n, n) += step * H;
    for (Index j = 0; j < n; ++j) map.block(i * n, j * n, n, n).diagonal().array() += step * H(i, j);
  }
  Matrix sources = Matrix::Zero(n * n, 2);
  for (const QuadraticForm& term : f.quadratics()) {
    addCongruence(map, -weight, term.H - H);
    const Vector g = product(term.H, minimizer) + term.c;
    for (Index j = 0; j < n; ++j) sources.col(0).segment(j * n, n) += weight * g[j] * g;
  }
  for (Index j = 0; j < n; ++j) sources(j * n + j, 1) = 1;
  const std::optional<Matrix> S = solveLinear(map, sources);
  if (!S) return kInfinity;
  const auto moment = [&](Index k) { return Matrix(Eigen::Map<const Matrix>(S->col(k).data(), n, n)); };
  // T preserves semidefiniteness, so it is stable exactly when S − T(S) = I has a positive definite solution.
  if (!(symmetricEigen(symmetricPart(moment(1))).values[0] > 0)) return kInfinity;
  return moment(0).trace();
}

}  // namespace saddlepoint::optim
