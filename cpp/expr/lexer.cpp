#include "expr/lexer.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/words.hpp"
#include "expr/characters.hpp"
#include "expr/formula_error.hpp"
#include "expr/names.hpp"

namespace saddlepoint::expr {
namespace {

constexpr std::size_t kLongestText = 200'000;

bool isLatin(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// What a TeX command stands for; empty for those that only affect the look.
std::string_view meaningOfCommand(std::string_view command) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 53> kMeanings{{
      {"frac", "\\frac"},
      {"dfrac", "\\frac"},
      {"tfrac", "\\frac"},
      {"begin", "\\begin"},
      {"end", "\\end"},
      {"cdot", "*"},
      {"times", "*"},
      {"div", "/"},
      {"le", "<="},
      {"leq", "<="},
      {"leqslant", "<="},
      {"ge", ">="},
      {"geq", ">="},
      {"geqslant", ">="},
      {"lt", "<"},
      {"gt", ">"},
      {"ne", "!="},
      {"neq", "!="},
      {"approx", "="},
      {"infty", "inf"},
      {"top", "T"},
      {"intercal", "T"},
      {"vert", "|"},
      {"langle", "("},
      {"rangle", ")"},
      {"emptyset", "\\emptyset"},
      {"varnothing", "\\emptyset"},
      {"cup", "\\cup"},
      {"pm", "\\pm"},
      {"ast", "*"},
      {"star", "*"},
      {"mid", "|"},
      {"lbrace", "{"},
      {"rbrace", "}"},
      {"vartheta", "theta"},
      {"bigg", ""},
      {"Bigg", ""},
      {"hline", ""},
      {"varepsilon", "epsilon"},
      {"varphi", "phi"},
      {"land", "and"},
      {"lor", "or"},
      {"left", ""},
      {"right", ""},
      {"big", ""},
      {"bigl", ""},
      {"bigr", ""},
      {"Big", ""},
      {"Bigl", ""},
      {"Bigr", ""},
      {"displaystyle", ""},
      {"quad", ""},
      {"qquad", ""},
  }};
  for (const auto& [name, meaning] : kMeanings) {
    if (name == command) return meaning;
  }
  return command;
}

class Lexer {
 public:
  explicit Lexer(std::string_view text) : original_(decodeUtf8(text)) {
    std::size_t position = 0;
    for (const char32_t c : original_) {
      if (!isInvisible(c)) {
        text_.push_back(plainCharacter(c));
        positions_.push_back(position);
      }
      position += c > 0xFFFF ? 2 : 1;
    }
    positions_.push_back(position);
    std::erase_if(original_, isInvisible);
  }

  Tokens run() {
    while (at_ < text_.size()) next();
    return std::move(tokens_);
  }

 private:
  using Kind = Token::Kind;
  using Gap = Token::Gap;

  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : U'\0'; }

  bool closesStyle() const { return peek() == '}' && !openStyles_.empty() && openStyles_.back() == braces_; }

  void emit(Kind kind, std::string text) {
    const double number = kind == Kind::Number ? std::strtod(text.c_str(), nullptr) : 0;
    tokens_.push_back({kind, std::move(text), positions_[start_], gap_, number});
    gap_ = Gap::None;
  }

  void emitSpelling(std::string_view spelling) {
    emit(isLatin(spelling[0]) ? Kind::Word : Kind::Symbol, std::string(spelling));
  }

  template <typename Convert>
  std::string takeWhile(Convert convert) {
    std::string taken;
    for (; convert(peek()) != '\0'; ++at_) taken += convert(peek());
    return taken;
  }

  std::string takeDigits() {
    return takeWhile([](char32_t c) { return isDigit(c) ? static_cast<char>(c) : '\0'; });
  }

  void next() {
    start_ = at_;
    const char32_t c = peek();
    if (c == ' ' || c == '\t' || c == '\n' || c == '~' || c == '$' || c == '`') {
      gap_ = std::max(gap_, c == '\n' ? Gap::Line : (c == '\t' ? Gap::Tab : Gap::Space));
      ++at_;
    } else if (closesStyle()) {
      openStyles_.pop_back();
      ++at_;
    } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      number();
    } else if (isLatin(c) || !greekName(c).empty()) {
      word("");
    } else if (c == '\\') {
      command();
    } else if (c == U'‖') {
      ++at_;
      emitAll("||");
    } else if (c == '"') {
      quotedText();
    } else if (superscriptOf(c) != '\0') {
      const std::string raised = takeWhile(superscriptOf);
      emitAll(concat({"^{", raised, "}"}));
    } else if (const std::string_view fraction = vulgarFraction(c); !fraction.empty()) {
      ++at_;
      emitAll(concat({"\\frac{", fraction.substr(0, 1), "}{", fraction.substr(2), "}"}));
    } else {
      symbol();
    }
  }

  /// The tokens of a plainer spelling, all at the place of the character that it replaces.
  void emitAll(const std::string& spelling) {
    for (Token& token : Lexer(spelling).run()) emit(token.kind, std::move(token.text));
  }

  void number() {
    std::string text = takeDigits();
    if (peek() == '.' && peek(1) != '.') {
      ++at_;
      text += "." + takeDigits();
    }
    const bool sign = peek(1) == '-' || peek(1) == '+';
    if ((peek() == 'e' || peek() == 'E') && isDigit(peek(sign ? 2 : 1))) {
      text += peek(1) == '-' ? "e-" : "e";
      at_ += sign ? 2 : 1;
      text += takeDigits();
    }
    emit(Kind::Number, text);
  }

