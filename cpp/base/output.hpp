// Results as values. Arrays arrive in JavaScript as plain arrays unless made by `typedValue`.
#pragma once

#include "base/linalg.hpp"
#include "base/value.hpp"

namespace saddlepoint {

Value vectorValue(const Vector& v);
Value indexListValue(const std::vector<Index>& indices);

/// An array of rows.
Value matrixValue(const Matrix& A);

/// A Float64Array, for long samples.
Value typedValue(std::vector<double> data);

/// A list of {re, im}.
Value complexValue(const std::vector<Complex>& numbers);

}  // namespace saddlepoint
