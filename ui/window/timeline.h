#pragma once

#include "ui/document/playback.h"

#include <QFrame>
#include <QPointer>

class QComboBox;
class QLabel;
class QSlider;

namespace wayfront {

/// Play, pause, step and scrub, for whichever Playback the current tool has. It hides when there is none.
class Timeline : public QFrame {
public:
    /// Space, the arrows, Home and End work while the focus is inside `keyScope`.
    explicit Timeline(QWidget* keyScope);

    void setPlayback(Playback* playback);

private:
    QAction* addControl(const QString& name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& act);
    void refresh();

    QWidget* keyScope_;
    QPointer<Playback> playback_;
    QList<QAction*> controls_;
    QAction* play_;
    QSlider* slider_;
    QLabel* position_;
    QComboBox* speed_;
};

} // namespace wayfront
