// Vectors and matrices from users. A matrix is an array of rows, {rows, cols, data} in row-major order, or sparse
// {rows, cols, i, j, v}, in which repeated entries add up. A flat array or a number is taken where one shape fits.
#pragma once

#include <functional>
#include <vector>

#include "base/input.hpp"
#include "base/linalg.hpp"

namespace saddlepoint {

/// A dimension that the input is free to choose.
inline constexpr Index kAnySize = -1;

/// Finite entries. A single row or column is a vector too.
Vector readVector(const Input& input, Index length = kAnySize);

/// Entries may be infinite; null, or an absent list, gives `absent`.
Vector readBounds(const Input& input, Index length, double absent);

/// With both sizes free, a flat array is one column.
Matrix readMatrix(const Input& input, Index rows = kAnySize, Index cols = kAnySize);

/// At least 1 × 1.
Matrix readSquareMatrix(const Input& input, Index size = kAnySize);

/// Rejects a matrix that is not symmetric up to rounding, and returns its symmetric part.
Matrix readSymmetricMatrix(const Input& input, Index size = kAnySize);

Triplets readTriplets(const Input& input, Index rows = kAnySize, Index cols = kAnySize);

/// Calls `visit(row, col, entry)` for each stored entry of a matrix that `readMatrix` accepted as rows × cols, for
/// readers that need more than its nearest double.
void visitEntries(const Input& input, Index cols, const std::function<void(Index, Index, const Input&)>& visit);

}  // namespace saddlepoint
