#include "api/kind.hpp"
#include "base/output.hpp"
#include "learn/data/points.hpp"
#include "learn/kmeans/cells.hpp"
#include "learn/kmeans/lloyd.hpp"

namespace saddlepoint::api {
namespace {

Value cellPolygonValue(const learn::Polygon& polygon) {
  return listValue(polygon, [](const learn::PlanePoint& p) { return vectorValue(p); });
}

/// Empty if absent.
Matrix readCellWindow(const Input& input, const learn::KmeansProblem& kmeans) {
  if (!input.present()) return {};
  if (kmeans.X.cols() != 2 || kmeans.k > 30) input.fail("needs points in the plane and at most 30 centres.");
  Matrix window = learn::readPoints(input, 2, 2);
  if (!(window(0, 0) < window(0, 1) && window(1, 0) < window(1, 1)))
    input.fail("must be [[left, right], [bottom, top]], each range increasing.");
  return window;
}

Value kmeansValue(const Input& problem) {
  const learn::KmeansProblem kmeans = learn::readKmeans(problem);
  const learn::KmeansOptions options = learn::readKmeansOptions(problem, kmeans);
  const Matrix window = readCellWindow(problem["window"], kmeans);
  const auto stateRecord = [&](const auto& state) {
    Value::Record record{{"centers", matrixValue(state.centers)},
                         {"labels", indexListValue(state.labels)},
                         {"objective", state.objective}};
    if (window.size() == 0) return record;
    const learn::Cells cells = learn::cellsOf(state.centers, kmeans.norm, window);
    record.emplace_back("cells",
                        listValue(cells.pieces, [](const auto& cell) { return listValue(cell, cellPolygonValue); }));
    record.emplace_back("borders", listValue(cells.borders, cellPolygonValue));
    return record;
  };

  const learn::KmeansResult result = learn::solveKmeans(kmeans, options);
  Value::Record record = stateRecord(result);
  record.emplace(record.begin(), "status", toString(result.status));
  record.insert(record.end(), {{"iterations", result.iterations},
                               {"sizes", indexListValue(learn::clusterSizes(result.labels, kmeans.k))},
                               {"start", matrixValue(result.start)},
                               {"residuals", Value::Record{{"movement", result.movement}}}});
  if (!result.restartObjectives.empty()) record.emplace_back("restartObjectives", listValue(result.restartObjectives));
  if (!options.trace) return record;
  record.emplace_back("trace", listValue(result.trace, [&](const learn::LloydStep& step) {
                        Value::Record state = stateRecord(step);
                        state.emplace(state.begin(), "step", step.isUpdate ? "update" : "assign");
                        return state;
                      }));
  return record;
}

}  // namespace

Kind kmeansKind() {
  return {"kmeans",
          {"X", "k", "norm", "centers", "seed", "restarts", "maxIterations", "method", "emptyClusters", "window"},
          kmeansValue};
}

}  // namespace saddlepoint::api
