#include "playback.h"

#include <algorithm>
#include <cmath>

namespace wayfront {
namespace {

constexpr double mostFramesPerSecond = 30;

} // namespace

Playback::Playback(QObject* parent) : QObject(parent)
{
    connect(&timer_, &QTimer::timeout, this, &Playback::advance);
}

void Playback::setSteps(int last, std::function<QString(int)> describe, bool toBeRead)
{
    toBeRead_ = toBeRead;
    last_ = last;
    describe_ = std::move(describe);
    seek(step_);
}

void Playback::seek(int step)
{
    timer_.stop();
    moveTo(step);
}

void Playback::play()
{
    if (last_ == 0)
        return;
    timer_.start(qRound(1000 / std::min(stepsPerSecond(), mostFramesPerSecond)));
    moveTo(step_ == last_ ? 0 : step_);
}

void Playback::pause()
{
    seek(step_);
}

void Playback::setSpeed(double speed)
{
    speed_ = speed;
    if (playing())
        play();
    else
        Q_EMIT changed();
}

void Playback::moveTo(int step)
{
    step = std::clamp(step, 0, last_);
    if (std::exchange(step_, step) != step)
        Q_EMIT stepChanged();
    Q_EMIT changed();
}

void Playback::advance()
{
    if (held_)
        return;
    const int next = step_ + std::max(1, qRound(stepsPerSecond() / mostFramesPerSecond));
    if (next >= last_)
        timer_.stop();
    moveTo(next);
}

// Slow enough to follow each step of a small example, and yet a city takes about a quarter of a minute.
double Playback::stepsPerSecond() const
{
    return std::max(0.9, toBeRead_ ? 0 : last_ / 15.0) * speed_;
}

} // namespace wayfront
