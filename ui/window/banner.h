#pragma once

#include <QFrame>

class QLabel;

namespace wayfront {

/// A message above the map. Unlike a dialog, it leaves the window in use.
class Banner : public QFrame {
public:
    Banner();

    void showProblem(const QString& message) { showMessage(message, true); }
    void showNotice(const QString& message) { showMessage(message, false); }

private:
    void showMessage(const QString& message, bool problem);

    QLabel* text_;
};

} // namespace wayfront
