// A Gram matrix squares the data's condition number. Doubling the digits gives back what that takes.
#pragma once

#include <vector>

namespace saddlepoint::learn {

/// The unevaluated sum hi + lo of two doubles: about 31 digits, alike on every platform. `hi` is the nearest double.
struct Wide {
  double hi = 0, lo = 0;

  Wide() = default;
  Wide(double high, double low = 0) : hi(high), lo(low) {}

  /// a + b without rounding.
  static Wide sum(double a, double b) {
    const double s = a + b;
    const double part = s - a;
    return {s, (a - (s - part)) + (b - part)};
  }

  /// a b without rounding, from halves of 26 bits.
  static Wide times(double a, double b) {
    const auto upperHalf = [](double x) {
      const double spread = 134217729.0 * x;
      return spread - (spread - x);
    };
    const double p = a * b;
    const double a1 = upperHalf(a);
    const double b1 = upperHalf(b);
    return {p, ((a1 * b1 - p) + a1 * (b - b1) + (a - a1) * b1) + (a - a1) * (b - b1)};
  }

  friend Wide operator+(Wide a, Wide b) {
    const Wide s = sum(a.hi, b.hi);
    return sum(s.hi, s.lo + (a.lo + b.lo));
  }
  friend Wide operator*(Wide a, Wide b) {
    const Wide p = times(a.hi, b.hi);
    const double rest = p.lo + (a.hi * b.lo + a.lo * b.hi);
    const double high = p.hi + rest;
    return {high, rest - (high - p.hi)};
  }
  friend Wide operator-(Wide a) { return {-a.hi, -a.lo}; }
  friend Wide operator-(Wide a, Wide b) { return a + -b; }
  friend Wide operator/(Wide a, Wide b) {
    const double q = a.hi / b.hi;
    return sum(q, (a - b * q).hi / b.hi);
  }
  friend bool operator<(Wide a, Wide b) { return a.hi < b.hi || (a.hi == b.hi && a.lo < b.lo); }
  Wide& operator+=(Wide other) { return *this = *this + other; }
  Wide& operator-=(Wide other) { return *this = *this - other; }
};

using WideVector = std::vector<Wide>;

/// For x > 0.
Wide squareRoot(Wide x);

/// e⁻ˣ for x ≥ 0.
Wide decay(Wide x);

/// Over the length of a.
Wide dot(const WideVector& a, const WideVector& b);

/// y += a x.
void addMultiple(WideVector& y, Wide a, const WideVector& x);

}  // namespace saddlepoint::learn
