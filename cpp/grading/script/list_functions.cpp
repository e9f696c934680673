#include <algorithm>
#include <cmath>

#include "grading/script/arithmetic.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

using Items = Datum::Items;

constexpr int kLongestRange = 10'000;

bool holdsItem(const Items& items, const Datum& wanted) {
  return std::any_of(items.begin(), items.end(),
                     [&](const Datum& item) { return item.isList() == wanted.isList() && equal(item, wanted); });
}

Items withoutRepeats(const Items& items) {
  Items kept;
  for (const Datum& item : items) {
    if (!holdsItem(kept, item)) kept.push_back(item);
  }
  return kept;
}

Items sortedItems(Items items) {
  std::stable_sort(items.begin(), items.end(), precedes);
  return items;
}

/// Positions count from 1.
Items truePositions(const Datum& list) {
  Items positions;
  for (std::size_t i = 0; i < list.items().size(); ++i) {
    if (list.items()[i].truth()) positions.emplace_back(static_cast<double>(i + 1));
  }
  return positions;
}

/// range(last), range(first, last) or range(first, last, step), both ends included.
Datum rangeOf(const Call& call) {
  const double first = call.size() > 1 ? call[0].number() : 1;
  const double step = call.size() > 2 ? call[2].number() : 1;
  const double steps = std::floor((call[call.size() > 1 ? 1 : 0].number() - first) / step + 1e-9);
  if (!(steps < kLongestRange)) throw expr::FormulaError("A range may have at most 10,000 items.");
  Items items;
  for (int i = 0; i <= steps; ++i) items.push_back(operate(expr::Op::Add, first, i * step));
  return items;
}

/// A single argument is a list of the lists to join.
Datum concatenated(const Call& call) {
  Items items;
  for (const Datum& list : call.size() == 1 ? call[0].items() : call.arguments) {
    items.insert(items.end(), list.items().begin(), list.items().end());
  }
  return items;
}

Datum intervalOf(const Call& call) {
  return Datum::interval(call[0].number(), call[1].number(), call.size() > 2 ? call[2].string() : "[]");
}

}  // namespace

Shelf listFunctions() {
  static constexpr LibraryFunction kFunctions[] = {
      {"len", 1, 1, [](const Call& c) { return Datum(static_cast<double>(c[0].items().size())); }},
      {"range", 1, 3, rangeOf},
      {"concat", 1, kAnyCount, concatenated},
      {"flatten", 1, 1, [](const Call& c) { return Datum(leavesOf(c[0])); }},
      {"reverse", 1, 1, [](const Call& c) { return Datum(Items(c[0].items().rbegin(), c[0].items().rend())); }},
      {"sort", 1, 1, [](const Call& c) { return Datum(sortedItems(c[0].items())); }},
      {"unique", 1, 1, [](const Call& c) { return Datum(withoutRepeats(c[0].items())); }},
      {"contains", 2, 2, [](const Call& c) { return Datum::boolean(holdsItem(c[0].items(), c[1])); }},
      {"where", 1, 1, [](const Call& c) { return Datum(truePositions(c[0])); }},
      {"any", 1, 1, [](const Call& c) { return Datum::boolean(!truePositions(c[0]).empty()); }},
      {"all", 1, 1, [](const Call& c) { return Datum::boolean(truePositions(c[0]).size() == c[0].items().size()); }},
      {"set", 1, 1, [](const Call& c) { return Datum(sortedItems(withoutRepeats(c[0].items())), Datum::Type::Set); }},
      {"interval", 2, 3, intervalOf},
  };
  return kFunctions;
}

}  // namespace saddlepoint::script
