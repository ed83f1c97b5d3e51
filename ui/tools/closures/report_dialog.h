#pragma once

#include "ui/reports/report_studies.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;
class QPlainTextEdit;

namespace wayfront {

/// Asks for a report's title, its notes and its chapters. It offers only those that the map and the work
/// allow.
class ReportDialog : public QDialog {
public:
    ReportDialog(const Network& network, const Scenarios& stored, const ClosureSettings& settings,
                 QWidget* parent);

    QString title() const;
    QString notes() const;
    std::set<ClosureStudyKind> chapters() const;

private:
    QLineEdit* title_;
    QPlainTextEdit* notes_;
    std::map<ClosureStudyKind, QCheckBox*> chapters_;
};

} // namespace wayfront
