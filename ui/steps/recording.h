#pragma once

#include "core/textbook/events.h"
#include "ui/steps/traces.h"

namespace wayfront {

/// The events of one of the core's textbook algorithms. The data of a step is not pieced together from them:
/// the algorithm is run again and stopped there, so what is shown is its own state.
template <class State>
class Recording {
public:
    using Run = std::function<void(State&, const textbook::Observer&)>;
    /// Which events are steps. Null takes them all.
    using Filter = std::function<bool(const textbook::Event&)>;

    /// Throws Failure if there are too many steps.
    Recording(Run run, const Task& task, Filter isStep = {})
        : run_(std::move(run)), isStep_(std::move(isStep))
    {
        run_(*last_, [&](const textbook::Event& event) {
            task.throwIfStopped();
            if (!isStep_ || isStep_(event))
                events_.push_back(event);
            checkEventCount(events_.size());
        });
    }

    std::size_t size() const { return events_.size(); }
    const textbook::Event& operator[](std::size_t step) const { return events_[step]; }
    const State& last() const { return *last_; }

    std::shared_ptr<const State> stateAfter(std::size_t step) const
    {
        if (step + 1 == size())
            return last_;
        const auto state = std::make_shared<State>();
        try {
            run_(*state, [&, steps = std::size_t{0}](const textbook::Event& event) mutable {
                if ((!isStep_ || isStep_(event)) && steps++ == step)
                    throw Cancelled();
            });
        } catch (const Cancelled&) {
            return state;
        }
        return last_;
    }

private:
    Run run_;
    Filter isStep_;
    std::vector<textbook::Event> events_;
    std::shared_ptr<State> last_ = std::make_shared<State>();
};

} // namespace wayfront
