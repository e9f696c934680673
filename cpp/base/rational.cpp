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
  const Integer scale = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? Rational(digits) / Rational(scale) : Rational(digits * scale);
}

std::string digitsOf(Integer n) {
  if (n < 0) return "-" + digitsOf(-n);
  constexpr long long kBlock = 1'000'000'000'000'000'000;
  std::string text;
  for (; n >= kBlock; n /= kBlock) text.insert(0, std::to_string(kBlock + (n % kBlock).convert_to<long long>()), 1);
  return std::to_string(n.convert_to<long long>()) + text;
}

}  // namespace

Rational intendedRational(double x) {
  if (x == std::floor(x) && std::abs(x) < 0x1p53) return static_cast<long long>(x);
  const std::string shortDecimal = decimalText(x, 12);
  if (std::strtod(shortDecimal.c_str(), nullptr) == x) return exactDecimal(shortDecimal);
  if (const auto fraction = tidyFraction(x, 100'000, kEpsilon)) {
    return Rational(fraction->numerator) / fraction->denominator;
  }
  return exactDecimal(exactText(x));
}

double toDouble(const Rational& x) {
  return x.convert_to<double>();
}

std::string toString(const Rational& x) {
  const std::string top = digitsOf(Integer(numerator(x)));
  return denominator(x) == 1 ? top : concat({top, "/", digitsOf(Integer(denominator(x)))});
}

Rational readRational(const Input& input) {
  const double nearest = input.number();
  if (!input.value().isText()) return intendedRational(nearest);
  const std::string& text = input.value().text();
  if (text.size() > kMostDigits) input.expected("a number of at most 400 characters");
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) return exactDecimal(text);
  return exactDecimal(text.substr(0, slash)) / exactDecimal(text.substr(slash + 1));
}

RationalMatrix readRationalMatrix(const Input& input, Index rows, Index cols) {
  const Matrix nearest = readMatrix(input, rows, cols);
  RationalMatrix exact(nearest.rows(), RationalVector(nearest.cols()));
  visitEntries(input, nearest.cols(),
               [&](Index i, Index j, const Input& entry) { exact[i][j] += readRational(entry); });
  return exact;
}

}  // namespace saddlepoint