  /// After a command, letters start a new word but a subscript still belongs to it.
  void word(std::string text) {
    const bool afterCommand = !text.empty();
    bool inBraces = false;
    while (true) {
      const char32_t c = peek();
      const bool open = !afterCommand || inBraces || text_[at_ - 1] == '_';
      if ((open && (isLatin(c) || isDigit(c))) || (inBraces && (c == '+' || c == '-'))) {
        text += static_cast<char>(c);
      } else if (open && !greekName(c).empty()) {
        text += greekName(c);
      } else if (subscriptOf(c) != '\0') {
        if (text == "log") text += '_';
        text += subscriptOf(c);
      } else if (c == '_' && !inBraces) {
        inBraces = peek(1) == '{';
        if (inBraces) ++at_;
        if (!isDigit(peek(1)) || text == "log") text += '_';
      } else if (c == ',' && inBraces) {
        if (!isDigit(peek(1))) text += '_';
      } else if (!inBraces && closesStyle() && peek(1) == '_') {
        openStyles_.pop_back();
      } else if (c == '}' && inBraces) {
        ++at_;
        break;
      } else {
        if (inBraces)
          throw FormulaError("A subscript may hold only letters and digits, and ends with }.", positions_[at_]);
        break;
      }
      ++at_;
    }
    emit(Kind::Word, std::move(text));
  }

  void command() {
    ++at_;
    const std::string name = takeWhile([](char32_t c) { return isLatin(c) ? static_cast<char>(c) : '\0'; });
    if (name.empty()) return escapedCharacter();
    if (contains({"text", "mathrm", "mathit", "mathbf", "mathsf", "mathbb", "boldsymbol", "boxed", "textrm",
                  "operatorname", "mbox"},
                 name)) {
      if (peek() != '{') return;
      ++at_;
      openStyles_.push_back(braces_);
      return;
    }
    // Unlike plain bars, these say which of them opens, so they can nest.
    const bool bar = (name == "left" || name == "right") && peek() == '|';
    if (bar || name == "lvert" || name == "rvert") {
      if (bar) ++at_;
      return emitAll(name[0] == 'l' ? "abs(" : ")");
    }
    const std::string_view meaning = meaningOfCommand(name);
    if (meaning.empty()) {
      if ((name == "left" || name == "right") && peek() == '.') ++at_;  // The invisible delimiter of \right.
    } else if (isLatin(meaning[0])) {
      word(std::string(meaning));
    } else {
      emitSpelling(meaning);
    }
  }

  void escapedCharacter() {
    const char32_t c = peek();
    if (c == '{' || c == '}' || c == '%') return;  // The character itself comes next.
    if (c == '\\') {
      emit(Kind::Symbol, "\\\\");
    } else if (c == '|') {
      emitAll("||");
    } else if (c == ' ' || c == ',' || c == ';' || c == ':') {
      gap_ = std::max(gap_, Gap::Space);
    } else if (std::u32string_view(U"!()[]").find(c) == std::u32string_view::npos) {
      throw FormulaError("A backslash must start a TeX command such as \\frac. To divide, use /.", positions_[start_]);
    }
    ++at_;
  }

  void quotedText() {
    const std::size_t close = text_.find('"', at_ + 1);
    if (close == std::u32string::npos) throw FormulaError("This quotation mark is never closed.", positions_[start_]);
    emit(Kind::Text, encodeUtf8(original_.substr(at_ + 1, close - at_ - 1)));
    at_ = close + 1;
  }

  void symbol() {
    constexpr std::array<std::pair<std::u32string_view, std::string_view>, 12> kPairs{{
        {U".^", "^"},
        {U".*", "*"},
        {U"./", "/"},
        {U"**", "^"},
        {U"<=", "<="},
        {U"=<", "<="},
        {U">=", ">="},
        {U"=>", ">="},
        {U"==", "="},
        {U"!=", "!="},
        {U"<>", "!="},
        {U"&&", "and"},
    }};
    for (const auto& [pair, meaning] : kPairs) {
      if (text_.compare(at_, 2, pair) != 0) continue;
      at_ += 2;
      return emitSpelling(meaning);
    }
    const char32_t c = text_[at_++];
    if (!spellingOf(c).empty()) return emitSpelling(spellingOf(c));
    if (std::u32string_view(U"+-*/^()[]{}|,;:=<>&'.%").find(c) == std::u32string_view::npos) {
      const bool printable = c > ' ' && c != 0x7F;
      const std::string shown = printable ? inQuotes(encodeUtf8({&original_[start_], 1})) : "This character";
      throw FormulaError(shown + " has no meaning in a formula.", positions_[start_]);
    }
    braces_ += static_cast<int>(c == '{') - static_cast<int>(c == '}');
    emit(Kind::Symbol, std::string(1, static_cast<char>(c)));
  }

  std::u32string original_;
  std::u32string text_;
  std::vector<std::size_t> positions_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  Gap gap_ = Gap::None;
  int braces_ = 0;
  /// The brace depth at each open \text{, whose braces are dropped.
  std::vector<int> openStyles_;
  Tokens tokens_;
};

}  // namespace

Tokens tokenize(std::string_view text) {
  if (text.size() > kLongestText) throw FormulaError("The text is too long: the limit is 200,000 bytes.");
  return Lexer(text).run();
}

}  // namespace saddlepoint::expr
