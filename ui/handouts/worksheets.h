#pragma once

#include "ui/steps/step_algorithms.h"

#include <QSizeF>

namespace wayfront {

/// A sheet for each student, each with a graph of its own on which to run one algorithm by hand.
struct WorksheetSettings {
    const StepAlgorithm* algorithm = &stepAlgorithm("dijkstra");
    std::size_t students = 30;
    /// If absent, as many as suit the algorithm.
    std::optional<std::size_t> vertices;
    std::uint64_t seed = defaultSeed;
    /// Otherwise A4.
    bool letter = false;

    SettingList list();
};

/// The same settings always give the same graphs, and more students only add to them. No two are alike.
/// Throws Failure if there are not so many.
std::vector<std::shared_ptr<const Network>> worksheetGraphs(const WorksheetSettings& settings);

/// "sheets.pdf" has its key in "sheets-key.pdf".
QString answerKeyBeside(const QString& path);

/// The key is a file of its own, so that it is not handed out by mistake. Throws FileError.
void writeWorksheets(const QString& path, const QString& keyPath, const WorksheetSettings& settings,
                     const Task& task);

} // namespace wayfront
