#pragma once

#include "ui/scene/scene.h"

#include <QStringList>

class QWidget;

namespace wayfront::test {

/// Every text that a widget and its children show or offer: labels, tooltips, menus, lists and tables.
QStringList textsOf(const QWidget& top);
QStringList textsOf(const Figure& figure);

/// A line for each text that is showing and has less room than it needs.
QStringList clippedIn(const QWidget& top);

} // namespace wayfront::test
