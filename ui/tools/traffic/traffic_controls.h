#pragma once

#include "ui/tools/common/demand_fields.h"
#include "ui/tools/common/routing_fields.h"

namespace wayfront {

/// The Traffic tool's form.
class TrafficControls : public QObject {
    Q_OBJECT

public:
    TrafficControls(const ToolContext& context, QWidget& panel, SettingFields& fields,
                    TrafficSettings& settings);

    void reset() { demand_->reset(); }
    /// Shows the rows that go with the settings, and sends `changed`.
    void update();

Q_SIGNALS:
    void changed();
    void styleChanged();

private:
    Document& document_;
    TrafficSettings& settings_;
    Form* form_;
    RoutingFields* routing_;
    DemandFields* demand_;
    QLabel* hint_;

    QComboBox* algorithm_;
    QDoubleSpinBox* slack_;
    QSpinBox* period_;
    QCheckBox* timed_;
    QPushButton* run_;
    QLabel* colourHeading_;
    QComboBox* scale_;
    QComboBox* palette_;
    /// What the list showed before the user last chose from it.
    TrafficView lastView_ = TrafficView::trips;
};

} // namespace wayfront
