#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace wayfront {

/// Thrown out of long work once its task has been asked to stop.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// How long work runs. The default uses every core, reports nothing and never stops early.
struct Task {
    std::stop_token stop;
    /// Takes the share done, from 0 to 1. Called only on the thread that began the work.
    std::function<void(double)> onProgress;
    /// 0 means one for each core.
    unsigned threads = 0;

    void throwIfStopped() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }

    void report(double share) const
    {
        throwIfStopped();
        if (onProgress)
            onProgress(share);
    }

    /// A task for one stage, whose progress fills `from` to `to` of this one's.
    Task stage(double from, double to) const;

    /// The same task without its progress, which makes it safe to hand to another thread.
    Task silent() const { return {stop, {}, threads}; }

    unsigned threadCount() const;
};

} // namespace wayfront
