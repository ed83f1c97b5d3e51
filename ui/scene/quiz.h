#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/workings.h"

#include <map>

namespace wayfront {

/// A student's answers to the questions of one pane, each known by the step at which it is asked.
class Quiz {
public:
    enum class Verdict { wrong, rightSoFar, solved };

    /// `choice` need not be one that the question offers, as when another vertex is clicked.
    Verdict answer(std::size_t step, const Question& question, const Question::Choice& choice);
    bool solved(std::size_t step) const;
    bool picked(std::size_t step, const Question::Choice& choice) const;
    /// As in "Score: 2 of 3". Only a question that is solved without a wrong answer counts.
    QString score() const;
    /// Puts a tick or a cross on each vertex that was picked.
    void mark(Scene& scene, std::size_t step) const;

private:
    struct Attempt {
        std::vector<Question::Choice> picks;
        bool solved = false;
    };

    std::map<std::size_t, Attempt> attempts_;
};

} // namespace wayfront
