#include "quiz_bar.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"

#include <QScopedValueRollback>

namespace wayfront {
namespace {

/// With more choices than this, the answer is given on the map alone.
constexpr std::size_t mostChoiceButtons = 10;

} // namespace

class QuizBar::Card : public QWidget {
public:
    explicit Card(int index)
        : prompt(plainLabel({})), feedback(plainLabel({})), score(plainLabel({}, "columnHeading"))
    {
        const auto named = [index](QWidget* widget, const QString& name) {
            widget->setObjectName(name + QString::number(index));
        };
        named(prompt, "question");
        named(feedback, "feedback");
        named(score, "score");
        score->setWordWrap(false);
        prompt->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        auto* row = new QHBoxLayout;
        row->setSpacing(4);
        for (std::size_t place = 0; place <= mostChoiceButtons; ++place) {
            QPushButton* button = buttons.emplace_back(new QPushButton);
            Form::describe(button, place < mostChoiceButtons
                                       ? Field{"", Tr::tr("Answer %1").arg(place + 1),
                                               Tr::tr("Gives this as your answer")}
                                       : Field{"", Tr::tr("Next question"),
                                               Tr::tr("Plays on to the next step that has a question")});
            named(button,
                  place < mostChoiceButtons ? "choice" + QString::number(place) + "of" : "nextQuestion");
            button->setProperty("role", "choice");
            row->addWidget(button);
        }
        buttons.back()->setText(Tr::tr("Next question"));
        row->addWidget(feedback, 1);
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(12, 6, 12, 6);
        grid->setVerticalSpacing(2);
        grid->addWidget(prompt, 0, 0);
        grid->addWidget(score, 0, 1, Qt::AlignTop);
        grid->addLayout(row, 1, 0, 1, 2);
        grid->setColumnStretch(0, 1);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

    QLabel* prompt;
    QLabel* feedback;
    QLabel* score;
    /// The last leads to the next question.
    std::vector<QPushButton*> buttons;
};

QuizBar::QuizBar(Playback& playback, QWidget* parent) : QFrame(parent), playback_(playback)
{
    setObjectName("quizBar");
    hide();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    for (std::size_t pane = 0; pane < cards_.size(); ++pane) {
        Card* card = cards_[pane] = new Card(static_cast<int>(pane));
        row->addWidget(card, 1);
        for (std::size_t place = 0; place < mostChoiceButtons; ++place)
            connect(card->buttons[place], &QPushButton::clicked, this, [this, pane, place] {
                answer(pane, Question::Choice(panes_[pane].question->choices[place]));
            });
        connect(card->buttons.back(), &QPushButton::clicked, this,
                [this] { playback_.seek(static_cast<int>(nextOpen().value_or(step()))); });
    }
}

void QuizBar::startOver(std::size_t panes, Questions questions)
{
    panes_.assign(panes, {});
    questions_ = std::move(questions);
}

void QuizBar::showStep()
{
    for (std::size_t index = 0; index < panes_.size(); ++index) {
        panes_[index].question = questions_(index, step());
        if (!revealing_)
            panes_[index].feedback.clear();
    }
    showCards();
}

std::optional<std::size_t> QuizBar::nextOpen() const
{
    for (std::size_t later = step() + 1; std::cmp_less(later, playback_.last()); ++later) {
        for (std::size_t index = 0; index < panes_.size(); ++index) {
            if (!panes_[index].quiz.solved(later) && questions_(index, later))
                return later;
        }
    }
    return std::nullopt;
}

void QuizBar::showCards()
{
    const bool waiting = std::ranges::any_of(panes_, [this](const Pane& pane) { return open(pane); });
    const bool goesOn = !waiting && nextOpen();
    const bool hadFocus = isAncestorOf(focusWidget()) && focusWidget()->hasFocus();
    QPushButton* first = nullptr;
    for (std::size_t index = 0; index < cards_.size(); ++index) {
        Card& card = *cards_[index];
        card.setVisible(index < panes_.size());
        if (index >= panes_.size())
            continue;
        const Pane& pane = panes_[index];
        card.prompt->setText(pane.question ? pane.question->prompt
                             : waiting     ? Tr::tr("This side has no question just now.")
                             : goesOn      ? Tr::tr("The next step has no question.")
                                           : Tr::tr("There are no more questions."));
        // The map must not jump as questions and buttons come and go.
        card.prompt->setMinimumHeight(card.prompt->fontMetrics().lineSpacing() *
                                      static_cast<int>(panes_.size()));
        card.feedback->setMinimumHeight(card.buttons.back()->sizeHint().height());
        card.feedback->setText(pane.feedback);
        card.score->setText(pane.quiz.score());
        const std::size_t choices = pane.question ? pane.question->choices.size() : 0;
        for (std::size_t place = 0; place <= mostChoiceButtons; ++place) {
            QPushButton* button = card.buttons[place];
            const bool isChoice = place < choices && choices <= mostChoiceButtons;
            if (isChoice) {
                const Question::Choice& choice = pane.question->choices[place];
                const bool picked = pane.quiz.picked(step(), choice);
                button->setText(QString(choice.text).replace('&', "&&") + (!picked        ? ""
                                                                           : choice.right ? " ✓"
                                                                                          : " ✗"));
                button->setAccessibleName(choice.text);
                button->setEnabled(!picked && open(pane));
            }
            button->setVisible(isChoice || (place == mostChoiceButtons && goesOn && index == 0));
            if (!first && !button->isHidden() && button->isEnabled())
                first = button;
        }
    }
    if (hadFocus && first)
        first->setFocus();
}

void QuizBar::pick(std::size_t pane, VertexId vertex)
{
    if (pane >= panes_.size() || !open(panes_[pane]) ||
        panes_[pane].question->choices.front().vertex == noVertex)
        return;
    const std::vector<Question::Choice>& choices = panes_[pane].question->choices;
    const auto choice = std::ranges::find(choices, vertex, &Question::Choice::vertex);
    answer(pane, choice == choices.end() ? Question::Choice{.vertex = vertex} : *choice);
}

void QuizBar::answer(std::size_t pane, const Question::Choice& choice)
{
    const Quiz::Verdict verdict = panes_[pane].quiz.answer(step(), *panes_[pane].question, choice);
    const bool waiting = std::ranges::any_of(panes_, [this](const Pane& each) { return open(each); });
    for (Pane& each : panes_)
        each.feedback.clear();
    panes_[pane].feedback = verdict == Quiz::Verdict::wrong    ? Tr::tr("Not that one. Try again.")
                            : verdict != Quiz::Verdict::solved ? Tr::tr("Right, and there are more.")
                            : waiting                          ? Tr::tr("Right. Now the other side.")
                                                               : Tr::tr("The last answer was right.");
    if (!waiting) {
        const QScopedValueRollback revealing(revealing_, true);
        playback_.seek(playback_.step() + 1);
        return;
    }
    showCards();
    Q_EMIT answered();
}

Figure QuizBar::marked(Figure figure) const
{
    for (std::size_t index = 0; index < std::min(panes_.size(), figure.size()); ++index) {
        panes_[index].quiz.mark(figure[index], step());
        // A pin that can be dragged would take the click that answers with its vertex.
        for (Marker& marker : figure[index].markers)
            marker.handle.reset();
    }
    return figure;
}

} // namespace wayfront
