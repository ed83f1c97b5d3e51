#pragma once

#include "ui/tools/common/tool.h"
#include "ui/widgets/form.h"

#include <QStringListModel>

class QTimeEdit;

namespace wayfront {

/// The rows of a form that say what a click does to a road, and that do it.
class EditFields : public QObject {
    Q_OBJECT

public:
    EditFields(const ToolContext& context, Form& form);

    void reset();
    void mapClicked(const Pick& pick);
    /// What a click there would do.
    QString hint(const Pick& pick) const;
    /// Forgets the first end of a new road.
    void dismiss();

Q_SIGNALS:
    /// Such a closure shows nothing until trips have a time of day.
    void hoursClosed(wayfront::Hours hours);

private:
    enum class Action { close, closeDirection, closeHours, speed, oneWay, add };

    Action action() const { return chosen<Action>(action_); }
    const Drawing& drawing() const;
    void showRows();
    void editRoads(const std::vector<RoadId>& roads, bool wholeStreet = false);
    void editWays(std::vector<Carriageway> ways, bool wholeStreet = false);
    void editNamed();
    void placeEnd(VertexId vertex);
    bool removeNewRoad(RoadId road);

    Document& document_;
    MapView& view_;
    Form& form_;
    QComboBox* action_;
    QTimeEdit* from_;
    QTimeEdit* until_;
    QWidget* hours_;
    QDoubleSpinBox* speed_;
    QDoubleSpinBox* cost_;
    QLineEdit* name_;
    QPushButton* lasso_;
    QWidget* otherWays_;
    QLabel* problem_;
    QStringListModel names_;
    VertexId firstEnd_ = noVertex;
};

} // namespace wayfront
