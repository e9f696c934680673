// kkt/all-points: the typed points are the KKT points, in any order.
#include <algorithm>

#include "base/matrix_format.hpp"
#include "grading/checks/kkt_pairs.hpp"
#include "optim/kkt/enumeration.hpp"
#include "optim/kkt/scattered_starts.hpp"

namespace saddlepoint::grading {
namespace {

constexpr int kMostTypedKktPoints = 100;

/// The points that were found beforehand, and any further ones that Newton's method finds from the typed points.
std::vector<Vector> kktPointsToMatch(const optim::NonlinearProgram& program, const optim::KktEnumeration& known,
                                     const std::vector<Box>& typed) {
  std::vector<Vector> points;
  for (const optim::KktPoint& point : known.points) points.push_back(point.model.x);
  for (const Box& box : typed) {
    const auto isInside = [&](const Vector& x) { return box.contains(x, 1e-9 * maxAbs(x)); };
    if (known.complete || !box.typed.allFinite() || std::any_of(points.begin(), points.end(), isInside)) continue;
    for (const optim::KktPoint& point : optim::enumerateKktPoints(program, {box.typed}).points) {
      if (isInside(point.model.x)) points.push_back(point.model.x);
    }
  }
  return points;
}

std::string whyNotKktPoint(const optim::NonlinearProgram& program, const Box& x) {
  for (Index i = 0; i < program.constraintCount(); ++i) {
    if (!canSatisfy(program.constraints[i], x, false)) return concat({"it violates ", constraintName(i)});
  }
  optim::LocalModel model = optim::localModel(program, x.typed, {maxAbs(x.upper - x.lower)});
  if (!model.isDefined()) return "the gradients are undefined there";
  model.cone.isEquality.assign(model.active.size(), true);
  const bool onlySignFails = optim::bestMultipliers(model).descent.norm() < 1e-3 * model.gradient.norm();
  return onlySignFails ? "stationarity there needs a negative multiplier"
                       : "no multipliers of its active constraints make the gradient of the Lagrangian vanish";
}

/// Whether the boxes and the points cover each other; a point typed twice does no harm.
bool noteKktPointsMatch(const optim::NonlinearProgram& program, const optim::KktEnumeration& known,
                        const Reading& reading, Precision precision, Judgement& judgement) {
  const Index n = program.dimension();
  const Box all = boxAround({reading}, precision);
  std::vector<Box> typed;
  for (Index start = 0; start < all.size(); start += n) typed.push_back(all.segment(start, n));
  const std::vector<Vector> points = kktPointsToMatch(program, known, typed);
  const auto matches = [](const Box& box, const Vector& x) { return box.contains(x, 1e-9 * maxAbs(x)); };

  Names faults;
  for (const Box& box : typed) {
    if (std::any_of(points.begin(), points.end(), [&](const Vector& x) { return matches(box, x); })) continue;
    faults.push_back(concat({vectorText(box.typed), " is not a KKT point: ", whyNotKktPoint(program, box), "."}));
  }
  const bool isComplete = std::all_of(points.begin(), points.end(), [&](const Vector& x) {
    return std::any_of(typed.begin(), typed.end(), [&](const Box& box) { return matches(box, x); });
  });
  if (!typed.empty()) {
    judgement.note("KKT points", faults.empty(),
                   faults.empty() ? "Every point that you list is a KKT point." : join(faults, " "));
  }
  judgement.note("complete", isComplete,
                 isComplete ? "No KKT point is missing."
                            : "At least one KKT point is missing. Try every active set, the empty one too, and keep "
                              "maxima and saddle points if their multipliers have the right sign.");
  return faults.empty() && isComplete;
}

}  // namespace

Question poseAllKktPoints(const Input& problem, const Input& /*options*/) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const optim::KktEnumeration known = optim::enumerateKktPoints(
      program, optim::scatteredStarts(optim::readSearchStart(problem, program), optim::kDefaultKktStarts));
  for (const optim::KktPoint& point : known.points) {
    if (!point.isolated) problem["objective"].fail("has a continuum of KKT points, which cannot be listed.");
  }
  return {{{"points", Shape::points(program.dimension()), "KKT points"}}, [program, known](const Answer& answer) {
            const Reading& points = answer.at("points");
            if (points.rows > kMostTypedKktPoints) {
              return Judgement{Verdict::Unreadable, {{"readable", false, "List at most 100 points.", "points"}}};
            }
            Judgement tight{Verdict::Correct};
            if (noteKktPointsMatch(program, known, points, Precision::ThreeDigits, tight)) return tight;
            Judgement wide;
            if (noteKktPointsMatch(program, known, points, Precision::AsRounded, wide))
              wide.verdict = Verdict::Imprecise;
            return wide;
          }};
}

}  // namespace saddlepoint::grading
