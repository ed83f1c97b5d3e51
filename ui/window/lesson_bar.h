#pragma once

#include <QFrame>

class QLabel;
class QToolButton;

namespace wayfront {

/// A lesson's caption, above the map. It hides while there are no slides.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    LessonBar();

    void showSlide(const QString& caption, std::size_t index, std::size_t count);
    /// Says, or stops saying, that the graph on the screen is not the slide's.
    void showOtherGraph(bool other);

Q_SIGNALS:
    void turned(bool forward);

private:
    QLabel* caption_;
    QLabel* otherGraph_;
    QLabel* counter_;
    QToolButton* previous_;
    QToolButton* next_;
};

} // namespace wayfront
