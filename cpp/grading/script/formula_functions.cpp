#include <algorithm>

#include "expr/algebra.hpp"
#include "expr/parse.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

using expr::Expression;
using expr::Op;

Datum mapFormulas(const Datum& datum, const std::function<Datum(const Expression&)>& f) {
  if (!datum.isList()) return f(datum.formula());
  return listOf(datum.items(), [&](const Datum& item) { return mapFormulas(item, f); });
}

/// The variables given as argument `index`, or else the exercise's.
Names variablesAt(const Call& call, std::size_t index) {
  if (index >= call.size()) return call.session.variables;
  Names names;
  for (const Datum& leaf : leavesOf(call[index])) {
    if (leaf.formula().op() != Op::Variable) leaf.expected("one of the exercise's variables");
    names.push_back(leaf.formula().name());
  }
  return names;
}

Datum gradientOf(const Datum& f, const Names& variables) {
  return mapFormulas(f, [&](const Expression& e) {
    return listOf(variables, [&](const std::string& variable) { return expr::derivative(e, variable); });
  });
}

Datum differentiated(const Call& call) {
  Datum result = call[0];
  for (const std::string& variable : variablesAt(call, 1)) {
    result = mapFormulas(result, [&](const Expression& e) { return expr::derivative(e, variable); });
  }
  return result;
}

/// With the language's own arithmetic, so that a point on a constraint is on it despite rounding.
Datum valueWith(const Expression& e, const Names& variables, const Datum::Items& values) {
  if (e.op() == Op::Number) return e.number();
  if (e.op() == Op::Variable) {
    const auto index =
        static_cast<std::size_t>(std::find(variables.begin(), variables.end(), e.name()) - variables.begin());
    return index < values.size() ? values[index] : Datum(e);
  }
  const auto operand = [&](std::size_t i) { return valueWith(e[i], variables, values); };
  const Datum first = operand(0);
  if (e.op() != Op::Select)
    return e.operands().size() == 1 ? operate(e.op(), first) : operate(e.op(), first, operand(1));
  if (first.type() == Datum::Type::Boolean) return operand(first.truth() ? 1 : 2);
  return expr::build(Op::Select, {first.formula(), operand(1).formula(), operand(2).formula()});
}

/// at(f, values) replaces the first variables; at(f, values, variables) replaces those.
Datum substituted(const Call& call) {
  const Names variables = variablesAt(call, 2);
  const Datum::Items values = leavesOf(call[1]);
  if (values.size() > variables.size() || (call.size() > 2 && values.size() < variables.size())) {
    call[1].expected(counted(static_cast<int>(variables.size()), "value"));
  }
  return mapFormulas(call[0], [&](const Expression& e) { return valueWith(e, variables, values); });
}

/// g in g ≤ 0 or g = 0.
Datum standardForm(const Expression& relation) {
  if (!isComparison(relation.op())) Datum(relation).expected("a constraint");
  const bool reversed = relation.op() == Op::GreaterEqual || relation.op() == Op::Greater;
  return reversed ? relation[1] - relation[0] : relation[0] - relation[1];
}

Datum asFormulas(const Datum& datum, const Names& variables) {
  if (datum.isList()) return listOf(datum.items(), [&](const Datum& item) { return asFormulas(item, variables); });
  return datum.isText() ? expr::parse(datum.string(), variables) : datum.formula();
}

}  // namespace

Shelf formulaFunctions() {
  static constexpr LibraryFunction kFunctions[] = {
      {"diff", 2, 2, differentiated},
      {"gradient", 1, 2, [](const Call& c) { return gradientOf(c[0], variablesAt(c, 1)); }},
      {"hessian", 1, 2,
       [](const Call& c) { return gradientOf(gradientOf(c[0], variablesAt(c, 1)), variablesAt(c, 1)); }},
      {"at", 2, 3, substituted},
      {"expand", 1, 1, [](const Call& c) { return mapFormulas(c[0], expr::expand); }},
      {"standard", 1, 1, [](const Call& c) { return mapFormulas(c[0], standardForm); }},
      {"formula", 1, 1, [](const Call& c) { return asFormulas(c[0], c.session.variables); }},
  };
  return kFunctions;
}

}  // namespace saddlepoint::script
