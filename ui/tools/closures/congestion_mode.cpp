#include "closure_modes.h"
#include "ui/scene/closure_text.h"
#include "ui/text/place_names.h"

namespace wayfront {

CongestionMode::CongestionMode(const ClosureContext& context)
    : ToolMode(context.mode), context_(context), form_(new Form(this))
{
    SettingFields& fields = context.mode.fields;
    AssignmentOptions& settings = context.settings.congestion.assignment;
    QDoubleSpinBox* scale = fields.addAmount(
        *form_,
        {"demandScale", Tr::tr("Demand"),
         Tr::tr("The vehicles that each trip stands for. A map's capacities are vehicles an hour")},
        settings.demandScale);
    scale->setMinimum(0.001);
    setAffixes(*scale, Tr::tr("%1× the trips"));
    QComboBox* gap = fields.addChoice(
        *form_,
        {"gap", Tr::tr("Stop at gap"),
         Tr::tr("How far all drivers together may be from their best routes. Smaller takes longer")},
        settings.gap, {{"1e-3", 1e-3}, {"1e-4", 1e-4}, {"1e-5", 1e-5}, {"1e-6", 1e-6}, {"1e-8", 1e-8}});
    tollWeight_ = fields.addAmount(
        *form_,
        {"tollWeight", Tr::tr("Toll weight"), Tr::tr("The time that one unit of toll is worth to drivers")},
        settings.weights.toll);
    distanceWeight_ = fields.addAmount(*form_,
                                       {"distanceWeight", Tr::tr("Length weight"),
                                        Tr::tr("The time that one unit of length is worth to drivers")},
                                       settings.weights.distance);
    for (QDoubleSpinBox* box : {scale, tollWeight_, distanceWeight_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &ToolMode::controlsChanged);
    connect(gap, &QComboBox::activated, this, &ToolMode::controlsChanged);
}

void CongestionMode::reset()
{
    const Network& network = document().network();
    study_.reset();
    latest_.reset();

    for (const auto& [box, column] :
         {std::pair(tollWeight_, tollAttribute), std::pair(distanceWeight_, lengthAttribute)})
        form_->setRowVisible(box, !network.geographic && network.findAttribute(column));
}

void CongestionMode::run()
{
    const auto work = [this, settings = context_.settings.congestion, inputs = document().inputs(),
                       last = latest_](const Task& task) {
        const auto onDraft = [&](CongestionDraft made) {
            jobs().post(task.stop, [this, draft = std::make_shared<const CongestionDraft>(std::move(made))] {
                showDraft(*draft);
            });
        };
        return std::make_shared<const CongestionStudy>(
            studyCongestion(settings, inputs, last.get(), task, onDraft));
    };
    jobs().start(Tr::tr("Finding the equilibrium"), work,
                 [this](const std::shared_ptr<const CongestionStudy>& study) {
                     study_ = latest_ = study;
                     showResults();
                     Q_EMIT shownPanes(congestionFigure(*document().scenarios().canvas(), *study,
                                                        context_.settings.congestion.map),
                                       congestionTable(study));
                 });
}

void CongestionMode::showDraft(const CongestionDraft& draft)
{
    // The figures of the last result must not stand beside the map of the next.
    study_.reset();
    context_.results.clear();
    if (draft.soFar->before)
        latest_ = draft.soFar;
    context_.results.showGaps(draft.now.gaps, context_.settings.congestion.assignment.gap);
    Q_EMIT shownPanes(
        congestionDraftFigure(*document().scenarios().canvas(), draft, context_.settings.congestion.map), {});
}

void CongestionMode::showResults()
{
    ClosureResults& results = context_.results;
    const bool converged = study_->before->converged && study_->after->converged;
    results.setNotices({overloadNote(*study_), gateNote(*study_),
                        worksHoursNote(study_->edited->after.scenario),
                        converged ? ignoredHoursNote(*study_->edited, false)
                                  : Tr::tr("It stopped at its limit of iterations, short of the gap")});
    const Facts after = congestionFacts(*study_, CongestionSide::after);
    if (study_->compares())
        results.facts().setColumns(
            {{Tr::tr("Before"), congestionFacts(*study_, CongestionSide::before)}, {Tr::tr("After"), after}});
    else
        results.facts().setFacts(after);
    results.showGaps(study_->after->gaps, study_->options.gap);

    const auto arcAt = [study = study_](std::size_t row) {
        return study->edited->open->graph.arc(study->fullest[row]);
    };
    const std::vector<ResultColumn> columns{
        {Tr::tr("Road"),
         [study = study_](std::size_t row) {
             return directedTitle(study->edited->network(), study->edited->open->graph, study->fullest[row]);
         },
         {}},
        ResultColumn::numbers(
            Tr::tr("Volume"),
            [study = study_](std::size_t row) {
                return std::round(study->after->volumes[study->fullest[row]]);
            },
            formatNumber),
        ResultColumn::numbers(
            Tr::tr("Load"),
            [study = study_](std::size_t row) {
                return std::round(study->after->loadOf(study->fullest[row]) * 100) / 100;
            },
            formatPercent)};
    QString note = Tr::tr("Vehicles in one direction, where each road is fullest.");
    if (const QString counts = congestionCountsNote(*study_); !counts.isEmpty())
        note += '\n' + counts + '.';
    results.setLists(
        {{Tr::tr("Fullest roads"), study_->fullest.size(), columns,
          [this, arcAt](std::size_t row) { view().keepInView({.roads = {arcAt(row).road}}); }, note}});
}

QString CongestionMode::hoverDetail(const Pick& pick) const
{
    if (!study_ || pick.road == noRoad || study_->edited->open != document().scenarios().edited()->open)
        return {};
    const Network& network = study_->edited->network();
    // Two directions have no capacity and no time together.
    const auto textOf = [&](std::span<const ArcId> arcs) {
        const LinkTime& link = study_->after->links[arcs.front()];
        const double volume = study_->after->volumes[arcs.front()];
        return arcs.size() > 1
                   ? QString()
                   : Tr::tr("%n vehicle(s) for a capacity of %1, taking %2", nullptr, std::llround(volume))
                         .arg(formatNumber(std::round(link.capacity)),
                              formatAmount(network, network.costAttribute, link.timeAt(volume)));
    };
    return eachDirectionText(network, study_->edited->open->graph, pick.road, textOf);
}

} // namespace wayfront
