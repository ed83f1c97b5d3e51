#pragma once

#include "ui/studies/structure_study.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// The maximal submatrices of a hypergraph, beside its hulls and its incidence matrix.
class SubmatrixMode : public ToolMode {
public:
    SubmatrixMode(const Context& context, SubmatrixSettings& settings);

    void reset() override;
    void run() override;
    void mapClicked(const Pick& pick) override;
    void rowChosen(std::size_t row) override { choose(row); }
    void cellChosen(Cell cell) override;
    void dismiss() override { choose(std::nullopt); }

private:
    void showStudy();
    void choose(std::optional<std::size_t> submatrix);
    /// The next after the chosen one that has this row and, if given, this column.
    void chooseNextWith(std::size_t row, std::optional<std::size_t> column);

    SubmatrixSettings& settings_;
    QCheckBox* vertexGraph_;
    std::shared_ptr<const SubmatrixStudy> study_;
    bool stale_ = true;
    std::optional<std::size_t> chosen_;
};

} // namespace wayfront
