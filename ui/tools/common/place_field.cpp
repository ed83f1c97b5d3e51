#include "place_field.h"

#include "maps/geo/vertex_finder.h"
#include "ui/text/format.h"
#include "ui/text/place_names.h"

#include <QFocusEvent>
#include <QStyleOptionFrame>
#include <QStylePainter>

namespace wayfront {

PlaceField::PlaceField(const Document& document, std::function<void(const Place&)> take, bool anywhere)
    : document_(document), take_(std::move(take)), anywhere_(anywhere)
{
    connect(this, &QLineEdit::editingFinished, this, &PlaceField::readText);
}

PlaceField::PlaceField(const Document& document, SettingFields& fields, Place& place)
    : PlaceField(document, [&place](const Place& given) { place = given; })
{
    fields.onShow(place, [this, &place] { setPlace(place); });
}

PlaceField::PlaceField(const Document& document, SettingFields& fields, VertexId& vertex)
    : PlaceField(document, [&vertex](const Place& given) { vertex = given.vertex; }, false)
{
    fields.onShow(vertex, [this, &vertex] { setPlace(vertex); });
}

QString PlaceField::tip()
{
    return Tr::tr("A vertex's label. On a map: a street, two streets joined by &, or LAT,LON");
}

void PlaceField::setPlace(const Place& place)
{
    place_ = place;
    take_(place_);
    // The old name stays until the new one is known, so that the text does not flicker as a pin is dragged.
    setModified(false);
    if (place_.vertex != noVertex)
        showName(placeTitle(document_.network(), document_.current()->graph, place_.vertex));
    else if (!place_.lonLat)
        showName({});
    Q_EMIT problem({});
}

void PlaceField::showName(const QString& name)
{
    name_ = name;
    if (isModified())
        return;
    setText(name);
    setCursorPosition(0);
}

/// A text that was refused must not stay, as results are still for the old place.
void PlaceField::focusOutEvent(QFocusEvent* event)
{
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason &&
        isModified()) {
        setModified(false);
        showName(name_);
    }
}

/// A name that is too long ends in an ellipsis until it is edited.
void PlaceField::paintEvent(QPaintEvent* event)
{
    QStyleOptionFrame frame;
    initStyleOption(&frame);
    const QRect room =
        style()->subElementRect(QStyle::SE_LineEditContents, &frame, this).adjusted(2, 0, -2, 0);
    if (hasFocus() || fontMetrics().horizontalAdvance(text()) <= room.width()) {
        QLineEdit::paintEvent(event);
        return;
    }
    QStylePainter painter(this);
    painter.drawPrimitive(QStyle::PE_PanelLineEdit, frame);
    painter.drawItemText(room, Qt::AlignVCenter, palette(), isEnabled(),
                         fontMetrics().elidedText(text(), Qt::ElideRight, room.width()), QPalette::Text);
}

void PlaceField::readText()
{
    if (!isModified() || document_.empty())
        return;
    try {
        Warnings warnings;
        VertexFinder finder(document_.network());
        const std::string typed = text().toStdString();
        setPlace(anywhere_ ? finder.findPlace(typed, warnings) : finder.find(typed, warnings));
        Q_EMIT problem(warnings.messages(Audience::window).join('\n'));
        Q_EMIT entered();
    } catch (const Failure& failure) {
        Q_EMIT problem(asSentence(failure.text(Audience::window)));
    }
}

} // namespace wayfront
