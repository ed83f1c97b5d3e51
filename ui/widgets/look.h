#pragma once

#include "ui/scene/theme.h"

#include <QIcon>
#include <QPalette>

namespace wayfront {

/// Sets the style and the font. Call it before any widget is made.
void prepareLook();

QPalette paletteOf(const Theme& theme);

/// Gives every widget of the application the colours of a theme.
void applyLook(const Theme& theme);

/// One of resources/icons, drawn in the text colour of whichever theme is in use.
QIcon icon(const QString& name);

} // namespace wayfront
