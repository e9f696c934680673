// All optima of the dual share w, and complement any one primal solution. So only the multipliers of points on the
// margin can differ, and only in ways that change neither Σαᵢyᵢφ(xᵢ) nor Σαᵢyᵢ.
#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/format.hpp"
#include "grading/box_search.hpp"
#include "grading/checks/svm.hpp"
#include "learn/data/points.hpp"

namespace saddlepoint::grading {
namespace {

/// Orthonormal rows that span the linear functions of α which these points must keep.
Matrix keptCombinations(const learn::SvmProblem& svm, const std::vector<Index>& points) {
  if (points.empty()) return {};
  // Dependence among features is the same for standardised data and for every gamma, so take the best conditioned.
  learn::Kernel kernel = svm.kernel;
  kernel.gamma = 1e100;
  const Matrix Z = learn::standardised(learn::selectRows(svm.X, points));
  Matrix features = Matrix::Ones(Z.rows(), kernel.isLinear() ? Z.cols() + 1 : Z.rows() + 1);
  features.leftCols(features.cols() - 1) = kernel.isLinear() ? Z : learn::gramMatrix(kernel, Z);
  for (Index k = 0; k < Z.rows(); ++k) features.row(k) *= svm.y[points[k]];
  const SingularValues svd = singularValues(features);
  return svd.U.leftCols(svd.rank()).transpose();
}

class DualOptima {
 public:
  DualOptima(const learn::SvmProblem& svm, const learn::SvmResult& best) : alpha_(best.alpha), C_(svm.C) {
    for (Index i = 0; i < alpha_.size(); ++i) {
      if (best.places[i] == learn::MarginPlace::On) onMargin_.push_back(i);
    }
    kept_ = keptCombinations(svm, onMargin_);
  }

  /// Whether the box holds `factor` times an optimum.
  bool meet(const Box& typed, double factor = 1) const {
    const Box box{typed.typed / factor, (typed.lower / factor).cwiseMax(0), (typed.upper / factor).cwiseMin(C_)};
    const double noise = 1e-12 * maxAbs(alpha_);
    if (box.contains(alpha_, noise)) return true;
    if (kept_.rows() == kept_.cols() || (box.lower.array() > box.upper.array()).any()) return false;
    Vector elsewhere = alpha_;
    for (const Index i : onMargin_) elsewhere[i] = box.lower[i];
    if (!box.contains(elsewhere, noise)) return false;
    const auto part = [&](const Vector& v) -> Vector { return learn::selectRows(v, onMargin_); };
    const Vector known = part(alpha_);
    const Residuals changes = [&](const Vector& alpha) {
      const Vector values = product(kept_, alpha - known);
      std::vector<Residual> residuals;
      for (const double value : values) residuals.push_back({value, known.norm()});
      return residuals;
    };
    return findInBox({part(box.typed), part(box.lower), part(box.upper)}, changes).has_value();
  }

