#pragma once

#include <QObject>
#include <QTimer>

#include <functional>

namespace wayfront {

/// A position among numbered steps, which can play by itself. A tool owns one, and the timeline shows it.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(QObject* parent = nullptr);

    /// Pauses, and stays on the current step if there still is one. A `last` of 0 leaves nothing to play.
    /// Steps that are `toBeRead` play slowly however many they are.
    void setSteps(int last, std::function<QString(int)> describe, bool toBeRead = false);

    int step() const { return step_; }
    int last() const { return last_; }
    bool playing() const { return timer_.isActive(); }
    double speed() const { return speed_; }
    QString description() const { return describe_ ? describe_(step_) : QString(); }

    /// Pauses there.
    void seek(int step);
    /// Starts over if it is at the end.
    void play();
    void pause();
    void setSpeed(double speed);
    /// While held it plays no further, as when a step takes a job to show.
    void setHeld(bool held) { held_ = held; }

Q_SIGNALS:
    void stepChanged();
    /// Anything that the timeline shows.
    void changed();

private:
    void moveTo(int step);
    void advance();
    double stepsPerSecond() const;

    QTimer timer_;
    std::function<QString(int)> describe_;
    int step_ = 0;
    int last_ = 0;
    double speed_ = 1;
    bool held_ = false;
    bool toBeRead_ = false;
};

} // namespace wayfront
