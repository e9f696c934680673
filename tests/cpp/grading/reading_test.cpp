// tests/node/read.test.mjs has the table of spellings; these tests need what the public value leaves out.
#include "grading/reading/reading.hpp"

#include "../expr/formulas.hpp"
#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "expr/algebra.hpp"
#include "expr/print.hpp"
#include "grading/tolerance.hpp"
#include "matchers.hpp"

namespace saddlepoint::grading {
namespace {

using Form = Entry::Form;

/// A number that numberTex shows exactly: a fraction, a surd or a short decimal.
double randomTidyNumber(Random& random) {
  const auto whole = [&](int low, int high) { return static_cast<double>(random.integer(low, high)); };
  const std::int64_t kind = random.integer(0, 2);
  const double top = whole(-9, 9);
  if (kind == 0) return top / whole(1, 12);
  if (kind == 1) return top * 1.25 * std::pow(10.0, whole(-9, 12));
  const double multiple = whole(-3, 3);
  const double root = std::sqrt(whole(2, 7));
  return (top + multiple * root) / whole(1, 4);
}

void expectSameEntries(const Reading& reading, const Matrix& A) {
  const Vector wanted = flattened(A);
  ASSERT_EQ(reading.entries.size(), static_cast<std::size_t>(A.size())) << reading.latex;
  for (Index k = 0; k < A.size(); ++k) {
    EXPECT_NEAR(reading.entries[k].value, wanted[k], 1e-12 * std::abs(wanted[k])) << reading.latex;
  }
}

TEST(Reading, RecordsHowANumberWasWritten) {
  struct Case {
    Value typed;
    Form form;
    double lastPlace;
  };
  const std::vector<Case> cases{
      {"150", Form::Whole, 1},         {"−2.", Form::Whole, 1},       {7, Form::Whole, 1},
      {"0.50", Form::Decimal, 0.01},   {"-0,5", Form::Decimal, 0.1},  {"1.5e2", Form::Decimal, 10},
      {"2·10⁻³", Form::Decimal, 1e-3}, {"33%", Form::Decimal, 0.01},  {"x = (-.333)", Form::Decimal, 1e-3},
      {0.33, Form::Decimal, 0.01},     {1.5e-7, Form::Decimal, 1e-8}, {"1/2", Form::Formula, 0},
      {"0.5 + 0.25", Form::Formula, 0}};
  for (const auto& [typed, form, lastPlace] : cases) {
    const Reading reading = readTyped(typed, Shape::number());
    for (const Entry& entry : {reading.entries.at(0), readTyped(reading.latex, Shape::number()).entries.at(0)}) {
      EXPECT_EQ(entry.form, form) << reading.latex;
      EXPECT_DOUBLE_EQ(entry.lastPlace, lastPlace) << reading.latex;
    }
  }
}

TEST(Reading, AMinusBeforeAListKeepsItsDecimals) {
  const Entry entry = readTyped("-[0.33 1]", Shape::vector(2)).entries.at(0);
  EXPECT_EQ(entry.value, -0.33);
  EXPECT_EQ(entry.form, Form::Decimal);
}

TEST(Reading, PrintedNumbersVectorsAndMatricesReadBack) {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const Index rows = random.integer(1, 3);
    Matrix A(rows, random.integer(1, 3));
    for (Index k = 0; k < A.size(); ++k) A(k) = randomTidyNumber(random);
    expectSameEntries(readTyped(numberTex(A(0)), Shape::number()), A.topLeftCorner(1, 1));
    expectSameEntries(readTyped(exactText(A(0)), Shape::number()), A.topLeftCorner(1, 1));
    expectSameEntries(readTyped(vectorTex(A.col(0)), Shape::vector(Shape::kAny)), A.col(0));
    const Reading matrix = readTyped(matrixTex(A), Shape::matrix(Shape::kAny, Shape::kAny));
    EXPECT_EQ(matrix.rows, rows);
    expectSameEntries(matrix, A);
    expectSameEntries(readTyped(matrix.latex, Shape::matrix(A.rows(), A.cols())), A);
  }
}

TEST(Reading, PrintedIntervalsReadBack) {
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    const double a = trial % 5 == 0 ? -kInfinity : -0.5 * std::abs(randomTidyNumber(random));
    const double b = trial % 7 == 0 ? kInfinity : static_cast<double>(random.integer(1, 9)) / 7;
    if (!isTidy(a)) continue;
    const bool closed = trial % 2 == 0 && std::isfinite(a);
    const Shape shape{Shape::Type::Interval};
    const Reading first =
        readTyped(concat({closed ? "\\left[" : "\\left(", numberTex(a), ", ", numberTex(b), "\\right)"}), shape);
    for (const Reading& reading : {first, readTyped(first.latex, shape)}) {
      EXPECT_NEAR(std::atan(reading.entries.at(0).value), std::atan(a), 1e-12) << reading.latex;
      EXPECT_EQ(reading.entries.at(1).value, b);
      EXPECT_EQ(reading.lowerClosed, closed);
      EXPECT_FALSE(reading.upperClosed);
    }
  }
}

TEST(Reading, PrintedFormulasReadBack) {
  const Shape one{Shape::Type::Expression, 1, 1, test::kXY};
  const Shape pair{Shape::Type::Expressions, 2, 1, test::kXY};
  test::forRandomFormulas(3, 1000, [&](const expr::Expression& e, double x, double y) {
    const std::string tidyTex = expr::toTex(expr::substitute(e, {}, {}), expr::NumberStyle::AsTyped);
    for (const std::string& text : {expr::toText(e), expr::toTex(e), tidyTex}) {
      SCOPED_TRACE(text);
      const double value = test::valueAt(e, x, y);
      EXPECT_NEAR(test::valueAt(readTyped(text, one).formulas.at(0), x, y), value, 1e-8);
      EXPECT_NEAR(test::valueAt(readTyped(concat({"(1, ", text, ")"}), pair).formulas.at(1), x, y), value, 1e-8);
    }
  });
}

}  // namespace
}  // namespace saddlepoint::grading
