#include "base/elementary.hpp"

#include <cmath>
#include <numbers>

#include "matchers.hpp"

namespace saddlepoint {
namespace {

/// Of all sizes and both signs, close to the zeros of sine and cosine, and at the ends of the fast ranges.
std::vector<double> elementaryArguments() {
  std::vector<double> x{0,   1,       690,    691,    709.7,   710,       745,
                        1e5, 1e5 + 1, 5e-324, 2e-308, 1.7e308, kInfinity, std::nan("")};
  Random random(1);
  for (int k = 0; k < 2000; ++k) {
    x.insert(x.end(),
             {4 * random.uniform(), std::exp2(80 * random.uniform() - 60), std::exp(1400 * random.uniform() - 700),
              1 + 1e-6 * (random.uniform() - 0.5), 31 * k * std::numbers::pi / 2});
  }
  for (std::size_t i = 0, count = x.size(); i < count; ++i) x.push_back(-x[i]);
  return x;
}

void expectLikeTheLibrary(void (*ofEach)(const double*, double*, std::ptrdiff_t), double (*plain)(double)) {
  const std::vector<double> x = elementaryArguments();
  std::vector<double> values(x.size());
  // Short calls, so that some have no entry for the library and some have one.
  for (std::size_t i = 0; i < x.size(); i += 4) ofEach(&x[i], &values[i], 4);
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double expected = plain(x[i]);
    if (std::isnan(expected)) {
      ASSERT_TRUE(std::isnan(values[i])) << x[i];
    } else if (x[i] == 0 || std::isinf(expected)) {
      ASSERT_EQ(values[i], expected) << x[i];
    } else {
      ASSERT_NEAR(values[i], expected, 3 * kEpsilon * std::abs(expected)) << x[i];
    }
  }
}

TEST(Elementary, FunctionsAgreeWithTheLibrary) {
  expectLikeTheLibrary(expOfEach, std::exp);
  expectLikeTheLibrary(logOfEach, std::log);
  expectLikeTheLibrary(sinOfEach, std::sin);
  expectLikeTheLibrary(cosOfEach, std::cos);
}

TEST(Elementary, DecayStopsShortOfSubnormalNumbers) {
  std::vector<double> s{0, 3, 1e6, kInfinity};
  decayInPlace(0.5, s.data(), 4);
  EXPECT_EQ(s[0], 1);
  EXPECT_DOUBLE_EQ(s[1], std::exp(-1.5));
  EXPECT_DOUBLE_EQ(s[2], std::exp(-300));
  EXPECT_DOUBLE_EQ(s[3], std::exp(-300));
}

}  // namespace
}  // namespace saddlepoint
