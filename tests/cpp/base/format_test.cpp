#include "base/format.hpp"

#include <cmath>

#include "base/matrix_format.hpp"
#include "matchers.hpp"

namespace saddlepoint {
namespace {

TEST(Format, FindsFractionsInLowestTerms) {
  const Fraction fraction = tidyFraction(-6.0 / 14).value();
  EXPECT_EQ(fraction.numerator, -3);
  EXPECT_EQ(fraction.denominator, 7);
  for (const double x : {std::sqrt(2), 1e-20, 1e20, kInfinity, std::nan("")}) EXPECT_FALSE(tidyFraction(x)) << x;
}

TEST(Format, RoundsDecimals) {
  EXPECT_EQ(decimalText(2.40001), "2.4");
  EXPECT_EQ(decimalText(-0.0), "0");
  EXPECT_EQ(decimalText(123456), "123500");
  EXPECT_EQ(decimalText(1.5e-7), "1.5e-7");
  EXPECT_EQ(decimalTex(-1.5e12), "-1.5 \\cdot 10^{12}");
}

TEST(Format, ExactTextReadsBackAndIsShort) {
  EXPECT_EQ(exactText(0.1), "0.1");
  EXPECT_EQ(exactText(0.1 + 0.2), "0.30000000000000004");
  Random random(1);
  for (int trial = 0; trial < 1000; ++trial) {
    const double x = std::ldexp(random.normal(), trial * 2 - 1000);
    EXPECT_EQ(std::stod(exactText(x)), x);
  }
}

TEST(Format, WritesNumbersForSentences) {
  EXPECT_EQ(numberText(-0.25), "−0.25");
  EXPECT_EQ(numberText(std::sqrt(2)), "1.414");
  EXPECT_EQ(numberText(-kInfinity), "−∞");
  EXPECT_EQ(vectorText(test::vec({1, -1.0 / 3})), "(1, −1/3)");
  EXPECT_EQ(complexText({-1, -2}), "−1 − 2i");
}

TEST(Format, TypesetsFractionsAndSurds) {
  EXPECT_EQ(numberTex(-2.0 / 3), "-\\frac{2}{3}");
  EXPECT_EQ(numberTex(0.001), "0.001");
  EXPECT_EQ(numberTex(std::sqrt(8)), "2\\sqrt{2}");
  EXPECT_EQ(numberTex((std::sqrt(5) - 1) / 2), "\\frac{\\sqrt{5} - 1}{2}");
  EXPECT_EQ(numberTex(std::exp(1)), "2.718");
  EXPECT_FALSE(isTidy(std::exp(1)));
  EXPECT_TRUE(isTidy(1 + std::sqrt(2)));
  EXPECT_EQ(matrixTex(test::mat({{1, 2}, {3, 4}})), "\\begin{bmatrix} 1 & 2 \\\\ 3 & 4 \\end{bmatrix}");
}

}  // namespace
}  // namespace saddlepoint
