#include "base/format.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "base/words.hpp"

namespace saddlepoint {
namespace {

/// (whole + multiple √radicand) / denominator.
struct Surd {
  std::int64_t whole, multiple, radicand, denominator;
};

bool isSquareFree(std::int64_t n) {
  for (std::int64_t p = 2; p * p <= n; ++p) {
    if (n % (p * p) == 0) return false;
  }
  return true;
}

// About 10⁵ candidates are tried at a tolerance of 10⁻¹¹, so about one number in a million matches by chance.
std::optional<Surd> tidySurd(double x) {
  if (!(std::abs(x) > 1e-3 && std::abs(x) < 1e3)) return std::nullopt;
  for (std::int64_t radicand = 2; radicand <= 101; ++radicand) {
    if (!isSquareFree(radicand)) continue;
    const double root = std::sqrt(static_cast<double>(radicand));
    if (const auto ratio = tidyFraction(x / root, 100, 1e-12); ratio && std::abs(ratio->numerator) <= 100) {
      return Surd{0, ratio->numerator, radicand, ratio->denominator};
    }
    for (int denominator = 1; denominator <= 12; ++denominator) {
      for (int multiple = -12; multiple <= 12; ++multiple) {
        const double whole = x * denominator - multiple * root;
        if (multiple != 0 && std::abs(whole) < 200 && std::abs(whole - std::round(whole)) < 1e-11) {
          return Surd{std::llround(whole), multiple, radicand, denominator};
        }
      }
    }
  }
  return std::nullopt;
}

std::string over(const std::string& numerator, std::int64_t denominator) {
  return denominator == 1 ? numerator : concat({"\\frac{", numerator, "}{", std::to_string(denominator), "}"});
}

std::string surdTex(const Surd& surd) {
  const std::int64_t size = std::abs(surd.multiple);
  const std::string root =
      concat({size == 1 ? "" : std::to_string(size), "\\sqrt{", std::to_string(surd.radicand), "}"});
  if (surd.whole == 0) return concat({surd.multiple < 0 ? "-" : "", over(root, surd.denominator)});
  if (surd.whole < 0 && surd.multiple > 0) {
    return over(concat({root, " - ", std::to_string(-surd.whole)}), surd.denominator);
  }
  return over(concat({std::to_string(surd.whole), surd.multiple < 0 ? " - " : " + ", root}), surd.denominator);
}

bool isShortDecimal(double x) {
  return std::abs(std::strtod(decimalText(x).c_str(), nullptr) - x) <= 1e-10 * std::abs(x);
}

/// Thousandths and the like are better left as decimals: 0.001, not 1/1000.
std::optional<Fraction> displayedFraction(double x) {
  const auto fraction = tidyFraction(x);
  if (!fraction || fraction->denominator == 1) return fraction;
  const bool decimalIsPlainer = fraction->denominator >= 50 && 1000 % fraction->denominator == 0 && isShortDecimal(x);
  return decimalIsPlainer || std::abs(fraction->numerator) >= 100000 ? std::nullopt : fraction;
}

}  // namespace

std::optional<Fraction> tidyFraction(double x, std::int64_t largestDenominator, double relativeTolerance) {
  if (!(std::abs(x) < 1e9)) return std::nullopt;
  // Convergents of the continued fraction.
  double rest = std::abs(x);
  std::array<double, 2> p{0, 1};
  std::array<double, 2> q{1, 0};
  while (true) {
    const double whole = std::floor(rest);
    p = {p[1], whole * p[1] + p[0]};
    q = {q[1], whole * q[1] + q[0]};
    if (!(q[1] <= static_cast<double>(largestDenominator))) return std::nullopt;
    if (std::abs(p[1] / q[1] - std::abs(x)) <= relativeTolerance * std::abs(x)) {
      return Fraction{std::llround(std::copysign(p[1], x)), std::llround(q[1])};
    }
    rest = 1 / (rest - whole);
  }
}

std::string decimalText(double x, int digits) {
  if (x == 0) return "0";
  if (std::isnan(x)) return "nan";
  std::array<char, 40> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*g", digits, x);
  std::string text = buffer.data();
  const std::size_t e = text.find('e');
  if (e == std::string::npos) return text;
  const long exponent = std::strtol(text.c_str() + e + 1, nullptr, 10);
  if (exponent < 0 || exponent > 6) return concat({text.substr(0, e + 1), std::to_string(exponent)});
  return std::to_string(std::llround(std::strtod(text.c_str(), nullptr)));
}

std::string exactText(double x) {
  for (int digits = 15; digits < 17; ++digits) {
    std::string text = decimalText(x, digits);
    if (std::strtod(text.c_str(), nullptr) == x) return text;
  }
  return decimalText(x, 17);
}

std::string numberText(double x) {
  if (std::isnan(x)) return "undefined";
  if (x < 0) return concat({"−", numberText(-x)});
  if (std::isinf(x)) return "∞";
  const auto fraction = tidyFraction(x, 100);
  if (fraction && fraction->denominator == 1) return std::to_string(fraction->numerator);
  if (!fraction || isShortDecimal(x) || fraction->numerator >= 1000) return decimalText(x);
  return concat({std::to_string(fraction->numerator), "/", std::to_string(fraction->denominator)});
}

std::string decimalTex(double x, int digits) {
  if (std::isnan(x)) return "\\text{undefined}";
  if (std::isinf(x)) return x < 0 ? "-\\infty" : "\\infty";
  std::string text = decimalText(x, digits);
  const std::size_t e = text.find('e');
  return e == std::string::npos ? text : concat({text.substr(0, e), " \\cdot 10^{", text.substr(e + 1), "}"});
}

std::string numberTex(double x) {
  if (const auto fraction = displayedFraction(x)) {
    return concat({x < 0 ? "-" : "", over(std::to_string(std::abs(fraction->numerator)), fraction->denominator)});
  }
  if (const auto surd = tidySurd(x)) return surdTex(*surd);
  return decimalTex(x);
}

bool isTidy(double x) {
  return std::isinf(x) || displayedFraction(x) || isShortDecimal(x) || tidySurd(x);
}

}  // namespace saddlepoint
