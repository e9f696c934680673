// With x and c relative to the origin, D² = ‖x − c‖² = ‖x‖² + (‖c‖² − 2xᵀc), and the bracket ranks the centres.
// Rounding x, c and the sums to floats changes D² by at most η (‖x‖ + ‖c‖)², where η = (d + 8) 2⁻²⁴. Since
// ‖c‖ ≤ ‖x‖ + D, that is at most η (8‖x‖² + 2D²). The code doubles η, which covers the rounding of the bounds.
#include "learn/kmeans/screen.hpp"

#include <algorithm>
#include <array>

namespace saddlepoint::learn {
namespace {

using lanes::Floats;
using Ints = std::int32_t __attribute__((vector_size(16)));

/// Points and centres are compared eight with four, which is as many sums as the processor's registers hold.
constexpr Index kBatchSize = 8, kGroupSize = 4;
/// Sums of squares of coordinates up to this do not overflow.
constexpr float kLargestScreened = 1e15F;
/// More than all that underflow can lose.
constexpr float kUnderflow = 1e-30F;
constexpr float kUnreachable = std::numeric_limits<float>::infinity();

Floats rootOfLanes(Floats x) {
  x = lanes::max(x, Floats{});
  return Floats{std::sqrt(x[0]), std::sqrt(x[1]), std::sqrt(x[2]), std::sqrt(x[3])};
}

/// The columns of the matrix with these rows, by two rounds of interleaving.
std::array<Floats, 4> transposedLanes(Floats p, Floats q, Floats r, Floats s) {
  const auto front = [](Floats a, Floats b) { return Floats{a[0], b[0], a[1], b[1]}; };
  const auto back = [](Floats a, Floats b) { return Floats{a[2], b[2], a[3], b[3]}; };
  const Floats a = front(p, r), b = front(q, s), c = back(p, r), d = back(q, s);
  return {front(a, b), back(a, b), front(c, d), back(c, d)};
}

/// For each group of four centres, their ‖c‖², and then their −2c coordinate by coordinate. Empty if one is too far.
std::vector<float> groupedCenters(const Matrix& centers, const Vector& origin) {
  const Index rows = origin.size() + 1;
  const Index padded = (centers.rows() + kGroupSize - 1) / kGroupSize * kGroupSize;
  std::vector<float> grouped(padded * rows);
  for (Index c = 0; c < padded; ++c) {
    float* const column = &grouped[c / kGroupSize * kGroupSize * rows + c % kGroupSize];
    if (c >= centers.rows()) column[0] = kUnreachable;
    for (Index j = 0; j < origin.size() && c < centers.rows(); ++j) {
      if (std::abs(centers(c, j) - origin[j]) > kLargestScreened) return {};
      const auto coordinate = static_cast<float>(centers(c, j) - origin[j]);
      column[0] += coordinate * coordinate;
      column[(j + 1) * kGroupSize] = -2 * coordinate;
    }
  }
  return grouped;
}

}  // namespace

/// For each of four points, the two least values of ‖c‖² − 2xᵀc so far, and the centre with the least.
struct Screen::Ranking {
  Floats least = Floats{} + kUnreachable, next = least;
  Ints label{};

