#pragma once

#include "ui/tools/common/routing_fields.h"
#include "ui/tools/common/vertex_field.h"
#include "ui/tools/route/limit_fields.h"

class QTimeEdit;

namespace wayfront {

enum class RouteMode { best, limited, isochrones };

/// The Route tool's form, and the request that it describes.
class RouteControls : public QObject {
    Q_OBJECT

public:
    RouteControls(Document& document, QWidget& panel);

    void reset();
    /// The source is end 0, and the target end 1.
    VertexField& end(int which) const { return *ends_[static_cast<std::size_t>(which)]; }
    LimitFields& limits() const { return *limits_; }
    void setDeparture(double seconds);

    RouteMode mode() const { return chosen<RouteMode>(mode_); }
    RouteRequest request() const;
    std::optional<Algorithm> beside() const;
    bool showsSearch() const { return showSearch_->isChecked(); }
    /// In the cost's units; 0 leaves it to be chosen.
    double bandStep() const;
    /// Whether a chart of the day means anything.
    bool chartsDay() const;

Q_SIGNALS:
    void changed();

private:
    void addDeparture();
    void update();
    bool timed() const;
    bool stepsInMinutes() const;

    Document& document_;
    Form* form_;
    RoutingFields* routing_;
    LimitFields* limits_;
    QComboBox* mode_;
    std::array<VertexField*, 2> ends_{};
    QPushButton* swap_;
    QComboBox* algorithm_;
    QComboBox* beside_;
    QCheckBox* showSearch_;
    QDoubleSpinBox* step_;
    QCheckBox* timed_ = nullptr;
    QTimeEdit* departure_ = nullptr;
    Slider* departureSlider_ = nullptr;
};

} // namespace wayfront
