// Kernels for large dense matrices. They work on tiles that fit the sixteen two-lane registers of WebAssembly's hosts,
// where Eigen's narrower ones leave the arithmetic units waiting for memory.
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint {

/// The least extent, in every direction, at which matrices count as large.
inline constexpr Index kLargeExtent = 40;

Matrix tiledProduct(const Matrix& A, const Matrix& B);

/// X ← U⁻¹L⁻¹X, where `LU` holds U, and below it the rest of an L with ones on its diagonal.
void substituteInTiles(const Matrix& LU, Matrix& X);

}  // namespace saddlepoint
