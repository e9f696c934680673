// The answers that the usual slips lead to.
#pragma once

#include "control/lqr/lqr.hpp"
#include "grading/question.hpp"

namespace saddlepoint::grading {

/// Each adds a line for the first slip that explains the wrong answer, if one does.
void noteGainMistake(Judgement& judgement, const control::LqrProblem& problem, const control::LqrSolution& truth,
                     const Reading& K);
void noteRiccatiMistake(Judgement& judgement, const control::LqrProblem& problem, const control::LqrSolution& truth,
                        const Reading& P);

}  // namespace saddlepoint::grading
