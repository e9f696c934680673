#include "base/matrix_input.hpp"

#include <algorithm>
#include <cmath>

#include "base/bulk.hpp"
#include "base/format.hpp"

namespace saddlepoint {
namespace {

constexpr int kLargestDimension = 10'000'000;
constexpr double kMostDenseEntries = 3e7;

struct RowMajor {
  Index rows = 0, cols = 0;
  std::vector<double> data;
  /// Stands in for `data`, to spare a copy of the input's own block.
  const double* borrowed = nullptr;

  const double* entries() const { return borrowed != nullptr ? borrowed : data.data(); }
};

Index lengthOf(const Value& list) {
  return static_cast<Index>(list.size());
}

bool isSparse(const Input& input) {
  return input.value().isRecord() && !input["data"].present();
}

bool isNested(const Value& value) {
  return value.size() > 0 && value.item(0).isList();
}

/// The numbers of a packed list, which must be finite.
const std::vector<double>& finiteData(const Input& input, const Value::Packed& block) {
  const std::vector<double>& data = block.data;
  if (allWithin(data.data(), static_cast<Index>(data.size()), std::numeric_limits<double>::max())) return data;
  const auto fault = std::find_if(data.begin(), data.end(), [](double x) { return !std::isfinite(x); });
  const auto k = static_cast<std::size_t>(fault - data.begin());
  const std::size_t width = data.size() / block.rows.value_or(1);
  (block.rows ? input.item(k / width) : input).item(k % width).number();
  return data;
}

std::string sizeText(Index rows, Index cols) {
  return concat({std::to_string(rows), " × ", std::to_string(cols)});
}

std::vector<double> readFlat(const Input& input) {
  const Value::Packed* block = input.value().packed();
  if (block && !block->rows) return finiteData(input, *block);
  if (!input.value().isList()) input.expected("a list of numbers");
  std::vector<double> data;
  for (const Input& item : input.items()) data.push_back(item.number());
  return data;
}

std::vector<double> readFlat(const Input& input, double length) {
  std::vector<double> data = readFlat(input);
  if (static_cast<double>(data.size()) != length)
    input.expected("a list of " + counted(std::llround(length), "number"));
  return data;
}

RowMajor readRows(const Input& input) {
  RowMajor matrix{lengthOf(input.value()), lengthOf(input.value().item(0))};
  if (const Value::Packed* block = input.value().packed()) {
    matrix.borrowed = finiteData(input, *block).data();
    return matrix;
  }
  for (const Input& row : input.items()) {
    const std::vector<double> entries = readFlat(row);
    if (lengthOf(row.value()) != matrix.cols) {
      row.fail(concat({"has ", counted(lengthOf(row.value()), "entry", "entries"), ", but the first row has ",
                       std::to_string(matrix.cols), ". All rows must be equally long."}));
    }
    matrix.data.insert(matrix.data.end(), entries.begin(), entries.end());
  }
  return matrix;
}

RowMajor shapeFlat(const Input& input, Index rows, Index cols) {
  std::vector<double> data = input.value().isList() ? readFlat(input) : std::vector{input.number()};
  const auto length = static_cast<Index>(data.size());
  if (length == 0) return {cols == 0 ? std::max<Index>(rows, 0) : 0, std::max<Index>(cols, 0)};
  // A longer flat array could be by rows or by columns, so only a single row or column is taken.
  const bool fitsRow = (rows == 1 || rows == kAnySize) && (cols == length || cols == kAnySize);
  const bool fitsColumn = (cols == 1 || cols == kAnySize) && (rows == length || rows == kAnySize);
  if (fitsColumn) return {length, 1, std::move(data)};
  if (fitsRow) return {1, length, std::move(data)};
  input.expected(concat({"an array of ", rows == kAnySize ? "rows" : counted(rows, "row"),
                         cols == kAnySize ? "" : " of " + counted(cols, "number")}));
}

RowMajor readDense(const Input& input, Index rows, Index cols) {
  if (!input.present() || input.value().isBoolean()) input.expected("a matrix, as an array of rows");
  if (isNested(input.value())) return readRows(input);
  if (!input.value().isRecord()) return shapeFlat(input, rows, cols);
  input.allowKeys({"rows", "cols", "data"});
  RowMajor matrix{input["rows"].integer(0, kLargestDimension), input["cols"].integer(0, kLargestDimension)};
  matrix.data = readFlat(input["data"], static_cast<double>(matrix.rows) * static_cast<double>(matrix.cols));
  return matrix;
}

std::vector<double> readIndices(const Input& input, std::size_t count, Index size) {
  std::vector<double> indices = readFlat(input, static_cast<double>(count));
  for (std::size_t k = 0; k < count; ++k) {
    if (indices[k] < 0 || indices[k] >= static_cast<double>(size) || indices[k] != std::floor(indices[k])) {
      input.item(k).expected("a whole number from 0 to " + std::to_string(size - 1));
    }
  }
  return indices;
}

Triplets readSparse(const Input& input) {
  input.allowKeys({"rows", "cols", "i", "j", "v", "data"});
  Triplets matrix{input["rows"].integer(0, kLargestDimension), input["cols"].integer(0, kLargestDimension)};
  const std::vector<double> v = readFlat(input["v"]);
  const std::vector<double> i = readIndices(input["i"], v.size(), matrix.rows);
  const std::vector<double> j = readIndices(input["j"], v.size(), matrix.cols);
  for (std::size_t k = 0; k < v.size(); ++k) {
    if (v[k] != 0) matrix.entries.push_back({static_cast<Index>(i[k]), static_cast<Index>(j[k]), v[k]});
  }
  return matrix;
}

void requireSize(const Input& input, Index rows, Index cols, Index wantedRows, Index wantedCols) {
  if ((wantedRows == kAnySize || rows == wantedRows) && (wantedCols == kAnySize || cols == wantedCols)) return;
  std::string wanted = "be " + sizeText(wantedRows, wantedCols);
  if (wantedRows == kAnySize) wanted = "have " + counted(wantedCols, "column");
  if (wantedCols == kAnySize) wanted = "have " + counted(wantedRows, "row");
  input.fail(concat({"must ", wanted, ", but it is ", sizeText(rows, cols), "."}));
}

}  // namespace

Vector readVector(const Input& input, Index length) {
  if (!input.present()) input.expected("a list of numbers");
  const Matrix A = readMatrix(input);
  if (A.rows() > 1 && A.cols() > 1)
    input.fail(concat({"must be a vector, but it is ", sizeText(A.rows(), A.cols()), "."}));
  if (length != kAnySize && A.size() != length) {
    input.fail(
        concat({"must have ", counted(length, "entry", "entries"), ", but it has ", std::to_string(A.size()), "."}));
  }
  return Eigen::Map<const Vector>(A.data(), A.size());
}

Vector readBounds(const Input& input, Index length, double absent) {
  Vector bounds = Vector::Constant(length, absent);
  if (!input.present()) return bounds;
  const Value& list = input.value();
  if (!list.isList() || lengthOf(list) != length) input.expected("a list of " + counted(length, "bound"));
  for (Index i = 0; i < length; ++i) {
    const Value entry = list.item(i);
    if (entry.isNull()) continue;
    bounds[i] = std::isnan(entry.number()) ? input.item(i).bound(absent) : entry.number();
  }
  return bounds;
}

Matrix readMatrix(const Input& input, Index rows, Index cols) {
  if (isSparse(input)) {
    const Triplets sparse = readTriplets(input, rows, cols);
    if (static_cast<double>(sparse.rows) * static_cast<double>(sparse.cols) > kMostDenseEntries) {
      input.fail(concat({"is ", sizeText(sparse.rows, sparse.cols), ", but at most 30 million entries fit here."}));
    }
    Matrix A = Matrix::Zero(sparse.rows, sparse.cols);
    for (const Triplets::Entry& entry : sparse.entries) A(entry.row, entry.col) += entry.value;
    return A;
  }
  const RowMajor dense = readDense(input, rows, cols);
  requireSize(input, dense.rows, dense.cols, rows, cols);
  return fromRows(dense.entries(), dense.rows, dense.cols);
}

Matrix readSquareMatrix(const Input& input, Index size) {
  Matrix A = readMatrix(input, size, size);
  if (A.rows() != A.cols() || A.size() == 0) {
    input.fail(concat({"must be square and not empty, but it is ", sizeText(A.rows(), A.cols()), "."}));
  }
  return A;
}

Matrix readSymmetricMatrix(const Input& input, Index size) {
  const Matrix A = readSquareMatrix(input, size);
  Index i = 0;
  Index j = 0;
  if ((A - A.transpose()).cwiseAbs().maxCoeff(&i, &j) > 1e-10 * maxAbs(A)) {
    const auto entry = [&](Index row, Index col) {
      return concat({"[", std::to_string(row), "][", std::to_string(col), "] is ", exactText(A(row, col))});
    };
    input.fail(concat({"must be symmetric, but ", entry(i, j), " and ", entry(j, i), "."}));
  }
  return symmetricPart(A);
}

Triplets readTriplets(const Input& input, Index rows, Index cols) {
  Triplets matrix;
  if (isSparse(input)) {
    matrix = readSparse(input);
  } else {
    const RowMajor dense = readDense(input, rows, cols);
    matrix = {dense.rows, dense.cols};
    for (Index k = 0; k < dense.rows * dense.cols; ++k) {
      if (dense.entries()[k] != 0) matrix.entries.push_back({k / dense.cols, k % dense.cols, dense.entries()[k]});
    }
  }
  requireSize(input, matrix.rows, matrix.cols, rows, cols);
  return matrix;
}

void visitEntries(const Input& input, Index cols, const std::function<void(Index, Index, const Input&)>& visit) {
  Index k = 0;
  if (isSparse(input)) {
    for (const Input& entry : input["v"].items()) {
      visit(std::lround(input["i"].item(k).number()), std::lround(input["j"].item(k).number()), entry);
      ++k;
    }
    return;
  }
  const std::function<void(const Input&)> descend = [&](const Input& part) {
    if (part.value().isList()) {
      for (const Input& item : part.items()) descend(item);
    } else {
      visit(k / cols, k % cols, part);
      ++k;
    }
  };
  descend(input.value().isRecord() ? input["data"] : input);
}

}  // namespace saddlepoint
