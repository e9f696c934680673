#include "expr/algebra.hpp"

#include <gtest/gtest.h>

#include "expr/print.hpp"
#include "formulas.hpp"

namespace saddlepoint::expr {
namespace {

using test::formula;
using test::valueAt;
using Rewrites = std::vector<std::pair<const char*, const char*>>;

Expression tidied(const Expression& e) {
  return substitute(e, {}, {});
}

TEST(Algebra, TidiesAsALecturerWould) {
  const Rewrites rewrites{{"1x + 0y + -3", "x - 3"},
                          {"y + 2x + 1 - y/2 + x", "0.5*y + 3*x + 1"},
                          {"x y + 2 y x", "3*x*y"},
                          {"x (2 y) (3 x)", "6*x^2*y"},
                          {"exp(x) y x", "y*x*exp(x)"},
                          {"(-x)/(1 + x)", "-x/(1 + x)"},
                          {"6 x^2 y/(4 x y^3)", "3*x/(2*y^2)"},
                          {"(x + 1)^3/(x + 1)", "(x + 1)^2"},
                          {"-(x + y)", "-(x + y)"},
                          {"-(-x + y)", "x - y"},
                          {"1 + x - (x + y)", "1 - y"},
                          {"2(x + 1) + y (x - 1)", "2*(x + 1) + y*(x - 1)"},
                          {"x + 3(x + y) - 2(x + y)", "2*x + y"},
                          {"0.1x + 0.2x - 0.3x", "0"},
                          {"sqrt(x y) sqrt(x y)/x", "y"},
                          {"sqrt(x^2)", "sqrt(x^2)"},
                          {"(-2x)^3", "-8*x^3"},
                          {"e^x e^x", "exp(2*x)"},
                          {"x log(e) + log(2)", "x + log(2)"},
                          {"1/(1/x)", "x"},
                          {"x 2 pi", "2*pi*x"},
                          {"x if 1 < 2 else y", "x"},
                          {"x/0", "x/0"}};
  for (const auto& [text, tidy] : rewrites) EXPECT_EQ(toText(tidied(formula(text))), tidy) << text;
}

TEST(Algebra, OperatorsCollectAcrossAWholeSum) {
  EXPECT_EQ(toText(formula("x*y + y + 1") + formula("2*y*x") - 1 - formula("x^2")), "3*x*y + y - x^2");
}

TEST(Algebra, DifferentiatesAsALecturerWould) {
  const Rewrites slopes{{"x/(1 + x)", "1/(1 + x)^2"},
                        {"1/(1 + x)^2", "-2/(1 + x)^3"},
                        {"sqrt(x^2 + y^2)", "x/sqrt(x^2 + y^2)"},
                        {"x/sqrt(x^2 + y^2)", "y^2/(x^2 + y^2)^1.5"},
                        {"exp(x y)", "y*exp(x*y)"},
                        {"y exp(x y)", "y^2*exp(x*y)"},
                        {"100(y - x^2)^2 + (1 - x)^2", "-400*x*(y - x^2) - 2*(1 - x)"},
                        {"x^2 y", "2*x*y"},
                        {"x log(x)", "log(x) + 1"},
                        {"log(x)/x", "(1 - log(x))/x^2"},
                        {"e^x/(1 + e^x)", "exp(x)/(1 + exp(x))^2"},
                        {"x^2 + y (1 - x)", "2*x - y"}};
  for (const auto& [text, slope] : slopes) EXPECT_EQ(toText(derivative(formula(text), "x")), slope) << text;
}

TEST(Algebra, ExpandsHighestDegreeFirst) {
  EXPECT_EQ(toText(expand(formula("1 + (x - y)^2 + 2(x + 1)/4"))), "x^2 - 2*x*y + y^2 + 0.5*x + 1.5");
  EXPECT_TRUE(expand(formula("(x + y)(x - y) - x^2 + y^2")).is(0));
  EXPECT_THROW(expand(formula("((((x^20)^20)^20)^20)^20")), FormulaError);
}

TEST(Algebra, FindsTheDegreeAsWritten) {
  EXPECT_EQ(polynomialDegree(formula("(x + 1)^2 y/3 - sin(2)")), 3);
  for (const char* text : {"1/x", "x^0.5", "2^x", "sin(x)"}) EXPECT_FALSE(polynomialDegree(formula(text))) << text;
}

TEST(Algebra, TidyingAndExpandingKeepTheValue) {
  test::forRandomFormulas(2, 3000, [](const Expression& e, double x, double y) {
    EXPECT_NEAR(valueAt(tidied(e), x, y), valueAt(e, x, y), 1e-8) << toText(e);
    EXPECT_NEAR(valueAt(expand(e), x, y), valueAt(e, x, y), 1e-7) << toText(e);
  });
}

TEST(Algebra, HandlesLongSums) {
  constexpr int kTerms = 1000;
  const Expression x = formula("x");
  Expression sum;
  for (int k = 1; k <= kTerms; ++k) sum = sum + power(x, k) / k;
  EXPECT_NEAR(valueAt(derivative(sum, "x"), 0.5, 0), 2, 1e-12);
  EXPECT_TRUE((sum - sum).is(0));
}

}  // namespace
}  // namespace saddlepoint::expr
