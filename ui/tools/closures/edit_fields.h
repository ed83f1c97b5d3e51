#pragma once

#include "edit_panel.h"

class QTimeEdit;

namespace wayfront {

/// Edits of every kind, to one road at a click or to many by a name or the lasso.
class EditFields : public EditPanel {
    Q_OBJECT

public:
    explicit EditFields(const ToolContext& context);

    void reset() override;
    void mapClicked(const Pick& pick) override;
    QString hint(const Pick& pick) const override;
    void dismiss() override;

Q_SIGNALS:
    /// Such a closure shows nothing until trips have a time of day.
    void hoursClosed(wayfront::Hours hours);

private:
    enum class Action { close, closeDirection, closeHours, speed, oneWay, add };

    Action action() const { return chosen<Action>(action_); }
    void showRows();
    void editRoads(const std::vector<RoadId>& roads, bool wholeStreet = false);
    void editWays(std::vector<Carriageway> ways, bool wholeStreet = false);
    void editNamed(const QString& text);
    void placeEnd(VertexId vertex);

    QComboBox* action_;
    QTimeEdit* from_;
    QTimeEdit* until_;
    QWidget* hours_;
    QDoubleSpinBox* speed_;
    QDoubleSpinBox* cost_;
    QWidget* otherWays_;
    VertexId firstEnd_ = noVertex;
};

} // namespace wayfront
