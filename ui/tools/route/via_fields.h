#pragma once

#include "ui/tools/common/place_field.h"

namespace wayfront {

/// The rows of the Route tool for the points that a route must pass.
class ViaFields : public QObject {
    Q_OBJECT

public:
    ViaFields(const Document& document, Form& form, SettingFields& fields, std::vector<Place>& vias);

    /// Whether a new point is waiting for a click on the map, or for its name to be typed.
    bool adding() const { return adding_; }
    void stopAdding();
    /// One past the last adds a point.
    void setPlace(std::size_t index, const Place& place);
    void showName(std::size_t index, const QString& name);
    void setVisible(bool visible);
    /// The owner puts it in the form.
    QPushButton* addButton() const { return add_; }

Q_SIGNALS:
    void changed();
    void problem(const QString& message);

private:
    struct Row {
        PlaceField* field;
        QWidget* whole;
    };

    void showPlaces();
    void showRows();

    Form& form_;
    std::vector<Place>& vias_;
    std::vector<Row> rows_;
    QPushButton* add_ = nullptr;
    bool adding_ = false;
    bool visible_ = true;
};

} // namespace wayfront
