#include "traverse_tool.h"

#include "ui/scene/traversal_text.h"
#include "ui/tools/traverse/experiment_dialog.h"

namespace wayfront {

TraverseTool::TraverseTool(const ToolContext& context)
    : Tool(context, "traverse", Tr::tr("Traverse"),
           Tr::tr("Watch BFS race CCS, and the algebra behind them")),
      controls_(new TraverseControls(this, document(), fields().edit(settings_.list()), settings_)),
      results_(new TraverseResults(detailJobs(), this)), quiz_(new QuizBar(playback_, this))
{
    connect(controls_, &TraverseControls::requestChanged, this, &TraverseTool::rerun);
    connect(controls_, &TraverseControls::startTyped, this, [this] {
        view().setFocus();
        rerun();
    });
    connect(controls_, &TraverseControls::showingChanged, this, [this] {
        if (study_)
            countSteps();
    });
    connect(controls_, &TraverseControls::experimentWanted, this,
            [this] { (new ExperimentDialog(document().theme(), window()))->show(); });
    connect(results_, &TraverseResults::iterationChosen, this, &TraverseTool::seekIteration);
    connect(results_, &TraverseResults::vertexChosen, this,
            [this](VertexId vertex) { view().keepInView({.vertices = {vertex}}); });
    connect(quiz_, &QuizBar::answered, this, &Tool::changed);
    connect(&playback_, &Playback::stepChanged, this, &TraverseTool::showStep);
}

void TraverseTool::reset()
{
    study_.reset();
    scenes_.clear();
    quiz_->startOver(0, {});
    playback_.setSteps(0, {});
    settings_.suit(document().suggestions());
    controls_->stopSwapping();
    controls_->setVerdict({});
}

void TraverseTool::run()
{
    const auto work = [open = document().current(), canvas = document().canvas(),
                       settings = settings_](const Task& task) {
        return studyTraversals(open, settings, canvas->drawing().vertices, task);
    };
    jobs().start(Tr::tr("Traversing"), work, [this](TraversalStudy study) { showStudy(std::move(study)); });
}

void TraverseTool::showStudy(TraversalStudy study)
{
    // With the same start, the class is comparing: the timeline stays where it is.
    const bool sameStart = study_ && study_->recordings[0]->start() == study.recordings[0]->start();
    const bool wasPlaying = playback_.playing();
    study_.reset();
    if (!sameStart)
        playback_.seek(0);
    study_ = std::make_shared<TraversalStudy>(std::move(study));
    controls_->setVerdict(traversalVerdict(*study_));
    restyle();
    quiz_->startOver(scenes_.size(),
                     [this](std::size_t pane, std::size_t at) { return scenes_[pane].questionAfter(at); });
    countSteps();
    // A small graph is for explaining step by step. A city shows nothing until it moves.
    const bool city = !document().canvas()->drawing().textbookSized && !settings_.predict;
    if (isVisible() && (sameStart ? wasPlaying : city))
        playback_.play();
}

void TraverseTool::countSteps()
{
    const bool byVertex = settings_.stepsByVertex();
    const TraversalRecording& left = *study_->recordings[0];
    const TraversalMoment moment(left, step(), byVertex_);
    const std::size_t same = byVertex == byVertex_ ? step()
                             : byVertex            ? moment.reached - 1
                                                   : moment.iteration;
    byVertex_ = byVertex;

    const std::size_t last = study_->lastStep(byVertex);
    const auto describe = [last, byVertex](int step) {
        return byVertex ? Tr::tr("Vertex %1 of %2").arg(formatCount(step + 1), formatCount(last + 1))
                        : Tr::tr("Iteration %1 of %2").arg(formatCount(step), formatCount(last));
    };
    playback_.setSteps(static_cast<int>(last), describe,
                       document().canvas()->drawing().textbookSized && last <= 40);
    playback_.seek(static_cast<int>(same));
    showStep();
}

void TraverseTool::showStep()
{
    if (!study_)
        return;
    if (settings_.predict)
        quiz_->showStep();
    results_->showStep(step(), byVertex_, settings_.predict);
    Q_EMIT changed();
}

void TraverseTool::seekIteration(std::size_t iteration)
{
    if (!study_)
        return;
    const auto& longer = std::ranges::max(study_->recordings, {}, &TraversalRecording::iterations);
    playback_.seek(static_cast<int>(byVertex_ ? longer->reachedAfter(iteration) - 1 : iteration));
}

void TraverseTool::restyle()
{
    if (!study_)
        return;
    scenes_.clear();
    for (std::size_t pane = 0; pane < study_->recordings.size(); ++pane)
        scenes_.emplace_back(document().canvas(), study_, pane);
    results_->setStudy(study_, document().canvas()->drawing().textbookSized, document().theme());
}

Figure TraverseTool::figure() const
{
    Figure panes;
    for (const TraversalScenes& scenes : scenes_)
        panes.push_back(settings_.predict ? scenes.quizAt(step()) : scenes.at(step(), byVertex_));
    return panes.empty() ? Tool::figure() : settings_.predict ? quiz_->marked(panes) : panes;
}

void TraverseTool::mapClicked(const Pick& pick)
{
    if (document().canvas()->drawing().textbookSized && pick.vertex == noVertex)
        return;
    const VertexId vertex = pick.nearestVertex;
    if (controls_->swapping()) {
        view().select(controls_->pickForSwap(vertex) ? Selection{.vertices = {vertex}} : Selection());
    } else if (settings_.predict) {
        quiz_->pick(view().clickedPane(), vertex);
    } else {
        controls_->setStart(vertex);
        rerun();
    }
}

QString TraverseTool::hoverDetail(const Pick& pick) const
{
    const bool renumbered = study_ && pick.vertex != noVertex && !study_->numbering().isFileOrder();
    return joined({renumbered ? Tr::tr("Now number %1").arg(study_->nameOf(pick.vertex)) : QString(),
                   controls_->swapping() ? Tr::tr("Click to swap")
                   : settings_.predict   ? Tr::tr("Click to predict")
                                         : Tr::tr("Click to start here")});
}

Animation TraverseTool::animation() const
{
    return study_ ? traversalAnimation(document().canvas(), study_, byVertex_, settings_.predict)
                  : Animation();
}

TableWriter TraverseTool::table() const
{
    return study_ ? traversalTable(study_) : TableWriter();
}

} // namespace wayfront
