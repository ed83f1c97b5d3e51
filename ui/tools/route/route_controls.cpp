#include "route_controls.h"

#include "ui/scene/routing_text.h"

#include <QTimeEdit>

namespace wayfront {
namespace {

constexpr int sliderSeconds = 300;

} // namespace

RouteControls::RouteControls(Document& document, QWidget& panel)
    : QObject(&panel), document_(document), form_(new Form(&panel)),
      routing_(new RoutingFields(document, *form_))
{
    form_->addHeading(Tr::tr("Route"), Tr::tr("Drag the pins, or click the map to place them in turn."));
    mode_ = form_->addChoice<RouteMode>(
        {"routeMode", Tr::tr("Find"),
         Tr::tr("A route, a route that may use only so much of something, or all that is within reach")},
        {{Tr::tr("The best route"), RouteMode::best},
         {Tr::tr("A route within a limit"), RouteMode::limited},
         {Tr::tr("Isochrones"), RouteMode::isochrones}});
    const QString tip = Tr::tr("A vertex's label, or LAT,LON on a map");
    ends_ = {form_->addField({"from", Tr::tr("From (A)"), tip}, new VertexField(document)),
             form_->addField({"to", Tr::tr("To (B)"), tip}, new VertexField(document))};
    QLabel* problem = form_->addNote("endProblem", "problem");
    swap_ = form_->addButton({"swapEnds", Tr::tr("Swap A and B"), Tr::tr("Find the way back")});

    routing_->addMeasures();
    limits_ = new LimitFields(document, *form_);
    step_ = form_->addField({"bandStep", Tr::tr("Bands of"), Tr::tr("The width of each band")}, amountBox());
    step_->setSpecialValueText(Tr::tr("Automatic"));
    algorithm_ = form_->addComboBox({"algorithm", Tr::tr("Algorithm"),
                                     Tr::tr("All find equally good routes. AdaHeuris's landmarks are random "
                                            "here, and move only in a batch")});
    beside_ = form_->addComboBox(
        {"beside", Tr::tr("Beside"), Tr::tr("A second algorithm, to compare where the two search")});
    beside_->addItem(Tr::tr("Nothing"), -1);
    for (const Algorithm algorithm :
         {Algorithm::alt, Algorithm::dijkstra, Algorithm::adaptiveAlt, Algorithm::hierarchy})
        algorithm_->addItem(algorithmName(algorithm), static_cast<int>(algorithm));
    for (const Algorithm algorithm :
         {Algorithm::dijkstra, Algorithm::adaptiveAlt, Algorithm::alt, Algorithm::hierarchy})
        beside_->addItem(algorithmName(algorithm), static_cast<int>(algorithm));
    showSearch_ = form_->addCheckBox({"showSearch", Tr::tr("Show the searched area"),
                                      Tr::tr("Where each algorithm had to look, and its landmarks")});
    addDeparture();
    routing_->addSpeeds();
    routing_->addLandmarks();

    for (VertexField* field : ends_) {
        connect(field, &VertexField::problem, problem,
                [problem](const QString& message) { setNote(problem, message); });
        connect(field, &VertexField::entered, this, &RouteControls::update);
    }
    connect(swap_, &QPushButton::clicked, this, [this] {
        const VertexId source = end(0).vertex();
        end(0).setVertex(end(1).vertex());
        end(1).setVertex(source);
        update();
    });
    for (QComboBox* box : {mode_, beside_})
        connect(box, &QComboBox::activated, this, [this] { showSearch_->setChecked(beside().has_value()); });
    for (QComboBox* box : {mode_, algorithm_, beside_})
        connect(box, &QComboBox::activated, this, &RouteControls::update);
    connect(showSearch_, &QCheckBox::clicked, this, &RouteControls::update);
    connect(step_, &QDoubleSpinBox::valueChanged, this, &RouteControls::update);
    connect(routing_, &RoutingFields::changed, this, &RouteControls::update);
    connect(limits_, &LimitFields::changed, this, &RouteControls::update);
}

void RouteControls::addDeparture()
{
    timed_ = form_->addCheckBox({"timed", Tr::tr("Leave at a time of day"),
                                 Tr::tr("Otherwise every road is at its free-flow speed")});
    departure_ = form_->addField({"departure", Tr::tr("Departure"), Tr::tr("When the trip leaves")},
                                 new QTimeEdit(QTime(8, 0)));
    departure_->setDisplayFormat("HH:mm");

    departureSlider_ = new Slider;
    Form::describe(departureSlider_,
                   {"departureSlider", Tr::tr("Departure"), Tr::tr("Drag through the day")});
    departureSlider_->setRange(0, secondsPerDay / sliderSeconds - 1);
    departureSlider_->setValue(8 * 3600 / sliderSeconds);
    form_->addRow(departureSlider_);

    connect(timed_, &QCheckBox::toggled, this, &RouteControls::update);
    connect(departureSlider_, &QSlider::valueChanged, this,
            [this](int place) { setDeparture(place * sliderSeconds); });
    connect(departure_, &QTimeEdit::timeChanged, this, [this](QTime time) {
        const QSignalBlocker quiet(departureSlider_);
        departureSlider_->setValue(QTime(0, 0).secsTo(time) / sliderSeconds);
        update();
    });
}

void RouteControls::setDeparture(double seconds)
{
    departure_->setTime(QTime(0, 0).addSecs(
        std::min(qRound(seconds / sliderSeconds), departureSlider_->maximum()) * sliderSeconds));
    timed_->setChecked(true);
}

void RouteControls::reset()
{
    const auto [source, target] = document_.farApart();
    end(0).setVertex(source);
    end(1).setVertex(target);
    routing_->reset();
    limits_->reset();
    step_->setValue(0);
    timed_->setChecked(false);
    update();
}

void RouteControls::update()
{
    const bool best = mode() == RouteMode::best;
    const bool isochrones = mode() == RouteMode::isochrones;
    for (QWidget* row : std::initializer_list<QWidget*>{ends_[1], swap_})
        form_->setRowVisible(row, !isochrones);
    for (QWidget* row : std::initializer_list<QWidget*>{algorithm_, beside_})
        form_->setRowVisible(row, best);
    form_->setRowVisible(showSearch_, !isochrones);
    form_->setRowVisible(step_, isochrones);
    step_->setSuffix(stepsInMinutes() ? Tr::tr(" min")
                     : document_.network().geographic && routing_->options({}, false).cost == lengthAttribute
                         ? Tr::tr(" m")
                         : QString());
    limits_->setVisible(mode() == RouteMode::limited);
    form_->setRowVisible(timed_, routing_->costIsTime());
    for (QWidget* row : std::initializer_list<QWidget*>{departure_, departureSlider_})
        form_->setRowVisible(row, timed());

    std::vector algorithms{best         ? chosen<Algorithm>(algorithm_)
                           : isochrones ? Algorithm::dijkstra
                                        : Algorithm::revTree};
    if (beside())
        algorithms.push_back(*beside());
    routing_->showFor(algorithms, timed() || chartsDay());
    Q_EMIT changed();
}

bool RouteControls::timed() const
{
    return timed_->isChecked() && routing_->costIsTime();
}

bool RouteControls::stepsInMinutes() const
{
    return document_.network().geographic && routing_->costIsTime();
}

bool RouteControls::chartsDay() const
{
    return mode() == RouteMode::best && (timed() || stepsInMinutes());
}

double RouteControls::bandStep() const
{
    return step_->value() * (stepsInMinutes() ? 60 : 1);
}

std::optional<Algorithm> RouteControls::beside() const
{
    return mode() == RouteMode::best && beside_->currentIndex() > 0
               ? std::optional(chosen<Algorithm>(beside_))
               : std::nullopt;
}

RouteRequest RouteControls::request() const
{
    RouteRequest request{
        {end(0).vertex(), end(1).vertex()},
        routing_->options(mode() == RouteMode::best ? chosen<Algorithm>(algorithm_) : Algorithm::dijkstra,
                          timed()),
        {}};
    if (timed())
        request.trip.departure = QTime(0, 0).secsTo(departure_->time());
    if (mode() == RouteMode::limited)
        limits_->addFurtherLimits(request);
    return request;
}

} // namespace wayfront
