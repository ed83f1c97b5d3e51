#pragma once

#include "ui/document/document.h"
#include "ui/studies/route_study.h"
#include "ui/widgets/form.h"
#include "ui/widgets/slider.h"

namespace wayfront {

/// The rows of a form that limit one route: a slider and a number for the first resource, and further limits.
class LimitFields : public QObject {
    Q_OBJECT

public:
    LimitFields(const Document& document, Form& form);

    void reset();
    void setVisible(bool visible);

    /// For `studyLimit`. The slider runs from just below the least possible to just above no limit at all, so
    /// it suits any trip; a number that was typed stays as it is.
    std::function<double(double, double)> chooser() const;
    void addFurtherLimits(RouteRequest& request) const;
    /// Shows the limit that came of it.
    void showLimit(const LimitStudy& study);

Q_SIGNALS:
    void changed();

private:
    void addRow();

    const Document& document_;
    Form& form_;
    Slider* slider_;
    QDoubleSpinBox* amount_;
    QWidget* further_;
    QPushButton* add_;
    bool typed_ = false;
};

} // namespace wayfront
