#pragma once

#include "core/graph/geometry.h"

#include <QImage>

#include <optional>

namespace wayfront::test {

inline constexpr QRgb tileColour = 0xff96dcaa;
inline constexpr QRgb spotColour = 0xffff00ff;

/// Answers a request for /Z/X/Y with a plain tile, which has a round spot if the place lies on it.
QByteArray tileReply(const QString& request, Point lonLat = {}, const QByteArray& headers = {});
/// The middle of the pixels of the spot's colour.
std::optional<QPointF> findSpot(const QImage& image, QRect area = {});

} // namespace wayfront::test
