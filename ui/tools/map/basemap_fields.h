#pragma once

#include "ui/view/map_view.h"
#include "ui/widgets/form.h"

class QSlider;

namespace wayfront {

/// What lies beneath the roads, in every tool. It is no part of a project, which must never make us fetch
/// anything.
class BasemapFields : public QWidget {
public:
    explicit BasemapFields(MapView& view);

private:
    enum class Kind { none, openStreetMap, url, file };

    void chooseKind();
    void open(const QString& name);
    void applyStyle();
    void showRows();

    MapView& view_;
    Form* form_;
    QComboBox* kind_;
    QLineEdit* url_;
    QLineEdit* credit_;
    QSlider* opacity_;
    QCheckBox* muted_;
    QLabel* problem_;
    QString opened_;
    JobRunner opening_;
};

} // namespace wayfront
