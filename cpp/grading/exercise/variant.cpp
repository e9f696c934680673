#include "grading/exercise/draw.hpp"
#include "grading/exercise/exercise.hpp"
#include "grading/exercise/field.hpp"
#include "grading/exercise/part.hpp"
#include "grading/exercise/program.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

using script::Datum;
using script::Scope;

Value fieldValue(const Field& field, const Datum& answer, const Input& choices, Scope& scope) {
  Value::Record record{{"name", field.name}, {"label", field.label}, {"shape", shapeValue(field.shape)}};
  const Value entered = enteredForm(answer, field.shape);
  if (field.shape.type != Shape::Type::Choice && field.shape.type != Shape::Type::Choices) {
    const std::string shown = script::write(inShape(answer, field.shape), script::Medium::Prose);
    record.emplace_back("answer", Value::Record{{"text", entered}, {"shown", shown}});
    return record;
  }
  record.emplace_back("options", listValue(field.shape.names, [&](const std::string& key) {
                        return Value::Record{{"key", key}, {"text", script::proseAt(choices[key], scope)}};
                      }));
  Names keys;
  Names texts;
  for (const Value& key : entered.isList() ? entered.items() : Value::List{entered}) {
    if (!choices[key.text()].present())
      throw expr::FormulaError(
          concat({inQuotes(key.text()), " is not a choice. ", suggest(key.text(), field.shape.names)}));
    keys.push_back(key.text());
    texts.push_back(script::proseAt(choices[key.text()], scope));
  }
  record.emplace_back("answer", Value::Record{{"text", join(keys, ", ")},
                                              {"shown", texts.empty() ? "None of them" : join(texts, "; ")}});
  return record;
}

Value partValue(const Input& source, std::size_t index, Scope& scope) {
  Value::Record record{{"id", partId(index)},
                       {"prompt", script::proseAt(source["prompt"], scope)},
                       {"points", source["points"].positive(1)}};
  Value::List fields;
  if (source["program"].present()) {
    record.emplace_back("program", programValue(source, scope));
  } else {
    Part part(source, scope);
    const Datum key = part.answerAt(source["answer"]);
    for (const Field& field : part.fields()) {
      script::blaming(source["answer"],
                      [&] { fields.push_back(fieldValue(field, key.member(field.name), source["choices"], scope)); });
    }
  }
  record.emplace_back("fields", fields);
  if (source["pick"].present()) record.emplace_back("pick", source["pick"].value());
  return record;
}

Value figureValue(const Input& figure, Scope& scope) {
  Value::Record record = script::toValue(script::dataAt(figure, scope)).record();
  for (auto& [key, value] : record) {
    if (key == "marks") value = marksAt(figure["marks"], scope);
  }
  return record;
}

}  // namespace

Value variantOf(const Input& exercise, const Input& seed, const script::Solvers& solvers) {
  Scope scope = drawParameters(exercise, seed, solvers);
  Value::List parts;
  for (const Input& part : partsOf(exercise)) parts.push_back(partValue(part, parts.size(), scope));
  Value::List hints;
  for (std::size_t i = 0; i < exercise["hints"].value().size(); ++i)
    hints.emplace_back(script::proseAt(exercise["hints"].item(i), scope));
  Value::Record variant{{"id", exercise["id"].value()},
                        {"version", exercise["version"].number()},
                        {"seed", seed.seed()},
                        {"title", exercise["title"].text()},
                        {"level", exercise["level"].text("core")},
                        {"statement", script::proseAt(exercise["statement"], scope)},
                        {"parts", parts},
                        {"hints", hints},
                        {"solution", script::proseAt(exercise["solution"], scope)}};
  if (exercise["figure"].present()) variant.emplace_back("figure", figureValue(exercise["figure"], scope));
  return variant;
}

}  // namespace saddlepoint::grading
