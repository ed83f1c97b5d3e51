#pragma once

#include "edit_panel.h"
#include "maps/geo/stretch.h"

class QDateEdit;
class QTimeEdit;

namespace wayfront {

/// Roadworks: a stretch by its two ends or its cross streets, and when it is closed.
class WorksFields : public EditPanel {
public:
    explicit WorksFields(const ToolContext& context);

    void reset() override;
    void mapClicked(const Pick& pick) override;
    QString hint(const Pick& pick) const override;
    void dismiss() override;

private:
    enum class Extent { road, direction, lane, laneEachWay };
    enum class When { unknown, dayAndNight, someHours };

    void addPeriodRows();
    void showPeriod();
    void takePeriod();
    void closeTyped(const QString& text);
    Edit chosenKind() const;
    void showChoices();
    void close(const StreetStretch& stretch, const Edit* replaced = nullptr);
    /// The junction that a click means, and the road that it was on. Nothing if it is far from any road.
    std::optional<std::pair<VertexId, RoadId>> endAt(const Pick& pick) const;

    QComboBox* extent_;
    QComboBox* exemptions_;
    QPushButton* redo_;
    /// The stretch that was marked last, and the edit that was made of it.
    std::optional<std::pair<StreetStretch, Edit>> last_;
    QComboBox* when_ = nullptr;
    std::array<QDateEdit*, 2> dates_{};
    std::array<QTimeEdit*, 2> times_{};
    QWidget* hours_ = nullptr;
    QCheckBox* weekends_ = nullptr;
    std::optional<std::pair<VertexId, RoadId>> firstEnd_;
};

} // namespace wayfront
