#pragma once

#include "ui/scene/scene.h"

#include <QRectF>

namespace wayfront {

/// Panes share the width of a figure equally.
inline QRectF paneRect(QSizeF figureSize, std::size_t paneCount, std::size_t pane)
{
    const double width = figureSize.width() / static_cast<double>(std::max<std::size_t>(paneCount, 1));
    return {width * static_cast<double>(pane), 0, width, figureSize.height()};
}

} // namespace wayfront
