#pragma once

#include "ui/scene/theme.h"

#include <QIcon>

namespace wayfront {

/// Sets the style and the font. Call it before any widget is made.
void prepareLook();

/// Gives every widget of the application the colours of a theme.
void applyLook(const Theme& theme);

/// One of resources/icons, drawn in the text colour of whichever theme is in use.
QIcon icon(const QString& name);

} // namespace wayfront
