#include "optim/proximal/simple_function.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace saddlepoint::optim {
namespace {

constexpr double kDomainSlack = 1e-10;

double indicatorOfAtMost(double amount, double bound) {
  return amount <= bound * (1 + kDomainSlack) ? 0 : kInfinity;
}

class WeightedNorm final : public SimpleFunction {
 public:
  WeightedNorm(Norm norm, double weight) : norm_(norm), weight_(weight) {}

  double value(const Vector& x) const override { return weight_ * normOf(x, norm_); }
  double conjugate(const Vector& y) const override { return indicatorOfAtMost(normOf(y, dualOf(norm_)), weight_); }
  Vector prox(const Vector& v, double t) const override { return proxOfNorm(v, norm_, t * weight_); }
  Vector conjugateProx(const Vector& v, double) const override { return projectOntoBall(v, dualOf(norm_), weight_); }

  Vector subgradient(const Vector& x) const override {
    const double size = normOf(x, norm_);
    Vector s = Vector::Zero(x.size());
    for (Index i = 0; i < x.size(); ++i) {
      if (x[i] == 0 || (norm_ == Norm::Max && std::abs(x[i]) < size)) continue;
      s[i] = norm_ == Norm::Two ? weight_ * x[i] / size : std::copysign(weight_, x[i]);
      if (norm_ == Norm::Max) break;
    }
    return s;
  }

 private:
  Norm norm_;
  double weight_;
};

/// The prox of an indicator is the projection, whatever the step.
class SetIndicator : public SimpleFunction {
 public:
  Vector prox(const Vector& v, double) const final { return intoDomain(v); }
  double value(const Vector& x) const final {
    return maxAbs(x - intoDomain(x)) <= kDomainSlack * maxAbs(x) ? 0 : kInfinity;
  }
};

class BoxIndicator final : public SetIndicator {
 public:
  BoxIndicator(Vector lower, Vector upper) : lower_(std::move(lower)), upper_(std::move(upper)) {}

  Vector intoDomain(const Vector& v) const override { return projectOntoBox(v, lower_, upper_); }
  Vector conjugateProx(const Vector& v, double t) const override {
    return v - projectOntoBox(v, t * lower_, t * upper_);
  }
  double conjugate(const Vector& y) const override {
    double sum = 0;
    for (Index i = 0; i < y.size(); ++i) {
      if (y[i] != 0) sum += y[i] * (y[i] > 0 ? upper_[i] : lower_[i]);
    }
    return sum;
  }

 private:
  Vector lower_, upper_;
};

class BallIndicator final : public SetIndicator {
 public:
  BallIndicator(Norm norm, double radius) : norm_(norm), radius_(radius) {}

  Vector intoDomain(const Vector& v) const override { return projectOntoBall(v, norm_, radius_); }
  double conjugate(const Vector& y) const override { return radius_ * normOf(y, dualOf(norm_)); }
  Vector conjugateProx(const Vector& v, double t) const override { return proxOfNorm(v, dualOf(norm_), t * radius_); }

 private:
  Norm norm_;
  double radius_;
};

class SimplexIndicator final : public SetIndicator {
 public:
  explicit SimplexIndicator(double total) : total_(total) {}

  Vector intoDomain(const Vector& v) const override { return projectOntoSimplex(v, total_); }
  double conjugate(const Vector& y) const override { return total_ * y.maxCoeff(); }
  Vector conjugateProx(const Vector& v, double t) const override { return proxOfMax(v, t * total_); }

 private:
  double total_;
};

/// In the eigenvectors' coordinates this is a sum of parabolas ½pz² + qz.
class ConvexQuadratic final : public SimpleFunction {
 public:
  ConvexQuadratic(SymmetricEigen P, Vector q) : V_(std::move(P.vectors)), p_(std::move(P.values)), q_(std::move(q)) {
    const double noise = 8 * kEpsilon * maxAbs(p_);
    for (double& p : p_) p = p > noise ? p : 0;
  }

  double value(const Vector& x) const override { return (x.dot(subgradient(x)) + x.dot(q_)) / 2; }
  Vector subgradient(const Vector& x) const override { return q_ + scaled(x, p_); }
  Vector prox(const Vector& v, double t) const override { return scaled(v - t * q_, 1 / (1 + t * p_.array())); }
  Vector conjugateProx(const Vector& v, double t) const override {
    return q_ + scaled(v - q_, p_.array() / (p_.array() + t));
  }
  double conjugate(const Vector& y) const override {
    const Vector z = coordinates(y - q_);
    const double slack = kDomainSlack * (maxAbs(y) + maxAbs(q_));
    double sum = 0;
    for (Index i = 0; i < z.size(); ++i) {
      sum += p_[i] > 0 ? z[i] * z[i] / (2 * p_[i]) : indicatorOfAtMost(std::abs(z[i]), slack);
    }
    return sum;
  }

 private:
  Vector coordinates(const Vector& x) const { return transposeTimes(V_, x); }
  /// V diag(factors) Vᵀx.
  Vector scaled(const Vector& x, const Vector& factors) const {
    const Vector z = factors.cwiseProduct(coordinates(x));
    return V_ * z;
  }

  Matrix V_;
  Vector p_, q_;
};

}  // namespace

Simple weightedNorm(Norm norm, double weight) {
  return std::make_unique<WeightedNorm>(norm, weight);
}

Simple boxIndicator(Vector lower, Vector upper) {
  return std::make_unique<BoxIndicator>(std::move(lower), std::move(upper));
}

Simple ballIndicator(Norm norm, double radius) {
  return std::make_unique<BallIndicator>(norm, radius);
}

Simple simplexIndicator(double total) {
  return std::make_unique<SimplexIndicator>(total);
}

Simple convexQuadratic(SymmetricEigen P, Vector q) {
  return std::make_unique<ConvexQuadratic>(std::move(P), std::move(q));
}

}  // namespace saddlepoint::optim
