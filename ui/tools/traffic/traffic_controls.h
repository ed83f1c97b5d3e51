#pragma once

#include "ui/scene/heat_scene.h"
#include "ui/tools/common/demand_fields.h"
#include "ui/tools/common/routing_fields.h"

namespace wayfront {

enum class TrafficMode { single, sideBySide, trunkRoads, slowdown };

/// The Traffic tool's form, and the request that it describes.
class TrafficControls : public QObject {
    Q_OBJECT

public:
    TrafficControls(const ToolContext& context, QWidget& panel);

    void reset();
    TrafficMode mode() const { return chosen<TrafficMode>(mode_); }
    /// Whether the timeline's time of day counts.
    bool timed() const;
    /// Without a departure, which is the timeline's.
    TrafficRequest request() const;
    HeatStyle style() const { return {chosen<ScaleKind>(scale_), chosen<Palette>(palette_)}; }

Q_SIGNALS:
    void changed();
    void styleChanged();

private:
    void update();
    std::vector<Algorithm> algorithms() const;

    Document& document_;
    Form* form_;
    RoutingFields* routing_;
    DemandFields* demand_;
    QLabel* hint_;
    QComboBox* mode_;
    QComboBox* algorithm_;
    QDoubleSpinBox* slack_;
    QSpinBox* period_;
    QCheckBox* timed_;
    QPushButton* run_;
    QLabel* colourHeading_;
    QComboBox* scale_;
    QComboBox* palette_;
    bool showingSlowdown_ = false;
};

} // namespace wayfront
