#include <array>
#include <cmath>

#include "base/decompositions.hpp"
#include "expr/print.hpp"
#include "matchers.hpp"
#include "optim/convexity/analysis.hpp"
#include "optim/convexity/composition.hpp"
#include "optim/convexity/curvature.hpp"

namespace saddlepoint::optim {
namespace {

expr::Expression randomComposition(Random& random, int depth) {
  using expr::Op;
  constexpr std::array kUnary{Op::Negate, Op::Exp, Op::Log, Op::Sqrt, Op::Abs, Op::Cosh, Op::Sin, Op::Atan};
  constexpr std::array kBinary{Op::Add, Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Max, Op::Min};
  constexpr std::array kNumbers{-3.0, -2.0, -1.0, -0.5, 0.5, 1.5, 2.0, 3.0, 4.0};
  const double number = kNumbers.at(random.integer(0, 8));
  const auto form = random.integer(0, 3);
  if (depth == 0) return form == 0 ? number : expr::Expression::variable(random.integer(0, 1) == 0 ? "x" : "y");
  const expr::Expression u = randomComposition(random, depth - 1);
  if (form == 0) return {kUnary.at(random.integer(0, 7)), {u}};
  if (form == 1) return {Op::Power, {u, number}};
  return {kBinary.at(random.integer(0, 6)),
          {u, randomComposition(random, static_cast<int>(random.integer(0, depth - 1)))}};
}

VariableBox randomPlaneBox(Random& random) {
  const Vector lower =
      test::vec({static_cast<double>(random.integer(-3, 1)), static_cast<double>(random.integer(-3, 1))});
  return {{"x", "y"}, lower, lower + test::vec({2, 3})};
}

Vector pointWithin(const VariableBox& box, Random& random) {
  return box.lower + test::vec({2 * random.uniform(), 3 * random.uniform()});
}

TEST(Convexity, WhatTheRulesProveHoldsOnRandomChords) {
  Random random(1);
  int strictCount = 0;
  for (int trial = 0; trial < 30000; ++trial) {
    const VariableBox box = randomPlaneBox(random);
    expr::Expression formula = randomComposition(random, 1 + trial % 3);
    // Few compositions bend in both directions by themselves.
    const expr::Expression bend(expr::Op::Exp, {expr::Expression::variable("y")});
    if (trial % 2 == 0) formula = expr::Expression(expr::Op::Add, {formula, bend});
    const expr::Function f(formula, box.variables);
    const Enclosure range = enclose(formula, box);
    const bool convex = isProvedConvex(proveCurvature(formula, box));
    const bool strict = isStrictByRules(formula, box);
    const bool quasi = isQuasiconvexByRules(formula, box);
    const double mu = convex ? modulusByRules(formula, box) : 0;
    strictCount += strict ? 1 : 0;
    for (int k = 0; k < 12; ++k) {
      const Vector a = pointWithin(box, random);
      const Vector b = pointWithin(box, random);
      if (!std::isfinite(f(a) + f(b))) continue;
      const double middle = f((a + b) / 2);
      const double noise = 1e-10 * (1 + std::abs(f(a)) + std::abs(f(b)));
      const double mean = (f(a) + f(b)) / 2;
      ASSERT_TRUE(range.low - noise <= f(a) && f(a) <= range.high + noise) << expr::toText(formula);
      ASSERT_TRUE(!convex || middle <= mean - mu * (a - b).squaredNorm() / 8 + noise) << expr::toText(formula);
      ASSERT_TRUE(!strict || middle < mean) << expr::toText(formula);
      ASSERT_TRUE(!quasi || middle <= std::max(f(a), f(b)) + noise) << expr::toText(formula);
    }
  }
  EXPECT_GT(strictCount, 100);
}

TEST(Convexity, ProvedConstantsBoundTheHessianAndCounterexamplesAreReal) {
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const VariableBox box = randomPlaneBox(random);
    const expr::Function f(randomComposition(random, 2), box.variables);
    const ConvexityAnalysis found = analyseConvexity(f, box);
    if (const auto& chord = found.convex.counterexample) {
      EXPECT_FALSE(f((chord->x + chord->y) / 2) <= (f(chord->x) + f(chord->y)) / 2);
    }
    for (int k = 0; k < 10; ++k) {
      const Vector x = pointWithin(box, random);
      if (!std::isfinite(f(x)) || !f.hessian(x).allFinite()) continue;
      const Vector values = symmetricEigen(f.hessian(x)).values;
      const double noise = 1e-9 * (1 + maxAbs(values));
      EXPECT_GE(values[0], found.mu.proved - noise) << expr::toText(f.formula());
      EXPECT_LE(maxAbs(values), found.L.proved + noise) << expr::toText(f.formula());
    }
  }
}

}  // namespace
}  // namespace saddlepoint::optim
