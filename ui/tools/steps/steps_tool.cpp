#include "steps_tool.h"

#include <QShortcut>

namespace wayfront {

StepsTool::StepsTool(const ToolContext& context)
    : Tool(context, "steps", Tr::tr("Steps"), Tr::tr("The algorithms of a course, one step at a time")),
      form_(new Form(this)), workings_(new WorkingsPanel(this)), quiz_(new QuizBar(playback_, this))
{
    form_->addHeading(Tr::tr("Step by step"), {});
    fields().edit(settings_.list());
    addAlgorithmChoices();
    addOptions();

    connect(&playback_, &Playback::stepChanged, this, &StepsTool::showStep);
    connect(quiz_, &QuizBar::answered, this, &Tool::changed);
    connect(workings_, &WorkingsPanel::verticesChosen, this, [this](const std::vector<VertexId>& vertices) {
        if (study_)
            view().keepInView({.vertices = vertices});
    });
    connect(&jobs(), &JobRunner::failed, this, &StepsTool::forget);
    connect(&detailJobs(), &JobRunner::busyChanged, this, [this] { playback_.setHeld(detailJobs().busy()); });
    for (const auto signal : {&JobRunner::busyChanged, &JobRunner::cancelled})
        connect(&jobs(), signal, this, [this] {
            if (!study_ && !jobs().busy())
                Q_EMIT changed();
        });
    connect(&jobs(), &JobRunner::failed, this, &Tool::changed);
}

void StepsTool::addAlgorithmChoices()
{
    SettingFields::Choices<const StepAlgorithm*> algorithms;
    SettingFields::Choices<std::optional<const StepAlgorithm*>> others{{Tr::tr("Nothing"), std::nullopt}};
    for (const StepAlgorithm& each : stepAlgorithms()) {
        algorithms.emplace_back(each.name, &each);
        others.emplace_back(each.name, &each);
    }
    for (QComboBox* box :
         {fields().addChoice(
              *form_,
              {"algorithm", Tr::tr("Algorithm"), Tr::tr("Each step is recorded as the algorithm runs")},
              settings_.algorithm, algorithms),
          fields().addChoice(
              *form_, {"beside", Tr::tr("Beside it"), Tr::tr("A second algorithm, on the same timeline")},
              settings_.beside, others)}) {
        box->setMaxVisibleItems(30);
        connect(box, &QComboBox::activated, this, [this] {
            forget();
            settingsShown();
            rerun();
        });
    }
    about_ = form_->addNote("about", "hint");
}

void StepsTool::addOptions()
{
    ends_[0] = form_->addField(
        {"from", Tr::tr("From"), Tr::tr("A vertex's label, or LAT,LON. You can also drag the pin.")},
        new PlaceField(document(), fields(), settings_.from));
    stopAtTarget_ = fields().addCheckBox(
        *form_, {"stopAtTarget", Tr::tr("Stop at a target"), Tr::tr("Otherwise it goes on to every vertex")},
        settings_.stopAtTarget);
    ends_[1] = form_->addField(
        {"to", Tr::tr("To"), Tr::tr("A vertex's label, or LAT,LON. You can also click the map.")},
        new PlaceField(document(), fields(), settings_.to));
    QLabel* problem = form_->addNote("endProblem", "problem");
    landmarks_ =
        fields().addSpinBox(*form_, {"landmarks", Tr::tr("Landmarks"), Tr::tr("More give better bounds")},
                            settings_.landmarks, Tr::tr("Automatic"));
    limit_ = fields().addAmount(
        *form_, {"limit", Tr::tr("Limit"), Tr::tr("How much of the second amount a route may use")},
        settings_.limit, Tr::tr("1.2 × the least"));
    around_ = fields().addAmount(*form_,
                                 {"around", Tr::tr("Around each pin"),
                                  Tr::tr("The flow runs between all junctions this near to the two pins")},
                                 settings_.around, Tr::tr("Automatic"));
    setAffixes(*around_, Tr::tr("%1 m"));
    around_->setSingleStep(100);
    everyVertex_ =
        fields().addCheckBox(*form_,
                             {"everyVertex", Tr::tr("Go on to every vertex"),
                              Tr::tr("When it has ended, it starts again from the first vertex left")},
                             settings_.everyVertex);
    skipSettled_ = fields().addCheckBox(*form_,
                                        {"skipSettled", Tr::tr("Skip settled neighbours"),
                                         Tr::tr("Arcs to them can change nothing, and so are no steps")},
                                        settings_.skipSettled);
    residual_ = fields().addCheckBox(*form_,
                                     {"residual", Tr::tr("Show the residual graph"),
                                      Tr::tr("In a second pane, with the room that is left on each arc")},
                                     settings_.residual);
    quizBox_ = fields().addCheckBox(*form_,
                                    {"quiz", Tr::tr("Quiz: predict each step"),
                                     Tr::tr("Answer with the buttons, or by clicking a vertex (Q)")},
                                    settings_.quiz);
    // It is the window's shortcut, and so works while presenting hides this panel.
    new QShortcut(Qt::Key_Q, quizBox_, quizBox_, &QCheckBox::toggle);

    for (PlaceField* end : ends_) {
        connect(end, &PlaceField::problem, problem,
                [problem](const QString& message) { setNote(problem, message); });
        connect(end, &PlaceField::entered, this, [this] {
            view().setFocus();
            rerun();
        });
    }
    connect(landmarks_, &QSpinBox::valueChanged, this, &StepsTool::rerun);
    for (QDoubleSpinBox* box : {limit_, around_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &StepsTool::rerun);
    for (QCheckBox* box : {stopAtTarget_, everyVertex_, skipSettled_, residual_})
        connect(box, &QCheckBox::toggled, this, [this] {
            settingsShown();
            rerun();
        });
    connect(quizBox_, &QCheckBox::toggled, this, [this] {
        playback_.pause();
        view().setFocus();
        showStep();
    });
}

void StepsTool::forget()
{
    detailJobs().abandon();
    study_.reset();
    shown_.clear();
    quiz_->startOver(0, {});
    playback_.setSteps(0, {});
}

void StepsTool::reset()
{
    forget();
    settings_.suit(document().suggestions());
}

void StepsTool::settingsShown()
{
    const StepAlgorithm::Takes takes = settings_.takes();
    QStringList about;
    for (const StepAlgorithm* algorithm : settings_.algorithms())
        about << algorithm->about(document().network());
    about.removeDuplicates();
    setNote(about_, about.join("\n\n"));
    form_->setRowVisible(ends_[0], takes.from);
    form_->setRowVisible(ends_[1], settings_.target() != noVertex);
    form_->setRowVisible(landmarks_, takes.landmarks);
    form_->setRowVisible(limit_, takes.limit);
    form_->setRowVisible(around_, takes.flow && document().network().geographic);
    stopAtTarget_->setVisible(takes.to == StepAlgorithm::Target::optional);
    everyVertex_->setVisible(takes.everyVertex);
    skipSettled_->setVisible(takes.skipSettled);
    residual_->setVisible(takes.flow && small() && !settings_.beside);
    quizBox_->setVisible(small());
}

void StepsTool::run()
{
    const auto work = [open = document().current(), settings = settings_](const Task& task) {
        return studySteps(open, settings, task);
    };
    jobs().start(Tr::tr("Recording the steps"), work,
                 [this](StepStudy study) { showStudy(std::move(study)); });
}

void StepsTool::showStudy(StepStudy study)
{
    study_.reset();
    detailJobs().abandon();
    const std::size_t count = study.size();
    const auto describe = [count](int step) {
        return Tr::tr("Step %1 of %2").arg(formatCount(step + 1), formatCount(count));
    };
    playback_.setSteps(static_cast<int>(count) - 1, describe, small());
    playback_.seek(0);
    quiz_->startOver(study.traces.size(), [study](std::size_t pane, std::size_t step) {
        return study.traces[pane]->questionAfter(step);
    });
    QStringList names;
    for (const StepAlgorithm* algorithm : settings_.algorithms())
        names << algorithm->name;
    workings_->setNames(names);
    study_ = std::move(study);
    showStep();
    if (!small() && isVisible())
        playback_.play();
}

void StepsTool::showStep()
{
    if (!study_)
        return;
    const int step = playback_.step();
    const auto work = [study = *study_, step, canvas = document().canvas()](const Task&) {
        return study.figureAt(static_cast<std::size_t>(step), *canvas);
    };
    if (small()) {
        showFigure(work({}));
        return;
    }
    // A step of a large graph takes a moment. One that is under way finishes, so that scrubbing shows some.
    if (!detailJobs().busy())
        detailJobs().start(Tr::tr("Working out the step"), work,
                           [this, step, canvas = document().canvas()](Figure figure) {
                               showFigure(std::move(figure));
                               if (step != playback_.step() || canvas != document().canvas())
                                   showStep();
                           });
}

void StepsTool::showFigure(Figure figure)
{
    shown_ = std::move(figure);
    workings_->showStep(shown_);
    if (quizzing())
        quiz_->showStep();
    Q_EMIT changed();
}

Figure StepsTool::figure() const
{
    return shown_.empty() ? Tool::figure() : quizzing() ? quiz_->marked(shown_) : shown_;
}

void StepsTool::mapClicked(const Pick& pick)
{
    if (pick.vertex == noVertex && small())
        return;
    if (quizzing())
        quiz_->pick(study_->traces.size() > 1 ? view().clickedPane() : 0, pick.vertex);
    else if (settings_.takes().from)
        markerDragged(settings_.target() == noVertex ? 0 : 1, pick);
}

void StepsTool::markerDragged(int handle, const Pick& pick)
{
    PlaceField& end = *ends_[static_cast<std::size_t>(handle)];
    if (end.vertex() == pick.nearestVertex)
        return;
    end.setPlace(pick.nearestVertex);
    rerunWhenIdle();
}

Animation StepsTool::animation() const
{
    return study_ ? stepAnimation(document().canvas(), *study_) : Animation();
}

TableWriter StepsTool::table() const
{
    return study_ ? stepTable(*study_) : TableWriter();
}

} // namespace wayfront
