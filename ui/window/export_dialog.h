#pragma once

#include "ui/document/job_runner.h"
#include "ui/export/export_settings.h"
#include "ui/export/film.h"
#include "ui/widgets/setting_fields.h"

#include <QDialog>

namespace wayfront {

/// How the view is to be saved, beside a preview of just that.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `view` has the camera, the screen and the basemap. The dialog deletes itself.
    ExportDialog(Figure figure, ImageOptions view, const Animation& animation, QString name, QWidget* parent);

Q_SIGNALS:
    void saveChosen(const QString& path, const wayfront::ImageOptions& options,
                    const wayfront::FilmOptions& film);
    void copyChosen(const wayfront::ImageOptions& options);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* createFields(const Animation& animation);
    void addSizes();
    bool isFilm() const;
    ImageOptions options() const;
    void refresh();
    void save();

    Figure figure_;
    ImageOptions view_;
    QString name_;
    ExportSettings settings_;
    SettingFields fields_;
    Form* form_ = nullptr;
    QComboBox* format_ = nullptr;

    QCheckBox* upright_ = nullptr;
    QSpinBox* width_ = nullptr;
    QSpinBox* height_ = nullptr;
    QSpinBox* dpi_ = nullptr;

    QSpinBox* frames_ = nullptr;
    QDoubleSpinBox* rate_ = nullptr;
    QLineEdit* title_ = nullptr;

    QCheckBox* transparent_ = nullptr;
    QLabel* preview_;
    QLabel* note_;
    QPushButton* copy_ = nullptr;
    QPushButton* save_ = nullptr;
    JobRunner jobs_;
};

} // namespace wayfront
