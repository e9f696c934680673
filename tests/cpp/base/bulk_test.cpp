#include "base/bulk.hpp"

#include <cmath>

#include "matchers.hpp"

namespace saddlepoint {
namespace {

TEST(Bulk, FindsAFaultAtEveryPosition) {
  for (const double fault : {-2.5, kInfinity, std::nan("")}) {
    for (Index position = 0; position < 11; ++position) {
      Vector v = Vector::Constant(11, -2);
      v[position] = fault;
      EXPECT_FALSE(allWithin(v.data(), v.size(), 2));
      EXPECT_TRUE(allWithin(v.data(), position, 2));
    }
  }
}

TEST(Bulk, ReadsRowsAcrossBands) {
  Random random(1);
  const Matrix A = test::randomMatrix(random, 3, 37);
  EXPECT_TRUE(test::isNear(fromRows(A.data(), 37, 3), A.transpose(), 0));
}

}  // namespace
}  // namespace saddlepoint
