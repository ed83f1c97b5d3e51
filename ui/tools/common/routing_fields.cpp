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

QComboBox* addCostChoice(const Document& document, Form& form, SettingFields& fields, const Field& field,
                         std::string& cost)
{
    QComboBox* box = form.addNameBox(field);
    QObject::connect(box, &QComboBox::activated, &fields, [&document, box, &cost] {
        cost = attributeIn(*box) == document.network().costAttribute ? std::string() : attributeIn(*box);
    });
    fields.onShow(cost, [&document, box, &cost] {
        listAttributes(*box, document.network(), document.network().costOrOwn(cost));
    });
    return box;
}

SettingFields::Choices<Algorithm> algorithmChoices(const std::vector<Algorithm>& algorithms)
{
    SettingFields::Choices<Algorithm> choices;
    for (const Algorithm algorithm : algorithms)
        choices.emplace_back(algorithmName(algorithm), algorithm);
    return choices;
}

RoutingFields::RoutingFields(Document& document, Form& form, SettingFields& fields, RoutingSettings& settings)
    : QObject(&form), document_(document), form_(form), fields_(fields), settings_(settings)
{
}

QComboBox* RoutingFields::addAlgorithms(const std::vector<Algorithm>& algorithms)
{
    QComboBox* box = fields_.addChoice(
        form_,
        {"algorithm", Tr::tr("Algorithm"),
         Tr::tr("RevTree and the exact solver keep each trip within a limit, and the others find equally "
                "good routes. The hierarchy is the quickest for many trips")},
        settings_.algorithm, algorithmChoices(algorithms));
    connect(box, &QComboBox::activated, this, &RoutingFields::changed);
    return box;
}

QDoubleSpinBox* RoutingFields::addSlack()
{
    QDoubleSpinBox* slack =
        fields_.addAmount(form_,
                          {"slack", Tr::tr("At most"),
                           Tr::tr("Each trip's limit, as a multiple of the least that it could use")},
                          settings_.limits.slack);
    slack->setRange(1, 100);
    slack->setSingleStep(0.05);

    setAffixes(*slack, Tr::tr("%1× the least"));
    connect(slack, &QDoubleSpinBox::valueChanged, this, &RoutingFields::changed);
    return slack;
}

QCheckBox* RoutingFields::addTimed(const QString& tip)
{
    QCheckBox* box =
        fields_.addCheckBox(form_, {"timed", Tr::tr("Leave at a time of day"), tip}, settings_.timed);
    connect(box, &QCheckBox::toggled, this, &RoutingFields::changed);
    return box;
}

void RoutingFields::setFirstResource(const std::string& resource)
{
    settings_.resources.resize(std::max<std::size_t>(settings_.resources.size(), 1));
    settings_.resources.front() = resource;
}

void RoutingFields::addMeasures()
{
    cost_ = addCostChoice(document_, form_, fields_,
                          {"cost", Tr::tr("Minimise"), Tr::tr("What the best route has least of")},
                          settings_.cost);
    resource_ =
        form_.addNameBox({"resource", Tr::tr("Limit on"), Tr::tr("What a route may use only so much of")});
    fields_.onShow(settings_.resources, [this] {
        listAttributes(*resource_, document_.network(), settings_.firstResource(document_.network()));
    });
    connect(cost_, &QComboBox::activated, this, [this] {
        const std::string cost = attributeIn(*cost_);
        const std::string resource = attributeIn(*resource_);
        setFirstResource(resource == cost ? defaultResource(document_.network(), cost) : resource);
        fields_.show(settings_.resources);
        Q_EMIT changed();
    });
    connect(resource_, &QComboBox::activated, this, [this] {
        setFirstResource(attributeIn(*resource_));
        Q_EMIT changed();
    });

    turns_ =
        form_.addCheckBox({"turns", Tr::tr("Obey turn restrictions"), Tr::tr("For every tool that routes")});

    connect(&document_, &Document::networkChanged, this,
            [this] { turns_->setChecked(document_.turnRestrictions()); });
    connect(turns_, &QCheckBox::clicked, &document_, &Document::setTurnRestrictions);
    connect(&document_, &Document::turnsChanged, this, [this] {
        turns_->setChecked(document_.turnRestrictions());
        Q_EMIT changed();
    });
}

void RoutingFields::addSpeeds()
{
    speeds_ = form_.addNameBox(
        {"speeds", Tr::tr("Speeds"),
         Tr::tr("The built-in day is made up. A file has the columns road, time, and factor or speed")});

    connect(&document_, &Document::networkChanged, this, &RoutingFields::listSpeeds);
    connect(speeds_, &QComboBox::activated, this, &RoutingFields::chooseSpeeds);
    connect(&document_, &Document::speedsChanged, this, [this] {
        listSpeeds();
        Q_EMIT changed();
    });
}

void RoutingFields::addLandmarks()
{
    landmarkHeading_ = form_.addSection(Tr::tr("Landmarks"));
    landmarks_ = fields_.addSpinBox(
        form_, {"landmarks", Tr::tr("Number"), Tr::tr("More give tighter bounds, and take longer to place")},
        settings_.landmarks, Tr::tr("Automatic"));
    bounds_ = fields_.addChoice(
        form_,
        {"bounds", Tr::tr("Bounds"),
         Tr::tr("What a road is taken to cost at least. Routes are the same; only the search differs")},
        settings_.bounds,
        {{Tr::tr("Tight"), LowerBounds::tight},
         {Tr::tr("Each road's best time"), LowerBounds::leastTime},
         {Tr::tr("Top speed (the thesis)"), LowerBounds::topSpeed}});
    connect(landmarks_, &QSpinBox::valueChanged, this, &RoutingFields::changed);
    connect(bounds_, &QComboBox::activated, this, &RoutingFields::changed);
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

void RoutingFields::showFor(const RoutingSettings* inUse, bool speedsCount)
{
    form_.setRowVisible(cost_, inUse != nullptr);
    form_.setRowVisible(resource_, inUse && inUse->usesLimits());
    form_.setRowVisible(speeds_, speedsCount && document_.network().traveller.motorised);
    if (inUse)
        showTurns();
    else
        turns_->hide();
    if (!landmarks_)
        return;
    for (QWidget* row : std::initializer_list<QWidget*>{landmarkHeading_, landmarks_, bounds_})
        form_.setRowVisible(row, inUse && inUse->choosesAlt());
}

void RoutingFields::showTurns()
{
    turns_->setVisible(!document_.network().rules.bannedTurns.empty());
}

} // namespace wayfront
