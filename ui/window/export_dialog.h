#pragma once

#include "ui/document/job_runner.h"
#include "ui/window/export_fields.h"
#include "ui/window/layout_preview.h"

#include <QDialog>

namespace wayfront {

/// What the window offers for export.
struct ExportSubject {
    Figure figure;
    Animation animation;
    /// The camera, the screen and the basemap.
    ImageOptions view;

    /// For the file.
    QString name;
};

/// How the view is to be saved, beside a preview of just that.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `layout` is the project's, and may be empty. The dialog deletes itself.
    ExportDialog(ExportSubject subject, const QJsonObject& layout, QWidget* parent);

    const ExportSubject& subject() const { return subject_; }
    const PageLayout& pageLayout() const { return settings_.layout; }
    bool layoutChanged() const { return pageLayout().toJson() != states_.front(); }
    const Theme& wantedTheme() const;
    /// Whether the preview is up to date.
    bool settled() const { return !jobs_.busy() && subject_.figure.front().theme == &wantedTheme(); }
    /// Takes the tool's newest figure, if that has the theme that is wanted.
    void offer(const Figure& figure, const Animation& animation);

Q_SIGNALS:
    void themeWanted();
    void saveChosen(const QString& path, const wayfront::ImageOptions& options,
                    const wayfront::FilmOptions& film);
    void copyChosen(const wayfront::ImageOptions& options);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* createTools();
    QWidget* createButtons();
    void showChosenPart();
    void resetLayout();
    /// Does nothing if there is no such state.
    void returnTo(std::size_t state);
    ImageOptions options() const;
    void refresh();
    void save();

    ExportSubject subject_;
    const Theme* windowTheme_;
    ExportSettings settings_;
    /// Each state that the layout has had here, and which of them it has now.
    std::vector<QJsonObject> states_;
    std::size_t state_ = 0;
    ExportFields* fields_ = nullptr;
    LayoutPreview* preview_;
    QLabel* hint_ = nullptr;
    QLineEdit* noteText_ = nullptr;
    QPushButton* remove_ = nullptr;
    QLabel* note_;
    QPushButton* copy_ = nullptr;
    QPushButton* save_ = nullptr;
    JobRunner jobs_;
};

} // namespace wayfront
