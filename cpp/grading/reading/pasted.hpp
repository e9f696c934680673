#pragma once

#include "grading/reading/phrase.hpp"

namespace saddlepoint::grading::reader {

/// The tokens of an answer and an end mark, without what other programs and habits wrap round it: np.array, dtype,
/// the names of TeX environments, a closing full stop. \begin{...} and \end{...} become one bracket each.
Tokens answerTokens(std::string_view text, const std::vector<std::string>& variables);

}  // namespace saddlepoint::grading::reader
