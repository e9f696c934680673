#include <gtest/gtest.h>

#include "expr/print.hpp"
#include "formulas.hpp"

namespace saddlepoint::expr {
namespace {

using test::formula;
using test::valueAt;

FormulaError errorOf(const std::string& text) {
  try {
    formula(text);
  } catch (const FormulaError& error) {
    return error;
  }
  return FormulaError("");
}

TEST(Parse, FollowsTheConventionsOfHandwriting) {
  const std::vector<std::pair<const char*, double>> atTwoAndThree{{"-x^2", -4},
                                                                  {"2^y^x", 512},
                                                                  {"x**-1", 0.5},
                                                                  {"1/2x", 1},
                                                                  {"x(1+x)", 6},
                                                                  {"xy^2", 18},
                                                                  {"x²y⁻¹", 4.0 / 3},
                                                                  {"e^x(2x)", 4 * std::exp(2)},
                                                                  {"sin 2x", std::sin(4)},
                                                                  {"sin x cos y", std::sin(2) * std::cos(3)},
                                                                  {"sin²x", std::pow(std::sin(2), 2)},
                                                                  {"√2x", 2 * std::sqrt(2)},
                                                                  {"LN(e)", 1},
                                                                  {"log2(8)", 3},
                                                                  {"log2", std::log(2)},
                                                                  {"log_3(9)", 2},
                                                                  {"log₂ x", 1},
                                                                  {"\\log_{10} 100", 2},
                                                                  {"|x - y||x|", 2},
                                                                  {"\\left|1 - 2\\left|x\\right|\\right|", 3},
                                                                  {"\\frac12x", 1},
                                                                  {"\\sqrt[3]{4x}", 2},
                                                                  {"Sqrt[2x]", 2},
                                                                  {"max(x, y, 1)", 3},
                                                                  {"x.^2.*y", 12},
                                                                  {"𝑥 − 𝟑", -1},
                                                                  {"1 if 0 < x < y else 2", 1},
                                                                  {"1 if not x < y or y = 2 else 2", 2},
                                                                  {"2e-1", 0.2},
                                                                  {"2e - 1", 2 * std::exp(1) - 1}};
  for (const auto& [text, value] : atTwoAndThree) EXPECT_NEAR(valueAt(formula(text), 2, 3), value, 1e-12) << text;
}

TEST(Parse, GivesEachNameOneSpelling) {
  for (const char* text : {"λ1", "lambda_1", "\\lambda_{1}", "λ₁"}) EXPECT_EQ(canonicalName(text), "lambda1");
  for (const char* name : {"rate1", "x_max", "x_a_b", "Gamma", "epsilon2"}) {
    EXPECT_EQ(canonicalName(toTex(Expression::variable(name))), name);
  }
  EXPECT_THROW(canonicalName("2x"), FormulaError);
  EXPECT_THROW(canonicalName("if"), FormulaError);
}

TEST(Parse, PrefersVariablesToConstants) {
  EXPECT_EQ(variablesOf(parse("e + pi", {"e"})), Names{"e"});
  EXPECT_EQ(variablesOf(parse("x12x1", {"x1", "x12"})), (Names{"x12", "x1"}));
}

TEST(Parse, PointsAtTheFault) {
  const std::vector<std::pair<const char*, std::size_t>> faults{
      {"x + z", 4}, {"x2", 0},          {"2 (x", 2},          {"x)", 1},
      {"x +", 2},   {"1 2", 2},         {"𝑥 # 1", 3},         {"1 + sqrt(x, y)", 4},
      {"(x]", 2},   {"x + (y < 1)", 7}, {"1 if x else 2", 5}, {"sin^-1(x)", 4},
      {"", 0}};
  for (const auto& [text, position] : faults) EXPECT_EQ(errorOf(text).position(), position) << text;
}

TEST(Parse, RefusesWhatWouldOverflowTheStack) {
  for (const char* piece : {"(", "-", "x^", "x+", "x*", "sin ", "\\frac1", "1 if x<1 else ", "x<", "max(x,"}) {
    std::string text;
    for (int i = 0; i < 5000; ++i) text += piece;
    const std::string message = errorOf(text + "x").what();
    EXPECT_NE(message.find(" too "), std::string::npos) << piece << ": " << message;
  }
}

TEST(Print, UsesOnlyTheBracketsThatAreNeeded) {
  for (const char* text : {"-2*x", "-x/(1 + x)", "x - (y - 1)", "x*(-y)", "(-x)^2", "-x^2", "(x^2)^y", "x/(2*y)",
                           "x^(-1)", "-(x + y)", "-(-x)", "x if x > -1 else -inf"}) {
    EXPECT_EQ(toText(formula(text)), text);
  }
  EXPECT_EQ(toTex(formula("2x - 3(x + y) + 2*3")), "2x - 3(x + y) + 2 \\cdot 3");
  EXPECT_EQ(toTex(formula("0.5x^1.5")), "\\frac{1}{2}x^{3/2}");
  EXPECT_EQ(toTex(formula("0.5x^1.5"), NumberStyle::AsTyped), "0.5x^{1.5}");
}

TEST(Print, TextReadsBackAsTheSameFunction) {
  test::forRandomFormulas(1, 2000, [](const Expression& e, double x, double y) {
    EXPECT_NEAR(valueAt(formula(toText(e)), x, y), valueAt(e, x, y), 1e-9) << toText(e);
  });
}

}  // namespace
}  // namespace saddlepoint::expr
