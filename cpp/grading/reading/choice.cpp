#include "grading/reading/choice.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "expr/characters.hpp"
#include "expr/names.hpp"

namespace saddlepoint::grading::reader {
namespace {

constexpr std::string_view kBetweenKeys = " \t\r\n,;.()[]{}";
constexpr std::string_view kNoKeysTex = "\\emptyset";

std::string keyTex(const std::string& key) {
  std::string tex = "\\text{";
  for (const char c : key) {
    if (c == '\\' || c == '^' || c == '~') {
      tex += c == '\\' ? "\\textbackslash{}" : (c == '^' ? "\\textasciicircum{}" : "\\textasciitilde{}");
      continue;
    }
    if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) tex += '\\';
    tex += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? ' ' : c;
  }
  return tex + "}";
}

struct KeyMatch {
  std::size_t option = 0;
  std::size_t length = 0;
};

/// The longest key at the start of the text, since a key may itself hold spaces or commas.
KeyMatch keyAtStart(std::string_view text, const Names& keys) {
  KeyMatch best;
  for (const bool exactly : {true, false}) {
    for (std::size_t k = 0; k < keys.size(); ++k) {
      for (const std::string& form : {keys[k], keyTex(keys[k])}) {
        const std::string_view start = text.substr(0, form.size());
        const bool ends = start.size() == text.size() || kBetweenKeys.find(text[start.size()]) != std::string::npos;
        const bool same = exactly ? start == form : expr::lowerCase(start) == expr::lowerCase(form);
        if (same && ends && form.size() > best.length) best = {k, form.size()};
      }
    }
  }
  return best;
}

std::size_t utf16Length(std::string_view text) {
  std::size_t length = 0;
  for (const char32_t c : expr::decodeUtf8(text)) length += c > 0xFFFF ? 2 : 1;
  return length;
}

void markKeys(const Value& typed, const Names& keys, std::vector<char>& marked) {
  if (!typed.isText() && !typed.isNumber()) throw expr::FormulaError("Choose from the options by their keys.");
  const std::string text = typed.isText() ? typed.text() : exactText(typed.number());
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    if (const KeyMatch match = keyAtStart(rest, keys); match.length > 0) {
      marked[match.option] = 1;
      at += match.length;
      continue;
    }
    const std::string_view word = rest.substr(0, rest.find_first_of(kBetweenKeys));
    if (!word.empty() && word != "and") {
      throw expr::FormulaError(concat({inQuotes(word), " is not one of the options. ", suggest(word, keys)}),
                               utf16Length(text.substr(0, at)));
    }
    at += std::max<std::size_t>(word.size(), 1);
  }
}

}  // namespace

Reading readChoices(const Value& typed, const Shape& shape) {
  const bool several = shape.type == Shape::Type::Choices;
  Reading reading{.type = shape.type, .latex = std::string(kNoKeysTex)};
  if (several && ((typed.isList() && typed.size() == 0) || typed.text() == kNoKeysTex)) return reading;
  std::vector<char> marked(shape.names.size());
  if (!typed.isNull()) {
    for (const Value& item : typed.isList() ? typed.items() : Value::List{typed}) markKeys(item, shape.names, marked);
  }
  Names shown;
  for (std::size_t k = 0; k < marked.size(); ++k) {
    if (marked[k] == 0) continue;
    reading.chosen.push_back(shape.names[k]);
    shown.push_back(keyTex(shape.names[k]));
  }
  if (shown.empty()) throw expr::FormulaError(several ? "Choose the options that apply." : "Choose an option.");
  if (!several && shown.size() > 1) throw expr::FormulaError("Choose only one option.");
  reading.latex = join(shown, ", ");
  return reading;
}

}  // namespace saddlepoint::grading::reader
