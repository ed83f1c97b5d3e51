#include "layout_preview.h"

#include "ui/widgets/form.h"

#include <QMouseEvent>
#include <QPainter>

namespace wayfront {
namespace {

using PartKind = PageParts::Kind;

QPixmap overChequers(const QImage& image, double pixelRatio)
{
    QPixmap picture(image.size());
    picture.fill(Qt::white);
    QPainter painter(&picture);
    constexpr int square = 10;
    for (int y = 0; y < image.height(); y += square) {
        for (int x = y / square % 2 * square; x < image.width(); x += 2 * square)
            painter.fillRect(x, y, square, square, QColor(0xe2, 0xe2, 0xe2));
    }
    painter.drawImage(0, 0, image);
    painter.end();
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace

LayoutPreview::LayoutPreview(PageLayout& layout) : layout_(layout)
{
    Form::describe(
        this,
        {"exportPreview", Tr::tr("Preview"),
         Tr::tr("With the keyboard: Space chooses the next part, the arrow keys move it, and + and − zoom")});
    setAlignment(Qt::AlignCenter);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(320, 240);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
}

void LayoutPreview::showPage(const QImage& image, PageParts parts)
{
    parts_ = std::move(parts);
    if (!pressed_)
        shift_ = {};
    setPixmap(overChequers(image, devicePixelRatioF()));
}

QRectF LayoutPreview::pageRect() const
{
    QRectF page({}, pixmap().deviceIndependentSize());
    page.moveCenter(QRectF(contentsRect()).center());
    return page;
}

QTransform LayoutPreview::toWidget() const
{
    const QRectF page = pageRect();
    const double scale = parts_.size().isEmpty() ? 1 : page.width() / parts_.size().width();
    return QTransform::fromTranslate(page.left(), page.top()).scale(scale, scale);
}

QPointF LayoutPreview::nextOffset() const
{
    const std::size_t count = layout_.composition.notes.size() + layout_.composition.arrows.size();
    return QPointF(24, 36) * static_cast<double>(count % 5);
}

void LayoutPreview::addNote(const QString& text)
{
    if (parts_.size().isEmpty())
        return;
    layout_.composition.notes.push_back({text, parts_.placeNearMiddle(nextOffset() - QPointF(80, 80))});
    choose({PartKind::note, layout_.composition.notes.size() - 1});
    Q_EMIT edited();
}

void LayoutPreview::addArrow()
{
    if (parts_.size().isEmpty())
        return;
    layout_.composition.arrows.push_back({parts_.placeNearMiddle(nextOffset() - QPointF(80, 80)),
                                          parts_.placeNearMiddle(nextOffset() - QPointF(20, 20))});
    choose({PartKind::arrow, layout_.composition.arrows.size() - 1});
    Q_EMIT edited();
}

void LayoutPreview::removeChosen()
{
    if (!canRemove())
        return;
    const auto removeFrom = [this](auto& list) {
        if (chosen_.index < list.size())
            list.erase(list.begin() + static_cast<std::ptrdiff_t>(chosen_.index));
    };
    if (chosen_.kind == PartKind::note)
        removeFrom(layout_.composition.notes);
    else
        removeFrom(layout_.composition.arrows);
    choose({});
    Q_EMIT edited();
}

void LayoutPreview::choose(PageParts::Part part)
{
    chosen_ = part;
    update();
    Q_EMIT chosenChanged();
}

void LayoutPreview::paintEvent(QPaintEvent* event)
{
    QLabel::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent(Theme::light().blue);
    if (!shift_.isNull() && chosen_.kind <= PartKind::note) {
        if (chosen_.kind == PartKind::map)
            painter.setClipRect(dragged_);
        painter.fillRect(dragged_, QColor(200, 200, 200, chosen_.kind == PartKind::map ? 255 : 160));
        const double ratio = pixmap().devicePixelRatio();
        painter.drawPixmap(
            dragged_.translated(shift_), pixmap(),
            QTransform::fromScale(ratio, ratio).mapRect(dragged_.translated(-pageRect().topLeft())));
        return;
    }
    if (hovered_.kind != PartKind::map && hovered_.kind != PartKind::arrow && !pressed_) {
        painter.setPen(QPen(accent, 1, Qt::DashLine));
        painter.drawRoundedRect(rectOf(hovered_), 4, 4);
    }
    painter.setPen(QPen(accent, 2));
    if (chosen_.kind >= PartKind::arrow) {
        const auto endAt = [&](PartKind end) {
            return rectOf({end, chosen_.index}).center() +
                   (pressed_ && (chosen_.kind == end || chosen_.kind == PartKind::arrow) ? shift_
                                                                                         : QPointF());
        };
        if (rectOf(chosen_).isEmpty())
            return;
        if (pressed_)
            painter.drawLine(endAt(PartKind::arrowTail), endAt(PartKind::arrowHead));
        for (const PartKind end : {PartKind::arrowTail, PartKind::arrowHead})
            painter.drawEllipse(endAt(end), 6, 6);
    } else if (chosen_.kind != PartKind::map) {
        painter.drawRoundedRect(rectOf(chosen_), 4, 4);
    }
}

void LayoutPreview::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !pageRect().contains(event->position()))
        return;
    pressed_ = event->position();
    shift_ = {};
    choose(parts_.at(toWidget().inverted().map(event->position())));
    dragged_ = rectOf(chosen_);
}

void LayoutPreview::mouseMoveEvent(QMouseEvent* event)
{
    if (pressed_)
        shift_ = event->position() - *pressed_;
    else
        hovered_ = parts_.at(toWidget().inverted().map(event->position()));
    setCursor(!pageRect().contains(event->position()) ? Qt::ArrowCursor
              : hovered_.kind == PartKind::map        ? Qt::OpenHandCursor
                                                      : Qt::SizeAllCursor);
    update();
}

void LayoutPreview::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<QPointF> pressed = std::exchange(pressed_, std::nullopt);
    if (!pressed)
        return;
    shift_ = event->position() - *pressed;
    if (shift_.manhattanLength() < 3) {
        shift_ = {};
    } else {
        parts_.move(chosen_, shift_ / toWidget().m11(), layout_);
        Q_EMIT edited();
    }
    update();
}

void LayoutPreview::leaveEvent(QEvent* /*event*/)
{
    hovered_ = {};
    update();
}

void LayoutPreview::zoom(double factor, QPointF place)
{
    // Zooming is a way of asking for another scale than the fixed one.
    layout_.scale.reset();
    parts_.zoom(factor, toWidget().inverted().map(place), layout_);
    Q_EMIT edited();
}

void LayoutPreview::wheelEvent(QWheelEvent* event)
{
    if (!pressed_ && event->angleDelta().y() != 0)
        zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void LayoutPreview::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPointF step((key == Qt::Key_Right) - (key == Qt::Key_Left),
                       (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (!step.isNull()) {
        parts_.move(chosen_, step * (chosen_.kind == PartKind::map ? -40 : 8), layout_);
        Q_EMIT edited();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 0.8 : 1.25, rectOf({}).center());
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeChosen();
    } else if (const std::vector<PageParts::Part> all = parts_.all(); key == Qt::Key_Space && !all.empty()) {
        choose(
            all[(static_cast<std::size_t>(std::ranges::find(all, chosen_) - all.begin()) + 1) % all.size()]);
    } else {
        QLabel::keyPressEvent(event);
    }
}

} // namespace wayfront
