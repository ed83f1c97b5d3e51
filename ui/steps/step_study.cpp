#include "step_study.h"

#include "core/support/core_text.h"

namespace wayfront {

std::size_t StepStudy::size() const
{
    return std::max(traces.front()->size(), traces.back()->size());
}

Figure StepStudy::figureAt(std::size_t step, const Canvas& canvas) const
{
    Figure figure;
    for (const auto& trace : traces) {
        const Figure own = trace->narrated(std::min(step, trace->size() - 1), canvas);
        // A companion has room only while there is no second algorithm.
        figure.insert(figure.end(), own.begin(), traces.size() == 1 ? own.end() : own.begin() + 1);
    }
    return figure;
}

StepStudy studySteps(const std::shared_ptr<const OpenNetwork>& open, const StepSettings& settings,
                     const Task& task)
{
    StepStudy study;
    for (const StepAlgorithm* algorithm : settings.algorithms()) {
        try {
            study.traces.push_back(algorithm->record(open, settings, task));
        } catch (const CoreError<>&) {
            // Of two, it must be clear which one refuses.
            throw Failure(Tr::tr("for %1, %2").arg(algorithm->name, currentErrorText(Audience::dialog)));
        }
    }
    return study;
}

TableWriter stepTable(const StepStudy& study)
{
    return [study](RowWriter& out) {
        const Trace& left = *study.traces.front();
        const Trace& right = *study.traces.back();
        if (&left == &right)
            out.row("step", "line", "sentence");
        else
            out.row("step", "line", "sentence", "beside_line", "beside_sentence");
        for (std::size_t step = 0; step < study.size(); ++step) {
            const StepText text = left.text(std::min(step, left.size() - 1));
            if (&left == &right) {
                out.row(step + 1, text.line + 1, text.sentence.toStdString());
                continue;
            }
            const StepText other = right.text(std::min(step, right.size() - 1));
            out.row(step + 1, text.line + 1, text.sentence.toStdString(), other.line + 1,
                    other.sentence.toStdString());
        }
    };
}

Animation stepAnimation(const std::shared_ptr<const Canvas>& canvas, const StepStudy& study)
{
    return animationOf(study.size(), canvas->drawing().textbookSized,
                       [=](std::size_t step) { return study.figureAt(step, *canvas); });
}

} // namespace wayfront
