// The first byte picks a shape and the rest is the text. Any text must get a message, or a reading of the right size
// whose TeX reads back to the same numbers.
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "expr/print.hpp"
#include "grading/reading/reading.hpp"

namespace saddlepoint::grading {
namespace {

const Shape& shapeNumbered(std::size_t number) {
  using Type = Shape::Type;
  constexpr int kAny = Shape::kAny;
  static const Names kVariables{"x", "y", "T", "lambda1"};
  static const Names kOptions{"a", "A", "b c", "{1, 2}"};
  static const std::vector<Shape> kShapes{Shape::number(),
                                          {Type::Integer},
                                          Shape::vector(kAny),
                                          Shape::vector(1),
                                          Shape::vector(2),
                                          Shape::matrix(kAny, kAny),
                                          Shape::matrix(2, 2),
                                          Shape::matrix(1, 2),
                                          {Type::Expression, kAny, kAny, kVariables},
                                          {Type::Expressions, kAny, kAny, kVariables},
                                          {Type::Expressions, 2, 1, kVariables},
                                          {Type::Interval},
                                          {Type::Set},
                                          Shape::points(kAny),
                                          Shape::points(1),
                                          Shape::points(2),
                                          {Type::Choice, kAny, kAny, kOptions},
                                          {Type::Choices, kAny, kAny, kOptions}};
  return kShapes[number % kShapes.size()];
}

void require(bool holds, const char* promise, const std::string& detail) {
  if (holds) return;
  std::fprintf(stderr, "Broken promise: %s: %s\n", promise, detail.c_str());
  std::abort();
}

void requireSame(const Reading& a, const Reading& b) {
  require(a.rows == b.rows && a.cols == b.cols && a.chosen == b.chosen, "the size reads back", a.latex);
  require(a.lowerClosed == b.lowerClosed && a.upperClosed == b.upperClosed, "the ends read back", a.latex);
  for (std::size_t k = 0; k < a.entries.size(); ++k) {
    // A formula's TeX may round differently: 1e-7 becomes a product, and exp a power.
    const double x = a.entries[k].value;
    const double rounding = a.entries[k].form == Entry::Form::Formula ? 1e-9 * std::abs(x) : 0;
    require(x == b.entries[k].value || std::abs(x - b.entries[k].value) <= rounding, "the numbers read back", a.latex);
  }
}

void check(const std::string& text, const Shape& shape) {
  Reading reading;
  try {
    reading = readTyped(text, shape);
  } catch (const expr::FormulaError& error) {
    return require(error.position().value_or(0) <= text.size(), "the position is in the text", error.what());
  }
  readingValue(reading);
  const auto count = static_cast<int>(reading.entries.size() + reading.formulas.size());
  require(count == reading.rows * reading.cols, "the size is right", reading.latex);
  for (const Entry& entry : reading.entries) {
    const bool allowed = shape.type == Shape::Type::Interval ? !std::isnan(entry.value) : std::isfinite(entry.value);
    require(allowed, "the numbers are finite", reading.latex);
  }
  try {
    requireSame(reading, readTyped(reading.latex, shape));
  } catch (const expr::FormulaError& error) {
    // TeX takes more brackets and characters than the text did, so it may pass a limit.
    const std::string message = error.what();
    require(message.find(" too deeply") != std::string::npos || message.find(" too long") != std::string::npos,
            error.what(), reading.latex);
  }
}

}  // namespace
}  // namespace saddlepoint::grading

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace saddlepoint::grading;
  if (size > 0) check(std::string(data + 1, data + size), shapeNumbered(data[0]));
  return 0;
}
