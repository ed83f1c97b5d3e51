#include "command.h"
#include "enumeration_report.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/hypergraph_scene.h"

namespace wayfront {

namespace {

class SubmatricesCommand : public Command {
public:
    std::string name() const override { return "submatrices"; }
    QString summary() const override
    {
        return Tr::tr(
            "Find the maximal all-ones submatrices of a hypergraph, or of a graph's adjacency matrix");
    }

    void declare(Options& options) override
    {
        arguments_.declare(
            options, settings_.algorithm,
            {Tr::tr("Default: hfindmcs while hyperedges are small, and cbo (Close-by-One) beyond")});
        declareListing(options, arguments_, list_, settings_.maxResults);
    }

    void run(Invocation& invocation) override
    {
        invocation.expectMatrix();
        const SubmatrixStudy study =
            studySubmatrices(*invocation.open(), settings_, list_ || invocation.wantsTable(),
                             invocation.task(Tr::tr("Finding submatrices")));
        const Hypergraph& matrix = *study.matrix;
        if (!invocation.network().hypergraph)
            invocation.warnings().add(
                Tr::tr("The file is a graph, so these are the submatrices of its adjacency matrix; "
                       "--table incidence reads a table as zeros and ones"));
        reportCount(invocation, Tr::tr("Submatrices"), study.outcome.count, study.outcome);
        invocation.json()["algorithm"] = study.method == SubmatrixMethod::closeByOne ? "cbo" : "hfindmcs";
        invocation.say(Tr::tr("Matrix"), Tr::tr("%n row(s)", nullptr, matrix.vertexLabels.size()) + ", " +
                                             Tr::tr("%n column(s)", nullptr, matrix.edges.size()));
        invocation.say(Tr::tr("By"), submatrixMethodName(study.method));
        if (list_) {
            QJsonArray list;
            for (std::size_t index = 0; index < study.submatrices.size(); ++index)
                addToList(invocation, list, matrix.vertexLabels, study.submatrices.first(index),
                          matrix.edgeLabels, study.submatrices.second(index));
            invocation.json()["submatrices"] = list;
        }
        invocation.writeOutputs(
            [&](RowWriter& out) {
                writeSubmatrixTable(out, invocation.network(), matrix, study.submatrices);
            },
            [&](const auto& canvas) { return Figure{hypergraphScene(*canvas, study, std::nullopt, false)}; });
    }

private:
    SubmatrixSettings settings_;
    SettingArguments arguments_{settings_.list()};
    bool list_ = false;
};

} // namespace

std::unique_ptr<Command> submatricesCommand()
{
    return std::make_unique<SubmatricesCommand>();
}

} // namespace wayfront
