#include "optim/duality/conic.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "optim/duality/second_order_cone.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kMostConicIterations = 100;
constexpr double kConicTolerance = 1e-8;

/// Solves Ax = bτ, Aᵀy + s = cτ, bᵀy − cᵀx = κ with x, s, τ, κ in their cones. If τ > 0, dividing by it gives the
/// solutions; if κ > 0, x or y is a certificate. Here τ is the last entry of x and κ the last of s.
class SelfDualEmbedding {
 public:
  struct Point {
    Vector x, y, s;
  };

  explicit SelfDualEmbedding(const ConicProgram& program)
      : n_(program.c.size()), m_(program.b.size()), skew_(Matrix::Zero(n_ + 1 + m_, n_ + 1 + m_)) {
    // The equations are skew · (x, τ, y) = (s, κ, 0).
    skew_.block(0, n_, n_, 1) = program.c;
    skew_.block(0, n_ + 1, n_, m_) = -program.A.transpose();
    skew_.block(n_, n_ + 1, 1, m_) = program.b.transpose();
    skew_ -= Matrix(skew_.transpose());
    Index start = 0;
    for (const auto& [type, size] : program.cones) {
      if (type == ConeBlock::Type::SecondOrder) blocks_.emplace_back(start, size);
      for (Index j = 0; j < size && type == ConeBlock::Type::Orthant; ++j) blocks_.emplace_back(start + j, 1);
      start += size;
    }
    blocks_.emplace_back(n_, 1);
    at_ = {Vector::Zero(n_ + 1), Vector::Zero(m_), Vector::Zero(n_ + 1)};
    for (const auto& [first, size] : blocks_) at_.x[first] = at_.s[first] = 1;
  }

  const Point& at() const { return at_; }

  /// The predictor's reach sets how much of the gap the step tries to remove. False if no step can be computed.
  bool advance() {
    const auto predictor = newtonStep(0);
    return predictor && move(std::clamp(std::pow(1 - std::min(1.0, room(*predictor)), 2), 0.1, 0.9));
  }

  /// Off the central path, a point on a curved boundary is accurate only to the square root of the gap.
  bool centre() { return move(1); }

 private:
  /// Towards the point of the central path at which the gap and the residuals are σ times as large.
  std::optional<Point> newtonStep(double sigma) const {
    const double mu = at_.x.dot(at_.s) / static_cast<double>(blocks_.size());
    Vector z(skew_.rows());
    z.head(n_ + 1) = at_.x;
    z.tail(m_) = at_.y;
    Vector residual = product(skew_, z);
    residual.head(n_ + 1) -= at_.s;
    // Complementarity, linearised: ds = σμ x⁻¹ − s − W² dx.
    Matrix K = skew_;
    Vector target = (sigma - 1) * residual;
    for (const auto& [first, size] : blocks_) {
      K.block(first, first, size, size) += coneScaling(at_.x.segment(first, size), at_.s.segment(first, size));
      target.segment(first, size) += sigma * mu * coneInverse(at_.x.segment(first, size)) - at_.s.segment(first, size);
    }
    // Dependent rows and idle free variables would make K singular.
    K.diagonal().array() += 1e-13;
    const auto dz = solveLinear(K, target);
    if (!dz) return std::nullopt;
    const Vector ds = product(skew_, *dz) + (1 - sigma) * residual;
    Point step{dz->topRows(n_ + 1), dz->bottomRows(m_), Vector::Zero(n_ + 1)};
    for (const auto& [first, size] : blocks_) step.s.segment(first, size) = ds.segment(first, size);
    return step;
  }

  double room(const Point& step) const {
    double most = kInfinity;
    for (const auto& [first, size] : blocks_) {
      most = std::min({most, stepToConeBoundary(at_.x.segment(first, size), step.x.segment(first, size)),
                       stepToConeBoundary(at_.s.segment(first, size), step.s.segment(first, size))});
    }
    return most;
  }

  bool move(double sigma) {
    const auto step = newtonStep(sigma);
    if (!step) return false;
    const double length = std::min(1.0, 0.9 * room(*step));
    at_.x += length * step->x;
    at_.y += length * step->y;
    at_.s += length * step->s;
    return true;
  }

