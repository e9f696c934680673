#include "expr/characters.hpp"

#include <array>
#include <utility>

namespace saddlepoint::expr {
namespace {

char translate(char32_t c, std::u32string_view from, std::string_view to) {
  const std::size_t index = from.find(c);
  return index == std::u32string_view::npos ? '\0' : to[index];
}

bool among(char32_t c, std::u32string_view characters) {
  return characters.find(c) != std::u32string_view::npos;
}

}  // namespace

std::u32string decodeUtf8(std::string_view text) {
  std::u32string decoded;
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    int more = static_cast<int>(lead >= 0xC0) + static_cast<int>(lead >= 0xE0) + static_cast<int>(lead >= 0xF0);
    char32_t c = lead < 0x80 ? lead : lead & (0x3F >> more);
    const bool stray = lead >= 0x80 && (more == 0 || lead > 0xF4);
    for (; more > 0 && i < text.size() && (text[i] & 0xC0) == 0x80; --more) c = c << 6 | (text[i++] & 0x3F);
    decoded.push_back(stray || more > 0 || (lead >= 0x80 && c < 0x80) ? U'\uFFFD' : c);
  }
  return decoded;
}

std::string encodeUtf8(std::u32string_view text) {
  std::string encoded;
  for (const char32_t c : text) {
    int more = static_cast<int>(c >= 0x80) + static_cast<int>(c >= 0x800) + static_cast<int>(c >= 0x10000);
    encoded += static_cast<char>(more == 0 ? c : (0xFF80 >> more) | (c >> (6 * more)));
    while (more-- > 0) encoded += static_cast<char>(0x80 | ((c >> (6 * more)) & 0x3F));
  }
  return encoded;
}

char32_t plainCharacter(char32_t c) {
  if (c < 0x80) return c == '\r' ? '\n' : c;
  if (c >= U'！' && c <= U'～') return c - U'！' + '!';
  if (c >= U'\U0001D7CE' && c <= U'\U0001D7FF') return (c - U'\U0001D7CE') % 10 + '0';  // Bold digits and the like.
  if (c >= U'\U0001D434' && c <= U'\U0001D44D') return c - U'\U0001D434' + 'A';         // Italics copied from a PDF.
  if (c >= U'\U0001D44E' && c <= U'\U0001D467') return c - U'\U0001D44E' + 'a';
  if (c >= U'\U0001D6FC' && c <= U'\U0001D714') return c - U'\U0001D6FC' + U'α';
  if ((c >= U'\u2000' && c <= U'\u200A') || among(c, U"\u00A0\u1680\u202F\u205F\u3000")) return ' ';
  if (among(c, U"\u0085\u2028\u2029")) return '\n';
  if ((c >= U'\u2010' && c <= U'\u2015') || among(c, U"\u2212\u02D7\u2043\u2796\uFE58\uFE63\u30FC")) return '-';
  if (among(c, U"·×⋅∙•∗✕⨯⋆★")) return '*';
  if (among(c, U"÷∕⁄")) return '/';
  const char plain = translate(c, U"′’‘´“”、。∣ˆℎℯ⟨⟩…", "''''\"\",.|^he().");
  return plain != '\0' ? static_cast<char32_t>(plain) : c;
}

bool isInvisible(char32_t c) {
  return (c >= U'\u200B' && c <= U'\u200F') || (c >= U'\u202A' && c <= U'\u202E') ||
         (c >= U'\u2060' && c <= U'\u2069') || c == U'\uFEFF' || c == U'\u00AD';
}

char superscriptOf(char32_t c) {
  return translate(c, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵀˣʸᵗⁿ", "0123456789+-()Txytn");
}

char subscriptOf(char32_t c) {
  return translate(c, U"₀₁₂₃₄₅₆₇₈₉", "0123456789");
}

std::string_view vulgarFraction(char32_t c) {
  constexpr std::u32string_view kCharacters = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
  constexpr std::array<std::string_view, 18> kValues{"1/2", "1/3", "2/3", "1/4", "3/4", "1/5", "2/5", "3/5", "4/5",
                                                     "1/6", "5/6", "1/7", "1/8", "3/8", "5/8", "7/8", "1/9", "1/10"};
  const std::size_t index = kCharacters.find(c);
  return index == std::u32string_view::npos ? "" : kValues[index];
}

std::string_view spellingOf(char32_t c) {
  constexpr std::array<std::pair<char32_t, std::string_view>, 22> kSpellings{{
      {U'≤', "<="},    {U'⩽', "<="},         {U'≦', "<="},         {U'≥', ">="},         {U'⩾', ">="},
      {U'≧', ">="},    {U'≠', "!="},         {U'≈', "="},          {U'√', "sqrt"},       {U'∞', "inf"},
      {U'∈', "in"},    {U'∅', "\\emptyset"}, {U'Ø', "\\emptyset"}, {U'ø', "\\emptyset"}, {U'⌀', "\\emptyset"},
      {U'∇', "nabla"}, {U'∂', "partial"},    {U'∧', "and"},        {U'ℝ', "R"},          {U'∪', "\\cup"},
      {U'⊤', "T"},     {U'±', "\\pm"},
  }};
  for (const auto& [character, spelling] : kSpellings) {
    if (character == c) return spelling;
  }
  return {};
}

}  // namespace saddlepoint::expr
