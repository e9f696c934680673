#include "base/rational.hpp"

#include <cmath>
#include <cstdlib>

#include "base/format.hpp"

namespace saddlepoint {
namespace {

constexpr std::size_t kMostDigits = 400;

/// The text must already have been read as a finite double.
Rational exactDecimal(const std::string& text) {
  const std::size_t e = text.find_first_of("eE");
  long exponent = e == std::string::npos ? 0 : std::strtol(text.c_str() + e + 1, nullptr, 10);
  Integer digits = 0;
  bool afterPoint = false;
  bool negative = false;
  for (const char c : text.substr(0, e)) {
    negative |= c == '-';
    afterPoint |= c == '.';
    if (c < '0' || c > '9') continue;
    digits = digits * 10 + (c - '0');
    if (afterPoint) --exponent;
  }
  // Far below the smallest double, the power of ten would only exhaust memory.
  if (digits == 0 || exponent < -1000) return 0;
  if (negative) digits = -digits;
  const Integer scale = power(10, static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? Rational(digits, scale) : Rational(digits * scale);
}

}  // namespace

Rational::Rational(long long whole) : numerator_(whole) {}

Rational::Rational(const Integer& numerator, const Integer& denominator) {
  const Integer common = gcd(numerator, denominator) * denominator.sign();
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

Rational operator+(const Rational& a, const Rational& b) {
  return {a.numerator_ * b.denominator_ + b.numerator_ * a.denominator_, a.denominator_ * b.denominator_};
}

Rational operator*(const Rational& a, const Rational& b) {
  return {a.numerator_ * b.numerator_, a.denominator_ * b.denominator_};
}

Rational operator/(const Rational& a, const Rational& b) {
  return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
}

Rational operator-(Rational a) {
  a.numerator_.negate();
  return a;
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return compareProducts(a.numerator_, b.denominator_, b.numerator_, a.denominator_) <=> 0;
}

bool operator==(const Rational& a, const Rational& b) {
  return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
}

Rational dot(const RationalVector& a, const RationalVector& b) {
  Rational total;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i].sign() != 0 && b[i].sign() != 0) total += a[i] * b[i];
  }
  return total;
}

Rational sum(const RationalVector& v) {
  Rational total;
  for (const Rational& entry : v) total += entry;
  return total;
}

Integer commonDenominator(const RationalVector& v, Integer multiple) {
  for (const Rational& entry : v) multiple = multiple * (entry.denominator() / gcd(multiple, entry.denominator()));
  return multiple;
}

IntegerVector numeratorsOver(const RationalVector& v, const Integer& denominator) {
  IntegerVector numerators;
  numerators.reserve(v.size());
  for (const Rational& entry : v) numerators.push_back(entry.numerator() * (denominator / entry.denominator()));
  return numerators;
}

Rational intendedRational(double x) {
  if (std::abs(x) >= 0x1p53) return exactDecimal(exactText(x));
  if (x == std::floor(x)) return static_cast<long long>(x);
  // Simpler readings come first.
  for (const auto& [digits, denominator] : {std::pair(12, 1000), std::pair(14, 100'000)}) {
    const std::string decimal = decimalText(x, digits);
    if (std::abs(std::strtod(decimal.c_str(), nullptr) - x) <= kEpsilon * std::abs(x)) return exactDecimal(decimal);
    if (const auto fraction = tidyFraction(x, denominator, kEpsilon)) {
      return {fraction->numerator, fraction->denominator};
    }
  }
  return exactDecimal(exactText(x));
}

double toDouble(const Rational& x) {
  return nearestDouble(x.numerator(), x.denominator());
}

Vector toDoubles(const RationalVector& v) {
  Vector nearest(v.size());
  for (Index i = 0; i < nearest.size(); ++i) nearest[i] = toDouble(v[i]);
  return nearest;
}

std::string toString(const Rational& x) {
  const std::string top = toString(x.numerator());
  return x.denominator() == 1 ? top : concat({top, "/", toString(x.denominator())});
}

Rational readRational(const Input& input) {
  const double nearest = input.number();
  if (!input.value().isText()) return intendedRational(nearest);
  const std::string& text = input.value().text();
  if (text.size() > kMostDigits) input.expected("a number of at most 400 characters");
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) return exactDecimal(text);
  const Rational divisor = exactDecimal(text.substr(slash + 1));
  if (divisor == 0) input.expected("a fraction of two decimals that does not divide by zero");
  return exactDecimal(text.substr(0, slash)) / divisor;
}

RationalMatrix readRationalMatrix(const Input& input, Index rows, Index cols) {
  const Matrix nearest = readMatrix(input, rows, cols);
  RationalMatrix exact(nearest.rows(), RationalVector(nearest.cols()));
  visitEntries(input, nearest.cols(),
               [&](Index i, Index j, const Input& entry) { exact[i][j] += readRational(entry); });
  return exact;
}

}  // namespace saddlepoint
