// Shared by the checks of the control lessons.
#pragma once

#include "grading/box_search.hpp"
#include "grading/check.hpp"

namespace saddlepoint::grading {

inline constexpr int kMostGradedStates = 50;

/// One equation for each entry of `values`.
void appendEquations(std::vector<Residual>& residuals, const Matrix& values, const Matrix& magnitudes);

/// The inverse of `flattened`.
Matrix fromRowMajor(const Vector& entries, Index cols);

Question poseNormalForm(const Input& problem, const Input& options);

}  // namespace saddlepoint::grading
