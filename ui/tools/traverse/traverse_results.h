#pragma once

#include "ui/document/job_runner.h"
#include "ui/scene/theme.h"
#include "ui/studies/traversal_study.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

class QTabBar;

namespace wayfront {

class PseudocodeView;
class SeriesChart;

/// Beside the two panes: the frontiers of both, and the workings of one.
class TraverseResults : public QWidget {
    Q_OBJECT

public:
    /// States are worked out by `jobs`, since a city's take a moment.
    TraverseResults(JobRunner& jobs, QWidget* parent);

    /// Frontiers are `listed` by name, or else counted.
    void setStudy(std::shared_ptr<const TraversalStudy> study, bool listed, const Theme& theme);
    /// What is still to come is kept `secret` from a student who is to predict it.
    void showStep(std::size_t step, bool byVertex, bool secret);

Q_SIGNALS:
    void iterationChosen(std::size_t iteration);
    void vertexChosen(wayfront::VertexId vertex);

private:
    std::size_t pane() const;
    TraversalMoment moment() const { return {*study_->recordings[pane()], step_, byVertex_}; }
    void listFrontiers(std::size_t last);
    void showWorkings();
    void showSweep();
    void showEquation(VertexId vertex);

    JobRunner& jobs_;
    SeriesChart* chart_;
    ResultTable* frontiers_;
    QTabBar* tabs_;
    PseudocodeView* pseudocode_;
    QLabel* equation_;
    ResultTable* state_;
    std::shared_ptr<const TraversalStudy> study_;
    /// Null while that of the current step and pane is being worked out.
    std::shared_ptr<const Sweep> sweep_;
    bool listed_ = false;
    std::optional<std::size_t> lastListed_;
    std::size_t step_ = 0;
    bool byVertex_ = false;
};

} // namespace wayfront
