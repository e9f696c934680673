#include "optim/kkt/second_order.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "optim/convexity/curvature.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kMostWeaklyActive = 10;

/// A minimiser over the cone lies inside one of its faces, and is there the lowest eigenvector of H on that face.
void lowerCurvatureOnFace(const Matrix& H, const PolyhedralCone& critical, const Matrix& tight, SecondOrderTest& test) {
  const Matrix basis = nullSpace(tight, 1e-9);
  if (basis.cols() == 0) return;
  const SymmetricEigen eigen = symmetricEigen(transposeTimes(basis, product(H, basis)));
  if (eigen.values[0] >= test.curvature) return;
  const Vector lowest = product(basis, eigen.vectors.col(0));
  for (const double sign : {-1.0, 1.0}) {
    if (!critical.contains(sign * lowest)) continue;
    test.curvature = eigen.values[0];
    test.direction = sign * lowest;
  }
}

}  // namespace

bool hasAffineActiveSet(const NonlinearProgram& program, const LocalModel& model) {
  return std::all_of(model.active.begin(), model.active.end(),
                     [&](Index i) { return proveCurvature(program.constraints[i].g.formula()) == Curvature::Affine; });
}

bool isSmoothAt(const expr::Expression& formula, const Names& variables, const Vector& x) {
  using expr::Op;
  if (formula.isConstant()) return true;
  const Op op = formula.op();
  const bool compares = op == Op::Min || op == Op::Max || expr::isComparison(op);
  if (compares || op == Op::Abs || op == Op::Sign) {
    const expr::Function margin(compares ? expr::Expression(Op::Subtract, formula.operands()) : formula[0], variables);
    if (std::abs(margin(x)) <= 1e-9 * margin.magnitude(x)) return false;
  }
  return std::all_of(formula.operands().begin(), formula.operands().end(),
                     [&](const expr::Expression& operand) { return isSmoothAt(operand, variables, x); });
}

bool isSmoothAt(const NonlinearProgram& program, const LocalModel& model) {
  const auto isSmooth = [&](const expr::Function& f) { return isSmoothAt(f.formula(), program.variables, model.x); };
  return isSmooth(program.f) && std::all_of(model.active.begin(), model.active.end(),
                                            [&](Index i) { return isSmooth(program.constraints[i].g); });
}

SecondOrderTest secondOrderTest(const NonlinearProgram& program, const LocalModel& model, const BestMultipliers& best) {
  PolyhedralCone critical = model.cone;
  std::vector<Index> weak;
  double scale = maxAbs(program.f.hessian(model.x));
  for (Index k = 0; k < critical.normals.rows(); ++k) {
    const double multiplier = best.multipliers[model.active[k]];
    if (multiplier != 0) {
      critical.isEquality[k] = true;
      scale += std::abs(multiplier) * maxAbs(program.constraints[model.active[k]].g.hessian(model.x));
    }
    if (!critical.isEquality[k]) weak.push_back(k);
  }
  const Matrix H = program.lagrangianHessian(model.x, best.multipliers);
  SecondOrderTest test;
  if (weak.size() > kMostWeaklyActive || !H.allFinite() || !isSmoothAt(program, model)) return test;

  test.curvature = kInfinity;
  for (unsigned face = 0; face < 1U << weak.size(); ++face) {
    countStep();
    Matrix tight = critical.normals;
    for (std::size_t k = 0; k < weak.size(); ++k) {
      if ((face >> k & 1U) == 0) tight.row(weak[k]).setZero();
    }
    lowerCurvatureOnFace(H, critical, tight, test);
  }
  if (test.curvature > 1e-8 * scale) {
    test.verdict = SecondOrderVerdict::StrictMinimum;
  } else if (test.curvature < -1e-8 * scale && (best.unique || hasAffineActiveSet(program, model))) {
    test.verdict = SecondOrderVerdict::NotMinimum;
  }
  return test;
}

}  // namespace saddlepoint::optim
