#include "grading/script/datum.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/format.hpp"
#include "base/input.hpp"
#include "expr/print.hpp"

namespace saddlepoint::script {

struct Datum::Contents {
  Items items;
  Names keys;
  expr::Expression formula;
  /// Counts shared parts each time, and so bounds the work of any walk over the value.
  double size = 1;
  int depth = 0;
};

Datum::Datum() = default;
Datum::Datum(const Datum& other) = default;
Datum::Datum(Datum&& other) noexcept = default;
Datum& Datum::operator=(const Datum& other) = default;
Datum& Datum::operator=(Datum&& other) noexcept = default;
Datum::~Datum() = default;

Datum::Datum(double number) : type_(Type::Number), number_(number) {}

Datum::Datum(expr::Expression formula)
    : type_(Type::Formula), contents_(std::make_shared<Contents>(Contents{.formula = std::move(formula)})) {}

Datum::Datum(Items items, Type type) : type_(type) {
  Contents contents{std::move(items)};
  for (const Datum& item : contents.items) {
    contents.size += item.contents_ ? item.contents_->size : 1;
    contents.depth = std::max(contents.depth, item.contents_ ? item.contents_->depth + 1 : 1);
  }
  if (contents.size > 1e6) throw expr::FormulaError("A list may hold at most a million values.");
  if (contents.depth > 50) throw expr::FormulaError("Lists may be nested at most 50 deep.");
  contents_ = std::make_shared<Contents>(std::move(contents));
}

Datum Datum::boolean(bool holds) {
  Datum datum(holds ? 1.0 : 0.0);
  datum.type_ = Type::Boolean;
  return datum;
}

Datum Datum::text(std::string text, Type type) {
  if (text.size() > 1'000'000) throw expr::FormulaError("A text may be at most a million bytes long.");
  Datum datum;
  datum.type_ = type;
  datum.text_ = std::move(text);
  return datum;
}

Datum Datum::record(Names keys, Items values) {
  Datum datum(std::move(values), Type::Record);
  Contents contents = *datum.contents_;
  contents.keys = std::move(keys);
  datum.contents_ = std::make_shared<Contents>(std::move(contents));
  return datum;
}

Datum Datum::interval(double lower, double upper, std::string brackets) {
  if (!contains({"[]", "[)", "(]", "()"}, brackets))
    throw expr::FormulaError("The brackets must be \"[]\", \"[)\", \"(]\" or \"()\".");
  if (std::isinf(lower)) brackets[0] = '(';
  if (std::isinf(upper)) brackets[1] = ')';
  const bool empty = lower > upper || (lower == upper && brackets != "[]");
  Datum datum(empty ? Items{} : Items{lower, upper}, Type::Interval);
  datum.text_ = std::move(brackets);
  return datum;
}

bool Datum::isNested() const {
  return isList() && !items().empty() && items()[0].isList();
}

bool Datum::truth() const {
  const bool decided = type_ == Type::Formula && contents_->formula.isConstant() && isRelation(contents_->formula.op());
  if (type_ != Type::Boolean && !decided) expected("true or false");
  return number() != 0;
}

double Datum::number() const {
  if (type_ == Type::Number || type_ == Type::Boolean) return number_;
  if (type_ != Type::Formula || !contents_->formula.isConstant()) expected("a number");
  return expr::constantValue(contents_->formula);
}

int Datum::integer() const {
  const double x = number();
  if (!(std::abs(x) <= 1e9 && std::abs(x - std::round(x)) <= 1e-9)) expected("a whole number up to a billion");
  return static_cast<int>(std::lround(x));
}

expr::Expression Datum::formula() const {
  if (type_ == Type::Boolean) return {expr::Op::Equal, {number_, 1}};
  if (!isScalar()) expected("a number or a formula");
  return type_ == Type::Formula ? contents_->formula : expr::Expression(number_);
}

const std::string& Datum::string() const {
  if (!isText()) expected("text");
  return text_;
}

const Datum::Items& Datum::items() const {
  if (!isList()) expected("a list");
  return contents_->items;
}

const Names& Datum::keys() const {
  if (type_ != Type::Record) expected("a record");
  return contents_->keys;
}

const Datum& Datum::member(const std::string& key) const {
  const auto found = std::find(keys().begin(), keys().end(), key);
  if (found == keys().end())
    throw expr::FormulaError(concat({"There is no key ", inQuotes(key), ". ", suggest(key, keys())}));
  return contents_->items[found - keys().begin()];
}

void Datum::expected(std::string_view wanted) const {
  constexpr std::array kTypes{"nothing", "a truth value", "the number ", "a formula",   "text",
                              "text",    "a list",        "a set",       "an interval", "a record"};
  throw expr::FormulaError(concat({"Expected ", wanted, ", but found ", kTypes[static_cast<int>(type_)],
                                   type_ == Type::Number ? decimalText(number_) : "", "."}));
}

Datum::Items leavesOf(const Datum& datum) {
  if (!datum.isList()) return {datum};
  Datum::Items leaves;
  for (const Datum& item : datum.items()) {
    for (Datum& leaf : leavesOf(item)) leaves.push_back(std::move(leaf));
  }
  return leaves;
}

Value toValue(const Datum& datum) {
  if (datum.isList()) return listValue(datum.items(), toValue);
  if (datum.isText()) return datum.string();
  if (datum.isScalar()) {
    const expr::Expression formula = datum.formula();
    return formula.isConstant() && !isRelation(formula.op()) ? Value(datum.number()) : Value(expr::toText(formula));
  }
  if (datum.type() == Datum::Type::Boolean) return datum.truth();
  if (datum.type() == Datum::Type::Nothing) return {};
  Value::Record record;
  for (const std::string& key : datum.keys()) record.emplace_back(key, toValue(datum.member(key)));
  return record;
}

namespace {

double largestNumber(const Value& value) {
  double largest = std::isfinite(value.number()) ? std::abs(value.number()) : 0;
  for (const Value& item : value.items()) largest = std::max(largest, largestNumber(item));
  return largest;
}

bool isFractionText(const std::string& text) {
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  return text.size() > start && text.find_first_not_of("0123456789/", start) == std::string::npos &&
         text[start] != '/' && text.back() != '/' && std::count(text.begin(), text.end(), '/') <= 1;
}

/// `scale` is the largest number in the enclosing array.
Datum cleaned(const Value& value, double scale) {
  if (value.isNumber()) {
    if (std::abs(value.number()) <= std::max(1e-10 * scale, 1e-12)) return 0.0;
    const auto fraction = tidyFraction(value.number(), 1000, 1e-9);
    if (!fraction || (fraction->denominator > 1 && std::abs(fraction->numerator) > 10'000)) return value.number();
    return static_cast<double>(fraction->numerator) / static_cast<double>(fraction->denominator);
  }
  if (value.isList()) return listOf(value.items(), [&](const Value& item) { return cleaned(item, scale); });
  if (value.isText()) return isFractionText(value.text()) ? Datum(Input(value).number()) : Datum::text(value.text());
  if (value.isBoolean()) return Datum::boolean(value.boolean());
  if (value.isNull()) return {};
  Names keys;
  Datum::Items values;
  for (const auto& [key, item] : value.record()) {
    keys.push_back(key);
    values.push_back(fromResult(item));
  }
  return Datum::record(std::move(keys), std::move(values));
}

}  // namespace

Datum fromResult(const Value& value) {
  return cleaned(value, largestNumber(value));
}

}  // namespace saddlepoint::script
