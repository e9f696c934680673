// Whole numbers of any size. They are machine integers until they overflow, and Boost's from then on. Boost's header
// is slow to compile and bulky, so only integer.cpp sees it.
#pragma once

#include <compare>
#include <memory>
#include <string>
#include <vector>

namespace saddlepoint {

class Integer {
 public:
  // Implicit, so that formulas read as they do on paper.
  Integer(long long value = 0);
  Integer(const Integer& other);
  Integer(Integer&& other) noexcept;
  Integer& operator=(const Integer& other);
  Integer& operator=(Integer&& other) noexcept;
  ~Integer();

  /// −1, 0 or 1.
  int sign() const { return (narrow_ > 0) - (narrow_ < 0); }
  /// The number of binary digits of the absolute value.
  int bits() const;
  void negate();

  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator*(const Integer& a, const Integer& b);
  /// Rounds towards zero. Requires b ≠ 0.
  friend Integer operator/(const Integer& a, const Integer& b);
  friend Integer operator-(Integer a);
  friend Integer operator-(const Integer& a, const Integer& b) { return a + -b; }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);
  friend bool operator==(const Integer& a, const Integer& b);

  /// Never negative.
  friend Integer gcd(const Integer& a, const Integer& b);
  /// The sign of ab − cd.
  friend int compareProducts(const Integer& a, const Integer& b, const Integer& c, const Integer& d);
  /// The double nearest to a/b. Requires b > 0.
  friend double nearestDouble(const Integer& a, const Integer& b);

 private:
  friend class ExactDivisor;
  struct Wide;

  static Integer fromNarrow(__int128 value);
  static Integer fromWide(Wide value);
  Wide widened() const;

  /// The value if it is below 2¹²⁶ in size; otherwise its sign, and `wide_` is set.
  __int128 narrow_;
  std::shared_ptr<const Wide> wide_;
};

using IntegerVector = std::vector<Integer>;
/// A list of rows.
using IntegerMatrix = std::vector<IntegerVector>;

Integer power(Integer base, unsigned exponent);
std::string toString(const Integer& n);

/// A divisor d > 0, prepared for the many divisions without remainder that fraction-free elimination makes.
class ExactDivisor {
 public:
  explicit ExactDivisor(const Integer& d);

  /// a ← (ap − bc)/d, which must be whole.
  void eliminate(Integer& a, const Integer& p, const Integer& b, const Integer& c) const;

 private:
  Integer d_;
  int bits_;
  /// d = 2^twos · odd, and odd · inverse = 1 modulo 2¹²⁸.
  int twos_ = 0;
  unsigned __int128 inverse_ = 1;
};

}  // namespace saddlepoint
