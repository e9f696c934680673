#pragma once

#include "base/linalg.hpp"

namespace saddlepoint {

/// A minimiser of ‖A x − b‖ over lower ≤ x ≤ upper, by an active-set method. Bounds may be infinite and A may have
/// any rank. For small dense problems whose columns are of like size.
Vector boundedLeastSquares(const Matrix& A, const Vector& b, const Vector& lower, const Vector& upper);

}  // namespace saddlepoint
