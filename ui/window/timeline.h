#pragma once

#include "ui/document/playback.h"

#include <QFrame>
#include <QPointer>

class QComboBox;
class QGridLayout;
class QHBoxLayout;
class QLabel;
class QSlider;

namespace wayfront {

/// Play, pause, step and scrub, for whichever Playback the current tool has. It hides when there is none.
class Timeline : public QFrame {
public:
    /// Space, the arrows, Home and End work while the focus is inside `keyScope`.
    explicit Timeline(QWidget* keyScope);

    void setPlayback(Playback* playback);
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    static constexpr int leastSliderWidth = 120;

    QAction* addControl(const QString& name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& act);
    void refresh();
    int widthOfButtons() const;
    void arrange();

    QWidget* keyScope_;
    QGridLayout* grid_;
    QHBoxLayout* buttons_;
    /// Null while one row holds everything.
    QHBoxLayout* upperRow_ = nullptr;
    QPointer<Playback> playback_;
    QList<QAction*> controls_;
    QAction* play_;
    QSlider* slider_;
    QLabel* position_;
    QComboBox* speed_;
};

} // namespace wayfront
