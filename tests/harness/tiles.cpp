#include "tiles.h"

#include "loopback_server.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>

namespace wayfront::test {

QByteArray tileReply(const QString& request, Point lonLat, const QByteArray& headers)
{
    const QRegularExpressionMatch key = QRegularExpression("/(\\d+)/(\\d+)/(\\d+)").match(request);
    // The slippy-map formula, and none of the program's own code.
    const double side = std::ldexp(256, key.captured(1).toInt());
    const double latitude = lonLat.y * std::numbers::pi / 180;
    const QPointF spot((lonLat.x + 180) / 360 * side,
                       (1 - std::log(std::tan(latitude) + 1 / std::cos(latitude)) / std::numbers::pi) / 2 *
                           side);
    QImage tile(256, 256, QImage::Format_RGB32);
    tile.fill(tileColour);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(spotColour));
    painter.drawEllipse(spot - QPointF(key.captured(2).toInt(), key.captured(3).toInt()) * 256, 40, 40);
    painter.end();
    QBuffer bytes;
    tile.save(&bytes, "png");
    return httpReply(200, bytes.data(), "Content-Type: image/png\r\n" + headers);
}

std::optional<QPointF> findSpot(const QImage& image, QRect area)
{
    area = area.isValid() ? area : image.rect();
    QRect found;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            if (const QRgb pixel = image.pixel(x, y);
                qGreen(pixel) < 110 && qRed(pixel) > 200 && qBlue(pixel) > 200)
                found |= QRect(x, y, 1, 1);
        }
    }
    return found.isValid() ? std::optional(QRectF(found).center()) : std::nullopt;
}

} // namespace wayfront::test
