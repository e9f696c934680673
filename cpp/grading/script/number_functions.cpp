#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/format.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

using expr::Op;

Datum mapNumbers(const Datum& datum, const std::function<double(double)>& f) {
  if (!datum.isList()) return f(datum.number());
  return listOf(datum.items(), [&](const Datum& item) { return mapNumbers(item, f); });
}

/// 2.9999999999999996 is 3 before it is rounded either way.
double settled(double x) {
  return equal(x, std::round(x)) ? std::round(x) : x;
}

Datum fold(Op op, const Datum::Items& items) {
  if (items.empty()) {
    if (op == Op::Min || op == Op::Max) throw expr::FormulaError("The list is empty.");
    return op == Op::Add ? 0.0 : 1.0;
  }
  Datum result = items[0].type() == Datum::Type::Boolean ? Datum(items[0].number()) : items[0];
  for (std::size_t i = 1; i < items.size(); ++i) result = operate(op, result, items[i]);
  return result;
}

Datum extreme(Op op, const Call& call) {
  return fold(op, call.size() == 1 ? leavesOf(call[0]) : call.arguments);
}

/// The first position at which the extreme is reached.
Datum positionOfExtreme(Op op, const Call& call) {
  const Datum best = fold(op, call[0].items());
  const Datum::Items& items = call[0].items();
  const auto found = std::find_if(items.begin(), items.end(), [&](const Datum& item) { return equal(item, best); });
  return static_cast<double>(found - items.begin() + 1);
}

/// Of a list of points, coordinate by coordinate.
Datum medianOf(const Datum& list) {
  if (list.isNested()) return listOf(transpose(list).items(), medianOf);
  Datum::Items sorted = list.items();
  if (sorted.empty()) throw expr::FormulaError("The list is empty.");
  std::stable_sort(sorted.begin(), sorted.end(), precedes);
  return (sorted[(sorted.size() - 1) / 2].number() + sorted[sorted.size() / 2].number()) / 2;
}

Datum rounded(const Call& call) {
  const double scale = std::pow(10.0, call.size() > 1 ? call[1].integer() : 0);
  return mapNumbers(call[0], [&](double x) { return std::round(settled(2 * x * scale) / 2) / scale; });
}

Datum greatestCommonDivisor(const Call& call) {
  int divisor = 0;
  for (const Datum& leaf : leavesOf(call.arguments)) divisor = std::gcd(divisor, leaf.integer());
  return static_cast<double>(divisor);
}

Datum allTidy(const Call& call) {
  const int largestDenominator = call.size() > 1 ? call[1].integer() : 12;
  const Datum::Items leaves = leavesOf(call[0]);
  return Datum::boolean(std::all_of(leaves.begin(), leaves.end(), [&](const Datum& leaf) {
    return tidyFraction(leaf.number(), largestDenominator).has_value();
  }));
}

}  // namespace

Shelf numberFunctions() {
  static constexpr LibraryFunction kFunctions[] = {
      {"min", 1, kAnyCount, [](const Call& c) { return extreme(Op::Min, c); }},
      {"max", 1, kAnyCount, [](const Call& c) { return extreme(Op::Max, c); }},
      {"argmin", 1, 1, [](const Call& c) { return positionOfExtreme(Op::Min, c); }},
      {"argmax", 1, 1, [](const Call& c) { return positionOfExtreme(Op::Max, c); }},
      {"sum", 1, 1, [](const Call& c) { return fold(Op::Add, c[0].items()); }},
      {"prod", 1, 1, [](const Call& c) { return fold(Op::Multiply, c[0].items()); }},
      {"mean", 1, 1,
       [](const Call& c) {
         return operate(Op::Divide, fold(Op::Add, c[0].items()), static_cast<double>(c[0].items().size()));
       }},
      {"median", 1, 1, [](const Call& c) { return medianOf(c[0]); }},
      {"floor", 1, 1, [](const Call& c) { return mapNumbers(c[0], [](double x) { return std::floor(settled(x)); }); }},
      {"ceil", 1, 1, [](const Call& c) { return mapNumbers(c[0], [](double x) { return std::ceil(settled(x)); }); }},
      {"round", 1, 2, rounded},
      {"mod", 2, 2,
       [](const Call& c) {
         return mapNumbers(c[0], [&](double x) { return x - c[1].number() * std::floor(settled(x / c[1].number())); });
       }},
      {"gcd", 1, kAnyCount, greatestCommonDivisor},
      {"tidy", 1, 2, allTidy},
  };
  return kFunctions;
}

}  // namespace saddlepoint::script
