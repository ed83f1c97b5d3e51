#pragma once

#include "ui/document/document.h"
#include "ui/widgets/setting_fields.h"

namespace wayfront {

/// Fills a box with the attributes that routes can be measured by, and selects one.
void listAttributes(QComboBox& box, const Network& network, const std::string& selected);
std::string attributeIn(const QComboBox& box);

/// A list of the attributes for a setting that is empty while it is the network's own cost.
QComboBox* addCostChoice(const Document& document, Form& form, SettingFields& fields, const Field& field,
                         std::string& cost);

SettingFields::Choices<Algorithm> algorithmChoices(const std::vector<Algorithm>& algorithms);

/// The rows of a form that the tools which route share: what is minimised and limited, the day's
/// speeds, and the landmarks. The tool adds each group where it belongs.
class RoutingFields : public QObject {
    Q_OBJECT

public:
    RoutingFields(Document& document, Form& form, SettingFields& fields, RoutingSettings& settings);

    QComboBox* addAlgorithms(const std::vector<Algorithm>& algorithms);
    void addMeasures();
    QDoubleSpinBox* addSlack();
    QCheckBox* addTimed(const QString& tip);
    void addSpeeds();
    void addLandmarks();

    /// Shows only the rows that bear on the settings `inUse`, which are null if nothing is routed.
    void showFor(const RoutingSettings* inUse, bool speedsCount);
    /// For what obeys turn restrictions, and is none of the algorithms.
    void showTurns();

Q_SIGNALS:
    void changed();

private:
    void setFirstResource(const std::string& resource);
    void listSpeeds();
    void chooseSpeeds(int index);

    Document& document_;
    Form& form_;
    SettingFields& fields_;
    RoutingSettings& settings_;
    QComboBox* cost_ = nullptr;
    QComboBox* resource_ = nullptr;
    QCheckBox* turns_ = nullptr;
    QComboBox* speeds_ = nullptr;
    QLabel* landmarkHeading_ = nullptr;
    QSpinBox* landmarks_ = nullptr;
    QComboBox* bounds_ = nullptr;
};

} // namespace wayfront
