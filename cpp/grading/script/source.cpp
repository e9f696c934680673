#include "grading/script/source.hpp"

#include "expr/parse.hpp"
#include "grading/script/evaluate.hpp"

namespace saddlepoint::script {

void blaming(const Input& place, const std::function<void()>& action) {
  try {
    action();
  } catch (const expr::FormulaError& error) {
    place.fail(concat({"cannot be evaluated. ", error.what()}));
  }
}

Datum formulaAt(const Input& input, Scope& scope) {
  if (!input.value().isText()) return dataAt(input, scope);
  Datum result;
  blaming(input, [&] { result = evaluate(parseScript(input.text(), scope.session()), scope); });
  return result;
}

bool holdsAt(const Input& input, Scope& scope) {
  bool holds = false;
  blaming(input, [&] { holds = formulaAt(input, scope).truth(); });
  return holds;
}

std::string proseAt(const Input& input, Scope& scope) {
  std::string text;
  blaming(input, [&] { text = fillTemplate(input.text(""), scope, Medium::Prose); });
  return text;
}

Datum dataAt(const Input& input, Scope& scope, Medium medium) {
  const Value& value = input.value();
  if (value.isNumber()) return value.number();
  if (value.isList()) return listOf(input.items(), [&](const Input& item) { return dataAt(item, scope, medium); });
  if (value.isText()) {
    Datum result;
    blaming(input, [&] {
      const auto source = solePlaceholder(value.text());
      result = source ? evaluate(parseScript(*source, scope.session()), scope)
                      : Datum::text(fillTemplate(value.text(), scope, medium));
      if (medium == Medium::Prose && !result.isList()) result = Datum::text(write(result, medium));
    });
    return result;
  }
  if (!value.isRecord()) return fromResult(value);
  Names keys;
  Datum::Items items;
  for (const auto& entry : value.record()) {
    const bool isWords = contains({"description", "label", "labels", "legend", "text"}, entry.first);
    keys.push_back(entry.first);
    items.push_back(dataAt(input[entry.first], scope, isWords ? Medium::Prose : medium));
  }
  return Datum::record(std::move(keys), std::move(items));
}

std::string nameAt(const Input& group, const std::string& key) {
  try {
    return expr::canonicalName(key);
  } catch (const expr::FormulaError& error) {
    group[key].fail(concat({"is not a valid name. ", error.what()}));
  }
}

}  // namespace saddlepoint::script
