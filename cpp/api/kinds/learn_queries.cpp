#include "api/kinds/learn_queries.hpp"

#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "expr/grid.hpp"
#include "learn/data/points.hpp"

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

/// A model may need many numbers for each point, so it sees few at once. Empty if time runs out.
Vector valuesInBlocks(const std::function<Vector(const Matrix&)>& model, const Matrix& points) {
  constexpr Index kBlock = 4096;
  Vector values(points.rows());
  for (Index first = 0; first < points.rows(); first += kBlock) {
    if (first > 0 && outOfTime()) return {};
    const Index count = std::min(kBlock, points.rows() - first);
    values.segment(first, count) = model(points.middleRows(first, count));
  }
  return values;
}

}  // namespace

ModelQueries::ModelQueries(const Input& problem, Index dimension) {
  if (problem["at"].present()) at_ = learn::readPoints(problem["at"], kAnySize, dimension);
  if (at_.size() > kMostGridCoordinates) problem["at"].fail("may have at most 4194304 coordinates in all.");
  if (problem["grid"].present()) grid_ = readGridPoints(problem["grid"], dimension);
}

void ModelQueries::answer(Value::Record& record, const char* key,
                          const std::function<Vector(const Matrix&)>& model) const {
  if (const Vector f = valuesInBlocks(model, at_); f.size() > 0) record.emplace_back(key, vectorValue(f));
  if (const Vector f = valuesInBlocks(model, grid_); f.size() > 0)
    record.emplace_back("values", typedValue({f.begin(), f.end()}));
}

}  // namespace saddlepoint::api
