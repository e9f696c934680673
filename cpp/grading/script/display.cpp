#include "grading/script/display.hpp"

#include <cmath>

#include "base/format.hpp"
#include "expr/print.hpp"

namespace saddlepoint::script {
namespace {

using Type = Datum::Type;

template <typename Write>
std::string joinItems(const Datum& list, std::string_view separator, Write writeItem) {
  Names pieces;
  for (const Datum& item : list.items()) pieces.push_back(writeItem(item));
  return join(pieces, separator);
}

std::string texOf(const Datum& datum);

std::string fenced(std::string_view open, const std::string& tex, std::string_view close) {
  const bool tall = tex.find("\\frac") != std::string::npos;
  return concat({tall ? "\\left" : "", open, tex, tall ? "\\right" : "", close});
}

std::string listTex(const Datum& list) {
  const Datum::Items& items = list.items();
  if (items.empty()) return "\\emptyset";
  if (list.type() == Type::Set) return fenced("\\{", joinItems(list, ", ", texOf), "\\}");
  if (list.type() == Type::Interval) {
    return fenced(list.brackets().substr(0, 1), joinItems(list, ", ", texOf), list.brackets().substr(1));
  }
  if (list.isNested()) {
    const auto row = [](const Datum& entries) { return joinItems(entries, " & ", texOf); };
    return concat({"\\begin{bmatrix} ", joinItems(list, " \\\\ ", row), " \\end{bmatrix}"});
  }
  if (items[0].type() == Type::Formula && isRelation(items[0].formula().op()))
    return joinItems(list, ", \\quad ", texOf);
  return fenced("(", joinItems(list, ", ", texOf), ")");
}

std::string texOf(const Datum& datum) {
  if (datum.isList()) return listTex(datum);
  if (datum.isText()) return datum.string();
  if (datum.type() == Type::Boolean) return datum.truth() ? "\\text{true}" : "\\text{false}";
  return expr::toTex(datum.formula());
}

/// Trailing zeros stay, since they say how many digits are meant: 1.002 is 1.00, not 1.
std::string roundedText(double x, int digits) {
  std::string text = decimalText(x, digits);
  if (x == 0 || std::abs(x) >= 100 || text.find('e') != std::string::npos || text == exactText(x)) return text;
  if (text.find('.') == std::string::npos) text += '.';
  const std::size_t first = text.find_first_of("123456789");
  const std::size_t written = text.size() - first - (text.find('.') > first ? 1 : 0);
  return text.append(digits - std::min<std::size_t>(written, digits), '0');
}

}  // namespace

std::string write(const Datum& datum, Medium medium) {
  if (datum.type() == Type::Text) return datum.string();
  if (medium == Medium::Formula) {
    return datum.isScalar() && !isRelation(datum.formula().op()) ? concat({"(", typedText(datum), ")"})
                                                                 : typedText(datum);
  }
  return medium == Medium::Math ? texOf(datum) : concat({"$", texOf(datum), "$"});
}

Datum asDecimals(const Datum& datum, int digits) {
  if (datum.type() == Type::List)
    return listOf(datum.items(), [&](const Datum& item) { return asDecimals(item, digits); });
  if (datum.type() != Type::Number || datum.number() == std::floor(datum.number())) return datum;
  return Datum::text(decimalTex(datum.number(), digits), Type::Tex);
}

std::string typedText(const Datum& datum, int digits) {
  if (datum.isText()) return datum.string();
  if (datum.type() == Type::Number && digits < 17) return roundedText(datum.number(), digits);
  if (!datum.isList()) return expr::toText(datum.formula(), digits);
  if (datum.items().empty()) return "{}";
  const auto item = [&](const Datum& entry) { return typedText(entry, digits); };
  if (datum.type() == Type::List && datum.isNested()) {
    return concat({"[", joinItems(datum, "; ", [&](const Datum& row) { return joinItems(row, ", ", item); }), "]"});
  }
  const std::string brackets =
      datum.type() == Type::Interval ? datum.brackets() : (datum.type() == Type::Set ? "{}" : "()");
  return concat({brackets.substr(0, 1), joinItems(datum, ", ", item), brackets.substr(1)});
}

}  // namespace saddlepoint::script
