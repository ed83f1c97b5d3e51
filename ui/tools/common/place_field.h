#pragma once

#include "maps/geo/place.h"
#include "ui/document/document.h"
#include "ui/widgets/setting_fields.h"

#include <QLineEdit>

namespace wayfront {

/// Names a place of the document by a label, a street or LAT,LON: the keyboard's way to do what a click does.
class PlaceField : public QLineEdit {
    Q_OBJECT

public:
    /// `take` is given each place that is typed or set.
    PlaceField(const Document& document, std::function<void(const Place&)> take, bool anywhere = true);
    /// It edits `place`, which is a member of the settings of `fields`.
    PlaceField(const Document& document, SettingFields& fields, Place& place);
    /// The same for a setting that must be a vertex.
    PlaceField(const Document& document, SettingFields& fields, VertexId& vertex);

    const Place& place() const { return place_; }
    VertexId vertex() const { return place_.vertex; }
    /// Does not send `entered`.
    void setPlace(const Place& place);
    /// A point has a name only once it has been put on a road.
    void showName(const QString& name);

    static QString tip();

Q_SIGNALS:
    void entered();
    /// Why what was typed names no place, or a doubt about it. Empty when all is well again.
    void problem(const QString& message);

protected:
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void readText();

    const Document& document_;
    std::function<void(const Place&)> take_;
    bool anywhere_;
    Place place_;
    QString name_;
};

} // namespace wayfront
