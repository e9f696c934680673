// The tokens of an answer, and ways to cut them that respect brackets.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "expr/lexer.hpp"

namespace saddlepoint::grading::reader {

using expr::Token;
using expr::Tokens;

/// A stretch of an answer. A token always follows it, so even an empty phrase has a position.
using Phrase = std::span<const Token>;
using Phrases = std::vector<Phrase>;
using Spellings = std::initializer_list<std::string_view>;

/// All but the last token, which marks the end.
inline Phrase wholeOf(const Tokens& tokens) {
  return {tokens.data(), tokens.size() - 1};
}

inline std::size_t positionOf(Phrase phrase) {
  return phrase.data()->position;
}

/// From the start of `first` to the end of `last`.
inline Phrase spanning(Phrase first, Phrase last) {
  return {first.data(), last.data() + last.size()};
}

[[noreturn]] void refuse(Phrase place, const std::string& message);

bool isAny(const Token& token, Spellings spellings);
bool isOpener(const Token& token);
bool isCloser(const Token& token);
bool isComparisonSign(const Token& token);
inline bool isBothSigns(const Token& token) {
  return token.is("\\pm");
}
/// Digits alone.
bool isWholeNumber(const Token& token);
bool isFunctionWord(const Token& token);

/// The tokens' texts run together in lower case: "emptyset" for "Empty set".
std::string spelling(Phrase phrase);

/// Single tokens and whole bracketed groups. Any closer ends any group, as in [0, 1).
Phrases unitsOf(Phrase phrase);

/// The phrase is one bracketed group.
bool isGroup(Phrase phrase);

/// A group without its brackets, which must match.
Phrase inside(Phrase group);

/// The pieces between separators that are outside all brackets; at least one.
Phrases splitAt(Phrase phrase, Spellings separators);

}  // namespace saddlepoint::grading::reader