 private:
  Vector alpha_;
  double C_;
  std::vector<Index> onMargin_;
  Matrix kept_;
};

std::string alphaTex(Index i) {
  return concat({"$\\alpha_{", std::to_string(i + 1), "}$"});
}

bool noteMultiplierBounds(Judgement& judgement, const learn::SvmProblem& svm, const Box& box) {
  for (Index i = 0; i < box.size(); ++i) {
    if (box.upper[i] >= 0 && box.lower[i] <= svm.C) continue;
    const std::string rule = box.upper[i] < 0 ? "be negative." : concat({"exceed $C$ = ", numberText(svm.C), "."});
    return judgement.note("bounds", false,
                          concat({alphaTex(i), " is ", numberText(box.typed[i]), ", but no multiplier may ", rule}));
  }
  return judgement.note("bounds", true,
                        svm.isHard() ? "No multiplier is negative." : "Every multiplier lies between 0 and $C$.");
}

bool noteMultiplierBalance(Judgement& judgement, const learn::SvmProblem& svm, const Box& box) {
  const Vector low = box.lower.cwiseProduct(svm.y);
  const Vector high = box.upper.cwiseProduct(svm.y);
  const bool holds = low.cwiseMin(high).sum() <= 0 && low.cwiseMax(high).sum() >= 0;
  return judgement.note(
      "balance", holds,
      holds ? "The classes balance: $\\sum_i \\alpha_i y_i = 0$."
            : concat({"$\\sum_i \\alpha_i y_i$ is ", numberText(box.typed.dot(svm.y)), ", but it must be 0."}));
}

/// For a feasible α that is not optimal: the two points whose demands on b clash most.
std::string clashText(const learn::SvmProblem& svm, const Vector& alpha) {
  const Vector beta = alpha.cwiseProduct(svm.y);
  const Vector g = svm.y - product(learn::gramMatrix(svm.kernel, svm.X), beta);
  Index rising = -1;
  Index falling = -1;
  for (Index i = 0; i < g.size(); ++i) {
    const bool canGrow = alpha[i] < svm.C * (1 - 1e-3);
    const bool canShrink = alpha[i] > 0;
    if ((svm.y[i] > 0 ? canGrow : canShrink) && (rising < 0 || g[i] > g[rising])) rising = i;
    if ((svm.y[i] > 0 ? canShrink : canGrow) && (falling < 0 || g[i] < g[falling])) falling = i;
  }
  double dual = (alpha.sum() + beta.dot(g)) / 2;
  if (std::abs(dual) <= 1e-12 * alpha.sum()) dual = 0;
  std::string text = concat({"Your dual objective is ", numberText(dual), ", and it can be higher."});
  if (rising < 0 || falling < 0 || !(g[rising] > g[falling])) return text;
  return concat({text, " With your multipliers, the KKT conditions need $b \\ge$ ", numberText(g[rising]), " at point ",
                 std::to_string(rising + 1), " but $b \\le$ ", numberText(g[falling]), " at point ",
                 std::to_string(falling + 1), "."});
}

void noteMultiplierMistakes(Judgement& judgement, const learn::SvmProblem& svm, const DualOptima& optima,
                            const Reading& typed) {
  const auto fits = [&](const Reading& reading, double factor) {
    return isClose(judgeByDistance({reading}, [&](const Box& box) { return optima.meet(box, factor); }));
  };
  Reading withoutLabels = typed;
  for (Index i = 0; i < svm.y.size(); ++i) withoutLabels.entries[i].value *= svm.y[i];
  if (fits(withoutLabels, 1)) {
    judgement.note("signed multipliers", false,
                   "These look like the products $\\alpha_i y_i$ rather than the multipliers.");
  } else if (fits(typed, 2) || fits(typed, 0.5)) {
    judgement.note("missing factor", false, "A constant factor is off. The primal objective has $\\frac12\\|w\\|^2$.");
  }
}

}  // namespace

Question poseSvmMultipliers(const Input& problem, const Input& /*options*/) {
  const learn::SvmProblem svm = learn::readSvm(problem);
  if (svm.X.rows() > 200) problem["X"].fail("may have at most 200 points when the multipliers are to be typed.");
  return {{{"alpha", Shape::vector(svm.X.rows()), "$\\alpha$"}},
          [svm, optima = DualOptima(svm, referenceSvm(problem, svm))](const Answer& answer) {
            const Reading& typed = answer.at("alpha");
            Judgement judgement{judgeByDistance({typed}, [&](const Box& box) { return optima.meet(box); })};
            const bool close = isClose(judgement.verdict);
            const Box box = boxAround({typed}, close ? Precision::AsRounded : Precision::ThreeDigits);
            const bool isBounded = noteMultiplierBounds(judgement, svm, box);
            if (noteMultiplierBalance(judgement, svm, box) && isBounded)
              judgement.note("optimality", close,
                             close ? "The multipliers maximise the dual." : clashText(svm, box.typed));
            if (!close) noteMultiplierMistakes(judgement, svm, optima, typed);
            return judgement;
          }};
}

}  // namespace saddlepoint::grading
