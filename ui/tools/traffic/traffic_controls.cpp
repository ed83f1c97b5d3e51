#include "traffic_controls.h"

#include "ui/scene/routing_text.h"
#include "ui/tools/common/traveller_field.h"

namespace wayfront {

TrafficControls::TrafficControls(const ToolContext& context, QWidget& panel, SettingFields& fields,
                                 TrafficSettings& settings)
    : QObject(&panel), document_(context.document), settings_(settings), form_(new Form(&panel)),
      routing_(new RoutingFields(context.document, *form_, fields, settings.routing))
{
    hint_ = form_->addHeading(Tr::tr("Traffic"), Tr::tr("Click a road to see the trips that use it."));
    addTravellerField(document_, *form_);
    QComboBox* mode =
        fields.addChoice(*form_,
                         {"trafficMode", Tr::tr("Show"),
                          Tr::tr("Trunk roads are those that are busy with both ALT and RevTree")},
                         settings.show,
                         {{Tr::tr("Trips on each road"), TrafficView::trips},
                          {Tr::tr("ALT beside RevTree"), TrafficView::sideBySide},
                          {Tr::tr("Trunk roads"), TrafficView::trunkRoads},
                          {Tr::tr("Slowdown by hour"), TrafficView::slowdown}});
    demand_ = new DemandFields(context, *form_);
    algorithm_ = routing_->addAlgorithms({Algorithm::hierarchy, Algorithm::alt, Algorithm::adaptiveAlt,
                                          Algorithm::dijkstra, Algorithm::revTree, Algorithm::exact});
    routing_->addMeasures();
    slack_ = routing_->addSlack();
    timed_ = routing_->addTimed(
        Tr::tr("Set the time, or play the day, beneath the map. Trips with their own time keep it"));
    routing_->addSpeeds();
    run_ = form_->addButton({"runTraffic", Tr::tr("Route the trips again"),
                             Tr::tr("Run the batch once more, as after cancelling it")});

    colourHeading_ = form_->addSection(Tr::tr("Colours"));
    scale_ = fields.addChoice(*form_,
                              {"scale", Tr::tr("Scale"), Tr::tr("Quantiles give each colour as many roads")},
                              settings.style.scale,
                              {{Tr::tr("Logarithmic"), ScaleKind::logarithmic},
                               {Tr::tr("Linear"), ScaleKind::linear},
                               {Tr::tr("Quantile"), ScaleKind::quantile}});
    palette_ = fields.addChoice(
        *form_, {"palette", Tr::tr("Palette"), Tr::tr("Width grows with colour in all of them")},
        settings.style.palette,
        {{Tr::tr("Heat"), Palette::heat},
         {Tr::tr("Ocean"), Palette::ocean},
         {Tr::tr("Blue to red (the thesis)"), Palette::blueToRed}});
    routing_->addLandmarks();
    period_ = fields.addSpinBox(
        *form_, {"period", Tr::tr("Move every"), Tr::tr("The trips between two moves of a landmark")},
        settings.routing.period);
    period_->setMaximum(1'000'000);

    connect(mode, &QComboBox::activated, this, [this, &fields] {
        settings_.suitScaleToView(lastView_);
        fields.show(settings_.style.scale);
        update();
    });
    for (QComboBox* box : {scale_, palette_})
        connect(box, &QComboBox::activated, this, &TrafficControls::styleChanged);
    connect(demand_, &DemandFields::changed, this, &TrafficControls::update);
    connect(routing_, &RoutingFields::changed, this, &TrafficControls::update);

    connect(period_, &QSpinBox::valueChanged, this, &TrafficControls::update);

    connect(run_, &QPushButton::clicked, this, &TrafficControls::changed);
}

void TrafficControls::update()
{
    lastView_ = settings_.show;
    const bool slowdown = settings_.show == TrafficView::slowdown;
    const RoutingSettings inUse = settings_.inUse(document_.network()).routing;

    const auto listed = document_.demand().listed;
    demand_->setVisible(!slowdown);
    form_->setRowVisible(algorithm_, settings_.show == TrafficView::trips);
    form_->setRowVisible(slack_, !slowdown && inUse.usesLimits());
    form_->setRowVisible(period_, !slowdown && inUse.algorithm == Algorithm::adaptiveAlt);
    //: The words around the number in a spin box, which stands at %1.
    setAffixes(*period_, Tr::tr("%1 trip(s)", nullptr, inUse.period));
    form_->setRowVisible(timed_, !slowdown && inUse.costIsTime(document_.network()));
    form_->setRowVisible(run_, !slowdown);
    form_->setRowVisible(hint_, !slowdown);
    for (QWidget* row : std::initializer_list<QWidget*>{colourHeading_, scale_, palette_})
        form_->setRowVisible(row, settings_.show != TrafficView::trunkRoads);
    routing_->showFor(slowdown ? nullptr : &inUse,
                      inUse.timed || (listed && std::ranges::any_of(*listed, &Trip::timed)));
    Q_EMIT changed();
}

} // namespace wayfront
