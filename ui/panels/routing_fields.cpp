#include "routing_fields.h"

#include "ui/scene/routing_text.h"
#include "ui/widgets/dialogs.h"

namespace wayfront {

void listAttributes(QComboBox& box, const Network& network, const std::string& selected)
{
    std::vector<std::string> names = network.usableAttributeNames();
    if (!network.findAttribute(hopsAttribute))
        names.emplace_back(hopsAttribute);
    box.clear();
    for (const std::string& name : names)
        box.addItem(attributeTitle(network, name), toQString(name));
    box.setCurrentIndex(std::max(0, box.findData(toQString(selected))));
}

std::string attributeIn(const QComboBox& box)
{
    return box.currentData().toString().toStdString();
}

RoutingFields::RoutingFields(Document& document, Form& form)
    : QObject(&form), document_(document), form_(form)
{
}

void RoutingFields::addMeasures()
{
    cost_ = form_.addComboBox({"cost", Tr::tr("Minimise"), Tr::tr("What the best route has least of")});
    resource_ =
        form_.addComboBox({"resource", Tr::tr("Limit on"), Tr::tr("What a route may use only so much of")});
    connect(cost_, &QComboBox::activated, this, [this] {
        if (attributeIn(*cost_) == attributeIn(*resource_))
            listAttributes(*resource_, document_.network(),
                           defaultResource(document_.network(), attributeIn(*cost_)));
        Q_EMIT changed();
    });
    connect(resource_, &QComboBox::activated, this, &RoutingFields::changed);
}

void RoutingFields::addSpeeds()
{
    speeds_ = form_.addComboBox(
        {"speeds", Tr::tr("Speeds"),
         Tr::tr("The built-in day is made up. A file has the columns road, time, and factor or speed")});
    connect(speeds_, &QComboBox::activated, this, &RoutingFields::chooseSpeeds);
    connect(&document_, &Document::speedsChanged, this, [this] {
        listSpeeds();
        Q_EMIT changed();
    });
}

void RoutingFields::addLandmarks()
{
    landmarkHeading_ = form_.addSection(Tr::tr("Landmarks"));
    landmarks_ = form_.addSpinBox(
        {"landmarks", Tr::tr("Number"), Tr::tr("More give tighter bounds, and take longer to place")}, 0,
        static_cast<int>(maxLandmarks), 0);
    landmarks_->setSpecialValueText(Tr::tr("Automatic"));
    bounds_ = form_.addChoice<LowerBounds>(
        {"bounds", Tr::tr("Bounds"),
         Tr::tr("What a road is taken to cost at least. Routes are the same; only the search differs")},
        {{Tr::tr("Tight"), LowerBounds::tight},
         {Tr::tr("Each road's best time"), LowerBounds::leastTime},
         {Tr::tr("Top speed (the thesis)"), LowerBounds::topSpeed}});
    connect(landmarks_, &QSpinBox::valueChanged, this, &RoutingFields::changed);
    connect(bounds_, &QComboBox::activated, this, &RoutingFields::changed);
}

void RoutingFields::reset()
{
    const Network& network = document_.network();
    listAttributes(*cost_, network, network.costAttribute);
    listAttributes(*resource_, network, defaultResource(network, network.costAttribute));
    listSpeeds();
}

void RoutingFields::listSpeeds()
{
    speeds_->clear();
    speeds_->addItem(Tr::tr("Illustrative day"));
    if (!document_.speeds()->illustrative)
        speeds_->addItem(toQString(document_.speeds()->source));
    speeds_->setCurrentIndex(speeds_->count() - 1);
    speeds_->addItem(Tr::tr("From a file…"));
}

void RoutingFields::chooseSpeeds(int index)
{
    const bool fromFile = index == speeds_->count() - 1;
    // The box goes on showing the speeds in use until others have been read.
    speeds_->setCurrentIndex(speeds_->count() - 2);
    if (fromFile)
        askToOpen(speeds_, Tr::tr("Open speeds"), tableFileFilter(),
                  [this](const QString& path) { document_.openSpeeds(path); });
    else if (index == 0)
        document_.useIllustrativeSpeeds();
}

void RoutingFields::showFor(const std::vector<Algorithm>& algorithms, bool timed)
{
    const bool withLandmarks = std::ranges::any_of(algorithms, [](Algorithm algorithm) {
        return algorithm == Algorithm::alt || algorithm == Algorithm::adaptiveAlt;
    });
    form_.setRowVisible(cost_, !algorithms.empty());
    form_.setRowVisible(resource_, std::ranges::any_of(algorithms, takesLimits));
    form_.setRowVisible(speeds_, timed);
    for (QWidget* row : std::initializer_list<QWidget*>{landmarkHeading_, landmarks_, bounds_})
        form_.setRowVisible(row, withLandmarks);
}

bool RoutingFields::costIsTime() const
{
    return !document_.network().geographic || attributeIn(*cost_) == timeAttribute;
}

RoutingOptions RoutingFields::options(Algorithm algorithm, bool timed) const
{
    RoutingOptions options{
        .algorithm = algorithm, .cost = attributeIn(*cost_), .speeds = timed ? document_.speeds() : nullptr};
    if (!resource_->isHidden())
        options.resources.push_back(attributeIn(*resource_));
    if (!landmarks_->isHidden()) {
        options.landmarks = static_cast<std::size_t>(landmarks_->value());
        options.bounds = chosen<LowerBounds>(bounds_);
    }
    return options;
}

} // namespace wayfront
