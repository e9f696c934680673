#include "base/francis.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace saddlepoint {
namespace {

constexpr int kMostSweepsPerBlock = 30;

/// I − tau v vᵀ with v = (1, v1, v2), which turns (x, y, z) into (length, 0, 0).
struct ShortReflector {
  double length = 0, tau = 0, v1 = 0, v2 = 0;

  ShortReflector(double x, double y, double z) : length(-std::copysign(std::sqrt(x * x + y * y + z * z), x)) {
    // The squares of smaller entries underflow, and such a bulge is negligible.
    if (std::abs(length) < 1e-140) return;
    tau = (length - x) / length;
    v1 = y / (x - length);
    v2 = z / (x - length);
  }

  void apply(double& x, double& y, double& z) const {
    const double along = tau * (x + v1 * y + v2 * z);
    x -= along;
    y -= along * v1;
    z -= along * v2;
  }
};

/// Where the block that ends in row `last` begins. The negligible entry before it is set to zero.
Index splitOffBlock(Matrix& H, Index last) {
  for (Index i = last; i > 0; --i) {
    const double neighbours = std::max(std::abs(H(i - 1, i - 1)) + std::abs(H(i, i)), kEpsilon);
    if (std::abs(H(i, i - 1)) > kEpsilon * neighbours) continue;
    H(i, i - 1) = 0;
    return i;
  }
  return 0;
}

/// Puts the eigenvalues of the 2 × 2 block at row i on its diagonal, if they are real.
void splitRealPair(Matrix& H, Index i) {
  const double half = 0.5 * (H(i, i) - H(i + 1, i + 1));
  const double coupling = H(i, i + 1) * H(i + 1, i);
  if (half * half + coupling < 0) return;
  const double apart = half + std::copysign(std::sqrt(half * half + coupling), half);
  H(i, i) = H(i + 1, i + 1) + apart;
  if (apart != 0) H(i + 1, i + 1) -= coupling / apart;
  H(i + 1, i) = 0;
}

/// The first column of (H − σ₁I)(H − σ₂I), for the eigenvalues σ of the block's last 2 × 2 corner.
std::array<double, 3> shiftedColumn(const Matrix& H, Index first, Index last) {
  const double above = H(last - 1, last - 1) - H(first, first);
  const double below = H(last, last) - H(first, first);
  const double link = H(first + 1, first);
  return {(above * below - H(last, last - 1) * H(last - 1, last)) / link + H(first, first + 1),
          H(first + 1, first + 1) - H(first, first) - above - below, H(first + 2, first + 1)};
}

/// Makes a bulge at the top of the block and chases it down the diagonal.
void chaseBulge(Matrix& H, Index first, Index last) {
  std::array<double, 3> bulge = shiftedColumn(H, first, last);
  const Index stride = H.rows();
  for (Index k = first; k < last; ++k) {
    const bool hasThird = k + 2 <= last;
    if (k > first) bulge = {H(k, k - 1), H(k + 1, k - 1), hasThird ? H(k + 2, k - 1) : 0};
    const ShortReflector reflector(bulge[0], bulge[1], bulge[2]);
    if (k > first) {
      H(k, k - 1) = reflector.length;
      H(k + 1, k - 1) = 0;
      if (hasThird) H(k + 2, k - 1) = 0;
    }
    double* const left = &H(0, k);
    double* const middle = left + stride;
    double* const right = middle + stride;
    if (hasThird) {
      double* x = left + k;
      for (Index j = k; j <= last; ++j, x += stride) reflector.apply(x[0], x[1], x[2]);
      const Index end = std::min(k + 3, last) + 1;
      for (Index i = first; i < end; ++i) reflector.apply(left[i], middle[i], right[i]);
    } else {
      double none = 0;
      for (Index j = k; j <= last; ++j) reflector.apply(H(k, j), H(last, j), none);
      for (Index i = first; i <= last; ++i) reflector.apply(left[i], middle[i], none);
    }
  }
}

}  // namespace

bool isolateEigenvalues(Matrix& H) {
  int sweeps = 0;
  for (Index last = H.rows() - 1; last > 0;) {
    const Index first = splitOffBlock(H, last);
    if (last - first < 2) {
      if (first < last) splitRealPair(H, first);
      last = first - 1;
      sweeps = 0;
    } else {
      if (++sweeps > kMostSweepsPerBlock) return false;
      chaseBulge(H, first, last);
    }
  }
  return true;
}

}  // namespace saddlepoint
