#include <array>
#include <cmath>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "expr/grid.hpp"
#include "learn/data/points.hpp"
#include "learn/svm/svm.hpp"

namespace saddlepoint::api {
namespace {

constexpr int kMostGridCoordinates = 1 << 22;

/// The points of {ranges, counts}, the first coordinate running fastest.
Matrix readGridPoints(const Input& grid, Index dimension) {
  grid.allowKeys({"ranges", "counts"});
  const Matrix ranges = learn::readPoints(grid["ranges"], dimension, 2);
  const Input counts = grid["counts"];
  if (static_cast<Index>(counts.value().size()) != dimension)
    counts.expected("a list of " + counted(dimension, "count"));
  std::vector<expr::GridAxis> axes;
  double total = 1;
  for (Index j = 0; j < dimension; ++j) {
    axes.push_back({ranges(j, 0), ranges(j, 1), counts.item(j).integer(1, kMostGridCoordinates)});
    total *= axes.back().count;
  }
  if (total * static_cast<double>(dimension) > kMostGridCoordinates)
    counts.fail(concat({"must multiply to at most ", std::to_string(kMostGridCoordinates / dimension), "."}));
  Matrix points(static_cast<Index>(total), dimension);
  Index stride = 1;
  for (Index j = 0; j < dimension; stride *= axes[j++].count) {
    for (Index i = 0; i < points.rows(); ++i) points(i, j) = axes[j][static_cast<int>(i / stride % axes[j].count)];
  }
  return points;
}

Value svmStepValue(const learn::SvmStep& step) {
  Value::Record record{{"b", step.b}, {"objective", step.objective}};
  if (step.w.size() > 0) record.emplace_back("w", vectorValue(step.w));
  if (!step.pair.empty())
    record.insert(record.end(), {{"pair", listValue(step.pair)}, {"alpha", vectorValue(step.alpha)}});
  return record;
}

Value::Record svmRecord(const learn::SvmResult& result) {
  static constexpr std::array kCases{"zero", "free", "bound"};
  static constexpr std::array kPlaces{"outside", "on", "inside", "misclassified"};
  std::vector<Index> support;
  for (Index i = 0; i < result.alpha.size(); ++i) {
    if (result.alpha[i] > 0) support.push_back(i);
  }
  const double gap = result.objective - result.dualObjective;
  Value::Record record{
      {"status", toString(result.status)},
      {"alpha", vectorValue(result.alpha)},
      {"b", result.b},
      {"bInterval", Value::List{result.bLow, result.bHigh}},
      {"objective", result.objective},
      {"dualObjective", result.dualObjective},
      {"margin", 1 / std::sqrt(result.squaredNorm)},
      {"functionalMargins", vectorValue(result.margins)},
      {"slacks", vectorValue(result.slacks)},
      {"supportVectors", listValue(support)},
      {"cases", listValue(result.cases, [](auto which) { return kCases.at(static_cast<std::size_t>(which)); })},
      {"places", listValue(result.places, [](auto which) { return kPlaces.at(static_cast<std::size_t>(which)); })},
      {"iterations", result.iterations},
      {"residuals", Value::Record{{"kkt", result.violation}, {"balance", result.imbalance}, {"gap", gap}}}};
  if (result.w.size() > 0) record.emplace_back("w", vectorValue(result.w));
  return record;
}

Value svmValue(const Input& problem) {
  const learn::SvmProblem svm = learn::readSvm(problem);
  const learn::SvmOptions options = learn::readSvmOptions(problem, svm);
  const Index d = svm.X.cols();
  const Matrix at = problem["at"].present() ? learn::readPoints(problem["at"], kAnySize, d) : Matrix();
  const Matrix grid = problem["grid"].present() ? readGridPoints(problem["grid"], d) : Matrix();

  const learn::SvmResult result = learn::solveSvm(svm, options);
  if (result.status == Status::Infeasible) return Value::Record{{"status", toString(result.status)}};
  Value::Record record = svmRecord(result);
  if (at.size() > 0) record.emplace_back("decisions", vectorValue(result.model(at)));
  if (grid.size() > 0) {
    const Vector f = result.model(grid);
    record.emplace_back("values", typedValue({f.begin(), f.end()}));
  }
  if (options.trace) record.emplace_back("trace", listValue(result.trace, svmStepValue));
  return record;
}

}  // namespace

Kind svmKind() {
  return {"svm",
          {"X", "y", "C", "kernel", "tolerance", "method", "maxIterations", "cacheMegabytes", "at", "grid"},
          svmValue};
}

}  // namespace saddlepoint::api
