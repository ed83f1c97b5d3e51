#pragma once

#include "ui/document/import_trial.h"
#include "ui/document/job_runner.h"
#include "ui/view/map_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

#include <QDialog>

class QProgressBar;

namespace wayfront {

/// Asks how a file is to be read, and shows what comes of each answer.
class ImportDialog : public QDialog {
public:
    using Accept = std::function<void(const ImportTrial&)>;

    /// `accepted` gets the reading that the user accepts. The dialog deletes itself.
    ImportDialog(QString source, const ReadOptions& options, const Theme& theme, QWidget* parent,
                 const Accept& accepted);
    /// Begins with a reading that has been made already.
    ImportDialog(const ImportTrial& trial, const Theme& theme, QWidget* parent, const Accept& accepted);

private:
    ImportDialog(QString source, const Theme& theme, QWidget* parent, const Accept& accepted);
    QWidget* createFields();
    void takeFields();
    void tryOptions();
    void showTrial(const ImportTrial& trial);
    void showFields(const ImportOutline& outline, const Network* network);

    QString source_;
    ReadOptions options_;
    ImportTrial shown_;
    const Theme& theme_;
    Form* form_ = nullptr;
    QLabel* question_;
    QComboBox* layer_ = nullptr;
    QComboBox* crs_ = nullptr;
    QComboBox* encoding_ = nullptr;
    QComboBox* table_ = nullptr;
    QComboBox* direction_ = nullptr;
    std::map<Role, QComboBox*> roles_;
    QComboBox* speedUnit_ = nullptr;
    QComboBox* weight_ = nullptr;
    QDoubleSpinBox* snap_ = nullptr;
    QCheckBox* crossings_ = nullptr;
    QPushButton* nodes_ = nullptr;
    MapView* preview_;
    ResultTable* rows_;
    QLabel* problem_;
    QLabel* notes_;
    QProgressBar* progress_;
    QPushButton* open_ = nullptr;
    JobRunner jobs_;
};

} // namespace wayfront
