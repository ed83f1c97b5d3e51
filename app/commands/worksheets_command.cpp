#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "ui/handouts/worksheets.h"

#include <QFileInfo>

namespace wayfront {
namespace {

class WorksheetsCommand : public Command {
public:
    std::string name() const override { return "worksheets"; }
    QString summary() const override
    {
        return Tr::tr("Make a sheet for each student, each with its own graph, and an answer key");
    }

    Needs needs() const override { return {.file = false, .outputs = false, .fonts = true}; }

    void declare(Options& options) override
    {
        arguments_.declare(options, settings_.algorithm,
                           {Tr::tr("The algorithm (default: %1)").arg(settings_.algorithm->keyword)});
        arguments_.declare(options, settings_.students, {Tr::tr("How many sheets (default: 30)")});
        arguments_.declare(options, settings_.vertices,
                           {Tr::tr("The size of each graph, from 4 to 12 (default: to suit the algorithm)")});
        arguments_.declare(options, settings_.letter, {Tr::tr("The size of the pages (default: a4)")});
        options.text("--out", "PATH", path_, Tr::tr("The PDF of the sheets")).required = true;
        options.text("--key", "PATH", keyPath_,
                     Tr::tr("The PDF of the answers (default: the same name, ending in -key.pdf)"));
    }

    void run(Invocation& invocation) override
    {
        if (keyPath_.isEmpty())
            keyPath_ = answerKeyBeside(path_);
        if (!path_.endsWith(".pdf", Qt::CaseInsensitive) || !keyPath_.endsWith(".pdf", Qt::CaseInsensitive) ||
            QFileInfo(path_).absoluteFilePath() == QFileInfo(keyPath_).absoluteFilePath())
            throw UsageError(Tr::tr("--out and --key take two different paths that end in .pdf"));
        invocation.checkOutput(path_);
        invocation.checkOutput(keyPath_);
        settings_.seed = invocation.seed();
        writeWorksheets(path_, keyPath_, settings_, invocation.task(Tr::tr("Drawing")));
        invocation.json()["sheets"] = static_cast<qint64>(settings_.students);
        invocation.json()["key"] = keyPath_;
        invocation.say(Tr::tr("Wrote"), path_);
        invocation.say(Tr::tr("Wrote"), keyPath_);
    }

private:
    WorksheetSettings settings_;
    SettingArguments arguments_{settings_.list()};
    QString path_;
    QString keyPath_;
};

} // namespace

std::unique_ptr<Command> worksheetsCommand()
{
    return std::make_unique<WorksheetsCommand>();
}

} // namespace wayfront
