#include "planning_modes.h"
#include "ui/planning/neighbourhood_scene.h"

namespace wayfront {

NeighbourhoodMode::NeighbourhoodMode(const ClosureContext& context)
    : ToolMode(context.mode), context_(context)
{
    new Form(this);
}

void NeighbourhoodMode::run()
{
    const auto work = [settings = context_.settings.neighbourhood,
                       inputs = document().inputs()](const Task& task) {
        return std::make_shared<const NeighbourhoodStudy>(studyNeighbourhood(settings, inputs, task));
    };
    jobs().start(Tr::tr("Finding shortcuts"), work,
                 [this](const std::shared_ptr<const NeighbourhoodStudy>& study) {
                     const bool moves = study_ && study_->settings.area != study->settings.area;
                     study_ = study;
                     showResults();
                     draw();
                     if (moves)
                         view().showArea(view().figure().front().focus);
                 });
}

void NeighbourhoodMode::draw(std::optional<std::size_t> shortcut)
{
    if (study_ && &editedCanvas()->network() == &study_->network())
        Q_EMIT shown(neighbourhoodScene(*editedCanvas(), *study_, shortcut), neighbourhoodTable(study_));
}

void NeighbourhoodMode::dismiss()
{
    context_.results.clearSelection();
    draw();
}

void NeighbourhoodMode::showResults()
{
    ClosureResults& results = context_.results;
    results.setNotices(neighbourhoodNotes(*study_));
    results.hideCharts();
    if (study_->edited->differs())
        results.facts().setColumns({{Tr::tr("Before"), neighbourhoodFacts(study_->before)},
                                    {Tr::tr("After"), neighbourhoodFacts(study_->after)}});
    else
        results.facts().setFacts(study_->streets.empty() ? Facts() : neighbourhoodFacts(study_->after));

    // Those that need mending come first.
    const auto cells = std::make_shared<std::vector<const TrafficCell*>>();
    for (const TrafficCell& cell : study_->after.cells)
        cells->push_back(&cell);
    std::ranges::stable_partition(
        *cells, [](const TrafficCell* cell) { return !cell->hasExit() || !cell->hasEntry(); });
    const auto shortcutAt = [study = study_](std::size_t row) -> const Shortcut& {
        return study->after.shortcuts[row];
    };
    results.setLists(
        {{Tr::tr("Shortcuts"),
          study_->after.shortcuts.size(),
          {{Tr::tr("Shortcut"),
            [study = study_, shortcutAt](std::size_t row) {
                return shortcutStreets(*study, shortcutAt(row));
            },
            {}},
           {Tr::tr("Time"), [shortcutAt](std::size_t row) { return shortcutTimeText(shortcutAt(row)); },
            [shortcutAt](std::size_t row) {
                return shortcutAt(row).seconds - shortcutAt(row).secondsRound;
            }}},
          [this](std::size_t row) {
              view().select({});
              draw(row);
          },
          shortcutMeaning()},
         {Tr::tr("Cells"),
          cells->size(),
          {{Tr::tr("Cell"),
            [study = study_, cells](std::size_t row) { return cellTitle(*study, *(*cells)[row]); },
            {}},
           {Tr::tr("Ways out"),
            [study = study_, cells](std::size_t row) { return cellAccessText(*(*cells)[row]); },
            [study = study_, cells](std::size_t row) {
                return static_cast<double>((*cells)[row]->borders.size());
            }}},
          [this, study = study_, cells](std::size_t row) {
              Selection streets;
              std::ranges::transform((*cells)[row]->parts, std::back_inserter(streets.roads),
                                     &StreetPart::road);
              draw();
              view().keepInView(std::move(streets));
          },
          cellMeaning()}});
}

QString NeighbourhoodMode::hoverDetail(const Pick& pick) const
{
    if (!study_ || !std::ranges::binary_search(study_->streets, pick.road))
        return {};
    const auto used = study_->shortcutsOn.find(pick.road);
    return used == study_->shortcutsOn.end() ? Tr::tr("On no shortcut")
                                             : Tr::tr("On %n shortcut(s)", nullptr, used->second);
}

} // namespace wayfront