  void enter(Ints center, Floats value) {
    label = value < least ? center : label;
    next = lanes::min(next, lanes::max(least, value));
    least = lanes::min(least, value);
  }
};

bool Screen::repays(const Matrix& points) {
  return points.cols() >= 1000 && points.rows() <= 10'000;
}

Screen::Screen(const Matrix& points)
    : dimension_(points.rows()), stride_((dimension_ + 3) / 4), origin_(dimension_), points_(stride_ * points.cols()) {
  constexpr Index kSampleSize = 250;
  const Index gap = points.cols() / kSampleSize;
  for (Index j = 0; j < dimension_; ++j) {
    double sum = 0;
    for (Index i = 0; i < kSampleSize; ++i) sum += points(j, i * gap);
    origin_[j] = sum / kSampleSize;
  }
  for (Index i = 0; i < points.cols(); ++i) {
    const double *x = &points(0, i), *origin = origin_.data();
    auto* const rounded = reinterpret_cast<float*>(&points_[i * stride_]);
    for (Index j = 0; j < dimension_; ++j) rounded[j] = static_cast<float>(x[j] - origin[j]);
  }
}

/// Puts each coordinate of four points side by side, in every other entry of the batch. Returns their ‖x‖².
Floats Screen::gather(const Index* four, Floats* batch) const {
  const auto point = [&](Index m) { return &points_[four[m] * stride_]; };
  const Floats *p = point(0), *q = point(1), *r = point(2), *s = point(3);
  Floats squares{};
  for (Index n = 0, count = stride_; n < count; ++n) {
    const std::array<Floats, 4> x = transposedLanes(p[n], q[n], r[n], s[n]);
    for (Index j = 0; j < 4; ++j) batch[8 * n + 2 * j] = x[j];
    squares += (x[0] * x[0] + x[1] * x[1]) + (x[2] * x[2] + x[3] * x[3]);
  }
  return squares;
}

/// The batch holds, coordinate by coordinate, the first four points and then the second four.
void Screen::rank(const Floats* batch, const std::vector<float>& centers, Ranking& first, Ranking& second) const {
  Ints center{};
  const Floats* const batchEnd = batch + 2 * dimension_;
  for (const float *c = centers.data(), *const end = c + centers.size(); c != end;) {
    std::array<Floats, kGroupSize> a, b;
    for (Index m = 0; m < kGroupSize; ++m) a[m] = b[m] = Floats{c[m], c[m], c[m], c[m]};
    c += kGroupSize;
    for (const Floats* x = batch; x != batchEnd; x += 2, c += kGroupSize) {
      for (Index m = 0; m < kGroupSize; ++m) {
        a[m] += x[0] * c[m];
        b[m] += x[1] * c[m];
      }
    }
    for (Index m = 0; m < kGroupSize; ++m, center += 1) {
      first.enter(center, a[m]);
      second.enter(center, b[m]);
    }
  }
}

void Screen::assign(const Matrix& centers, std::span<const Index> which, Labels& labels, Vector& leads) const {
  const std::vector<float> grouped = groupedCenters(centers, origin_);
  if (grouped.empty()) return;
  const float eta = static_cast<float>(dimension_ + 8) * 0x1p-23F;
  // The share of a tie that comes from ‖x‖ is far below the error of the floats; this is the origin's.
  const double tie = 2 * tiedUpTo(0, origin_.norm());
  const auto count = static_cast<Index>(which.size());
  std::vector<Floats> batch(8 * stride_);
  for (Index start = 0; start < count; start += kBatchSize) {
    // The last batch is filled up with its last point.
    std::array<Index, kBatchSize> members;
    for (Index m = 0; m < kBatchSize; ++m) members[m] = which[std::min(start + m, count - 1)];
    const std::array squares{gather(&members[0], &batch[0]), gather(&members[4], &batch[1])};
    std::array<Ranking, 2> rankings;
    rank(batch.data(), grouped, rankings[0], rankings[1]);
    for (Index half = 0; half < 2; ++half) {
      const auto& [least, next, label] = rankings[half];
      const Floats error = 8 * eta * squares[half] + kUnderflow;
      const Floats ownAtMost = rootOfLanes(least + squares[half] + error) * (1 + 2 * eta);
      const Floats othersAtLeast = rootOfLanes(next + squares[half] - error) * (1 - 2 * eta);
      const Floats lead = squares[half] <= kLargestScreened * kLargestScreened ? othersAtLeast - ownAtMost : Floats{};
      for (Index m = 0; m < 4; ++m) {
        labels[members[4 * half + m]] = label[m];
        leads[members[4 * half + m]] = lead[m] - tie;
      }
    }
  }
}

}  // namespace saddlepoint::learn
