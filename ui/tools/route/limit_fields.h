#pragma once

#include "ui/document/document.h"
#include "ui/studies/route_study.h"
#include "ui/widgets/setting_fields.h"
#include "ui/widgets/slider.h"

namespace wayfront {

/// The rows of a form that limit one route: a slider and a number for the first resource, and further limits.
/// A number that was typed stays as it is when the trip changes, where the slider suits any trip.
class LimitFields : public QObject {
    Q_OBJECT

public:
    LimitFields(const Document& document, Form& form, SettingFields& fields, RouteSettings& settings);

    void setVisible(bool visible);
    /// Shows the limit that a study used.
    void showLimit(const LimitStudy& study);

Q_SIGNALS:
    void changed();

private:
    void showSettings();
    void addRow(const std::string& attribute, double limit);
    void addLimit();
    void takeRows();

    const Document& document_;
    Form& form_;
    RouteSettings& settings_;
    Slider* slider_;
    QDoubleSpinBox* amount_;
    QWidget* further_;
    QPushButton* add_;
};

} // namespace wayfront
