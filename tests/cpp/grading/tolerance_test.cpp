#include "grading/tolerance.hpp"

#include <cmath>

#include "grading/box_search.hpp"
#include "matchers.hpp"

namespace saddlepoint::grading {
namespace {

using test::mat;
using test::vec;

Verdict verdictOn(const char* text, double truth) {
  return judgeAgainst(readTyped(text, Shape::number()), mat({{truth}}));
}

Box boxOf(const char* text, int length) {
  return boxAround({readTyped(text, Shape::vector(length))});
}

TEST(Tolerance, OneUnitInTheThirdDigitIsCorrect) {
  for (const char* text : {"0.333", "0.334", "0.3333", "1/3"})
    EXPECT_EQ(verdictOn(text, 1.0 / 3), Verdict::Correct) << text;
  EXPECT_EQ(verdictOn("-0.666", -2.0 / 3), Verdict::Correct);
  EXPECT_EQ(verdictOn("1.73e-6", std::sqrt(3e-12)), Verdict::Correct);
  EXPECT_EQ(verdictOn("1.00", 0.9996), Verdict::Correct);
  EXPECT_EQ(verdictOn("0.999", 1), Verdict::Correct);
  EXPECT_EQ(verdictOn("12300", 12345), Verdict::Correct);
  EXPECT_EQ(verdictOn("0.335", 1.0 / 3), Verdict::Incorrect);
  EXPECT_EQ(verdictOn("0.001", 0), Verdict::Incorrect);
}

TEST(Tolerance, FewerDigitsAreImpreciseOnlyIfTheyRoundTheTruth) {
  EXPECT_EQ(verdictOn("0.33", 1.0 / 3), Verdict::Imprecise);
  EXPECT_EQ(verdictOn("1.7", std::sqrt(3)), Verdict::Imprecise);
  EXPECT_EQ(verdictOn("0.00", 0.004), Verdict::Imprecise);
  EXPECT_EQ(verdictOn("0.34", 1.0 / 3), Verdict::Incorrect);
  EXPECT_EQ(verdictOn("2", 1.6), Verdict::Incorrect);
  EXPECT_EQ(verdictOn("1/3", 0.3), Verdict::Incorrect);
}

TEST(Tolerance, BoxesMeetRaysAndReorderedPoints) {
  EXPECT_TRUE(boxOf("0.333, -0.667, 0", 3).meetsRay(vec({1e6, -2e6, 0})));
  EXPECT_FALSE(boxOf("0.333, -0.667, 0", 3).meetsRay(vec({-1, 2, 0})));
  EXPECT_FALSE(boxOf("0.333, -0.680, 0", 3).meetsRay(vec({1, -2, 0})));
  EXPECT_TRUE(boxOf("1, 2, 3, 4", 4).containsInAnyOrder(mat({{3, 4}, {1, 2}})));
  EXPECT_FALSE(boxOf("1, 2, 1, 2", 4).containsInAnyOrder(mat({{3, 4}, {1, 2}})));
}

TEST(BoxSearch, DecidesLinearConditionsAtAnyScale) {
  for (const double k : {1.0, 1e9, 1e-9}) {
    const auto sumAndOrder = [k](double total, double lead) {
      return [=](const Vector& x) {
        return std::vector<Residual>{{k * (x.sum() - total), k * total}, {(x[0] + lead - x[1]) / k, 1 / k, true}};
      };
    };
    // Each entry lies in [0.499, 0.501].
    const Box box = boxOf("0.500, 0.500", 2);
    EXPECT_TRUE(findInBox(box, sumAndOrder(1.002, 0)));
    EXPECT_TRUE(findInBox(box, sumAndOrder(1.001, 0.001)));
    EXPECT_FALSE(findInBox(box, sumAndOrder(1.00201, 0)));
    EXPECT_FALSE(findInBox(box, sumAndOrder(1.001, 0.00101)));
  }
}

TEST(BoxSearch, FindsMultipleRootsAndNoFalseOnes) {
  for (const char* text : {"0.333", "0.334", "0.3333333"}) {
    for (const int power : {2, 3, 5}) {
      const auto root = [power](const Vector& x) {
        return std::vector<Residual>{{std::pow(x[0] - 1.0 / 3, power), 0}};
      };
      EXPECT_TRUE(findInBox(boxOf(text, 1), root)) << text << " " << power;
    }
    const auto none = [](const Vector& x) { return std::vector<Residual>{{std::pow(x[0] - 1.0 / 3, 2) + 1e-9, 0}}; };
    EXPECT_FALSE(findInBox(boxOf(text, 1), none));
  }
}

TEST(BoxSearch, LeavesATypedPointThatIsJustOutsideTheDomain) {
  const auto edge = [](const Vector& x) { return std::vector<Residual>{{std::sqrt(x[0] - 1.0 / 3) - 0.01, 0.01}}; };
  EXPECT_TRUE(findInBox(boxOf("0.333", 1), edge));
  EXPECT_FALSE(findInBox(boxOf("0.2", 1), edge));
}

}  // namespace
}  // namespace saddlepoint::grading
