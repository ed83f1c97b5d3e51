#pragma once

#include "limit_fields.h"
#include "ui/tools/common/place_field.h"
#include "ui/tools/common/routing_fields.h"
#include "ui/tools/route/via_fields.h"

namespace wayfront {

/// The Route tool's form.
class RouteControls : public QObject {
    Q_OBJECT

public:
    RouteControls(Document& document, QWidget& panel, SettingFields& fields, RouteSettings& settings);

    /// The source is end 0, and the target end 1.
    PlaceField& end(int which) const { return *ends_[static_cast<std::size_t>(which)]; }
    ViaFields& vias() const { return *vias_; }
    LimitFields& limits() const { return *limits_; }
    void setDeparture(double seconds);
    /// Whether a chart of the day means anything.
    bool chartsDay() const;
    /// Shows the rows that go with the settings, and sends `changed`.
    void update();

Q_SIGNALS:
    void changed();

private:
    void addAlgorithms();
    void addDeparture();

    Document& document_;
    SettingFields& fields_;
    RouteSettings& settings_;
    Form* form_;
    RoutingFields* routing_;
    ViaFields* vias_;
    LimitFields* limits_;
    std::array<PlaceField*, 2> ends_{};
    QPushButton* swap_;
    QDoubleSpinBox* step_;
    QComboBox* algorithm_ = nullptr;
    QComboBox* beside_ = nullptr;
    QCheckBox* showSearch_ = nullptr;
    QCheckBox* timed_ = nullptr;
    QTimeEdit* departure_ = nullptr;
    Slider* departureSlider_ = nullptr;
};

} // namespace wayfront
