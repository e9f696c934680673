#include "base/elementary.hpp"

#include <cmath>
#include <limits>
#include <numbers>

#include "base/lanes.hpp"

namespace saddlepoint {
namespace {

using lanes::Doubles;

/// Adding this rounds to a whole number, and leaves that number in the lowest bits.
constexpr double kRounder = 0x1.8p52;
/// The first part is short, so that its whole multiples are exact.
constexpr double kLn2Head = 0.6931471803691238, kLn2Tail = 1.9082149292705877e-10;

/// c₀ + c₁x + c₂x² + …, by Horner's rule.
template <typename... Rest>
Doubles hornerOfLanes(Doubles x, double first, Rest... rest) {
  if constexpr (sizeof...(rest) == 0) {
    return lanes::both(first);
  } else {
    return first + x * hornerOfLanes(x, rest...);
  }
}

/// eˣ = 2ᵏ eʳ with |r| ≤ ½ ln 2, for |x| ≤ 690.
Doubles expOfLanes(Doubles x) {
  // The bits of 1023 + k are the exponent field of 2ᵏ.
  const Doubles rounded = x * std::numbers::log2e + (kRounder + 1023);
  const Doubles k = rounded - (kRounder + 1023);
  const Doubles r = (x - k * kLn2Head) - k * kLn2Tail;
  // The (6, 6) Padé approximant of eʳ is (even + odd)/(even − odd).
  const Doubles r2 = r * r;
  const Doubles even = 665280 + r2 * (75600 + r2 * (840 + r2));
  const Doubles odd = r * hornerOfLanes(r2, 332640, 10080, 42);
  return lanes::fromBits(lanes::bitsOf(rounded) << 52U) * (even + odd) / (even - odd);
}

/// log x = k ln 2 + log m with √½ ≤ m < √2, and log m = 2 artanh s with s = (m − 1)/(m + 1). For normal x > 0.
Doubles logOfLanes(Doubles x) {
  const lanes::Words one = lanes::bitsOf(lanes::both(1));
  const lanes::Words field = (lanes::bitsOf(x) + (one - lanes::bitsOf(lanes::both(std::numbers::sqrt2 / 2)))) >> 52U;
  const Doubles k = lanes::fromBits(lanes::bitsOf(lanes::both(kRounder)) + field) - (kRounder + 1023);
  const Doubles m = lanes::fromBits(lanes::bitsOf(x) - (field << 52U) + one);
  const Doubles s = (m - 1) / (m + 1);
  const Doubles series =
      hornerOfLanes(s * s, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17, 2.0 / 19);
  return k * kLn2Head + (2 * s + (s * s * s * series + k * kLn2Tail));
}

/// sin(x + quarters π/2) is ± sin r or ± cos r, where x = k π/2 + r with |r| ≤ π/4. For |x| ≤ 10⁵.
Doubles sinOfLanes(Doubles x, unsigned quarters) {
  const Doubles rounded = x * (2 / std::numbers::pi) + kRounder;
  const Doubles k = rounded - kRounder;
  // π/2 in three parts, of which the first two are short.
  const Doubles r = ((x - k * 0x1.921fb544p0) - k * 0x1.0b4611a6p-34) - k * 0x1.3198a2e037073p-69;
  const Doubles r2 = r * r;
  const Doubles sine = r * hornerOfLanes(r2, 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800,
                                         1.0 / 6227020800, -1.0 / 1307674368000);
  const Doubles cosine = hornerOfLanes(r2, 1, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800,
                                       1.0 / 479001600, -1.0 / 87178291200, 1.0 / 20922789888000);
  const lanes::Words quadrant = lanes::bitsOf(rounded) + quarters;
  const lanes::Words isOdd = -(quadrant & 1U);
  const lanes::Words sign = (quadrant & 2U) << 62U;
  return lanes::fromBits(((lanes::bitsOf(cosine) & isOdd) | (lanes::bitsOf(sine) & ~isOdd)) ^ sign);
}

/// Applies `fast`, and then `plain` to the rare entries that are not from `low` to `high`. NaN is one of those.
template <typename Fast>
void applyToEach(const double* x, double* out, std::ptrdiff_t count, double low, double high, Fast fast,
                 double (*plain)(double)) {
  auto inRange = lanes::both(low) < high;
  for (std::ptrdiff_t i = 0; i < count; i += 2) {
    const Doubles pair = lanes::load(x + i);
    inRange &= (pair >= low) & (pair <= high);
    lanes::store(out + i, fast(pair));
  }
  if (inRange[0] != 0 && inRange[1] != 0) return;
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    if (!(x[i] >= low && x[i] <= high)) out[i] = plain(x[i]);
  }
}

/// Not inlined, so that sine and cosine share their code.
[[gnu::noinline]] void shiftedSinOfEach(const double* x, double* out, std::ptrdiff_t count, unsigned quarters,
                                        double (*plain)(double)) {
  const auto fast = [quarters](Doubles pair) { return sinOfLanes(pair, quarters); };
  applyToEach(x, out, count, -1e5, 1e5, fast, plain);
}

}  // namespace

void expOfEach(const double* x, double* out, std::ptrdiff_t count) {
  const auto fast = [](Doubles pair) { return expOfLanes(pair); };
  applyToEach(x, out, count, -690, 690, fast, std::exp);
}

void logOfEach(const double* x, double* out, std::ptrdiff_t count) {
  using Limits = std::numeric_limits<double>;
  const auto fast = [](Doubles pair) { return logOfLanes(pair); };
  applyToEach(x, out, count, Limits::min(), Limits::max(), fast, std::log);
}

void sinOfEach(const double* x, double* out, std::ptrdiff_t count) {
  shiftedSinOfEach(x, out, count, 0, std::sin);
}

void cosOfEach(const double* x, double* out, std::ptrdiff_t count) {
  shiftedSinOfEach(x, out, count, 1, std::cos);
}

void decayInPlace(double rate, double* s, std::ptrdiff_t count) {
  const Doubles farthest = lanes::both(300 / rate);
  for (std::ptrdiff_t i = 0; i < count; i += 2) {
    lanes::store(s + i, expOfLanes(-rate * lanes::min(lanes::load(s + i), farthest)));
  }
}

}  // namespace saddlepoint
