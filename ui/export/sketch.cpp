#include "sketch.h"

#include <QPaintEngine>
#include <QPainter>
#include <QtMath>

#include <cmath>

namespace wayfront {
namespace {

class SketchEngine : public QPaintEngine {
public:
    explicit SketchEngine(Sketch& sketch) : QPaintEngine(AllFeatures), sketch_(sketch) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*area*/, const QPixmap& /*picture*/, const QRectF& /*part*/) override {}
    void drawImage(const QRectF& /*area*/, const QImage& /*picture*/, const QRectF& /*part*/,
                   Qt::ImageConversionFlags /*flags*/) override
    {
    }

    void drawPath(const QPainterPath& path) override { addShape(path, true); }

    using QPaintEngine::drawEllipse;
    void drawEllipse(const QRectF& area) override
    {
        QPainterPath path;
        path.addEllipse(area);
        addShape(path, true, painter()->combinedTransform().mapRect(area));
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        addShape(path, mode != PolylineMode);
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override
    {
        const QTransform transform = painter()->combinedTransform();
        if (!item.text().trimmed().isEmpty())
            add(Sketch::Text{item.text(), transform.map(start + QPointF(item.width() / 2, 0)),
                             qRadiansToDegrees(std::atan2(transform.m12(), transform.m11())),
                             item.font().pixelSize() * scale(), item.font(), painter()->pen().color()});
    }

private:
    double scale() const { return std::sqrt(std::abs(painter()->combinedTransform().determinant())); }

    void add(std::variant<Sketch::Shape, Sketch::Text> drawn)
    {
        sketch_.items.push_back(
            {std::move(drawn), painter()->hasClipping()
                                   ? painter()->combinedTransform().mapRect(painter()->clipBoundingRect())
                                   : QRectF()});
    }

    void addShape(const QPainterPath& path, bool filled, const std::optional<QRectF>& ellipse = {})
    {
        const QBrush brush = filled ? painter()->brush() : QBrush();
        const QPen pen = painter()->pen();
        Sketch::Shape shape{painter()->combinedTransform().map(path), ellipse};
        if (brush.gradient())
            addShading(shape.path, brush.gradient()->stops());
        else if (brush.style() != Qt::NoBrush)
            shape.fill = brush.color();
        if (pen.style() != Qt::NoPen) {
            shape.stroke = pen.color();
            shape.width = pen.widthF() * scale();
        }
        if (!path.isEmpty() && shape.fill.alpha() + shape.stroke.alpha() > 0)
            add(shape);
    }

    /// The only gradient is a legend's, which runs from left to right. Each stop becomes a band.
    void addShading(const QPainterPath& path, const QGradientStops& stops)
    {
        const QRectF bounds = path.boundingRect();
        for (qsizetype stop = 0; stop < stops.size(); ++stop) {
            const double from = stop == 0 ? 0 : (stops[stop - 1].first + stops[stop].first) / 2;
            QPainterPath band;
            band.addRect(bounds.adjusted(bounds.width() * from, 0, 0, 0));
            add(Sketch::Shape{.path = path.intersected(band), .fill = stops[stop].second});
        }
    }

    Sketch& sketch_;
};

class SketchDevice : public QPaintDevice {
public:
    SketchDevice(QSize size, QPaintEngine& engine) : size_(size), engine_(engine) {}

    QPaintEngine* paintEngine() const override { return &engine_; }

protected:
    int metric(PaintDeviceMetric asked) const override
    {
        switch (asked) {
        case PdmWidth:
            return size_.width();
        case PdmHeight:
            return size_.height();
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return 96;
        case PdmDepth:
            return 32;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 1;
        }
    }

private:
    QSize size_;
    QPaintEngine& engine_;
};

} // namespace

void drawInto(Sketch& sketch, QSizeF size, const std::function<void(QPainter&)>& paint)
{
    SketchEngine engine(sketch);
    SketchDevice device(size.toSize(), engine);
    QPainter painter(&device);
    paint(painter);
}

void forEachPiece(const QPainterPath& path, const std::function<void(char, std::span<const QPointF>)>& write)
{
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        if (element.isCurveTo()) {
            write('C', std::array<QPointF, 3>{element, path.elementAt(index + 1), path.elementAt(index + 2)});
            index += 2;
        } else {
            write(element.isMoveTo() ? 'M' : 'L', std::array<QPointF, 1>{element});
        }
    }
}

} // namespace wayfront
