#include "route_controls.h"

#include "ui/scene/routing_text.h"
#include "ui/tools/common/traveller_field.h"

namespace wayfront {
namespace {

constexpr int sliderSeconds = 300;

} // namespace

RouteControls::RouteControls(Document& document, QWidget& panel, SettingFields& fields,
                             RouteSettings& settings)
    : QObject(&panel), document_(document), fields_(fields), settings_(settings), form_(new Form(&panel)),
      routing_(new RoutingFields(document, *form_, fields, settings.routing))
{
    form_->addHeading(Tr::tr("Route"), Tr::tr("Drag the pins, or click the map to place them in turn."));
    addTravellerField(document, *form_);
    QComboBox* mode = fields.addChoice(
        *form_,
        {"routeMode", Tr::tr("Find"),
         Tr::tr("A route, a route that may use only so much of something, or all that is within reach")},
        settings.find,
        {{Tr::tr("The best route"), RouteMode::best},
         {Tr::tr("A route within a limit"), RouteMode::limited},
         {Tr::tr("Isochrones"), RouteMode::isochrones}});
    const QString tip = PlaceField::tip();
    ends_[0] =
        form_->addField({"from", Tr::tr("From (A)"), tip}, new PlaceField(document, fields, settings.from));
    vias_ = new ViaFields(document, *form_, fields, settings.via);
    ends_[1] = form_->addField({"to", Tr::tr("To (B)"), tip}, new PlaceField(document, fields, settings.to));
    QLabel* problem = form_->addNote("endProblem", "problem");
    swap_ = form_->addButton({"swapEnds", Tr::tr("Swap A and B"), Tr::tr("Find the way back")});

    form_->addRow(vias_->addButton());
    routing_->addMeasures();
    limits_ = new LimitFields(document, *form_, fields, settings);
    step_ = fields.addAmount(*form_, {"bandStep", Tr::tr("Bands of"), Tr::tr("The width of each band")},
                             settings.bandWidth, Tr::tr("Automatic"), [this] {
                                 return settings_.routing.costIsSeconds(document_.network()) ? 60 : 1;
                             });
    addAlgorithms();
    addDeparture();
    routing_->addSpeeds();
    routing_->addLandmarks();

    for (PlaceField* field : ends_) {
        connect(field, &PlaceField::problem, problem,
                [problem](const QString& message) { setNote(problem, message); });
        connect(field, &PlaceField::entered, this, &RouteControls::update);
    }
    connect(swap_, &QPushButton::clicked, this, [this] {
        std::swap(settings_.from, settings_.to);
        std::ranges::reverse(settings_.via);
        fields_.show();
        update();
    });
    for (QComboBox* box : {mode, beside_})
        connect(box, &QComboBox::activated, this, [this] {
            showSearch_->setChecked(settings_.find == RouteMode::best && settings_.routing.beside);
        });
    for (QComboBox* box : {mode, algorithm_, beside_})
        connect(box, &QComboBox::activated, this, &RouteControls::update);
    connect(vias_, &ViaFields::changed, this, &RouteControls::update);
    connect(vias_, &ViaFields::problem, problem,
            [problem](const QString& message) { setNote(problem, message); });
    connect(showSearch_, &QCheckBox::clicked, this, &RouteControls::update);
    connect(step_, &QDoubleSpinBox::valueChanged, this, &RouteControls::update);
    connect(routing_, &RoutingFields::changed, this, &RouteControls::update);
    connect(limits_, &LimitFields::changed, this, &RouteControls::update);
}

void RouteControls::addAlgorithms()
{
    algorithm_ = fields_.addChoice(*form_,
                                   {"algorithm", Tr::tr("Algorithm"),
                                    Tr::tr("All find equally good routes. AdaHeuris's landmarks are random "
                                           "here, and move only in a batch")},
                                   settings_.routing.algorithm,
                                   algorithmChoices({Algorithm::alt, Algorithm::dijkstra,
                                                     Algorithm::adaptiveAlt, Algorithm::hierarchy}));
    SettingFields::Choices<std::optional<Algorithm>> seconds{{Tr::tr("Nothing"), std::nullopt}};
    std::ranges::copy(
        algorithmChoices({Algorithm::dijkstra, Algorithm::adaptiveAlt, Algorithm::alt, Algorithm::hierarchy}),
        std::back_inserter(seconds));
    beside_ = fields_.addChoice(
        *form_, {"beside", Tr::tr("Beside"), Tr::tr("A second algorithm, to compare where the two search")},
        settings_.routing.beside, seconds);
    showSearch_ = fields_.addCheckBox(*form_,
                                      {"showSearch", Tr::tr("Show the searched area"),
                                       Tr::tr("Where each algorithm had to look, and its landmarks")},
                                      settings_.showSearch);
}

void RouteControls::addDeparture()
{
    timed_ = routing_->addTimed(Tr::tr("Otherwise every road is at its free-flow speed"));
    departure_ = fields_.addTime(*form_, {"departure", Tr::tr("Departure"), Tr::tr("When the trip leaves")},
                                 settings_.routing.depart);

    departureSlider_ = new Slider;
    Form::describe(departureSlider_,
                   {"departureSlider", Tr::tr("Departure"), Tr::tr("Drag through the day")});
    departureSlider_->setRange(0, secondsPerDay / sliderSeconds - 1);

    form_->addRow(departureSlider_);

    connect(departureSlider_, &QSlider::valueChanged, this,
            [this](int place) { setDeparture(place * sliderSeconds); });
    connect(departure_, &QTimeEdit::timeChanged, this, &RouteControls::update);
}

void RouteControls::setDeparture(double seconds)
{
    departure_->setTime(QTime(0, 0).addSecs(
        std::min(qRound(seconds / sliderSeconds), departureSlider_->maximum()) * sliderSeconds));
    timed_->setChecked(true);
}

void RouteControls::update()
{
    const Network& network = document_.network();
    const RoutingSettings inUse = settings_.inUse(network).routing;
    const bool isochrones = settings_.find == RouteMode::isochrones;
    for (QWidget* row : std::initializer_list<QWidget*>{ends_[1], swap_, showSearch_})
        form_->setRowVisible(row, !isochrones);
    for (QWidget* row : std::initializer_list<QWidget*>{algorithm_, beside_})
        form_->setRowVisible(row, settings_.find == RouteMode::best);
    form_->setRowVisible(step_, isochrones);
    vias_->setVisible(settings_.find == RouteMode::best);
    if (inUse.costIsSeconds(network))
        setAffixes(*step_, Tr::tr("%1 min"));
    else
        setAffixes(*step_, network.geographic && inUse.cost == lengthAttribute ? Tr::tr("%1 m") : QString());
    fields_.show(settings_.bandWidth);
    limits_->setVisible(settings_.find == RouteMode::limited);
    form_->setRowVisible(timed_, inUse.costIsTime(network));
    for (QWidget* row : std::initializer_list<QWidget*>{departure_, departureSlider_})
        form_->setRowVisible(row, inUse.timed);
    const QSignalBlocker quiet(departureSlider_);
    departureSlider_->setValue(inUse.depart / sliderSeconds);
    routing_->showFor(&inUse, inUse.timed || chartsDay());
    Q_EMIT changed();
}

bool RouteControls::chartsDay() const
{
    const Network& network = document_.network();
    return settings_.find == RouteMode::best && settings_.routing.costIsTime(network) &&
           network.traveller.motorised && (settings_.routing.timed || network.geographic);
}

} // namespace wayfront
