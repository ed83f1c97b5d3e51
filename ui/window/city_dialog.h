#pragma once

#include "maps/web/cities.h"
#include "ui/document/job_runner.h"
#include "ui/widgets/form.h"

#include <QDialog>

class QListWidget;
class QProgressBar;

namespace wayfront {

/// Finds a place by name, and downloads its roads.
class CityDialog : public QDialog {
public:
    /// `view` is what the map shows, in longitude and latitude. `saved` gets the new file. The dialog deletes
    /// itself.
    CityDialog(std::optional<Box> view, QWidget* parent, std::function<void(const QString&)> saved);

    /// Stops the work under way first, and closes only when there is none.
    void reject() override;

private:
    void addServers();
    Endpoints endpoints() const;
    void search();
    void list(std::vector<FoundPlace> places);
    void showChoice();
    void download(const Box& area, const QString& path);

    std::optional<Box> view_;
    std::function<void(const QString&)> saved_;
    std::vector<FoundPlace> places_;
    Form* form_;
    QLineEdit* name_;
    QListWidget* found_;
    QLabel* status_;
    QLabel* problem_;
    QProgressBar* progress_;
    QLineEdit* nominatim_ = nullptr;
    QLineEdit* overpass_ = nullptr;
    QPushButton* download_;
    JobRunner jobs_;
};

} // namespace wayfront
