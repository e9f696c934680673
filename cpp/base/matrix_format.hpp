#pragma once

#include <string>

#include "base/linalg.hpp"

namespace saddlepoint {

/// "(1, −1/3)", for sentences.
std::string vectorText(const Vector& v);

/// "\left(1, -\frac{1}{3}\right)".
std::string vectorTex(const Vector& v);

/// A bmatrix.
std::string matrixTex(const Matrix& A);

/// "−1 + 2i", for sentences.
std::string complexText(Complex z);

}  // namespace saddlepoint
