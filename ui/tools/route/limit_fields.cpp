#include "limit_fields.h"

#include "ui/tools/common/routing_fields.h"
#include "ui/widgets/look.h"

#include <QToolButton>

namespace wayfront {
namespace {

/// The slider's places for the least possible resource, and for what the unconstrained route uses.
constexpr double leastAt = 10;
constexpr double unconstrainedAt = 95;

} // namespace

LimitFields::LimitFields(const Document& document, Form& form)
    : QObject(&form), document_(document), form_(form), slider_(new Slider), amount_(amountBox()),
      further_(new QWidget)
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

    const auto change = [this](bool typed) {
        typed_ = typed;
        Q_EMIT changed();
    };
    connect(slider_, &QSlider::valueChanged, this, [change] { change(false); });
    connect(amount_, &QDoubleSpinBox::valueChanged, this, [change] { change(true); });
    connect(add_, &QPushButton::clicked, this, &LimitFields::addRow);
}

void LimitFields::reset()
{
    qDeleteAll(further_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    slider_->setValue(55);
    typed_ = false;
}

void LimitFields::setVisible(bool visible)
{
    for (QWidget* row : std::initializer_list<QWidget*>{amount_, slider_, add_})
        form_.setRowVisible(row, visible);
    form_.setRowVisible(further_, visible && further_->findChild<QComboBox*>());
}

std::function<double(double, double)> LimitFields::chooser() const
{
    if (typed_)
        return [amount = amount_->value()](double, double) { return amount; };
    return [place = static_cast<double>(slider_->value())](double least, double unconstrained) {
        const double limit = place < leastAt ? least * std::lerp(0.95, 1.0, place / leastAt)
                                             : std::lerp(least, std::max(unconstrained, least * 1.01),
                                                         (place - leastAt) / (unconstrainedAt - leastAt));
        // Up to four digits, which is all that the slider can mean.
        const double scale = limit > 0 ? std::pow(10.0, 3 - std::floor(std::log10(limit))) : 1;
        return std::ceil(limit * scale - 1e-9) / scale;
    };
}

void LimitFields::showLimit(const LimitStudy& study)
{
    const QSignalBlocker quietAmount(amount_);
    const QSignalBlocker quietSlider(slider_);
    const std::string& resource = study.revTree.plan->resources().front().metric.name;
    const bool map = document_.network().geographic;
    amount_->setSuffix(map && resource == lengthAttribute ? Tr::tr(" m")
                       : map && resource == timeAttribute ? Tr::tr(" s")
                                                          : QString());
    amount_->setValue(study.limit);
    if (const double range = study.unconstrainedUse - study.least; typed_ && range > 0)
        slider_->setValue(qRound(std::clamp(
            std::lerp(leastAt, unconstrainedAt, (study.limit - study.least) / range), 0.0, 100.0)));
}

void LimitFields::addRow()
{
    auto* row = new QWidget;
    auto* resource = new QComboBox;
    QDoubleSpinBox* amount = amountBox();
    auto* remove = new QToolButton;
    listAttributes(*resource, document_.network(), {});
    resource->setCurrentIndex(std::min(further_->layout()->count() + 2, resource->count() - 1));
    amount->setValue(100);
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
    connect(resource, &QComboBox::activated, this, &LimitFields::changed);
    connect(amount, &QDoubleSpinBox::valueChanged, this, &LimitFields::changed);
    connect(remove, &QToolButton::clicked, this, [this, row] {
        row->setParent(nullptr);
        row->deleteLater();
        Q_EMIT changed();
    });
    Q_EMIT changed();
}

void LimitFields::addFurtherLimits(RouteRequest& request) const
{
    // The first resource's limit comes from the chooser.
    request.limits.amounts.assign(1, 0);
    for (const QWidget* row : further_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        request.options.resources.push_back(attributeIn(*row->findChild<QComboBox*>()));
        request.limits.amounts.push_back(row->findChild<QDoubleSpinBox*>()->value());
    }
}

} // namespace wayfront
