#include "quiz.h"

#include "maps/messages.h"
#include "ui/text/format.h"

namespace wayfront {

Quiz::Verdict Quiz::answer(std::size_t step, const Question& question, const Question::Choice& choice)
{
    Attempt& attempt = attempts_[step];
    if (attempt.solved)
        return Verdict::solved;
    if (!picked(step, choice))
        attempt.picks.push_back(choice);
    if (!choice.right)
        return Verdict::wrong;
    const auto rightAmong = [](const auto& choices) {
        return std::ranges::count(choices, true, &Question::Choice::right);
    };
    attempt.solved = !question.wantsAll || rightAmong(attempt.picks) == rightAmong(question.choices);
    return attempt.solved ? Verdict::solved : Verdict::rightSoFar;
}

bool Quiz::solved(std::size_t step) const
{
    return attempts_.contains(step) && attempts_.at(step).solved;
}

bool Quiz::picked(std::size_t step, const Question::Choice& choice) const
{
    return attempts_.contains(step) &&
           std::ranges::any_of(attempts_.at(step).picks, [&](const Question::Choice& each) {
               return each.text == choice.text && each.vertex == choice.vertex;
           });
}

QString Quiz::score() const
{
    const auto flawless = std::ranges::count_if(attempts_, [](const auto& entry) {
        return entry.second.solved && std::ranges::all_of(entry.second.picks, &Question::Choice::right);
    });
    return Tr::tr("Score: %1 of %2").arg(formatCount(flawless), formatCount(attempts_.size()));
}

void Quiz::mark(Scene& scene, std::size_t step) const
{
    if (!attempts_.contains(step))
        return;
    for (const Question::Choice& pick : attempts_.at(step).picks) {
        if (pick.vertex != noVertex)
            scene.markers.push_back({Marker::Shape::badge, scene.drawing->vertices[pick.vertex],
                                     pick.right ? scene.theme->green : scene.theme->red,
                                     pick.right ? "✓" : "✗"});
    }
}

} // namespace wayfront
