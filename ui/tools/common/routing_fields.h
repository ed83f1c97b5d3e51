#pragma once

#include "core/routing/plan.h"
#include "ui/document/document.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// Fills a box with the attributes that routes can be measured by, and selects one.
void listAttributes(QComboBox& box, const Network& network, const std::string& selected);
std::string attributeIn(const QComboBox& box);

/// The rows of a form that the tools which route share: what is minimised and limited, the day's
/// speeds, and the landmarks. The tool adds each group where it belongs.
class RoutingFields : public QObject {
    Q_OBJECT

public:
    RoutingFields(Document& document, Form& form);

    QComboBox* addAlgorithms(const std::vector<Algorithm>& algorithms);
    void addMeasures();
    QDoubleSpinBox* addSlack();
    void addSpeeds();
    void addLandmarks();

    void reset();
    /// Shows only the rows that bear on these algorithms.
    void showFor(const std::vector<Algorithm>& algorithms, bool timed);
    /// For what obeys turn restrictions, and is none of the algorithms.
    void showTurns();
    /// Only time depends on the time of day.
    bool costIsTime() const;
    /// With the edits of the scenario in use, and the document's speeds if `timed`.
    RoutingOptions options(Algorithm algorithm, bool timed) const;

Q_SIGNALS:
    void changed();

private:
    void listSpeeds();
    void chooseSpeeds(int index);

    Document& document_;
    Form& form_;
    QComboBox* cost_ = nullptr;
    QComboBox* resource_ = nullptr;
    QCheckBox* turns_ = nullptr;
    QComboBox* speeds_ = nullptr;
    QLabel* landmarkHeading_ = nullptr;
    QSpinBox* landmarks_ = nullptr;
    QComboBox* bounds_ = nullptr;
};

} // namespace wayfront
