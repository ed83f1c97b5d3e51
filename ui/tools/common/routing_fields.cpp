#include "routing_fields.h"

#include "ui/scene/routing_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field_values.h"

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

QComboBox* RoutingFields::addAlgorithms(const std::vector<Algorithm>& algorithms)
{
    QComboBox* box = form_.addComboBox(
        {"algorithm", Tr::tr("Algorithm"),
         Tr::tr("RevTree and the exact solver keep each trip within a limit, and the others find equally "
                "good routes. The hierarchy is the quickest; at a time of day, ALT stands in for it")});
    for (const Algorithm algorithm : algorithms)
        box->addItem(algorithmName(algorithm), static_cast<int>(algorithm));
    connect(box, &QComboBox::activated, this, &RoutingFields::changed);
    return box;
}

QDoubleSpinBox* RoutingFields::addSlack()
{
    QDoubleSpinBox* slack =
        form_.addField({"slack", Tr::tr("At most"),
                        Tr::tr("Each trip's limit, as a multiple of the least that it could use")},
                       amountBox());
    slack->setRange(1, 100);
    slack->setSingleStep(0.05);
    slack->setValue(Limits().slack);
    slack->setSuffix(Tr::tr("× the least"));
    connect(slack, &QDoubleSpinBox::valueChanged, this, &RoutingFields::changed);
    return slack;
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

    turns_ =
        form_.addCheckBox({"turns", Tr::tr("Obey turn restrictions"), Tr::tr("For every tool that routes")});
    leaveUnsaved({turns_});
    connect(turns_, &QCheckBox::clicked, &document_, &Document::setTurnRestrictions);
    connect(&document_, &Document::turnsChanged, this, [this] {
        turns_->setChecked(document_.turnRestrictions());
        Q_EMIT changed();
    });
}

void RoutingFields::addSpeeds()
{
    speeds_ = form_.addComboBox(
        {"speeds", Tr::tr("Speeds"),
         Tr::tr("The built-in day is made up. A file has the columns road, time, and factor or speed")});
    leaveUnsaved({speeds_});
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
    turns_->setChecked(document_.turnRestrictions());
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
    algorithms.empty() ? turns_->hide() : showTurns();
    if (!landmarks_)
        return;
    for (QWidget* row : std::initializer_list<QWidget*>{landmarkHeading_, landmarks_, bounds_})
        form_.setRowVisible(row, withLandmarks);
}

void RoutingFields::showTurns()
{
    turns_->setVisible(!document_.network().bannedTurns.empty());
}

bool RoutingFields::costIsTime() const
{
    return !document_.network().geographic || attributeIn(*cost_) == timeAttribute;
}

RoutingOptions RoutingFields::options(Algorithm algorithm, bool timed) const
{
    RoutingOptions options{.algorithm = algorithm,
                           .cost = attributeIn(*cost_),
                           .speeds = timed ? document_.speeds() : nullptr,
                           .turnRestrictions = document_.turnRestrictions(),
                           .edits = document_.scenarios().edited()->after.edits};
    if (!resource_->isHidden())
        options.resources.push_back(attributeIn(*resource_));
    if (landmarks_ && !landmarks_->isHidden()) {
        options.landmarks = static_cast<std::size_t>(landmarks_->value());
        options.bounds = chosen<LowerBounds>(bounds_);
    }
    return options;
}

} // namespace wayfront
