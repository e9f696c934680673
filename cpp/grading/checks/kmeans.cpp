#include <algorithm>

#include "base/matching.hpp"
#include "grading/check.hpp"
#include "grading/checks/row_text.hpp"
#include "grading/tolerance.hpp"
#include "learn/kmeans/fixed_points.hpp"
#include "learn/kmeans/global.hpp"
#include "learn/kmeans/lloyd.hpp"

namespace saddlepoint::grading {
namespace {

using learn::CenterBoxes;
using learn::KmeansProblem;

/// A reading for each centre, so that a distant one does not blur the others.
std::vector<Reading> eachCenter(const Reading& centers) {
  std::vector<Reading> readings;
  for (auto first = centers.entries.begin(); first != centers.entries.end(); first += centers.cols) {
    readings.push_back({Shape::Type::Vector, centers.cols, 1, {first, first + centers.cols}});
  }
  return readings;
}

CenterBoxes centerBoxes(const Box& box, Index k) {
  const auto rows = [&](const Vector& v) -> Matrix {
    return Eigen::Map<const Matrix>(v.data(), v.size() / k, k).transpose();
  };
  return {rows(box.typed), rows(box.lower), rows(box.upper)};
}

/// Asks for k centres, and hands them to `judge` only if there are that many.
Question askForCenters(const KmeansProblem& kmeans, const std::function<Judgement(const Reading&)>& judge) {
  return {{{"centers", Shape::points(kmeans.X.cols()), "Centres"}}, [k = kmeans.k, judge](const Answer& answer) {
            const Reading& centers = answer.at("centers");
            std::string fault;
            if (centers.rows != k)
              fault = concat({"Give ", counted(k, "centre"), ", not ", std::to_string(centers.rows), "."});
            if (!(maxAbs(typedVector(centers)) <= 1e100)) fault = "A coordinate is too large.";
            if (fault.empty()) return judge(centers);
            return Judgement{Verdict::Unreadable, {{"readable", false, fault, "centers"}}};
          }};
}

Verdict judgeFixedPoint(const KmeansProblem& kmeans, const Reading& centers) {
  return judgeByDistance(eachCenter(centers),
                         [&](const Box& box) { return learn::holdsFixedPoint(kmeans, centerBoxes(box, kmeans.k)); });
}

std::string clusterMembersText(const learn::Labels& labels, Index c) {
  Names numbers;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    if (labels[i] == c) numbers.push_back(std::to_string(i + 1));
  }
  if (numbers.size() > 12) return counted(static_cast<Index>(numbers.size()), "point");
  return (numbers.size() == 1 ? "point " : "points ") + listInWords(numbers);
}

/// Names the centre that would move farthest beyond its rounding, but not where it would go.
std::string movingCenterText(const KmeansProblem& kmeans, const Reading& reading) {
  const learn::Lloyd lloyd(kmeans);
  const CenterBoxes boxes = centerBoxes(boxAround(eachCenter(reading)), kmeans.k);
  const learn::Labels labels = lloyd.assign(boxes.guess);
  const Matrix moved = lloyd.update(labels, boxes.guess);
  const std::vector<Index> sizes = learn::clusterSizes(labels, kmeans.k);
  Index c = 0;
  Index j = 0;
  if ((boxes.lower - moved).cwiseMax(moved - boxes.upper).maxCoeff(&c, &j) <= 0) {
    if ((moved - boxes.guess).cwiseAbs().maxCoeff(&c, &j) == 0) return "One more step would move a centre.";
  }
  const std::string subject = "Centre " + numberedRowText(boxes.guess, c);
  if (sizes[c] == 0) return subject + " is nearest to no point, so it would be moved to one.";
  const bool isMean = kmeans.norm == learn::Norm::Two;
  return concat(
      {subject, " would move: it is the nearest centre of ", clusterMembersText(labels, c), ", whose ",
       isMean ? "mean" : "median", " is ", moved(c, j) > boxes.guess(c, j) ? "larger" : "smaller",
       kmeans.X.cols() > 1 ? " in coordinate " + std::to_string(j + 1) : "", ".",
       !isMean && sizes[c] % 2 == 0 ? " The median of an even count is the midpoint of the middle two." : ""});
}

KmeansProblem withOtherNorm(KmeansProblem kmeans) {
  kmeans.norm = kmeans.norm == learn::Norm::Two ? learn::Norm::One : learn::Norm::Two;
  return kmeans;
}

void noteOtherNorm(Judgement& judgement, const KmeansProblem& kmeans, const Reading& centers) {
  // The points may have been assigned in either norm.
  const KmeansProblem other = withOtherNorm(kmeans);
  const Matrix typed = typedMatrix(centers);
  const Matrix updated = learn::Lloyd(other).update(learn::Lloyd(kmeans).assign(typed), typed);
  const Verdict asUpdated =
      judgeByDistance(eachCenter(centers), [&](const Box& box) { return box.contains(flattened(updated)); });
  if (!isClose(asUpdated) && !isClose(judgeFixedPoint(other, centers))) return;
  if (kmeans.norm == learn::Norm::Two) {
    judgement.note("medians for means", false, "These are the medians of their clusters, but $k$-means uses means.");
  } else {
    judgement.note("means for medians", false, "These are the means of their clusters, but $k$-medians uses medians.");
  }
}

Question poseFixedPoint(const Input& problem, const Input& /*options*/) {
  const KmeansProblem kmeans = learn::readKmeans(problem);
  return askForCenters(kmeans, [kmeans](const Reading& centers) {
    Judgement judgement{judgeFixedPoint(kmeans, centers)};
    const bool close = isClose(judgement.verdict);
    judgement.note("fixed point", close,
                   close ? "One more step would move no centre." : movingCenterText(kmeans, centers));
    if (!close) noteOtherNorm(judgement, kmeans, centers);
    return judgement;
  });
}

learn::PartitionSearch provenOptimum(const Input& problem, const KmeansProblem& kmeans) {
  learn::requireSmallSet(problem, kmeans);
  learn::PartitionSearch search(kmeans);
  if (!search.isProven()) problem["X"].fail("has too many points for the global optimum to be proved.");
  return search;
}

Question posePoorStart(const Input& problem, const Input& /*options*/) {
  const KmeansProblem kmeans = learn::readKmeans(problem);
  if (kmeans.k == 1) problem["k"].fail("must be at least 2: with one centre, every start ends at the optimum.");
  return askForCenters(kmeans, [kmeans, optimum = provenOptimum(problem, kmeans).optimum()](const Reading& centers) {
    const learn::KmeansResult end = learn::Lloyd(kmeans).run(typedMatrix(centers), 10'000);
    const bool isPoor = end.objective > optimum * (1 + learn::kEqualObjectives);
    Judgement judgement{isPoor ? Verdict::Correct : Verdict::Incorrect};
    judgement.note("poor start", isPoor,
                   concat({"From your centres, Lloyd's algorithm stops after ", counted(end.iterations, "update"),
                           isPoor ? " with the objective " + numberText(end.objective) + ", above the global optimum."
                                  : " at a global optimum. Look for a start that gets stuck."}));
    return judgement;
  });
}

/// Whether each cluster has a typed centre of its own that minimises its cost. In the 1-norm, every value between
/// the middle two does.
bool servesPartition(const KmeansProblem& kmeans, const CenterBoxes& boxes, const learn::Labels& labels) {
  Matrix low = learn::Lloyd(kmeans).update(labels, boxes.guess);
  Matrix high = low;
  const std::vector<Index> sizes = learn::clusterSizes(labels, kmeans.k);
  for (Index j = 0; j < low.cols(); ++j) {
    std::vector<std::vector<double>> values(kmeans.k);
    for (Index i = 0; i < kmeans.X.rows(); ++i) values[labels[i]].push_back(kmeans.X(i, j));
    for (Index c = 0; c < kmeans.k && kmeans.norm == learn::Norm::One; ++c) {
      if (sizes[c] == 0) continue;
      std::sort(values[c].begin(), values[c].end());
      low(c, j) = values[c][(sizes[c] - 1) / 2];
      high(c, j) = values[c][sizes[c] / 2];
    }
    low.col(j).array() -= 1e-14 * maxAbs(kmeans.X.col(j));
    high.col(j).array() += 1e-14 * maxAbs(kmeans.X.col(j));
  }
  const auto k = static_cast<int>(kmeans.k);
  return k == matchedCount(k, k, [&](int typed, int c) {
           return sizes[c] == 0 || ((boxes.lower.row(typed).array() <= high.row(c).array()).all() &&
                                    (boxes.upper.row(typed).array() >= low.row(c).array()).all());
         });
}

Question poseOptimalCenters(const Input& problem, const Input& /*options*/) {
  const KmeansProblem kmeans = learn::readKmeans(problem);
  return askForCenters(kmeans, [kmeans, search = provenOptimum(problem, kmeans)](const Reading& centers) {
    Judgement judgement{judgeByDistance(eachCenter(centers), [&](const Box& box) {
      const CenterBoxes boxes = centerBoxes(box, kmeans.k);
      return search.anyOptimal([&](const learn::Labels& labels) { return servesPartition(kmeans, boxes, labels); });
    })};
    if (isClose(judgement.verdict)) {
      judgement.note("global optimum", true, "No other centres have a lower objective.");
      return judgement;
    }
    const double objective = learn::Lloyd(kmeans).run(typedMatrix(centers), 0).objective;
    judgement.note("global optimum", false,
                   concat({"Your objective is ", numberText(objective), ", and it can be lower."}));
    if (isClose(judgeFixedPoint(kmeans, centers))) {
      judgement.note("local optimum", false, "Lloyd's algorithm would stop here, but another partition is better.");
    } else {
      judgement.note("fixed point", false, movingCenterText(kmeans, centers));
      noteOtherNorm(judgement, kmeans, centers);
    }
    return judgement;
  });
}

}  // namespace

Checks kmeansChecks() {
  return {{"kmeans/fixed-point", "kmeans", poseFixedPoint},
          {"kmeans/poor-start", "kmeans", posePoorStart},
          {"kmeans/optimal", "kmeans", poseOptimalCenters}};
}

}  // namespace saddlepoint::grading
