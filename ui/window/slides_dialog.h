#pragma once

#include "maps/project/project.h"

#include <QDialog>

class QListWidget;

namespace wayfront {

/// Asks for a caption of any number of lines. The dialog deletes itself.
QDialog* askForCaption(QWidget* parent, const QString& caption,
                       const std::function<void(const QString&)>& done);

/// Lists a lesson's slides, to put them in another order or to go to one. The dialog deletes itself.
class SlidesDialog : public QDialog {
public:
    /// `done` gets the slides in their new order, and the place of the one that is selected.
    SlidesDialog(const std::vector<Slide>& slides, std::size_t current, QWidget* parent,
                 const std::function<void(std::vector<Slide>, std::size_t)>& done);

private:
    void moveBy(int rows);

    QListWidget* list_;
};

} // namespace wayfront
