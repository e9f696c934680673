#include "base/rational.hpp"

#include "matchers.hpp"

namespace saddlepoint {
namespace {

/// Of either sign, with up to 160 bits, so that every width and every boundary between widths is met.
Integer randomInteger(Random& random) {
  Integer n = 1;
  for (auto bits = random.integer(0, 160); bits > 0; --bits) n = n * 2 + random.integer(0, 1);
  return random.integer(0, 1) == 0 ? n : -n;
}

TEST(Integer, PrintsKnownPowers) {
  EXPECT_EQ(toString(power(2, 128)), "340282366920938463463374607431768211456");
  EXPECT_EQ(toString(-power(10, 45) - 7), "-1" + std::string(44, '0') + "7");
  EXPECT_EQ(toString(Integer(0)), "0");
}

TEST(Integer, KeepsIdentitiesAcrossOverflow) {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const Integer a = randomInteger(random);
    const Integer b = randomInteger(random);
    const Integer c = randomInteger(random);
    ASSERT_TRUE((a + b) * (a - b) == a * a - b * b);
    ASSERT_TRUE(a * b / b == a);
    ASSERT_TRUE(gcd(a * c, (a + 1) * c) == c * c.sign());
    ASSERT_EQ(compareProducts(a, a, a + 1, a - 1), 1);
    ASSERT_EQ(compareProducts(a, b, c, c), (a * b - c * c).sign());

    const Integer d = c * c.sign() * power(2, trial % 40);
    Integer entry = a * d;
    ExactDivisor(d).eliminate(entry, b, d, c);
    ASSERT_TRUE(entry == a * b - c);
  }
}

TEST(Rational, StaysInLowestTerms) {
  EXPECT_EQ(toString(Rational(6, -4)), "-3/2");
  EXPECT_EQ(toString(Rational(1, 6) + Rational(1, 3)), "1/2");
  EXPECT_EQ(toString(Rational(1, 6) * 0), "0");
  EXPECT_TRUE(Rational(-1, 2) < Rational(-1, 3));
}

TEST(Rational, RoundsToTheNearestDouble) {
  EXPECT_EQ(toDouble(Rational(power(10, 400) + 1, power(10, 400) * -3)), -1.0 / 3);
  for (const double x : {1e300, -1e-300, 0.1234567890123457, 9007199254740994.0}) {
    EXPECT_EQ(toDouble(intendedRational(x)), x);
  }
}

TEST(Rational, ReadsADoubleAsItWasMeant) {
  EXPECT_EQ(toString(intendedRational(0.1 + 0.2)), "3/10");
  EXPECT_EQ(toString(intendedRational(-2.0 / 7)), "-2/7");
  EXPECT_EQ(toString(intendedRational(1e6 + 47e-6)), "1000000000047/1000000");
  EXPECT_TRUE(intendedRational(1 + 1e-15) > 1);
  for (int n = 1; n < 200; ++n) EXPECT_TRUE(intendedRational(n * 1e-6) == Rational(n, 1'000'000)) << n;
}

TEST(Rational, ReadsTextExactly) {
  const auto read = [](const char* text) { return toString(readRational(Input(text, "A"))); };
  EXPECT_EQ(read("9007199254740993"), "9007199254740993");
  EXPECT_EQ(read("-1.5e-1/0.45"), "-1/3");
  EXPECT_EQ(read("010"), "10");
  for (const char* bad : {"1/0", "x", "", "inf", "1/1e-2000"}) EXPECT_EQ(test::rejectedField([&] { read(bad); }), "A");
}

TEST(Rational, ReadsMatricesRowByRow) {
  const RationalMatrix A = readRationalMatrix(Input(Value::List{Value::List{1, "2/7"}, Value::List{0.25, "-3"}}));
  EXPECT_EQ(toString(A.at(0).at(1)), "2/7");
  EXPECT_EQ(toDouble(A.at(1).at(0)), 0.25);
}

}  // namespace
}  // namespace saddlepoint
