#pragma once

#include <QJsonObject>

class QWidget;

namespace wayfront {

/// The values of a panel's controls, by their ids. Projects store these, so an id, and the value that stands
/// for a choice, must never change its meaning.
QJsonObject fieldValuesOf(const QWidget& panel);

/// Sets the controls as the user would. A value that does not suit its control is passed over.
void restoreFieldValues(QWidget& panel, const QJsonObject& values);

/// For a control whose value is kept elsewhere, or is not worth keeping.
void leaveUnsaved(std::initializer_list<QWidget*> controls);

/// The ids within a group need differ only from each other.
void setFieldGroup(QWidget& group, const char* id);

} // namespace wayfront
