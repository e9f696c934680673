#include "base/random.hpp"

#include <gtest/gtest.h>

#include <map>

namespace saddlepoint {
namespace {

TEST(Random, IsSplitMix64) {
  Random random(1234567);
  for (const std::uint64_t published : {6457827717110365317U, 3203168211198807973U, 9817491932198370423U,
                                        4593380528125082431U, 16408922859458223821U}) {
    EXPECT_EQ(random.next(), published);
  }
}

TEST(Random, DrawsFollowFromTheOutputs) {
  Random random(1234567);
  EXPECT_NEAR(random.uniform(), 6457827717110365317.0 / 0x1p64, 0x1p-53);
  EXPECT_EQ(random.integer(-500, 499), 973 - 500);
}

TEST(Random, LabelsGiveTheirOwnStreams) {
  EXPECT_EQ(Random(1234567, "a").next(), Random(6457827717110365317U ^ 'a').next());
  EXPECT_NE(Random(1, "ab").next(), Random(1, "ba").next());
}

TEST(Random, HasTheRightDistributions) {
  constexpr int kDraws = 30'000;
  Random random(1);
  std::map<std::int64_t, int> counts;
  double sum = 0;
  double squares = 0;
  for (int i = 0; i < kDraws; ++i) {
    ++counts[random.integer(-1, 1)];
    const double z = random.normal();
    sum += z;
    squares += z * z;
  }
  // Each tolerance is five standard errors.
  for (const int value : {-1, 0, 1}) EXPECT_NEAR(counts[value], kDraws / 3.0, 410);
  EXPECT_EQ(counts.size(), 3U);
  EXPECT_NEAR(sum / kDraws, 0, 0.029);
  EXPECT_NEAR(squares / kDraws, 1, 0.041);
}

}  // namespace
}  // namespace saddlepoint
