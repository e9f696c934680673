// Numbers as a lecturer would write them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace saddlepoint {

struct Fraction {
  std::int64_t numerator;
  /// Positive, and coprime to the numerator.
  std::int64_t denominator;
};

/// The fraction with a denominator up to `largestDenominator` that equals x to `relativeTolerance`, if there is one.
std::optional<Fraction> tidyFraction(double x, std::int64_t largestDenominator = 1000,
                                     double relativeTolerance = 1e-10);

/// x to `digits` significant digits without trailing zeros: "2.4", "-0.0125", "1.5e-7", "inf".
std::string decimalText(double x, int digits = 4);

/// The shortest decimal that reads back as exactly x.
std::string exactText(double x);

/// For sentences: a short decimal if that is exact, else a small fraction, else four digits; with a true minus sign.
std::string numberText(double x);

/// `decimalText` in TeX: "1.5 \cdot 10^{-7}", "-\infty".
std::string decimalTex(double x, int digits = 4);

/// An integer, a fraction or a simple surd such as "1 + \sqrt{2}" where x is one; otherwise four digits.
std::string numberTex(double x);

/// Whether `numberTex` shows x exactly.
bool isTidy(double x);

}  // namespace saddlepoint
