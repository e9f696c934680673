// Data sets. A point is a row of X.
#pragma once

#include "base/input.hpp"
#include "base/linalg.hpp"

namespace saddlepoint::learn {

/// At least one point, with coordinates small enough to be squared and summed.
Matrix readPoints(const Input& input);
Matrix readPoints(const Input& input, Index count, Index dimension);

/// 1 or −1 for each point, with both present.
Vector readLabels(const Input& input, Index count);
/// A number for each point, small enough to be squared and summed.
Vector readTargets(const Input& input, Index count);

Matrix selectRows(const Matrix& X, const std::vector<Index>& rows);

/// An origin amid the data in each coordinate where they lie far from zero, and zero in the others. Subtracting it
/// from a point causes no rounding (Sterbenz's lemma).
Vector exactOrigin(const Matrix& X);

/// The points less `origin`.
Matrix relativeTo(const Matrix& X, const Vector& origin);

/// The points relative to `exactOrigin`, each coordinate scaled into [−1, 1] by a power of two: an exact affine image.
Matrix standardised(const Matrix& X);

}  // namespace saddlepoint::learn
