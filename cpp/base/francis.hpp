#pragma once

#include "base/linalg.hpp"

namespace saddlepoint {

/// Francis's double-shift QR iteration on an upper Hessenberg matrix with entries of about 1 at most. It leaves the
/// real eigenvalues on the diagonal and the complex pairs in 2 × 2 blocks there. Unlike in a Schur form the other
/// entries are not kept up, which saves much of the work. False if it does not converge.
bool isolateEigenvalues(Matrix& H);

}  // namespace saddlepoint