  Index n_, m_;
  Matrix skew_;
  /// The first entry and the size of each second-order cone; an orthant is many of size 1.
  std::vector<std::pair<Index, Index>> blocks_;
  Point at_;
};

/// For a program whose data have size 1.
Status conicStatus(const ConicProgram& program, const SelfDualEmbedding::Point& at) {
  const Index n = program.c.size();
  const double tau = at.x[n];
  const Vector Ax = product(program.A, at.x.head(n));
  const Vector dualSum = transposeTimes(program.A, at.y) + at.s.head(n);
  const double primal = program.c.dot(at.x.head(n));
  const double dual = program.b.dot(at.y);
  const double gap = std::max(std::abs(primal - dual), at.x.head(n).dot(at.s.head(n)) / tau);
  if (maxAbs(Ax - tau * program.b) <= kConicTolerance * tau &&
      maxAbs(dualSum - tau * program.c) <= kConicTolerance * tau && gap <= kConicTolerance * (tau + std::abs(primal))) {
    return Status::Solved;
  }
  if (dual > at.s[n] / 4 && maxAbs(dualSum) <= kConicTolerance * dual) return Status::Infeasible;
  if (-primal > at.s[n] / 4 && maxAbs(Ax) <= kConicTolerance * -primal) return Status::Unbounded;
  return Status::Limit;
}

double sizeOrOne(const Vector& v) {
  return maxAbs(v) > 0 ? maxAbs(v) : 1;
}

}  // namespace

ConicResult solveConic(const ConicProgram& program) {
  const Index n = program.c.size();
  ConicProgram scaled = program;
  Vector rowSizes(program.b.size());
  for (Index i = 0; i < rowSizes.size(); ++i) {
    rowSizes[i] = sizeOrOne(program.A.row(i));
    scaled.A.row(i) /= rowSizes[i];
    scaled.b[i] /= rowSizes[i];
  }
  const double xUnit = sizeOrOne(scaled.b);
  const double sUnit = sizeOrOne(scaled.c);
  scaled.b /= xUnit;
  scaled.c /= sUnit;

  SelfDualEmbedding embedding(scaled);
  ConicResult result{Status::Limit};
  const auto record = [&](Status status) {
    const SelfDualEmbedding::Point& at = embedding.at();
    result.status = status;
    result.x = xUnit / at.x[n] * at.x.head(n);
    result.y = sUnit / at.x[n] * at.y.cwiseQuotient(rowSizes);
    result.s = sUnit / at.x[n] * at.s.head(n);
    result.trace.push_back({result.x, result.y});
  };
  record(Status::Limit);
  while (result.status == Status::Limit && result.iterations < kMostConicIterations && !outOfTime()) {
    ++result.iterations;
    record(embedding.advance() ? conicStatus(scaled, embedding.at()) : Status::Inaccurate);
  }
  for (int k = 0; k < 3 && result.status == Status::Solved; ++k) {
    if (embedding.centre() && conicStatus(scaled, embedding.at()) == Status::Solved) record(Status::Solved);
  }
  if (result.status == Status::Infeasible) result.y /= program.b.dot(result.y);
  if (result.status == Status::Unbounded) result.x /= -program.c.dot(result.x);
  return result;
}

ConicProgram dualOfConic(const ConicProgram& primal) {
  const Index m = primal.b.size();
  ConicProgram dual{Vector::Zero(m) - primal.b, primal.A.transpose(), primal.c};
  if (m > 0) dual.cones.push_back({ConeBlock::Type::Free, m});
  Index start = 0;
  for (const ConeBlock& cone : primal.cones) {
    if (cone.type != ConeBlock::Type::Free) {
      dual.cones.push_back(cone);
      dual.c.conservativeResize(dual.c.size() + cone.size);
      dual.c.tail(cone.size).setZero();
      dual.A.conservativeResize(dual.A.rows(), dual.c.size());
      dual.A.rightCols(cone.size).setZero();
      dual.A.rightCols(cone.size).middleRows(start, cone.size).setIdentity();
    }
    start += cone.size;
  }
  return dual;
}

}  // namespace saddlepoint::optim
