#include "setting_fields.h"

#include "ui/widgets/time_box.h"

namespace wayfront {

SettingFields& SettingFields::edit(SettingList list)
{
    list_ = std::move(list);
    return *this;
}

void SettingFields::showChoice(QComboBox& box, int row, const Setting& setting)
{
    // A project that was written by hand may hold a choice which this panel does not offer.
    box.setPlaceholderText(row < 0 ? setting.get({}).toVariant().toString() : QString());
    box.setCurrentIndex(row);
}

QCheckBox* SettingFields::addCheckBox(Form& form, const Field& field, bool& member)
{
    QCheckBox* box = form.addCheckBox(field);
    connect(box, &QCheckBox::toggled, this, [&member](bool checked) { member = checked; });
    onShow(member, [box, &member] {
        const QSignalBlocker quiet(box);
        box->setChecked(member);
    });
    return box;
}

QTimeEdit* SettingFields::addTime(Form& form, const Field& field, int& seconds)
{
    QTimeEdit* box = form.addField(field, new TimeBox);
    box->setDisplayFormat("HH:mm");
    connect(box, &QTimeEdit::timeChanged, this,
            [&seconds](QTime time) { seconds = QTime(0, 0).secsTo(time); });
    onShow(seconds, [box, &seconds] {
        const QSignalBlocker quiet(box);
        box->setTime(QTime(0, 0).addSecs(seconds));
    });
    return box;
}

template <class Box>
void SettingFields::bindNumber(Box* box, const Setting& setting, const std::function<double()>& unit)
{
    using Number = decltype(box->value());
    const auto show = [box, &setting, unit] {
        const QSignalBlocker quiet(box);
        const QJsonValue json = setting.get({});
        const double amount =
            std::min<double>(json.toDouble() / (unit ? unit() : 1), std::numeric_limits<Number>::max());
        const Number value = json.isNull() ? box->minimum() : static_cast<Number>(amount);
        // A project may hold more or less than the panel offers, and the box must not hide that.
        if (setting.optional && !json.isNull() && value <= box->minimum())
            box->setMinimum(value - 1);
        box->setRange(std::min(box->minimum(), value), std::max(box->maximum(), value));
        box->setValue(value);
    };
    connect(box, &Box::valueChanged, this, [box, &setting, unit, show](Number value) {
        const bool absent = setting.optional && value == box->minimum();
        if (!setting.set(absent ? QJsonValue() : QJsonValue(value * (unit ? unit() : 1)), {}))
            show();
    });
    shows_.emplace_back(setting.member, show);
}

QSpinBox* SettingFields::addWhole(Form& form, const Field& field, const Setting& setting,
                                  const QString& absent)
{
    const int least = static_cast<int>(setting.type.least) - (setting.optional ? 1 : 0);
    QSpinBox* box = form.addSpinBox(field, least, static_cast<int>(std::min(setting.type.most, 1e9)),
                                    setting.get({}).toInt(least));
    box->setSpecialValueText(absent);
    bindNumber(box, setting, {});
    return box;
}

QDoubleSpinBox* SettingFields::addNumber(Form& form, const Field& field, const Setting& setting,
                                         const QString& absent, const std::function<double()>& unit)
{
    QDoubleSpinBox* box = form.addField(field, amountBox());
    box->setRange(setting.optional ? 0 : setting.type.least, std::min(setting.type.most, box->maximum()));
    box->setValue(setting.get({}).toDouble());
    box->setSpecialValueText(absent);
    bindNumber(box, setting, unit);
    return box;
}

void SettingFields::show() const
{
    for (const auto& entry : shows_)
        entry.second();
}

void SettingFields::showAt(const void* member) const
{
    for (const auto& [shown, show] : shows_) {
        if (shown == member)
            show();
    }
}

} // namespace wayfront
