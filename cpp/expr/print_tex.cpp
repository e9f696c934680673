#include <array>
#include <cmath>
#include <cstdlib>

#include "base/format.hpp"
#include "expr/characters.hpp"
#include "expr/names.hpp"
#include "expr/precedence.hpp"
#include "expr/print.hpp"

namespace saddlepoint::expr {
namespace {

bool isTall(const std::string& tex) {
  return tex.find("\\frac") != std::string::npos || tex.find("\\begin") != std::string::npos;
}

std::string parenthesised(const std::string& tex) {
  return isTall(tex) ? concat({"\\left(", tex, "\\right)"}) : concat({"(", tex, ")"});
}

std::string atLeast(const Printed& printed, Level least) {
  return printed.level >= least ? printed.text : parenthesised(printed.text);
}

bool isNegative(const Printed& printed) {
  return printed.text.starts_with('-');
}

/// What follows a sign or a factor may not start with a minus.
std::string following(const Printed& printed, Level least) {
  return isNegative(printed) ? parenthesised(printed.text) : atLeast(printed, least);
}

/// With as many digits as it takes to read back as x.
std::string exactTex(double x) {
  int digits = 15;
  while (digits < 17 && std::strtod(decimalText(x, digits).c_str(), nullptr) != x) ++digits;
  return decimalTex(x, digits);
}

class TexPrinter {
 public:
  explicit TexPrinter(NumberStyle style) : style_(style) {}

  Printed print(const Expression& e) const {
    if (!e.name().empty()) return {nameTex(e.name()), Level::Atom};
    if (isComparison(e.op())) return {concat({sum(e[0]), comparison(e.op()), sum(e[1])}), Level::Relation};
    switch (e.op()) {
      case Op::Number:
        return number(e.number());
      case Op::Add:
        return {concat({sum(e[0]), " + ", following(print(e[1]), Level::Product)}), Level::Sum};
      case Op::Subtract:
        return {concat({sum(e[0]), " - ", following(print(e[1]), Level::Product)}), Level::Sum};
      case Op::Negate:
        return {"-" + following(print(e[0]), Level::Product), Level::Product};
      case Op::Multiply:
        return productOf(e);
      case Op::Divide:
        return {concat({"\\frac{", print(e[0]).text, "}{", print(e[1]).text, "}"}), Level::Power};
      case Op::Power:
        return {concat({following(print(e[0]), Level::Atom), "^{", exponent(e[1]), "}"}), Level::Power};
      case Op::And:
        return conjunction(e);
      case Op::Or:
        return {concat({print(e[0]).text, " \\text{ or } ", print(e[1]).text}), Level::Or};
      case Op::Not:
        return {"\\text{not } " + atLeast(print(e[0]), Level::Sum), Level::And};
      case Op::Select:
        return {concat({"\\begin{cases} ", cases(e), " \\end{cases}"}), Level::Cases};
      case Op::Sqrt:
        return {concat({"\\sqrt{", print(e[0]).text, "}"}), Level::Power};
      case Op::Exp:
        return {concat({"e^{", print(e[0]).text, "}"}), Level::Power};
      case Op::Abs:
        return {concat({"\\left|", print(e[0]).text, "\\right|"}), Level::Atom};
      default:
        return call(e);
    }
  }

 private:
  static const char* comparison(Op op) {
    constexpr std::array kSymbols{" < ", " \\le ", " > ", " \\ge ", " = ", " \\ne "};
    return kSymbols[static_cast<int>(op) - static_cast<int>(Op::Less)];
  }

  std::string sum(const Expression& e) const { return atLeast(print(e), Level::Sum); }

  Printed number(double x) const {
    const std::string tex = style_ == NumberStyle::Tidy ? numberTex(x) : exactTex(x);
    if (tex.starts_with("\\frac") || tex.starts_with("-\\frac")) return {tex, Level::Power};
    if (tex.find(" + ") != std::string::npos || tex.find(" - ") != std::string::npos) return {tex, Level::Sum};
    return {tex, tex.find('\\') == std::string::npos ? Level::Atom : Level::Product};
  }

  /// x^{3/2}, since a stacked fraction is too small up there.
  std::string exponent(const Expression& e) const {
    const auto fraction = e.isNumber() && style_ == NumberStyle::Tidy ? tidyFraction(e.number(), 12) : std::nullopt;
    if (!fraction || fraction->denominator == 1) return print(e).text;
    return concat({std::to_string(fraction->numerator), "/", std::to_string(fraction->denominator)});
  }

  Printed productOf(const Expression& e) const {
    const std::string right = following(print(e[1]), Level::Product);
    const std::string left = atLeast(print(e[0]), Level::Product);
    // 2 · 3 and 2 · ½ need their dot, and so does π · e, which in a list would look like two entries.
    const bool afterCoefficient = left.find_first_not_of("-.0123456789") == std::string::npos || e[0].isNumber();
    const bool dot = isDigit(right[0]) || right.starts_with("\\frac") || left.ends_with("\\infty") ||
                     (e.isConstant() && !afterCoefficient);
    const bool tight = afterCoefficient || right.starts_with('(') || right.starts_with("\\left(");
    return {concat({left, dot ? " \\cdot " : (tight ? "" : " "), right}), Level::Product};
  }

  Printed conjunction(const Expression& e) const {
    if (isComparison(e[0].op()) && isComparison(e[1].op()) && identical(e[0][1], e[1][0])) {
      return {concat({print(e[0]).text, comparison(e[1].op()), sum(e[1][1])}), Level::Relation};
    }
    return {concat({atLeast(print(e[0]), Level::And), " \\text{ and } ", atLeast(print(e[1]), Level::And)}),
            Level::And};
  }

  std::string cases(const Expression& e) const {
    if (e.op() != Op::Select) return print(e).text + " & \\text{otherwise}";
    const bool undefinedElsewhere = e[2].isNumber() && std::isnan(e[2].number());
    return concat(
        {print(e[1]).text, " & \\text{if } ", print(e[0]).text, undefinedElsewhere ? "" : " \\\\ " + cases(e[2])});
  }

  Printed call(const Expression& e) const {
    std::string name = concat({"\\", functionName(e.op())});
    if (e.op() >= Op::Asin && e.op() <= Op::Atan) name.insert(2, "rc");
    if (e.op() == Op::Sign) name = "\\operatorname{sign}";
    Names arguments;
    for (const Expression& argument : e.operands()) arguments.push_back(print(argument).text);
    return {name + parenthesised(join(arguments, ", ")), Level::Atom};
  }

  NumberStyle style_;
};

}  // namespace

std::string toTex(const Expression& formula, NumberStyle style) {
  return TexPrinter(style).print(formula).text;
}

}  // namespace saddlepoint::expr
