#include "expr/formula_input.hpp"

#include "expr/parse.hpp"

namespace saddlepoint::expr {
namespace {

constexpr std::size_t kMostVariables = 1000;

Expression parseInput(const Input& input, const Names& variables) {
  if (!input.value().isText()) input.expected("a formula, as text");
  try {
    return parse(input.text(), variables);
  } catch (const FormulaError& error) {
    const auto position = error.position();
    const std::string place = position ? " at character " + std::to_string(*position + 1) : "";
    input.fail(concat({"cannot be read", place, ". ", error.what()}));
  }
}

}  // namespace

Names readVariables(const Input& input) {
  if (input.value().size() == 0 || input.value().size() > kMostVariables) input.expected("a list of 1 to 1000 names");
  Names names;
  for (const Input& item : input.items()) {
    std::string name;
    try {
      name = canonicalName(item.text());
    } catch (const FormulaError& error) {
      item.fail(concat({"cannot be ", inQuotes(item.text()), ". ", error.what()}));
    }
    if (contains(names, name)) item.fail(concat({"repeats the name ", inQuotes(name), "."}));
    names.push_back(name);
  }
  return names;
}

Expression readFormula(const Input& input, const Names& variables) {
  if (input.value().isNumber()) return input.number();
  Expression formula = parseInput(input, variables);
  if (isRelation(formula.op())) input.expected("a formula with a numeric value, not a comparison");
  return formula;
}

Expression readConstraint(const Input& input, const Names& variables) {
  Expression relation = parseInput(input, variables);
  const Op op = relation.op();
  if (op == Op::And)
    input.fail("holds several comparisons. Give each its own entry, since each has its own multiplier.");
  if (op == Op::Less || op == Op::Greater)
    input.fail("is a strict inequality, under which a minimum need not exist. Use <= or >=.");
  if (op != Op::LessEqual && op != Op::GreaterEqual && op != Op::Equal) input.expected("a comparison with <=, >= or =");
  return relation;
}

}  // namespace saddlepoint::expr
