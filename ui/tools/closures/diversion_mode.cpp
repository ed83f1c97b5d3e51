#include "maps/geo/earth.h"
#include "planning_modes.h"
#include "ui/planning/diversion_scene.h"
#include "ui/planning/diversion_text.h"
#include "ui/scene/closure_text.h"

namespace wayfront {

DiversionMode::DiversionMode(const ClosureContext& context)
    : ToolMode(context.mode), context_(context),
      undrag_((new Form(this))
                  ->addButton({"undrag", Tr::tr("Reset the diversions"),
                               Tr::tr("Forget where they were dragged to")}))
{
    undrag_->hide();
    connect(undrag_, &QPushButton::clicked, this, [this] {
        document().scenarios().changeCurrent(undrag_->text(),
                                             [](Scenario& scenario) { scenario.vias.clear(); });
    });
}

void DiversionMode::reset()
{
    study_.reset();
    delay_.reset();
    chosen_.reset();
}

void DiversionMode::run()
{
    undrag_->setVisible(!document().scenarios().scenarios().current().vias.empty());
    const auto work = [inputs = document().inputs()](const Task& task) {
        return std::make_shared<const RoadworksStudy>(studyRoadworks(inputs, task));
    };
    jobs().start(
        Tr::tr("Finding diversions"), work, [this](const std::shared_ptr<const RoadworksStudy>& study) {
            const auto closedOf = [](const Diversion& diversion) { return diversion.blockage.closed; };
            const bool sameClosures =
                study_ && std::ranges::equal(study_->diversions, study->diversions, {}, closedOf, closedOf);
            // A project opens on the view that it was saved with.
            const bool moves = study_ && !sameClosures;
            if (moves || chosen_ >= study->diversions.size())
                chosen_.reset();
            const bool first = !study_;
            if (study_ && study_->plan != study->plan)
                context_.results.facts().setFacts({});
            study_ = study;
            showResults();
            if (first && chosen_)
                context_.results.showRow(0, *chosen_);
            draw();
            if (moves)
                view().showArea(view().figure().front().focus);
            totalDelay();
        });
}

void DiversionMode::totalDelay()
{
    if (!study_->edited->differs()) {
        context_.results.facts().setFacts({});
        context_.results.setHint({});
        return;
    }
    const auto work = [study = study_, request = context_.request(), last = delay_](const Task& task) {
        return std::make_shared<const WorksDelay>(studyWorksDelay(*study, request, last.get(), task));
    };
    jobs().start(Tr::tr("Totalling the delay"), work, [this](const std::shared_ptr<const WorksDelay>& delay) {
        delay_ = delay;
        context_.results.facts().setFacts(worksFacts(*delay));
        context_.results.setHint(worksAssumptions(*delay).join(' '));
    });
}

void DiversionMode::draw()
{
    if (study_ && &editedCanvas()->network() == &study_->network())
        Q_EMIT shown(diversionScene(*editedCanvas(), *study_, chosen_), diversionTable(study_));
}

void DiversionMode::dismiss()
{
    chosen_.reset();
    context_.results.clearSelection();
    draw();
}

void DiversionMode::markerDragged(int handle, const Pick& pick)
{
    const auto perDiversion = static_cast<int>(DiversionVias().size());
    if (!study_ || handle / perDiversion >= std::ssize(study_->diversions))
        return;
    const auto key =
        study_->keyOf(study_->diversions[static_cast<std::size_t>(handle / perDiversion)].blockage);
    document().scenarios().changeCurrent(
        Tr::tr("Drag a diversion"),
        [&](Scenario& scenario) {
            scenario.vias[key][static_cast<std::size_t>(handle % perDiversion)] = fromMercator(pick.place);
        },
        true);
}

void DiversionMode::showResults()
{
    ClosureResults& results = context_.results;
    results.setNotices(diversionNotes(*study_));
    results.hideCharts();
    const auto extraOf = [study = study_](std::size_t row) {
        return study->diversions[row].found() ? study->diversions[row].extraMetres : INFINITY;
    };
    const auto format = [](double metres) {
        return std::isinf(metres) ? Tr::tr("no way round")
                                  : withSign(metres, formatDistance(std::abs(metres)));
    };
    results.setLists(
        {{Tr::tr("Diversions"),
          study_->diversions.size(),
          {{Tr::tr("Closed"),
            [study = study_](std::size_t row) {
                return blockageTitle(study->network(), study->graph(), study->diversions[row].blockage);
            },
            {}},
           ResultColumn::numbers(Tr::tr("Extra"), extraOf, format)},
          [this](std::size_t row) {
              chosen_ = row;
              draw();
          },
          study_->diversions.empty()
              ? QString()
              : Tr::tr("Drag an arrow to send a diversion another way. Click a row to number its turns.")},
         turnList()});
}

ClosureResults::List DiversionMode::turnList()
{
    struct Row {
        std::size_t diversion;
        QString text;
        double metres;
    };
    const auto rows = std::make_shared<std::vector<Row>>();
    constexpr std::size_t mostListed = 20;
    for (std::size_t index = 0; index < std::min(study_->diversions.size(), mostListed); ++index) {
        const Diversion& diversion = study_->diversions[index];
        rows->push_back({index,
                         Tr::tr("For %1:", "a diversion")
                             .arg(blockageTitle(study_->network(), study_->graph(), diversion.blockage)),
                         0});
        int number = 0;
        for (const DiversionTurn& turn : turnsOf(study_->network(), study_->graph(), diversion))
            rows->push_back(
                {index, QStringLiteral("%1. %2").arg(QString::number(++number), turn.text), turn.metres});
    }
    return {Tr::tr("Turns"),
            rows->size(),
            {{Tr::tr("Turn"), [rows](std::size_t row) { return (*rows)[row].text; }, {}},
             ResultColumn::numbers(
                 Tr::tr("Then"), [rows](std::size_t row) { return (*rows)[row].metres; },
                 [](double metres) { return metres > 0 ? formatDistance(metres) : QString(); })},
            [this, rows](std::size_t row) {
                chosen_ = (*rows)[row].diversion;
                draw();
            }};
}

} // namespace wayfront
