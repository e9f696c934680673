#pragma once

namespace saddlepoint::optim::qp {

/// About 32 digits, as the unevaluated sum of two doubles. The same on every platform, unlike `long double`, and far
/// quicker in WebAssembly. It relies on the compiler not fusing or reordering the operations.
class DoubleDouble {
 public:
  // Implicit, so that one algorithm serves both precisions.
  DoubleDouble(double value = 0) : high_(value), low_(0) {}
  explicit operator double() const { return high_; }

  friend DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
    const double sum = a.high_ + b.high_;
    const double fromB = sum - a.high_;
    const double lost = (a.high_ - (sum - fromB)) + (b.high_ - fromB);
    return {sum, lost + (a.low_ + b.low_)};
  }

  friend DoubleDouble operator-(DoubleDouble a, DoubleDouble b) {
    b.high_ = -b.high_;
    b.low_ = -b.low_;
    return a + b;
  }

  /// Products of half-length numbers are exact.
  friend DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
    const double product = a.high_ * b.high_;
    const double a1 = leadingHalf(a.high_), a2 = a.high_ - a1;
    const double b1 = leadingHalf(b.high_), b2 = b.high_ - b1;
    const double lost = ((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2;
    return {product, lost + (a.high_ * b.low_ + a.low_ * b.high_)};
  }

  friend DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
    const double quotient = a.high_ / b.high_;
    return {quotient, (a - b * quotient).high_ / b.high_};
  }

 private:
  DoubleDouble(double large, double small) : high_(large + small), low_(small - (high_ - large)) {}

  static double leadingHalf(double x) {
    const double stretched = (0x1p27 + 1) * x;
    return stretched - (stretched - x);
  }

  double high_, low_;
};

}  // namespace saddlepoint::optim::qp
