// Passes over large data. They are compiled for speed here, while a template may end up as the copy that a folder
// compiled for size has made of it.
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint {

std::vector<double> zeroBlock(std::size_t count);

/// Whether no entry is NaN or larger in size than `limit`.
bool allWithin(const double* entries, Index count, double limit);

/// The matrix with these entries, row after row.
Matrix fromRows(const double* entries, Index rows, Index cols);

}  // namespace saddlepoint
