// Exact fractions of any size.
#pragma once

#include <string>
#include <vector>

#include "base/integer.hpp"
#include "base/matrix_input.hpp"

namespace saddlepoint {

/// Always in lowest terms, with a positive denominator.
class Rational {
 public:
  // Implicit, so that formulas read as they do on paper.
  Rational(long long whole = 0);
  /// Requires denominator ≠ 0.
  Rational(const Integer& numerator, const Integer& denominator = 1);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  int sign() const { return numerator_.sign(); }

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  /// Requires b ≠ 0.
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(Rational a);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  Rational& operator+=(const Rational& b) { return *this = *this + b; }
  Rational& operator-=(const Rational& b) { return *this = *this - b; }
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b);

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

using RationalVector = std::vector<Rational>;
/// A list of rows.
using RationalMatrix = std::vector<RationalVector>;

Rational dot(const RationalVector& a, const RationalVector& b);
Rational sum(const RationalVector& v);

/// The least common multiple of `multiple` and the denominators of v.
Integer commonDenominator(const RationalVector& v, Integer multiple = 1);
/// The entries of v times a common denominator of theirs.
IntegerVector numeratorsOver(const RationalVector& v, const Integer& denominator);

/// The number that someone who wrote or computed x meant: 0.1 is 1/10, 0.3333333333333333 is 1/3, and 0.1 + 0.2,
/// one rounding away from 0.3, is 3/10. x must be finite.
Rational intendedRational(double x);

double toDouble(const Rational& x);
Vector toDoubles(const RationalVector& v);

/// "2/7", "-3", "0".
std::string toString(const Rational& x);

/// Text is read exactly, and a double by `intendedRational`.
Rational readRational(const Input& input);
RationalMatrix readRationalMatrix(const Input& input, Index rows = kAnySize, Index cols = kAnySize);

}  // namespace saddlepoint
