#pragma once

#include "invocation.h"

namespace wayfront {

/// The options that edit the network, which every routing command takes.
class EditArguments {
public:
    void declare(Options& options);
    /// --against, for a command that compares.
    void declareBaseline(Options& options);
    /// --dates, --hours and --weekdays.
    void declareWorks(Options& options);
    /// --notes, for a command that writes a report.
    void declareNotes(Options& options);

    /// What no edits at all mean, on a project.
    enum class Unedited { asItStands, savedScenario, savedComparison };

    /// Gives the invocation the edited network.
    void apply(Invocation& invocation, Unedited unedited = Unedited::asItStands) const;
    bool turnRestrictions(Invocation& invocation) const;

private:
    using MakeEdit = std::function<Edit(Invocation&)>;

    void declareStretches(Options& options);
    void declareAreasAndFilters(Options& options);
    Scenario scenarioGiven(Invocation& invocation) const;
    void addEdit(Options& options, const std::string& name, const std::string& values, const QString& help,
                 const std::function<MakeEdit(const QStringList&)>& parse);

    std::vector<MakeEdit> edits_;
    QStringList scenarios_;
    QString baseline_;
    std::set<Profile> except_;
    ClosedArea kept_;
    bool closesArea_ = false;
    WorksPeriod works_;
    QString notes_;
    bool ignoreTurns_ = false;
};

} // namespace wayfront
