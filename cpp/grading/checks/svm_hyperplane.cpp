// Checks whose answer is a hyperplane wᵀx + b = 0.
#include <algorithm>
#include <cmath>

#include "grading/checks/row_text.hpp"
#include "grading/checks/svm.hpp"
#include "grading/tolerance.hpp"
#include "learn/svm/separability.hpp"

namespace saddlepoint::grading {
namespace {

using learn::SvmProblem;
using learn::SvmResult;

struct Hyperplane {
  Vector w;
  double b;

  /// yᵢ(wᵀxᵢ + b), with zero for what is only rounding error.
  Vector margins(const SvmProblem& svm) const {
    Vector values(svm.y.size());
    for (Index i = 0; i < values.size(); ++i) {
      const Vector terms = w.cwiseProduct(svm.X.row(i).transpose());
      const double f = terms.sum() + b;
      values[i] = std::abs(f) <= 4 * kEpsilon * (terms.lpNorm<1>() + std::abs(b)) ? 0 : svm.y[i] * f;
    }
    return values;
  }
  bool separates(const SvmProblem& svm) const { return (margins(svm).array() > 0).all(); }
};

Hyperplane typedHyperplane(const Answer& answer) {
  return {typedVector(answer.at("w")), typedVector(answer.at("b"))[0]};
}

SvmProblem readLinearSvm(const Input& problem) {
  SvmProblem svm = learn::readSvm(problem);
  if (!svm.kernel.isLinear()) problem["kernel"].fail("must be linear, since the answer is a hyperplane.");
  return svm;
}

std::vector<Field> hyperplaneFields(const SvmProblem& svm) {
  return {{"w", Shape::vector(svm.X.cols()), "$w$"}, {"b", Shape::number(), "$b$"}};
}

/// Admits the rounding error of the true (w, b), which is all there is of an entry that should be zero.
Box withHyperplaneNoise(Box box, const Matrix& X) {
  const Index d = X.cols();
  const double terms = box.typed.head(d).cwiseAbs().dot(X.cwiseAbs().colwise().maxCoeff());
  Vector noise = Vector::Constant(d + 1, 1e-12 * terms);
  for (Index j = 0; j < d; ++j) {
    const double spread = X.col(j).maxCoeff() - X.col(j).minCoeff();
    noise[j] = spread > 0 ? 1e-14 * terms / spread : 0;
  }
  box.lower -= noise;
  box.upper += noise;
  return box;
}

bool noteSeparation(Judgement& judgement, const SvmProblem& svm, const Hyperplane& plane, bool upToRounding = false) {
  if (upToRounding || plane.separates(svm))
    return judgement.note("separation", true, "Every point lies strictly on the side of its label.");
  if (maxAbs(plane.w) == 0)
    return judgement.note("separation", false, "With $w = 0$ there is no boundary: all points get the same value.");
  const Vector margins = plane.margins(svm);
  Index i = 0;
  const double worst = margins.minCoeff(&i);
  const Index others = (margins.array() <= 0).count() - 1;
  const std::string fault =
      worst == 0 ? " lies on your boundary, where $w^\\top x + b = 0$, but it must be strictly on its own side."
                 : concat({" has the label ", svm.y[i] > 0 ? "+1" : "−1", ", but $w^\\top x + b$ is ",
                           numberText(worst * svm.y[i]), " there."});
  const std::string rest =
      others > 0 ? concat({" The condition also fails at ", counted(others, "other point"), "."}) : "";
  return judgement.note("separation", false, concat({"Point ", numberedRowText(svm.X, i), fault, rest}));
}

/// `fits(s, t)`: whether the typed (w, b) is right once it is changed to (s w, t b).
void noteSignMistakes(Judgement& judgement, const std::function<bool(double, double)>& fits) {
  if (fits(-1, -1)) {
    judgement.note("flipped signs", false,
                   "Your two sides are swapped: $w^\\top x + b$ must be positive for the label +1.");
  } else if (fits(1, -1)) {
    judgement.note("sign of b", false,
                   "This would fit the convention $w^\\top x - b$. Here the boundary is $w^\\top x + b = 0$.");
  }
}

std::string narrowMarginText(const SvmProblem& svm, const Hyperplane& plane) {
  const Vector distances = plane.margins(svm) / plane.w.stableNorm();
  Index nearest = 0;
  const double margin = distances.minCoeff(&nearest);
  double opposite = kInfinity;
  for (Index i = 0; i < distances.size(); ++i) {
    if (svm.y[i] != svm.y[nearest]) opposite = std::min(opposite, distances[i]);
  }
  const std::string advice =
      opposite > margin * 1.001
          ? concat({"The other class is ", numberText(opposite), " away, so shifting the boundary would widen it."})
          : "Both classes are equally near, but turning the boundary would widen it.";
  return concat({"Your margin is ", numberText(margin), ", the distance to point ", numberedRowText(svm.X, nearest),
                 ". ", advice});
}

/// Whether the typed answer is (s w, t b) for a positive multiple of the solution (w, b).
Verdict judgeMultiple(const Answer& answer, const SvmProblem& svm, const SvmResult& best, double s, double t) {
  Vector direction(best.w.size() + 1);
  direction << s * best.w, t * best.b;
  return judgeByDistance({answer.at("w"), answer.at("b")},
                         [&](const Box& box) { return withHyperplaneNoise(box, svm.X).meetsRay(direction); });
}

/// Whether the typed answer is (s w, t b) for the solution's w and any of its b.
Verdict judgeScaled(const Answer& answer, const SvmProblem& svm, const SvmResult& best, double s, double t) {
  const Index d = best.w.size();
  // w = Σ αᵢyᵢxᵢ may be zero, and b with it; an error that moves no decision value is no error.
  const double wNoise = 1e-13 / std::max(maxAbs(svm.X), 1e-100);
  return judgeByDistance({answer.at("w"), answer.at("b")}, [&](const Box& typed) {
    const Box box = withHyperplaneNoise(typed, svm.X);
    return box.segment(0, d).contains(s * best.w, wNoise) &&
           box.lower[d] - 1e-12 <= std::max(t * best.bLow, t * best.bHigh) &&
           box.upper[d] + 1e-12 >= std::min(t * best.bLow, t * best.bHigh);
  });
}

std::string primalFaultText(const SvmProblem& svm, const Hyperplane& plane) {
  const Vector margins = plane.margins(svm);
  Index i = 0;
  if (svm.isHard() && margins.minCoeff(&i) < 1 - 1e-9) {
    return concat({"At point ", numberedRowText(svm.X, i), ", $y(w^\\top x + b)$ is ", numberText(margins[i]),
                   ", but the hard margin needs at least 1."});
  }
  return concat({"Your objective $\\frac12\\|w\\|^2", svm.isHard() ? "" : " + C\\sum_i \\xi_i", "$ is ",
                 numberText(learn::primalObjective(svm, plane.w.squaredNorm(), margins)), ", and it can be lower."});
}

}  // namespace

Question poseSeparator(const Input& problem, const Input& /*options*/) {
  const SvmProblem svm = readLinearSvm(problem);
  if (learn::isInseparable(svm)) problem["X"].fail("has classes that cannot be separated, so no answer is right.");
  return {hyperplaneFields(svm), [svm](const Answer& answer) {
            const Hyperplane plane = typedHyperplane(answer);
            Judgement judgement;
            if (noteSeparation(judgement, svm, plane)) {
              judgement.verdict = Verdict::Correct;
              return judgement;
            }
            noteSignMistakes(judgement, [&](double s, double t) {
              return Hyperplane{s * plane.w, t * plane.b}.separates(svm);
            });
            return judgement;
          }};
}

Question poseMaxMargin(const Input& problem, const Input& /*options*/) {
  SvmProblem svm = readLinearSvm(problem);
  svm.C = kInfinity;
  return {hyperplaneFields(svm), [svm, best = referenceSvm(problem, svm)](const Answer& answer) {
            const Hyperplane plane = typedHyperplane(answer);
            Judgement judgement{judgeMultiple(answer, svm, best, 1, 1)};
            const bool close = isClose(judgement.verdict);
            if (noteSeparation(judgement, svm, plane, close))
              judgement.note("widest margin", close,
                             close ? "No separator has a wider margin." : narrowMarginText(svm, plane));
            if (!close)
              noteSignMistakes(judgement,
                               [&](double s, double t) { return isClose(judgeMultiple(answer, svm, best, s, t)); });
            return judgement;
          }};
}

Question poseSvmPrimal(const Input& problem, const Input& /*options*/) {
  const SvmProblem svm = readLinearSvm(problem);
  return {
      hyperplaneFields(svm), [svm, best = referenceSvm(problem, svm)](const Answer& answer) {
        Judgement judgement{judgeScaled(answer, svm, best, 1, 1)};
        if (isClose(judgement.verdict)) {
          judgement.note("optimality", true, "Your $w$ and $b$ solve the primal problem.");
          return judgement;
        }
        judgement.note("optimality", false, primalFaultText(svm, typedHyperplane(answer)));
        noteSignMistakes(judgement, [&](double s, double t) { return isClose(judgeScaled(answer, svm, best, s, t)); });
        if (maxAbs(best.w) > 0 && isClose(judgeMultiple(answer, svm, best, 1, 1))) {
          judgement.note(
              "scale", false,
              "The boundary is right, but not the scale: the edges of the margin are where $w^\\top x + b = \\pm 1$.");
        }
        return judgement;
      }};
}

}  // namespace saddlepoint::grading
