#pragma once

#include "ui/document/playback.h"
#include "ui/scene/quiz.h"

#include <QFrame>

namespace wayfront {

/// Beneath the map: each pane's question about the next step, and its own score. When all are answered, the
/// timeline goes on and shows the step.
class QuizBar : public QFrame {
    Q_OBJECT

public:
    /// What a pane asks at a step. Nothing if it has no question there.
    using Questions = std::function<std::optional<Question>(std::size_t pane, std::size_t step)>;

    QuizBar(Playback& playback, QWidget* parent);

    /// Forgets all answers. With no panes it asks nothing.
    void startOver(std::size_t panes, Questions questions);
    /// Call it while the quiz is on, whenever the timeline has moved.
    void showStep();
    /// A click on a vertex of a pane. It counts only if that pane asks for a vertex.
    void pick(std::size_t pane, VertexId vertex);
    /// With ticks and crosses for this step's answers.
    Figure marked(Figure figure) const;

Q_SIGNALS:
    void answered();

private:
    class Card;

    struct Pane {
        Quiz quiz;
        std::optional<Question> question;
        QString feedback;
    };

    std::size_t step() const { return static_cast<std::size_t>(playback_.step()); }
    bool open(const Pane& pane) const { return pane.question && !pane.quiz.solved(step()); }
    void answer(std::size_t pane, const Question::Choice& choice);
    /// The first step after this one with a question that is still open.
    std::optional<std::size_t> nextOpen() const;
    void showCards();

    Playback& playback_;
    Questions questions_;
    std::vector<Pane> panes_;
    std::array<Card*, 2> cards_{};
    /// An answer moves the timeline, and what it was told must outlast that one move.
    bool revealing_ = false;
};

} // namespace wayfront
