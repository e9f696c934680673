#include "base/input.hpp"

#include <cmath>

#include "base/matrix_input.hpp"
#include "matchers.hpp"

namespace saddlepoint {
namespace {

using test::isNear;
using test::mat;
using test::rejectedField;
using test::vec;
using List = Value::List;
using Record = Value::Record;

Input fieldA(const Value& value) {
  return Input(Record{{"A", value}})["A"];
}

template <typename Call>
std::string complaint(Call call) {
  try {
    call();
  } catch (const InputError& error) {
    return concat({error.field(), ": ", error.what()});
  }
  return "";
}

TEST(Input, ReadsNumbersAndQuotients) {
  EXPECT_EQ(fieldA("-1/4").number(), -0.25);
  EXPECT_EQ(fieldA({}).number(7), 7);
  EXPECT_EQ(fieldA(-kInfinity).bound(0), -kInfinity);
  for (const Value& bad : List{"1/0", "0x10", "1 2", "", true, List{}, std::nan(""), kInfinity, Value()}) {
    EXPECT_EQ(rejectedField([&] { fieldA(bad).number(); }), "A");
  }
}

TEST(Input, ChecksRanges) {
  EXPECT_EQ(fieldA(3).integer(1, 3), 3);
  EXPECT_EQ(rejectedField([] { fieldA(1.5).integer(1, 3); }), "A");
  EXPECT_EQ(rejectedField([] { fieldA(1e300).integer(1, 3); }), "A");
  EXPECT_EQ(rejectedField([] { fieldA(0).positive(); }), "A");
  EXPECT_EQ(rejectedField([] { fieldA(1).between(0, 1, 0.5); }), "A");
  EXPECT_EQ(rejectedField([] { fieldA(-1).seed(); }), "A");
  EXPECT_EQ(rejectedField([] { fieldA(1).flag(); }), "A");
}

TEST(Input, NamesTheTopLevelKeyAndTheWholePath) {
  EXPECT_EQ(complaint([] {
              fieldA(Record{{"c", List{1, -2}}})["c"].item(1).positive();
            }),
            "A: A.c[1] must be positive, but it is -2.");
  EXPECT_EQ(complaint([] {
              Input(Record{{"horizen", 1}}).allowKeys({"time", "horizon"});
            }),
            "horizen: horizen is not a known key. Did you mean \"horizon\"?");
}

TEST(MatrixInput, ReadsEveryForm) {
  const List forms{
      List{List{1, "2"}, List{0, 4}}, Record{{"rows", 2}, {"cols", 2}, {"data", List{1, 2, 0, 4}}},
      Value::Packed{{1, 2, 0, 4}, 2},
      Record{{"rows", 2}, {"cols", 2}, {"i", List{0, 0, 1, 1}}, {"j", List{0, 1, 1, 1}}, {"v", List{1, 2, 3, 1}}}};
  for (const Value& form : forms) EXPECT_TRUE(isNear(readMatrix(fieldA(form)), mat({{1, 2}, {0, 4}}), 0));
}

TEST(MatrixInput, TakesAFlatListOnlyWhereOneShapeFits) {
  EXPECT_TRUE(isNear(readMatrix(fieldA(List{1, 2}), 1, kAnySize), mat({{1, 2}}), 0));
  EXPECT_TRUE(isNear(readMatrix(fieldA(List{1, 2}), 2, kAnySize), vec({1, 2}), 0));
  EXPECT_TRUE(isNear(readSquareMatrix(fieldA(3)), vec({3}), 0));
  EXPECT_EQ(rejectedField([] { readMatrix(fieldA(List{1, 2, 3, 4}), 2, 2); }), "A");
}

TEST(MatrixInput, RejectsMalformedMatrices) {
  const List malformed{List{List{1, 2}, List{3}},
                       List{List{1}, 2},
                       List{List{std::nan("")}},
                       true,
                       Record{{"rows", 2}, {"cols", 2}, {"data", List{1}}},
                       Record{{"rows", 1}, {"cols", 1}, {"i", List{1}}, {"j", List{0}}, {"v", List{1}}},
                       Record{{"rows", 1e6}, {"cols", 1e6}, {"i", List{}}, {"j", List{}}, {"v", List{}}}};
  for (const Value& bad : malformed) EXPECT_EQ(rejectedField([&] { readMatrix(fieldA(bad)); }), "A");
  EXPECT_EQ(rejectedField([] { readSymmetricMatrix(fieldA(List{List{1, 2}, List{3, 4}})); }), "A");
  EXPECT_EQ(rejectedField([] { readSquareMatrix(fieldA(List{})); }), "A");
  EXPECT_EQ(rejectedField([] { readVector(fieldA(List{1, 2}), 3); }), "A");
}

TEST(MatrixInput, FillsAbsentBounds) {
  const Vector bounds = readBounds(fieldA(List{Value(), "1/2"}), 2, kInfinity);
  EXPECT_EQ(bounds[0], kInfinity);
  EXPECT_EQ(bounds[1], 0.5);
}

}  // namespace
}  // namespace saddlepoint
