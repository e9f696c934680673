#include "optim/descent/directions.hpp"

#include <algorithm>

#include "optim/descent/quadratic_model.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kPairsKept = 10;

}  // namespace

LineSearchOptions defaultLineSearch(Method method) {
  if (method == Method::PureNewton) return {.rule = StepRule::Fixed};
  if (method == Method::ConjugateGradient) return {.rule = StepRule::StrongWolfe, .c2 = 0.1};
  if (method == Method::Gradient) return {.rule = StepRule::StrongWolfe};
  return {};
}

Directions::Directions(const expr::Function& f, const MinimizeOptions& options)
    : f_(f), options_(options), method_(options.method.value_or(Method::Newton)) {}

Vector Directions::next(const Vector& x, const Vector& g) {
  if (method_ == Method::Newton) return QuadraticModel(f_, x).descentStep(g);
  if (method_ == Method::PureNewton) return QuadraticModel(f_, x).newtonStep(g);
  Vector d = -g;
  if (remembers_) {
    if (method_ == Method::ConjugateGradient) d = conjugate(g);
    if (method_ == Method::Bfgs) d = -product(inverseHessian_, g);
    if (method_ == Method::LimitedBfgs) d = twoLoopRecursion(g);
    if (!(g.dot(d) < 0) && restart()) d = -g;
  }
  lastGradient_ = g;
  lastDirection_ = d;
  return d;
}

Vector Directions::conjugate(const Vector& g) const {
  const double numerator =
      options_.beta == Conjugacy::FletcherReeves ? g.dot(g) : std::max(0.0, g.dot(g - lastGradient_));
  return -g + numerator / lastGradient_.squaredNorm() * lastDirection_;
}

Vector Directions::twoLoopRecursion(const Vector& g) const {
  Vector d = -g;
  std::vector<double> alphas(pairs_.size());
  for (std::size_t k = pairs_.size(); k-- > 0;) {
    const auto& [s, y] = pairs_[k];
    alphas[k] = s.dot(d) / s.dot(y);
    d -= alphas[k] * y;
  }
  d *= pairs_.back().s.dot(pairs_.back().y) / pairs_.back().y.squaredNorm();
  for (std::size_t k = 0; k < pairs_.size(); ++k) {
    const auto& [s, y] = pairs_[k];
    d += (alphas[k] - y.dot(d) / s.dot(y)) * s;
  }
  return d;
}

/// H ← (I − ρsyᵀ) H (I − ρysᵀ) + ρssᵀ with ρ = 1/sᵀy.
void Directions::updateInverseHessian(const Vector& s, const Vector& y) {
  const double rho = 1 / s.dot(y);
  Matrix& H = inverseHessian_;
  // A chosen line search gets the textbook's H₀ = I; otherwise H₀ takes the scale of f.
  if (!remembers_) H = Matrix::Identity(s.size(), s.size()) * (options_.lineSearch ? 1 : s.dot(y) / y.dot(y));
  const Vector Hy = product(H, y);
  const double weight = 1 + rho * y.dot(Hy);
  for (Index j = 0; j < s.size(); ++j) H.col(j) += rho * ((weight * s[j] - Hy[j]) * s - s[j] * Hy);
}

void Directions::update(const Vector& s, const Vector& y) {
  if (method_ == Method::ConjugateGradient) remembers_ = true;
  // Without sᵀy > 0, which Wolfe's conditions ensure, the update would not stay positive definite.
  if ((method_ != Method::Bfgs && method_ != Method::LimitedBfgs) || !(s.dot(y) > 0)) return;
  if (method_ == Method::Bfgs) {
    updateInverseHessian(s, y);
  } else {
    if (pairs_.size() == kPairsKept) pairs_.erase(pairs_.begin());
    pairs_.push_back({s, y});
  }
  remembers_ = true;
}

bool Directions::restart() {
  pairs_.clear();
  return std::exchange(remembers_, false);
}

bool Directions::isScaled() const {
  return method_ == Method::Newton || method_ == Method::PureNewton ||
         (remembers_ && method_ != Method::ConjugateGradient);
}

}  // namespace saddlepoint::optim
