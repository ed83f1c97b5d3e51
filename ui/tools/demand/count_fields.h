#pragma once

#include "ui/tools/common/demand_files.h"

namespace wayfront {

/// The rows of a form that open traffic counts, say how they were read, and fit the trips to them.
class CountFields : public QObject {
    Q_OBJECT

public:
    CountFields(Document& document, Form& form);

    void refresh();

Q_SIGNALS:
    /// The user has opened counts or asked for a fit, and so wants to see them.
    void countsWanted();

private:
    void read(const DemandFile& file);

    Document& document_;
    Form& form_;
    QLabel* heading_;
    QLabel* note_;
    ChoiceRows* choices_;
    QDoubleSpinBox* peakShare_;
    QPushButton* calibrate_;
    QPushButton* unfit_;
    QPushButton* open_;
    QPushButton* remove_;
};

} // namespace wayfront
