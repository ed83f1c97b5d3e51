#include "field_values.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QTimeEdit>

namespace wayfront {

namespace {

constexpr auto unsavedProperty = "unsaved";
constexpr auto groupProperty = "fieldGroup";

/// In the order that they were added, which is the order in which they depend on each other.
void forEachField(const QWidget& parent, const QString& prefix,
                  const std::function<void(const QString&, QWidget&)>& visit)
{
    for (QWidget* child : parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (child->property(unsavedProperty).toBool())
            continue;
        if (const QString group = child->property(groupProperty).toString(); !group.isEmpty())
            forEachField(*child, group + '.', visit);
        else if (!child->objectName().isEmpty())
            visit(prefix + child->objectName(), *child);
    }
}

QJsonValue choiceAt(const QComboBox& box, int index)
{
    return box.itemData(index).isValid() ? QJsonValue::fromVariant(box.itemData(index)) : QJsonValue(index);
}

QJsonValue valueOf(const QWidget& control)
{
    if (const auto* box = qobject_cast<const QComboBox*>(&control))
        return choiceAt(*box, box->currentIndex());
    if (const auto* time = qobject_cast<const QTimeEdit*>(&control))
        return time->time().toString(Qt::ISODate);
    if (const auto* check = qobject_cast<const QCheckBox*>(&control))
        return check->isChecked();
    if (const auto* line = qobject_cast<const QLineEdit*>(&control))
        return line->text();
    return qobject_cast<const QAbstractSpinBox*>(&control) ? QJsonValue(control.property("value").toDouble())
                                                           : QJsonValue();
}

void setValue(QWidget& control, const QJsonValue& value)
{
    if (auto* box = qobject_cast<QComboBox*>(&control)) {
        for (int index = 0; index < box->count(); ++index) {
            if (choiceAt(*box, index) == value) {
                box->setCurrentIndex(index);
                Q_EMIT box->activated(index);
            }
        }
    } else if (auto* time = qobject_cast<QTimeEdit*>(&control)) {
        time->setTime(QTime::fromString(value.toString(), Qt::ISODate));
    } else if (auto* check = qobject_cast<QCheckBox*>(&control); check && value.isBool()) {
        check->click();
    } else if (auto* line = qobject_cast<QLineEdit*>(&control); line && value.isString()) {
        line->setText(value.toString());
        line->setModified(true);
        Q_EMIT line->editingFinished();
    } else if (auto* whole = qobject_cast<QSpinBox*>(&control)) {
        whole->setValue(value.toInt(whole->value()));
    } else if (auto* real = qobject_cast<QDoubleSpinBox*>(&control)) {
        real->setValue(value.toDouble(real->value()));
    }
}

} // namespace

QJsonObject fieldValuesOf(const QWidget& panel)
{
    QJsonObject values;
    forEachField(panel, {}, [&](const QString& id, const QWidget& control) {
        if (const QJsonValue value = valueOf(control); !value.isNull())
            values[id] = value;
    });
    return values;
}

void restoreFieldValues(QWidget& panel, const QJsonObject& values)
{
    forEachField(panel, {}, [&](const QString& id, QWidget& control) {
        if (values.contains(id) && values[id] != valueOf(control))
            setValue(control, values[id]);
    });
}

void leaveUnsaved(std::initializer_list<QWidget*> controls)
{
    for (QWidget* control : controls)
        control->setProperty(unsavedProperty, true);
}

void setFieldGroup(QWidget& group, const char* id)
{
    group.setProperty(groupProperty, id);
}

} // namespace wayfront
