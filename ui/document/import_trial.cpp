#include "import_trial.h"

#include "maps/readers/read_network.h"

namespace wayfront {

ImportTrial tryImport(const QString& source, const ReadOptions& options, const Task& task)
{
    ImportTrial trial{source, options};
    // A file may need a layer, then a CRS or a kind of table, and then be readable.
    for (int attempt = 0; attempt < 3 && !trial.drawing; ++attempt) {
        Warnings warnings;
        try {
            const auto network = std::make_shared<const Network>(
                readNetwork(source, trial.options, warnings, task.stage(0, 0.5), &trial.outline));
            trial.drawing = std::make_shared<Drawing>(network, task.stage(0.5, 1));
            trial.questions << warnings.questions();
            trial.warnings = warnings;
            trial.problem.clear();
        } catch (const Ambiguity& ambiguity) {
            trial.problem = ambiguity.question;
            trial.questions << ambiguity.question;
            ambiguity.guess(trial.options);
        } catch (const Failure& failure) {
            trial.problem = failure.text(Audience::dialog);
            trial.failure = std::current_exception();
            break;
        }
    }
    trial.questions.removeDuplicates();
    return trial;
}

} // namespace wayfront
