#include "traffic_controls.h"

#include "ui/scene/routing_text.h"

namespace wayfront {

TrafficControls::TrafficControls(const ToolContext& context, QWidget& panel)
    : QObject(&panel), document_(context.document), form_(new Form(&panel)),
      routing_(new RoutingFields(context.document, *form_))
{
    hint_ = form_->addHeading(Tr::tr("Traffic"), Tr::tr("Click a road to see the trips that use it."));
    mode_ = form_->addChoice<TrafficMode>(
        {"trafficMode", Tr::tr("Show"),
         Tr::tr("Trunk roads are those that are busy with both ALT and RevTree")},
        {{Tr::tr("Trips on each road"), TrafficMode::single},
         {Tr::tr("ALT beside RevTree"), TrafficMode::sideBySide},
         {Tr::tr("Trunk roads"), TrafficMode::trunkRoads},
         {Tr::tr("Slowdown by hour"), TrafficMode::slowdown}});
    demand_ = new DemandFields(context, *form_);
    algorithm_ = routing_->addAlgorithms({Algorithm::hierarchy, Algorithm::alt, Algorithm::adaptiveAlt,
                                          Algorithm::dijkstra, Algorithm::revTree, Algorithm::exact});
    routing_->addMeasures();
    slack_ = routing_->addSlack();
    timed_ = form_->addCheckBox(
        {"timed", Tr::tr("Leave at a time of day"),
         Tr::tr("Set the time, or play the day, beneath the map. Trips with their own time keep it")});
    routing_->addSpeeds();
    run_ = form_->addButton({"runTraffic", Tr::tr("Route the trips again"),
                             Tr::tr("Run the batch once more, as after cancelling it")});

    colourHeading_ = form_->addSection(Tr::tr("Colours"));
    scale_ = form_->addChoice<ScaleKind>(
        {"scale", Tr::tr("Scale"), Tr::tr("Quantiles give each colour as many roads")},
        {{Tr::tr("Logarithmic"), ScaleKind::logarithmic},
         {Tr::tr("Linear"), ScaleKind::linear},
         {Tr::tr("Quantile"), ScaleKind::quantile}});
    palette_ = form_->addChoice<Palette>(
        {"palette", Tr::tr("Palette"), Tr::tr("Width grows with colour in all of them")},
        {{Tr::tr("Heat"), Palette::heat},
         {Tr::tr("Ocean"), Palette::ocean},
         {Tr::tr("Blue to red (the thesis)"), Palette::blueToRed}});
    routing_->addLandmarks();
    period_ = form_->addSpinBox(
        {"period", Tr::tr("Move every"), Tr::tr("The trips between two moves of a landmark")}, 1, 1'000'000,
        static_cast<int>(RoutingOptions().period));
    period_->setSuffix(Tr::tr(" trips"));

    connect(mode_, &QComboBox::activated, this, &TrafficControls::update);
    for (QComboBox* box : {scale_, palette_})
        connect(box, &QComboBox::activated, this, &TrafficControls::styleChanged);
    connect(demand_, &DemandFields::changed, this, &TrafficControls::update);
    connect(routing_, &RoutingFields::changed, this, &TrafficControls::update);

    connect(period_, &QSpinBox::valueChanged, this, &TrafficControls::update);
    connect(timed_, &QCheckBox::toggled, this, &TrafficControls::update);
    connect(run_, &QPushButton::clicked, this, &TrafficControls::changed);
}

void TrafficControls::reset()
{
    demand_->reset();
    routing_->reset();
    timed_->setChecked(false);
    update();
}

std::vector<Algorithm> TrafficControls::algorithms() const
{
    if (mode() == TrafficMode::slowdown)
        return {};
    return mode() == TrafficMode::single ? std::vector{chosen<Algorithm>(algorithm_)}
                                         : std::vector{Algorithm::alt, Algorithm::revTree};
}

bool TrafficControls::timed() const
{
    return mode() == TrafficMode::slowdown || (timed_->isChecked() && routing_->costIsTime());
}

void TrafficControls::update()
{
    const bool slowdown = mode() == TrafficMode::slowdown;
    // Counts span orders of magnitude, and percentages do not.
    if (std::exchange(showingSlowdown_, slowdown) != slowdown)
        scale_->setCurrentIndex(
            scale_->findData(static_cast<int>(slowdown ? ScaleKind::linear : ScaleKind::logarithmic)));

    const auto listed = document_.demand().listed;
    demand_->setVisible(!slowdown);
    form_->setRowVisible(algorithm_, mode() == TrafficMode::single);
    form_->setRowVisible(slack_, std::ranges::any_of(algorithms(), takesLimits));
    form_->setRowVisible(period_, algorithms() == std::vector{Algorithm::adaptiveAlt});
    form_->setRowVisible(timed_, !slowdown && routing_->costIsTime());
    form_->setRowVisible(run_, !slowdown);
    form_->setRowVisible(hint_, !slowdown);
    for (QWidget* row : std::initializer_list<QWidget*>{colourHeading_, scale_, palette_})
        form_->setRowVisible(row, mode() != TrafficMode::trunkRoads);
    routing_->showFor(algorithms(), timed() || (listed && std::ranges::any_of(*listed, &Trip::timed)));
    Q_EMIT changed();
}

TrafficRequest TrafficControls::request() const
{
    const std::vector<Algorithm> chosenAlgorithms = algorithms();
    TrafficRequest request{.demand = document_.demand(),
                           .options = routing_->options(chosenAlgorithms.front(), true),
                           .limits = {.slack = slack_->value()}};
    request.options.seed = request.demand.seed;
    request.options.period = static_cast<std::size_t>(period_->value());
    if (chosenAlgorithms.size() > 1)
        request.beside = chosenAlgorithms.back();
    return request;
}

} // namespace wayfront
