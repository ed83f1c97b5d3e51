#pragma once

#include "ui/export/export_settings.h"
#include "ui/export/film.h"
#include "ui/widgets/setting_fields.h"

class QPlainTextEdit;

namespace wayfront {

/// The form of the export dialog: the file, the sheet, and what is written on it.
class ExportFields : public QWidget {
    Q_OBJECT

public:
    /// It edits `settings`, which must outlive it. `figure` has the words that the user has not replaced.
    ExportFields(ExportSettings& settings, const Figure& figure, const Animation& animation);

    /// Sets every control from the settings.
    void showSettings();
    /// The same for those that dragging in the preview changes.
    void showPlacing();
    QString formatTitle() const { return format_->currentText(); }
    bool allowsTransparency() const { return transparent_->isEnabled(); }
    FilmOptions film() const { return {static_cast<std::size_t>(frames_->value()), rate_->value()}; }

Q_SIGNALS:
    void edited();

private:
    void addFile(const Animation& animation, bool map);
    void addSheet();
    void addScale();
    void addWords();
    void addParts(const Scene& scene, bool map);
    void takeScale();
    void takeWords();
    void showRows();

    ExportSettings& settings_;
    PageLayout& layout_;

    PageWords usualWords_;
    bool onPaper_ = false;
    SettingFields fields_;
    Form* form_;
    QComboBox* format_ = nullptr;
    QSpinBox* frames_ = nullptr;
    QDoubleSpinBox* rate_ = nullptr;
    QCheckBox* upright_ = nullptr;
    QSpinBox* width_ = nullptr;
    QSpinBox* height_ = nullptr;
    QSpinBox* dpi_ = nullptr;
    QComboBox* scale_ = nullptr;
    QLineEdit* title_ = nullptr;
    QLineEdit* rightTitle_ = nullptr;
    QPlainTextEdit* subtitle_ = nullptr;
    QLineEdit* legendHeading_ = nullptr;
    QComboBox* legendPlace_ = nullptr;
    QCheckBox* transparent_ = nullptr;
};

} // namespace wayfront
