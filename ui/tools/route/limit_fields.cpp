#include "limit_fields.h"

#include "ui/tools/common/routing_fields.h"
#include "ui/widgets/look.h"

#include <QToolButton>

namespace wayfront {

LimitFields::LimitFields(const Document& document, Form& form, SettingFields& fields, RouteSettings& settings)
    : QObject(&form), document_(document), form_(form), settings_(settings), slider_(new Slider),
      amount_(amountBox()), further_(new QWidget)
{
    form.addField({"limit", Tr::tr("At most"), Tr::tr("The limit: in metres or seconds on a map")}, amount_);
    Form::describe(slider_,
                   {"limitSlider", Tr::tr("Limit"),
                    Tr::tr("From a little under the least possible, to more than the best route needs")});
    slider_->setRange(0, 100);
    form.addRow(slider_);
    (new QVBoxLayout(further_))->setContentsMargins(0, 0, 0, 0);
    form.addRow(further_);
    add_ = form.addButton({"addLimit", Tr::tr("Add another limit"),
                           Tr::tr("The exact solver takes any number; RevTree keeps to the first")});

    fields.onShow(settings.limitPosition, [this] { showSettings(); });
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        settings_.limitPosition = position;
        Q_EMIT changed();
    });
    connect(amount_, &QDoubleSpinBox::valueChanged, this, [this] {
        settings_.limitPosition.reset();
        takeRows();
    });
    connect(add_, &QPushButton::clicked, this, &LimitFields::addLimit);
}

void LimitFields::showSettings()
{
    const std::vector<double>& amounts = settings_.routing.limits.amounts;
    const QSignalBlocker quietAmount(amount_);
    const QSignalBlocker quietSlider(slider_);
    slider_->setValue(settings_.limitPosition.value_or(RouteSettings::usualPosition));
    amount_->setValue(amounts.empty() ? 0 : amounts.front());
    qDeleteAll(further_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (std::size_t index = 1; index < std::min(amounts.size(), settings_.routing.resources.size()); ++index)
        addRow(settings_.routing.resources[index], amounts[index]);
}

void LimitFields::setVisible(bool visible)
{
    for (QWidget* row : std::initializer_list<QWidget*>{amount_, slider_, add_})
        form_.setRowVisible(row, visible);
    form_.setRowVisible(further_, visible && further_->findChild<QComboBox*>());
}

void LimitFields::showLimit(const LimitStudy& study)
{
    const QSignalBlocker quietAmount(amount_);
    const QSignalBlocker quietSlider(slider_);
    const std::string& resource = study.revTree.plan->resources().front().metric.name;
    const bool map = document_.network().geographic;
    setAffixes(*amount_, map && resource == lengthAttribute ? Tr::tr("%1 m")
                         : map && resource == timeAttribute ? Tr::tr("%1 s")
                                                            : QString());
    amount_->setValue(study.limit);
    if (const double range = study.unconstrainedUse - study.least; !settings_.limitPosition && range > 0)
        slider_->setValue(
            qRound(std::clamp(std::lerp(RouteSettings::leastPosition, RouteSettings::unconstrainedPosition,
                                        (study.limit - study.least) / range),
                              0.0, 100.0)));
}

void LimitFields::addLimit()
{
    addRow({}, 100);
    // The first two attributes are usually the cost and the first resource.
    auto* resource = further_->findChildren<QComboBox*>().back();
    resource->setCurrentIndex(std::min(further_->layout()->count() + 1, resource->count() - 1));
    takeRows();
}

void LimitFields::addRow(const std::string& attribute, double limit)
{
    auto* row = new QWidget;
    auto* resource = new QComboBox;
    QDoubleSpinBox* amount = amountBox();
    auto* remove = new QToolButton;
    listAttributes(*resource, document_.network(), attribute);
    amount->setValue(limit);
    remove->setIcon(icon("close"));
    Form::describe(resource, {"furtherResource", Tr::tr("Limit on"), Tr::tr("Another resource to limit")});
    Form::describe(amount, {"furtherLimit", Tr::tr("At most"), Tr::tr("Its limit")});
    Form::describe(remove, {"removeLimit", Tr::tr("Remove"), Tr::tr("Remove this limit")});

    auto* line = new QHBoxLayout(row);
    line->setContentsMargins(0, 0, 0, 0);
    line->addWidget(resource, 1);
    line->addWidget(new QLabel("≤"));
    line->addWidget(amount, 1);
    line->addWidget(remove);
    further_->layout()->addWidget(row);
    connect(resource, &QComboBox::activated, this, &LimitFields::takeRows);
    connect(amount, &QDoubleSpinBox::valueChanged, this, &LimitFields::takeRows);
    connect(remove, &QToolButton::clicked, this, [this, row] {
        row->setParent(nullptr);
        row->deleteLater();
        takeRows();
    });
}

void LimitFields::takeRows()
{
    RoutingSettings& routing = settings_.routing;
    routing.resources = {routing.firstResource(document_.network())};
    routing.limits.amounts = {amount_->value()};
    for (const QWidget* row : further_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        routing.resources.push_back(attributeIn(*row->findChild<QComboBox*>()));
        routing.limits.amounts.push_back(row->findChild<QDoubleSpinBox*>()->value());
    }
    Q_EMIT changed();
}

} // namespace wayfront
