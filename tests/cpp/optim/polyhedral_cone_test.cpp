#include "optim/kkt/polyhedral_cone.hpp"

#include "matchers.hpp"

namespace saddlepoint::optim {
namespace {

/// Small whole entries, so that rows are often dependent or zero.
PolyhedralCone randomCone(Random& random, Index n) {
  PolyhedralCone cone = wholeSpaceCone(n);
  for (auto rows = random.integer(0, 7); rows > 0; --rows) {
    Vector normal(n);
    for (double& entry : normal) entry = static_cast<double>(random.integer(-1, 1));
    cone.add(normal, random.integer(0, 5) == 0);
  }
  return cone;
}

// Moreau: v is the sum of its projections on a cone and on its polar, which the normals generate.
TEST(PolyhedralCone, ItsGeneratorsAndItsNormalsSplitEveryVector) {
  Random random(3);
  for (int trial = 0; trial < 300; ++trial) {
    const Index n = 1 + trial % 4;
    const PolyhedralCone cone = randomCone(random, n);
    const std::vector<Vector> directions = generatorsOf(cone).value_or(ConeGenerators{}).directions();
    EXPECT_EQ(cone.isTrivial(), directions.empty());
    PolyhedralCone polar = wholeSpaceCone(n);
    for (const Vector& d : directions) polar.add(d, false);
    const Vector v = test::randomMatrix(random, n, 1);
    const Matrix sum = transposeTimes(cone.normals, cone.nearestCombination(v)) +
                       transposeTimes(polar.normals, polar.nearestCombination(v));
    EXPECT_TRUE(test::isNear(sum, v, 1e-9)) << trial;
  }
}

}  // namespace
}  // namespace saddlepoint::optim
