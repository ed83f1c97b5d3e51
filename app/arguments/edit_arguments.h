#pragma once

#include "invocation.h"

namespace wayfront {

/// The options that edit the network, which every routing command takes.
class EditArguments {
public:
    void declare(Options& options);
    /// --against, for a command that compares.
    void declareBaseline(Options& options);

    /// Gives the invocation the edited network. With `orProjects`, no edits at all mean the scenarios that
    /// the project was saved with.
    void apply(Invocation& invocation, bool orProjects = false) const;
    bool turnRestrictions(Invocation& invocation) const;

private:
    using MakeEdit = std::function<Edit(Invocation&)>;

    void addEdit(Options& options, const std::string& name, const std::string& values, const QString& help,
                 const std::function<MakeEdit(const QStringList&)>& parse);

    std::vector<MakeEdit> edits_;
    QStringList scenarios_;
    QString baseline_;
    bool ignoreTurns_ = false;
};

} // namespace wayfront
